package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.root.container.Container;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.formats.internal.root.container.ReadAhead;
import hep.binfit.formats.internal.root.container.StoredRecord;
import hep.binfit.formats.internal.root.streamed.NumberArray;
import hep.binfit.formats.internal.root.streamed.StreamedObject;
import hep.binfit.stats.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads a branch's baskets one at a time, and checks that no entry is lost or comes twice. */
final class Baskets {
  private final Container file;
  private final StreamedObject branch;
  private final int written;
  private final ReadAhead<Basket> ahead = new ReadAhead<>();
  private int started;
  private int index;
  private long entries;
  private @Nullable Basket current;

  Baskets(Container file, StreamedObject branch) {
    this.file = file;
    this.branch = branch;
    written = branch.integer("fWriteBasket");
    if (!branch.text("fFileName").isEmpty()) {
      throw new BadInputException(
          "the branch '"
              + branch.text("fName")
              + "' is kept in another file, '"
              + branch.text("fFileName")
              + "'; copy the tree into one file with ROOT");
    }
  }

  long declaredEntries() {
    return branch.count("fEntries");
  }

  /** Returns the next basket, or null after the last. */
  private @Nullable Basket next() {
    Basket basket = index < written ? finished() : index == written ? embedded() : null;
    if (basket == null) {
      if (entries != declaredEntries()) {
        throw new Damage(
            "the baskets of '"
                + branch.text("fName")
                + "' hold "
                + entries
                + " of its "
                + declaredEntries()
                + " entries");
      }
      return null;
    }
    index++;
    entries += basket.entries();
    return basket;
  }

  private @Nullable Basket finished() {
    NumberArray starts = branch.numbers("fBasketEntry");
    if (starts.get(index) - starts.get(0) != (double) entries) {
      throw new Damage(
          "basket "
              + index
              + " of '"
              + branch.text("fName")
              + "' does not start where the one before ends");
    }
    for (started = Math.max(started, index);
        started < written && ahead.hasRoom() && position(started) != 0;
        started++) {
      StoredRecord record =
          file.record(position(started), (long) branch.numbers("fBasketBytes").get(started));
      ahead.add(record.key().objectLength(), () -> Basket.of(record));
    }
    return ahead.isEmpty() ? embedded() : ahead.take();
  }

  /** A basket that is saved inside the tree has the position 0. */
  private long position(int basket) {
    return (long) branch.numbers("fBasketSeek").get(basket);
  }

  private @Nullable Basket embedded() {
    StreamedObject stored = branch.has("fBaskets") ? branch.object("fBaskets").slot(index) : null;
    return stored == null ? null : Basket.embedded(stored.bytes());
  }

  /** Returns the basket that holds the next entry, or null at the end. */
  @Nullable Basket withEntries() {
    while (current == null || current.left() == 0) {
      current = null; // frees its memory for the next
      current = next();
      if (current == null) {
        return null;
      }
    }
    return current;
  }
}
