package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.formats.internal.root.container.Key;
import hep.binfit.formats.internal.root.container.StoredRecord;
import hep.binfit.stats.BadInputException;
import org.jspecify.annotations.Nullable;

/** A run of a branch's entries, and perhaps a table of where each starts (TBasket::Streamer). */
final class Basket {
  /** The one optional feature so far: the table holds sizes, or is left out for a counted array. */
  private static final int SIZES_NOT_OFFSETS = 1;

  private static final int OFFSET_BITS = 0xffffff;

  private final int version;
  private final int features;
  private final int entries;
  private final int end;
  private final int flag;
  private Cursor data;
  private @Nullable Cursor table;
  private boolean tableHoldsSizes;
  private int tableMask = -1;
  private int offset;
  private int taken;

  private Basket(Cursor header) {
    version = header.int16();
    header.skip(4); // the size of the buffer
    features = header.int32() < 0 ? header.uint8() : 0;
    entries = header.int32();
    end = header.int32();
    flag = header.uint8();
    data = header.take(0);
    if ((features & ~SIZES_NOT_OFFSETS) != 0) {
      throw new BadInputException(
          "a basket uses I/O features ("
              + features
              + ") that binfit does not know;"
              + " write the tree without them");
    }
    if (entries < 0) {
      throw new Damage("a basket claims " + entries + " entries");
    }
  }

  /** Reads a basket that has a record of its own, in which the table follows the entries. */
  static Basket of(StoredRecord record) {
    if (!record.key().className().equals("TBasket")) {
      throw new Damage("a branch points to a record that is not a basket");
    }
    Basket basket = new Basket(record.restOfHeader());
    Cursor in = record.object();
    basket.takeEntries(in, record.key());
    if (in.remaining() > 0) {
      basket.takeTable(in);
      basket.tableHoldsSizes = basket.features == SIZES_NOT_OFFSETS;
    }
    return basket;
  }

  /** Reads the unfinished basket that is saved inside a tree, in which the table comes first. */
  static Basket embedded(Cursor in) {
    Key key = new Key(in);
    Basket basket = new Basket(in);
    boolean tableLeftOut = basket.flag >= 80;
    int flag = basket.flag % 80;
    if (!tableLeftOut && flag != 0 && flag % 10 != 2 && basket.entries > 0) {
      basket.takeTable(in);
      if (flag > 40) {
        in.skip(4L * in.int32()); // displacements, which only pointers between objects need
      } else if (flag > 20) {
        basket.tableMask = OFFSET_BITS;
      }
    }
    if (basket.entries > 0) {
      in.skip((basket.version > 1 ? 0L : 4L) + key.headerLength());
      basket.takeEntries(in, key);
    }
    return basket;
  }

  int entries() {
    return entries;
  }

  /** Returns how many entries have yet to be taken. */
  int left() {
    return entries - taken;
  }

  /** Tells whether the basket itself knows its entries' sizes. */
  boolean hasTable() {
    return table != null;
  }

  /** Returns the next entry if there is a table, or else so many entries of a given size. */
  Cursor next(int count, long sizeWithoutTable) {
    taken += count;
    long size = count * sizeWithoutTable;
    if (table != null) {
      size = left() > 0 ? sizeFrom(table) : data.remaining();
    }
    Cursor entry = data.take(size);
    offset += entry.remaining();
    if (left() == 0 && data.remaining() != 0) {
      throw new Damage("a basket is " + data.remaining() + " bytes longer than its entries");
    }
    return entry;
  }

  private long sizeFrom(Cursor rows) {
    long next = rows.int32() & tableMask;
    return tableHoldsSizes ? next : next - offset;
  }

  private void takeEntries(Cursor in, Key key) {
    offset = key.headerLength();
    data = in.take((long) end - offset);
  }

  private void takeTable(Cursor in) {
    Cursor rows = in.take(4L * in.int32());
    if (rows.remaining() < 4L * entries) {
      throw new Damage("a basket has fewer offsets than entries");
    }
    rows.skip(Math.min(4, rows.remaining())); // the first entry starts where the header ends
    table = rows;
  }
}
