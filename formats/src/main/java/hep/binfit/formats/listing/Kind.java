package hep.binfit.formats.listing;

import java.util.Locale;

/** What a stored object is, whatever its format calls it. */
public enum Kind {
  /** Counts or sums of weights in bins. It is read as a histogram. */
  HISTOGRAM,
  /** The mean of a quantity in each bin. It is read as points, with the errors of the means. */
  PROFILE,
  /** Passed events and trials in bins. It is read as an efficiency. */
  EFFICIENCY,
  /** A graph, a scatter, an estimate or a density. It is read as points. */
  POINTS,
  /** Columns of values: a tree, a tuple, a cloud or a table. Columns are read as a sample. */
  TREE,
  /** One number, such as a counter. It is read as one bin from 0 to 1. */
  SCALAR,
  /** A folder or a container. What it holds is listed beside it. */
  DIRECTORY,
  /** An object that binfit lists but cannot read. */
  OTHER;

  /** Tells whether objects of this kind hold data that binfit reads. */
  public boolean isReadable() {
    return this != DIRECTORY && this != OTHER;
  }

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
