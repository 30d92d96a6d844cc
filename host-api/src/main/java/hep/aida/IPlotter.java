package hep.aida;

/** A page of plots. */
public interface IPlotter {
  IPlotterRegion createRegion(double x, double y, double width, double height);

  void destroyRegions();

  void show();
}
