package hep.aida.ext;

/** What a comparison sees of a histogram: each bin's lower edge, height and entries. */
public interface IComparisonData {
  int BINNED_DATA = 0;
  int UNBINNED_DATA = 1;

  int type();

  int nPoints();

  double value(int index);

  double weight(int index);

  int entries(int index);
}
