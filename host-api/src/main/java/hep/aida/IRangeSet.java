package hep.aida;

/** A union of intervals on one axis. An empty one has null for its bounds. */
public interface IRangeSet {
  double[] lowerBounds();

  double[] upperBounds();

  void include(double lower, double upper);

  void excludeAll();

  int size();
}
