package hep.aida;

/** A cloud with three axes. */
public interface ICloud3D extends ICloud {
  void fill(double x, double y, double z);

  void fill(double x, double y, double z, double weight);

  double valueX(int index);

  double valueY(int index);

  double valueZ(int index);

  double weight(int index);

  IHistogram3D histogram();
}
