package hep.aida;

/** A histogram with two axes. */
public interface IHistogram2D extends IHistogram {
  void fill(double x, double y);

  void fill(double x, double y, double weight);

  int binEntries(int x, int y);

  double binHeight(int x, int y);

  double binError(int x, int y);

  IAxis xAxis();

  IAxis yAxis();
}
