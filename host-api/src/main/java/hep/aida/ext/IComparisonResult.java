package hep.aida.ext;

/** The result of a comparison. */
public interface IComparisonResult {
  double quality();

  int nDof();

  boolean isMatching();
}
