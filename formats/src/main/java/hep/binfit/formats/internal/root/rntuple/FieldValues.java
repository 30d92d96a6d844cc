package hep.binfit.formats.internal.root.rntuple;

import hep.binfit.formats.internal.ColumnBlock;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.formats.internal.root.container.ReadAhead;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;

/**
 * One field's elements in a row, with a few pages in memory. Offsets come as collections' sizes.
 */
final class FieldValues {
  private static final int DECODED_AT_ONCE = 2048;

  private final SchemaField field;
  private final List<PhysicalColumn> columns;
  private final ArrayDeque<StoredPage> pages = new ArrayDeque<>();
  private final ArrayDeque<StoredPage> packed = new ArrayDeque<>();
  private final ReadAhead<byte[]> ahead = new ReadAhead<>();
  private final long[] words = new long[DECODED_AT_ONCE];
  private final double[] values = new double[DECODED_AT_ONCE];
  private int decoded;
  private int taken;
  private long zeros;
  private long lastOffset;

  FieldValues(SchemaField field) {
    this(field, field.columns);
  }

  /** Reads only some of a field's columns, one for each representation. */
  FieldValues(SchemaField field, List<PhysicalColumn> columns) {
    this.field = field;
    this.columns = columns;
    zeros = columns.stream().mapToLong(column -> column.leadingZeros).max().orElse(0);
  }

  /** Starts on the pages of the present cluster, in whichever representation it has. */
  void start(Clusters clusters) {
    lastOffset = 0;
    for (PhysicalColumn column : columns) {
      List<StoredPage> own = clusters.pages(column);
      own.removeIf(StoredPage::isAtEnd);
      pages.addAll(own);
      own.removeIf(StoredPage::isStreamed);
      packed.addAll(own);
    }
  }

  /** Refuses a cluster that has more elements than its entries account for. */
  void finish() {
    if (!pages.isEmpty() || taken < decoded) {
      throw new Damage("the field '" + field.name + "' has more elements than its entries");
    }
  }

  /** Appends the next elements to a block. */
  void addTo(ColumnBlock block, long count) {
    for (long left = count; left > 0; ) {
      int part = ready(left);
      block.add(values, taken, part);
      taken += part;
      left -= part;
    }
  }

  /** Returns the sum of the next elements. */
  double sum(long count) {
    double sum = 0;
    for (long left = count; left > 0; left--) {
      ready(left);
      sum += values[taken++];
    }
    return sum;
  }

  /** Returns how many of the wanted elements are decoded, which is at least one. */
  private int ready(long wanted) {
    if (taken == decoded) {
      taken = 0;
      if (zeros > 0) {
        decoded = (int) Math.min(Math.min(zeros, wanted), values.length);
        Arrays.fill(values, 0, decoded, 0);
        zeros -= decoded;
      } else {
        decode();
      }
    }
    return (int) Math.min(wanted, decoded - taken);
  }

  private void decode() {
    StoredPage page = pages.peek();
    if (page == null) {
      throw new Damage("the field '" + field.name + "' has fewer elements than its entries");
    }
    PhysicalColumn column = page.column;
    boolean first = page.isAtStart();
    decoded = page.read(words, this::nextContents);
    if (page.isAtEnd()) {
      pages.remove();
    }
    if (column.element == PhysicalColumn.Element.OFFSET) {
      toSizes(column.split, first);
      return;
    }
    // ROOT rounds to the field's type, whatever the column holds.
    boolean single = field.type.equals("float");
    for (int i = 0; i < decoded; i++) {
      double value = column.value(words[i]);
      values[i] = single ? (float) value : value;
    }
  }

  private byte[] nextContents() {
    while (!packed.isEmpty() && ahead.hasRoom()) {
      packed.remove().unpackIn(ahead);
    }
    return ahead.take();
  }

  /** A split page has differences already, but for its first element. */
  private void toSizes(boolean differences, boolean firstOfPage) {
    for (int i = 0; i < decoded; i++) {
      long size = differences && !(firstOfPage && i == 0) ? words[i] : words[i] - lastOffset;
      if (size < 0) {
        throw new Damage("a collection of the field '" + field.name + "' ends before it starts");
      }
      values[i] = (double) size;
      lastOffset += size;
    }
  }
}
