package hep.aida;

/** A profile with two axes. */
public interface IProfile2D extends IProfile {
  void fill(double x, double y, double value);

  int binEntries(int x, int y);

  double binHeight(int x, int y);

  double binError(int x, int y);

  double binRms(int x, int y);

  IAxis xAxis();

  IAxis yAxis();
}
