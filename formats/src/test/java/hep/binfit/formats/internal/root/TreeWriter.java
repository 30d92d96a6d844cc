package hep.binfit.formats.internal.root;

import static hep.binfit.formats.internal.root.Instance.named;
import static hep.binfit.formats.internal.root.Instance.objArray;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Writes a tree. Full baskets go to the file, and the last stays inside the tree unless full. */
final class TreeWriter {
  /** How a basket tells where its entries start. */
  enum Table {
    NONE,
    OFFSETS,
    SIZES
  }

  private final RootWriter file;
  private final int entries;
  private final int perBasket;
  private final List<Instance> branches = new ArrayList<>();

  TreeWriter(RootWriter file, int entries, int perBasket) {
    this.file = file;
    this.entries = entries;
    this.perBasket = perBasket;
  }

  /** Returns a leaf of the type with this letter, which is unsigned in lower case. */
  static Instance leaf(String name, char type, int length, Instance counter) {
    Instance common =
        new Instance("TLeaf", 2)
            .base(named(name, name))
            .integer("fLen", length)
            .number("fIsUnsigned", 'O', Character.isLowerCase(type) ? 1 : 0)
            .pointer("fLeafCount", counter);
    return new Instance("TLeaf" + Character.toUpperCase(type), 1).base(common);
  }

  TreeWriter branch(String name, Table table, ObjIntConsumer<Buffer> entry, Instance... leaves) {
    branches.add(common(name, table, entry, leaves));
    return this;
  }

  /** Adds a TBranchElement: a whole object if the index is -1, or else that member of the class. */
  TreeWriter element(
      String name,
      String className,
      int index,
      int role,
      int code,
      Table table,
      ObjIntConsumer<Buffer> entry) {
    branches.add(
        new Instance("TBranchElement", 10)
            .base(common(name, table, entry))
            .text("fClassName", className)
            .integer("fClassVersion", 1)
            .integer("fID", index)
            .integer("fType", role)
            .integer("fStreamerType", code));
    return this;
  }

  static void vector(Buffer out, char type, double... values) {
    out.counted(() -> out.int16(9).int32(values.length).numbers(type, values));
  }

  RootWriter put(String name, double weight) {
    return file.put(
        name,
        new Instance("TTree", 20)
            .base(named(name, ""))
            .number("fEntries", 'L', entries)
            .number("fWeight", 'D', weight)
            .object("fBranches", objArray(branches)));
  }

  private Instance common(
      String name, Table table, ObjIntConsumer<Buffer> entry, Instance... leaves) {
    int full = entries / perBasket;
    double[][] index = new double[3][full + 1];
    for (int i = 0; i < full; i++) {
      Run run = new Run(name, table, entry, i * perBasket, perBasket);
      byte[] contents =
          new Buffer().raw(run.data).raw(run.table(table == Table.SIZES, 1)).toArray();
      RootWriter.Place place = file.basket(name, run.header(0), contents);
      index[0][i] = place.length();
      index[1][i + 1] = (i + 1) * perBasket;
      index[2][i] = place.position();
    }
    List<Instance> baskets = new ArrayList<>(Collections.nCopies(full, null));
    if (entries % perBasket != 0) {
      baskets.add(new Run(name, table, entry, full * perBasket, entries % perBasket).embedded());
    }
    return new Instance("TBranch", 13)
        .base(named(name, ""))
        .integer("fWriteBasket", full)
        .integer("fMaxBaskets", full + 1)
        .number("fEntries", 'L', entries)
        .object("fBranches", objArray(List.of()))
        .object("fLeaves", objArray(List.of(leaves)))
        .object("fBaskets", objArray(baskets))
        .counted("fBasketBytes", "fMaxBaskets", 'I', index[0])
        .counted("fBasketEntry", "fMaxBaskets", 'L', index[1])
        .counted("fBasketSeek", "fMaxBaskets", 'L', index[2])
        .text("fFileName", "");
  }

  /** The entries of one basket. */
  private final class Run {
    private final String branch;
    private final Table table;
    private final int[] starts;
    private final byte[] data;
    private final int keyLength;

    Run(String branch, Table table, ObjIntConsumer<Buffer> entry, int first, int count) {
      this.branch = branch;
      this.table = table;
      keyLength = key(new byte[table == Table.SIZES ? 20 : 19]).length;
      starts = new int[count];
      Buffer out = new Buffer();
      for (int i = 0; i < count; i++) {
        starts[i] = keyLength + out.size();
        entry.accept(out, first + i);
      }
      data = out.toArray();
    }

    byte[] header(int flag) {
      Buffer out = new Buffer().int16(3).int32(32000);
      (table == Table.SIZES ? out.int32(-1000).int8(1) : out.int32(1000))
          .int32(starts.length, keyLength + data.length)
          .int8(flag);
      return out.toArray();
    }

    byte[] table(boolean sizes, int spare) {
      Buffer out = new Buffer().int32(starts.length + spare);
      for (int i = 0; i < starts.length; i++) {
        out.int32(!sizes ? starts[i] : i == 0 ? 0 : starts[i] - starts[i - 1]);
      }
      return table == Table.NONE ? new byte[0] : out.int32(new int[spare]).toArray();
    }

    Instance embedded() {
      byte[] key = key(header(table == Table.NONE ? 12 : 11));
      return Instance.byHand(
          "TBasket", out -> out.raw(key).raw(table(false, 0)).raw(key).raw(data));
    }

    private byte[] key(byte[] header) {
      return file.key("TBasket", branch, 0, header, 0, 0);
    }
  }
}
