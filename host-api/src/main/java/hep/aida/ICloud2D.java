package hep.aida;

/** A cloud with two axes. */
public interface ICloud2D extends ICloud {
  void fill(double x, double y);

  void fill(double x, double y, double weight);

  double valueX(int index);

  double valueY(int index);

  double weight(int index);

  IHistogram2D histogram();
}
