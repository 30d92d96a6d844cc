package hep.aida;

/** A histogram with three axes. */
public interface IHistogram3D extends IHistogram {
  void fill(double x, double y, double z);

  void fill(double x, double y, double z, double weight);

  int binEntries(int x, int y, int z);

  double binHeight(int x, int y, int z);

  double binError(int x, int y, int z);

  IAxis xAxis();

  IAxis yAxis();

  IAxis zAxis();
}
