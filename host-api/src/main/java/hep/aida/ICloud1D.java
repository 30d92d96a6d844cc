package hep.aida;

/** A cloud with one axis. */
public interface ICloud1D extends ICloud {
  void fill(double x);

  void fill(double x, double weight);

  double value(int index);

  double weight(int index);

  IHistogram1D histogram();
}
