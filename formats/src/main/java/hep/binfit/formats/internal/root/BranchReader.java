package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.ColumnBlock;
import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.formats.internal.root.streamed.Primitive;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one column of a tree, with a few baskets in memory. */
final class BranchReader implements ColumnReader {
  private final Baskets baskets;
  private final EntryLayout layout;
  private final @Nullable ColumnReader counter;
  private final ColumnBlock counts = new ColumnBlock();

  private long entriesRead;
  private long countsRead;

  BranchReader(Baskets baskets, EntryLayout layout, @Nullable ColumnReader counter) {
    this.baskets = baskets;
    this.layout = layout;
    this.counter = counter;
  }

  @Override
  public int read(int entries, ColumnBlock block) throws IOException {
    int done = 0;
    while (done < entries) {
      Basket basket = baskets.withEntries();
      if (basket == null) {
        break;
      }
      if (layout.isBareNumber() && !basket.hasTable()) {
        int count = Math.min(entries - done, basket.left());
        addRun(basket.next(count, layout.encoding.size()), count, block);
        entriesRead += count;
        done += count;
      } else {
        addEntry(basket, block);
        done++;
      }
    }
    return done;
  }

  private void addEntry(Basket from, ColumnBlock block) throws IOException {
    entriesRead++;
    boolean needsCount = layout.entryBytes.perCount != 0 && !from.hasTable();
    Cursor entry = from.next(1, layout.entryBytes.at(needsCount ? countFromCounter() : 0));
    long count = layout.count(entry);
    entry.skip(layout.bytesBefore.at(count));
    add(entry, layout.values.at(count), block);
    block.endArray();
  }

  private void addRun(Cursor numbers, int count, ColumnBlock block) {
    if (layout.encoding == Primitive.DOUBLE) {
      int start = block.extend(count);
      numbers.doubles(block.values(), start, count);
    } else if (layout.encoding == Primitive.FLOAT) {
      int start = block.extend(count);
      numbers.floats(block.values(), start, count);
    } else {
      add(numbers, count, block);
    }
  }

  private void add(Cursor numbers, long count, ColumnBlock block) {
    for (long i = 0; i < count; i++) {
      block.add(layout.encoding.read(numbers));
    }
  }

  @Override
  public long entries() {
    return baskets.declaredEntries();
  }

  @Override
  public long leastValues() {
    return (long) ((double) baskets.declaredEntries() * (double) layout.values.fixed);
  }

  private int countFromCounter() throws IOException {
    counts.clear();
    while (counter != null && counter.read(1, counts) == 1) {
      if (++countsRead == entriesRead) {
        return (int) counts.values()[0];
      }
      counts.clear();
    }
    throw new Damage("a basket does not say where its entries start, and no branch counts them");
  }
}
