package hep.binfit.stats.internal.solve;

/** The term of one data set, where a cell's cost depends on more than its expectation. */
public interface DataTerm extends Term {
  /** Returns each cell's signed root of its cost, at the last evaluation. */
  double[] pulls();
}
