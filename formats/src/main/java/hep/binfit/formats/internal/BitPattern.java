package hep.binfit.formats.internal;

/** How the low bits of a word stand for a number. */
public enum BitPattern {
  /** A whole number in two's complement. */
  SIGNED,
  /** A whole number without a sign. */
  UNSIGNED,
  /** An IEEE 754 number of 16, 32 or 64 bits. */
  REAL;

  /** Returns the number in so many bits, above which the word must be 0. */
  public double value(long word, int bits) {
    if (this == REAL) {
      return bits == Double.SIZE
          ? Double.longBitsToDouble(word)
          : bits == Float.SIZE ? Float.intBitsToFloat((int) word) : half((int) word);
    }
    if (this == SIGNED) {
      return (double) (word << (Long.SIZE - bits) >> (Long.SIZE - bits));
    }
    // Halving keeps the last bit, which decides the rounding.
    return word >= 0 ? (double) word : 2.0 * (double) ((word >>> 1) | (word & 1));
  }

  /** A sign, 5 bits of exponent and 10 of fraction. */
  private static double half(int word) {
    int exponent = (word >> 10) & 0x1f;
    int fraction = word & 0x3ff;
    double size;
    if (exponent == 0x1f) {
      size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      size = Math.scalb((double) (exponent == 0 ? 2 * fraction : 0x400 + fraction), exponent - 25);
    }
    return word < 0x8000 ? size : -size;
  }
}
