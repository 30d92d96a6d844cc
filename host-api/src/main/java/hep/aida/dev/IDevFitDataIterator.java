package hep.aida.dev;

/** A cursor over the points of fit data that lie in their range. */
public interface IDevFitDataIterator {
  void start();

  boolean next();

  int entries();

  double[] vars();

  double value();

  double error();

  double minusError();
}
