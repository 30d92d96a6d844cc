package hep.aida;

/** Unbinned events, until they are converted to a histogram. */
public interface ICloud extends IBaseHistogram {
  boolean isConverted();

  void convertToHistogram();
}
