package hep.aida;

/** One plot. */
public interface IPlotterRegion {
  void plot(IDataPointSet points, IPlotterStyle style);

  void setTitle(String title);

  IPlotterStyle style();

  void setXLimits(double lower, double upper);

  void setYLimits(double lower, double upper);
}
