package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.container.Damage;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Steps through the entries of one column, with one basket in memory. */
final class BranchReader implements ColumnReader {
  private final Baskets baskets;
  private final EntryLayout layout;
  private final @Nullable ColumnReader counter;
  private @Nullable Basket basket;
  private Cursor entry = new Cursor(new byte[0]);
  private long firstValue;
  private long entriesRead;
  private long countsRead;

  BranchReader(Baskets baskets, EntryLayout layout, @Nullable ColumnReader counter) {
    this.baskets = baskets;
    this.layout = layout;
    this.counter = counter;
  }

  @Override
  public int next() throws IOException {
    while (basket == null || !basket.hasNext()) {
      basket = baskets.next();
      if (basket == null) {
        return END;
      }
    }
    entriesRead++;
    boolean needsCount = layout.entryBytes.perCount != 0 && !basket.hasTable();
    entry = basket.next(layout.entryBytes.at(needsCount ? countFromCounter() : 0));
    long count = layout.count(entry);
    firstValue = entry.position() + layout.bytesBefore.at(count);
    return (int) layout.values.at(count);
  }

  @Override
  public double value(int index) {
    return layout.encoding.read(entry.at(firstValue + (long) index * layout.encoding.size()));
  }

  @Override
  public long leastValues() {
    return (long) ((double) baskets.declaredEntries() * (double) layout.values.fixed);
  }

  private int countFromCounter() throws IOException {
    while (counter != null && counter.next() != END) {
      if (++countsRead == entriesRead) {
        return (int) counter.value(0);
      }
    }
    throw new Damage("a basket does not say where its entries start, and no branch counts them");
  }
}
