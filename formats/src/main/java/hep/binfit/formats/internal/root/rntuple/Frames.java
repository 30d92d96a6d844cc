package hep.binfit.formats.internal.root.rntuple;

import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.stats.BadInputException;
import java.util.ArrayList;
import java.util.List;

/** The records and lists that envelopes are made of. Each states its size, so it may grow. */
final class Frames {
  private static final int SIZE = 8;

  private Frames() {}

  /** Steps over a record and returns its contents. */
  static Cursor record(Cursor in) {
    return in.take(in.int64() - SIZE);
  }

  /** Steps over a list, whose size is stored negated, and returns its count and its items. */
  static Cursor list(Cursor in) {
    return in.take(-in.int64() - SIZE);
  }

  /** Steps over a list of records and returns their contents. */
  static List<Cursor> records(Cursor in) {
    Cursor list = list(in);
    List<Cursor> records = new ArrayList<>();
    for (long left = list.uint32(); left > 0; left--) {
      records.add(record(list));
    }
    return records;
  }

  static String string(Cursor in) {
    return in.text(in.int32());
  }

  /** Refuses feature flags, each of which marks a change that a reader of 1.0 would misread. */
  static void refuseFeatures(Cursor in) {
    long flags = in.int64();
    if (flags != 0) {
      throw unsupported(
          "features from after version 1.0 (flags 0x" + Long.toHexString(flags) + ")");
    }
  }

  static BadInputException unsupported(String what) {
    return new BadInputException(
        "the RNTuple has "
            + what
            + ", which binfit does not read; write it again with the defaults of ROOT 6.34 to 6.38,"
            + " or as a TTree");
  }
}
