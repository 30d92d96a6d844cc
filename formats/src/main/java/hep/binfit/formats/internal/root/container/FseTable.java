package hep.binfit.formats.internal.root.container;

/** The states of a finite-state entropy code (RFC 8878, section 4.1). */
final class FseTable {
  private static final int LEAST_LOG = 5;

  /** There are 2^log states. */
  final int log;

  /** For each state: the least next state, the bits to add to that, and the symbol. */
  private final int[] states;

  /** Takes each symbol's number of states, in which -1 is one state for a rare symbol. */
  FseTable(int log, int... counts) {
    this.log = log;
    int size = 1 << log;
    states = new int[size];
    int common = size;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      if (counts[symbol] < 0) {
        states[--common] = symbol;
      }
    }
    for (int symbol = 0, at = 0; symbol < counts.length; symbol++) {
      for (int left = counts[symbol]; left > 0; left--) {
        states[at] = symbol;
        do {
          at = (at + size / 2 + size / 8 + 3) & (size - 1);
        } while (at >= common);
      }
    }
    int[] seen = new int[counts.length];
    for (int state = 0; state < size; state++) {
      int next = Math.abs(counts[states[state]]) + seen[states[state]]++;
      int bits = log - log2(next);
      states[state] |= ((next << bits) - size) << 16 | bits << 8;
    }
  }

  /** Returns the code that has one symbol and takes no bits. */
  static FseTable of(int symbol) {
    int[] counts = new int[symbol + 1];
    counts[symbol] = 1;
    return new FseTable(0, counts);
  }

  /** Reads a table's description. */
  static FseTable read(Cursor bytes, int largestLog, int symbols) {
    ForwardBits in = new ForwardBits(bytes);
    int log = LEAST_LOG + in.read(4);
    ZstdFrames.require(log <= largestLog);
    int[] counts = new int[symbols];
    for (int symbol = 0, left = 1 << log; left > 0; ) {
      ZstdFrames.require(symbol < symbols);
      int bits = log2(left + 1);
      int shortValues = (2 << bits) - left - 2;
      int value = in.read(bits);
      if (value >= shortValues && in.read(1) == 1) {
        value += (1 << bits) - shortValues;
      }
      counts[symbol++] = value - 1;
      left -= Math.abs(value - 1);
      for (int zeros = 3; value == 1 && zeros == 3; symbol += zeros) {
        zeros = in.read(2);
      }
    }
    return new FseTable(log, counts);
  }

  static int symbol(int state) {
    return state & 0xff;
  }

  static int bits(int state) {
    return state >>> 8 & 0xff;
  }

  /** Returns the first state, from the highest bits of a word. */
  int first(long word) {
    return states[BackwardBits.highest(word, log)];
  }

  /** Returns the state after one, from the highest bits of a word. */
  int next(int state, long word) {
    return states[(state >>> 16) + BackwardBits.highest(word, bits(state))];
  }

  static int log2(int number) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(number);
  }

  private static final class ForwardBits {
    private final Cursor bytes;
    private int held;
    private int count;

    ForwardBits(Cursor bytes) {
      this.bytes = bytes;
    }

    int read(int bits) {
      for (; count < bits; count += Byte.SIZE) {
        held |= bytes.uint8() << count;
      }
      int value = held & ((1 << bits) - 1);
      held >>>= bits;
      count -= bits;
      return value;
    }
  }
}
