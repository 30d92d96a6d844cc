package hep.aida;

/** A histogram with one axis. */
public interface IHistogram1D extends IHistogram {
  void fill(double x);

  void fill(double x, double weight);

  int binEntries(int x);

  double binHeight(int x);

  double binError(int x);

  IAxis axis();

  double mean();

  double rms();
}
