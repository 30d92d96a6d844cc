package hep.binfit.formats.internal;

import hep.binfit.formats.listing.Column;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The columns of one tree, each of which can be read many times. */
public interface ColumnSet {
  /** Returns all columns, under names that are all different. */
  List<Column> columns();

  /** Returns the number of entries that the tree's header gives. */
  long entries();

  /** Starts on a readable column. */
  ColumnReader open(String name);

  /** Starts on a column, if it has one text for each entry. A function turns each into a number. */
  Optional<ColumnReader> openText(String name, ToDoubleFunction<String> code);

  /** Returns the factor that TTree::SetWeight gave to all entries. */
  default double weight() {
    return 1;
  }
}
