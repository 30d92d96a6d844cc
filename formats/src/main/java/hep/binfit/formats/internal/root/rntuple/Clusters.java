package hep.binfit.formats.internal.root.rntuple;

import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.container.Damage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Steps through an RNTuple's clusters, with the page list of one group of them in memory. */
final class Clusters {
  private static final long ENTRY_BITS = (1L << 56) - 1;
  private static final long SHARDED = 1L << 56;

  // Places in a group's record.
  private static final long ENTRIES_AT = 8;
  private static final long LINK_AT = 20;

  private final Anchor anchor;
  private final Iterator<Cursor> groups;
  private final long declaredEntries;
  private Iterator<Cursor> summaries = Collections.emptyIterator();
  private Cursor locations = new Cursor(new byte[0]);
  private Cursor columns = locations;
  private long entries;

  /** Takes each group's record: its first entry, their number, that of its clusters, and a link. */
  Clusters(Anchor anchor, List<Cursor> groups) {
    this.anchor = anchor;
    this.groups = groups.iterator();
    declaredEntries =
        groups.stream().mapToLong(group -> group.at(group.position() + ENTRIES_AT).int64()).sum();
  }

  long declaredEntries() {
    return declaredEntries;
  }

  /** Moves to the next cluster and returns its number of entries, or -1 after the last. */
  long next() {
    while (!summaries.hasNext()) {
      if (!groups.hasNext()) {
        if (entries != declaredEntries) {
          throw new Damage("the clusters hold " + entries + " of " + declaredEntries + " entries");
        }
        return -1;
      }
      Cursor group = groups.next();
      Cursor list = anchor.pageList(group.at(group.position() + LINK_AT));
      summaries = Frames.records(list).iterator();
      locations = Frames.list(list);
      locations.skip(4); // the number of clusters again
    }
    Cursor summary = summaries.next();
    long first = summary.int64();
    long countAndFlags = summary.int64();
    long count = countAndFlags & ENTRY_BITS;
    if ((countAndFlags & SHARDED) != 0) {
      throw Frames.unsupported("sharded clusters");
    }
    if (first != entries || count > declaredEntries - entries) {
      throw new Damage("a cluster does not start where the one before ends, or ends too late");
    }
    entries += count;
    columns = Frames.list(locations);
    return count;
  }

  /**
   * Returns a column's pages in this cluster: none if it is suppressed here, or was added later.
   */
  List<StoredPage> pages(PhysicalColumn column) {
    List<StoredPage> pages = new ArrayList<>();
    Cursor in = columns.copy();
    if (column.id < in.uint32()) {
      for (int skipped = 0; skipped < column.id; skipped++) {
        Frames.list(in);
      }
      Cursor list = Frames.list(in);
      for (long left = list.uint32(); left > 0; left--) {
        long count = list.int32(); // negated if the page has a checksum
        long bytes = (Math.abs(count) * column.bits + 7) / 8;
        pages.add(new StoredPage(column, Math.abs(count), anchor.located(bytes, list), count < 0));
      }
    }
    return pages;
  }
}
