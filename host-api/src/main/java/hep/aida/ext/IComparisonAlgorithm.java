package hep.aida.ext;

/** The service that adds a test of two data sets. */
public interface IComparisonAlgorithm {
  boolean canCompare(IComparisonData first, IComparisonData second);

  IComparisonResult compare(IComparisonData first, IComparisonData second, String options);

  String[] algorithmNames();
}
