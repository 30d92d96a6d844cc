package hep.binfit.formats.internal.root.container;

import java.util.Arrays;

/**
 * Carries out a frame's sequences: some literals, then a copy of earlier bytes (RFC 8878, section
 * 3.1.1.3.2).
 */
final class ZstdSequences {
  /** The bits that each code of a length adds to its least value. */
  private static final int[] LITERAL_BITS = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11,
    12, 13, 14, 15, 16
  };

  private static final int[] MATCH_BITS = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16
  };
  private static final int[] LEAST_LITERALS = leastValues(0, LITERAL_BITS);
  private static final int[] LEAST_MATCH = leastValues(3, MATCH_BITS);

  /** The tables for the lengths of literals, the offsets, and the lengths of matches. */
  private static final FseTable[] PREDEFINED = {
    new FseTable(
        6,
        new int[] {
          4, 3, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 2, 1, 1, 1,
          1, 1, -1, -1, -1, -1
        }),
    new FseTable(
        5,
        new int[] {
          1, 1, 1, 1, 1, 1, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1
        }),
    new FseTable(
        6,
        new int[] {
          1, 4, 3, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
          1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1, -1, -1
        })
  };

  // How a block gives a table. In the fourth mode it uses the last one again.
  private static final int PREDEFINED_MODE = 0;
  private static final int RLE_MODE = 1;
  private static final int FSE_MODE = 2;

  private static final int[] LARGEST_LOGS = {9, 8, 9};

  /** A larger code of an offset would point far beyond any block of a ROOT file. */
  private static final int[] SYMBOLS = {LITERAL_BITS.length, 31, MATCH_BITS.length};

  private final BackwardBits bits;
  private final byte[] out;
  private final int start;
  private final FseTable[] tables = new FseTable[3];
  private int offset = 1;
  private int secondOffset = 4;
  private int thirdOffset = 8;
  private int position;
  private int literalState;
  private int offsetState;
  private int matchState;
  private int literalsTaken;

  /** Takes where the frame's contents start. */
  ZstdSequences(BackwardBits bits, byte[] out, int start) {
    this.bits = bits;
    this.out = out;
    this.start = start;
  }

  /** Writes a block's contents from a place, and returns where they end. */
  int run(Cursor in, byte[] literals, int literalCount, int from) {
    int count = count(in);
    int at = from;
    literalsTaken = 0;
    if (count > 0) {
      begin(in);
      for (int left = count - 1; left >= 0; left--) {
        at = runOne(literals, at, left > 0);
      }
    }
    ZstdFrames.require(
        literalsTaken <= literalCount
            && (count == 0 ? in.remaining() == 0 : position == bits.bottom(in)));
    System.arraycopy(literals, literalsTaken, out, at, literalCount - literalsTaken);
    return at + literalCount - literalsTaken;
  }

  private static int count(Cursor in) {
    int first = in.uint8();
    return first < 0x80
        ? first
        : first < 0xff ? (first - 0x80) << 8 | in.uint8() : 0x7f00 + in.uint16();
  }

  private void begin(Cursor in) {
    int modes = in.uint8();
    ZstdFrames.require((modes & 3) == 0);
    for (int t = 0; t < tables.length; t++) {
      int mode = modes >> (6 - 2 * t) & 3;
      if (mode == PREDEFINED_MODE) {
        tables[t] = PREDEFINED[t];
      } else if (mode == RLE_MODE) {
        int symbol = in.uint8();
        ZstdFrames.require(symbol < SYMBOLS[t]);
        tables[t] = FseTable.of(symbol);
      } else if (mode == FSE_MODE) {
        tables[t] = FseTable.read(in, LARGEST_LOGS[t], SYMBOLS[t]);
      }
      ZstdFrames.require(tables[t] != null);
    }
    position = bits.top(in);
    long word = bits.below(position);
    literalState = tables[0].first(word);
    offsetState = tables[1].first(word << tables[0].log);
    matchState = tables[2].first(word << (tables[0].log + tables[1].log));
    position -= tables[0].log + tables[1].log + tables[2].log;
  }

  private int runOne(byte[] literals, int at, boolean more) {
    int offsetBits = FseTable.symbol(offsetState);
    int matchCode = FseTable.symbol(matchState);
    int literalCode = FseTable.symbol(literalState);
    long word = bits.below(position);
    int coded = (1 << offsetBits) + BackwardBits.highest(word, offsetBits);
    word <<= offsetBits;
    int match = LEAST_MATCH[matchCode] + BackwardBits.highest(word, MATCH_BITS[matchCode]);
    word <<= MATCH_BITS[matchCode];
    int length =
        LEAST_LITERALS[literalCode] + BackwardBits.highest(word, LITERAL_BITS[literalCode]);
    position -= offsetBits + MATCH_BITS[matchCode] + LITERAL_BITS[literalCode];
    if (more) {
      advanceStates();
    }
    chooseOffset(coded, length);
    System.arraycopy(literals, literalsTaken, out, at, length);
    literalsTaken += length;
    repeat(at + length, match);
    return at + length + match;
  }

  private void advanceStates() {
    long word = bits.below(position);
    int first = FseTable.bits(literalState);
    int second = first + FseTable.bits(matchState);
    position -= second + FseTable.bits(offsetState);
    literalState = tables[0].next(literalState, word);
    matchState = tables[2].next(matchState, word << first);
    offsetState = tables[1].next(offsetState, word << second);
  }

  /** The values 1 to 3 stand for the last offsets, one further back if no literals come first. */
  private void chooseOffset(int coded, int literals) {
    int recent = coded > 3 || literals == 0 ? coded : coded - 1;
    if (recent > 0) {
      int next =
          coded > 3
              ? coded - 3
              : recent == 1 ? secondOffset : recent == 2 ? thirdOffset : offset - 1;
      thirdOffset = recent == 1 ? thirdOffset : secondOffset;
      secondOffset = offset;
      offset = next;
    }
  }

  /** A match may run into itself, and then what can be copied at once doubles. */
  private void repeat(int at, int length) {
    ZstdFrames.require(offset > 0 && offset <= at - start);
    for (int done = 0; done < length; ) {
      int part = Math.min(length - done, offset + done);
      System.arraycopy(out, at - offset, out, at + done, part);
      done += part;
    }
  }

  private static int[] leastValues(int first, int[] bits) {
    int[] least = new int[bits.length];
    Arrays.setAll(least, code -> code == 0 ? first : least[code - 1] + (1 << bits[code - 1]));
    return least;
  }
}
