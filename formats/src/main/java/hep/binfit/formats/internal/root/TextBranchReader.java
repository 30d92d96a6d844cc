package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.ColumnBlock;
import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.container.Damage;
import java.io.IOException;
import java.util.function.ToDoubleFunction;

/** Reads a branch of strings, each as the number that a function gives for it. */
final class TextBranchReader implements ColumnReader {
  private final Baskets baskets;
  private final EntryLayout layout;
  private final ToDoubleFunction<String> code;

  TextBranchReader(Baskets baskets, EntryLayout layout, ToDoubleFunction<String> code) {
    this.baskets = baskets;
    this.layout = layout;
    this.code = code;
  }

  @Override
  public int read(int entries, ColumnBlock block) throws IOException {
    for (int done = 0; done < entries; done++) {
      Basket basket = baskets.withEntries();
      if (basket == null) {
        return done;
      }
      block.add(code.applyAsDouble(next(basket)));
    }
    return entries;
  }

  @Override
  public long entries() {
    return baskets.declaredEntries();
  }

  private String next(Basket from) {
    if (!from.hasTable()) {
      throw new Damage("a basket of strings does not say where its entries start");
    }
    Cursor entry = from.next(1, 0);
    long size = layout.count(entry);
    entry.skip(layout.bytesBefore.at(size));
    Cursor string = entry.take(size);
    // An empty C string may be written without its length.
    String text = size == 0 ? "" : string.string();
    if (string.remaining() > 0) {
      throw new Damage("a string's length does not match its size in bytes");
    }
    return text;
  }
}
