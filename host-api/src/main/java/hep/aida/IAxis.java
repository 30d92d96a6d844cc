package hep.aida;

/** The bins along one coordinate. */
public interface IAxis {
  int UNDERFLOW_BIN = -2;
  int OVERFLOW_BIN = -1;

  boolean isFixedBinning();

  double lowerEdge();

  double upperEdge();

  int bins();

  double binLowerEdge(int index);
}
