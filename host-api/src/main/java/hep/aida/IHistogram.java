package hep.aida;

/** Sums of weights in bins. */
public interface IHistogram extends IBaseHistogram {
  int allEntries();

  double sumBinHeights();

  double maxBinHeight();

  void scale(double factor);
}
