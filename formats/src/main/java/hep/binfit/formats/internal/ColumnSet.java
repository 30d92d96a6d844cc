package hep.binfit.formats.internal;

import hep.binfit.formats.listing.Column;
import java.util.List;

/** The columns of one tree, each of which can be read many times. */
public interface ColumnSet {
  /** Returns all columns, under names that are all different. */
  List<Column> columns();

  /** Starts on a readable column. */
  ColumnReader open(String name);

  /** Returns the factor that TTree::SetWeight gave to all entries. */
  default double weight() {
    return 1;
  }
}
