package hep.binfit.formats.internal.root.container;

import java.util.Arrays;

/** The prefix code of ZSTD's literals (RFC 8878, section 4.2). */
final class HuffmanTable {
  private static final int LONGEST_CODE = 11;
  private static final int PER_WORD = Long.SIZE / LONGEST_CODE;
  private static final int SYMBOLS = 256;
  private static final int LOG_OF_WEIGHTS = 6;

  private final BackwardBits bits;

  /** For the next 11 bits: the symbol, and in the lower byte the length of its code. */
  private final short[] codes = new short[1 << LONGEST_CODE];

  /**
   * Reads the description: a weight for each symbol but the last, whose weight completes the code.
   */
  HuffmanTable(Cursor in, BackwardBits bits) {
    this.bits = bits;
    int[] weights = new int[SYMBOLS];
    int header = in.uint8();
    int count =
        header < SYMBOLS / 2
            ? readCoded(in.take(header), weights)
            : readPlain(in, header - (SYMBOLS / 2 - 1), weights);
    int sum = 0;
    for (int weight : weights) {
      sum += (1 << weight) / 2;
    }
    int longest = FseTable.log2(sum) + 1;
    int rest = (1 << longest) - sum;
    ZstdFrames.require(sum > 0 && longest <= LONGEST_CODE && Integer.bitCount(rest) == 1);
    weights[count] = FseTable.log2(rest) + 1;
    for (int weight = 1, at = 0; weight <= longest; weight++) {
      int length = longest + 1 - weight;
      for (int symbol = 0; symbol <= count; symbol++) {
        if (weights[symbol] == weight) {
          Arrays.fill(codes, at, at + (codes.length >> length), (short) (symbol << 8 | length));
          at += codes.length >> length;
        }
      }
    }
  }

  /** Decodes so many literals from one stream. */
  void decode(Cursor stream, byte[] out, int count) {
    finish(stream, bits.top(stream), out, 0, count);
  }

  /** Decodes four streams in turns, so that the processor can work on all at once. */
  void decodeFour(Cursor in, byte[] out, int count) {
    Cursor sizes = in.take(3 * Short.BYTES);
    Cursor[] streams = {
      in.take(sizes.uint16()), in.take(sizes.uint16()), in.take(sizes.uint16()), in
    };
    int[] positions = Arrays.stream(streams).mapToInt(bits::top).toArray();
    int quarter = (count + 3) / 4;
    int shortest = count - 3 * quarter;
    ZstdFrames.require(shortest >= 0);
    int done = 0;
    for (; done + PER_WORD <= shortest; done += PER_WORD) {
      for (int s = 0; s < positions.length; s++) {
        positions[s] = decodeWord(positions[s], out, s * quarter + done);
      }
    }
    for (int s = 0; s < positions.length; s++) {
      finish(streams[s], positions[s], out, s * quarter + done, Math.min(count, (s + 1) * quarter));
    }
  }

  private int decodeWord(int position, byte[] out, int at) {
    long word = bits.below(position);
    int used = 0;
    for (int i = 0; i < PER_WORD; i++) {
      int code = codes[(int) (word >>> (Long.SIZE - LONGEST_CODE))];
      out[at + i] = (byte) (code >> 8);
      word <<= code; // a shift takes only the lowest six bits
      used += code;
    }
    return position - (used & 0xff);
  }

  private void finish(Cursor stream, int from, byte[] out, int start, int end) {
    int position = from;
    for (int at = start; at < end; at++) {
      int code = codes[BackwardBits.highest(bits.below(position), LONGEST_CODE)];
      out[at] = (byte) (code >> 8);
      position -= code & 0xff;
    }
    ZstdFrames.require(position == bits.bottom(stream));
  }

  private static int readPlain(Cursor in, int count, int[] weights) {
    byte[] pairs = in.bytes((count + 1) / 2);
    for (int i = 0; i < count; i++) {
      weights[i] = pairs[i / 2] >> (i % 2 == 0 ? 4 : 0) & 0xf;
    }
    return count;
  }

  /** Two states take turns until one asks for more bits than there are. */
  private int readCoded(Cursor in, int[] weights) {
    FseTable table = FseTable.read(in, LOG_OF_WEIGHTS, LONGEST_CODE + 1);
    int position = bits.top(in);
    int[] states = {
      table.first(bits.below(position)), table.first(bits.below(position) << table.log)
    };
    position -= 2 * table.log;
    int count = 0;
    for (; position >= bits.bottom(in); count++) {
      ZstdFrames.require(count < SYMBOLS - 2);
      int state = states[count % 2];
      weights[count] = FseTable.symbol(state);
      states[count % 2] = table.next(state, bits.below(position));
      position -= FseTable.bits(state);
    }
    weights[count] = FseTable.symbol(states[count % 2]);
    return count + 1;
  }
}
