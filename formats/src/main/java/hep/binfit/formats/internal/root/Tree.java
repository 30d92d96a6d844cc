package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.formats.internal.ColumnSet;
import hep.binfit.formats.internal.UniqueNames;
import hep.binfit.formats.internal.root.container.Container;
import hep.binfit.formats.internal.root.streamed.StreamedObject;
import hep.binfit.formats.internal.root.streamed.Streamers;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Column.Shape;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The columns of a TTree: the leaves of its branches at every depth. */
final class Tree implements ColumnSet {
  private final Map<String, BranchColumn> columns = new LinkedHashMap<>();
  private final UniqueNames names = new UniqueNames();
  private final Set<StreamedObject> entered = new HashSet<>();
  private final Streamers streamers;
  private final Container file;
  private final double weight;
  private final long entries;

  Tree(StreamedObject tree, Streamers streamers, Container file) {
    this.streamers = streamers;
    this.file = file;
    // The oldest trees have no weight, and go-hep leaves it at 0.
    weight = tree.has("fWeight") && tree.number("fWeight") != 0 ? tree.number("fWeight") : 1;
    entries = (long) tree.number("fEntries");
    add(tree.object("fBranches").items(), "", 1);
  }

  @Override
  public long entries() {
    return entries;
  }

  @Override
  public double weight() {
    return weight;
  }

  @Override
  public List<Column> columns() {
    List<Column> listed = new ArrayList<>();
    columns.forEach(
        (name, column) -> listed.add(new Column(name, column.type, shape(column.layout))));
    return listed;
  }

  @Override
  public ColumnReader open(String name) {
    BranchColumn column = columns.get(name);
    if (column == null || column.layout == null || column.layout.isText()) {
      throw new BadInputException("the tree has no branch of numbers called '" + name + "'");
    }
    return new BranchReader(new Baskets(file, column.branch), column.layout, counter(column));
  }

  @Override
  public Optional<ColumnReader> openText(String name, ToDoubleFunction<String> code) {
    BranchColumn column = columns.get(name);
    return column == null || column.layout == null || !column.layout.isText()
        ? Optional.empty()
        : Optional.of(new TextBranchReader(new Baskets(file, column.branch), column.layout, code));
  }

  /** Returns a reader of the counts, which reads nothing unless a basket lacks its offsets. */
  private @Nullable ColumnReader counter(BranchColumn column) {
    for (BranchColumn other : columns.values()) {
      if (column.counter != null
          && column.counter.equals(other.leaf)
          && other.layout != null
          && other.layout.isScalar()) {
        return new BranchReader(new Baskets(file, other.branch), other.layout, null);
      }
    }
    return null;
  }

  private void add(List<StreamedObject> branches, String prefix, int depth) {
    for (StreamedObject branch : branches) {
      Limits.NESTING.check(depth);
      if (!entered.add(branch)) {
        continue;
      }
      if (branch.className().equals("TBranchClones")) {
        // ROOT writes this obsolete class by hand, so its record would mislead.
        put(BranchColumn.unreadable(branch, branch.className()), prefix);
        continue;
      }
      BranchColumn.of(branch, streamers).forEach(column -> put(column, prefix));
      add(branch.itemsOf("fBranches"), prefix + branch.text("fName") + '/', depth + 1);
    }
  }

  /** Two split objects of one class repeat their members' names, so the later get a prefix. */
  private void put(BranchColumn column, String prefix) {
    columns.put(
        names.claim(columns.containsKey(column.name) ? prefix + column.name : column.name), column);
  }

  private static Shape shape(@Nullable EntryLayout layout) {
    return layout == null || layout.isText()
        ? Shape.OTHER
        : layout.isScalar() ? Shape.NUMBER : Shape.ARRAY;
  }
}
