package hep.binfit.stats.internal.text;

import hep.binfit.stats.BadInputException;

/** The sizes that binfit takes on. Check one before taking the memory. */
public enum Limits {
  BINS(10_000_000, "bins in a histogram", "use wider bins or a narrower range"),
  VALUES(100_000_000, "values in a sample", "bin the values into a histogram"),
  PARAMETERS(2000, "parameters in a model", "use a simpler model"),
  FORMULA_LENGTH(10_000, "characters in a formula", "write the model as a Java function"),
  NESTING(100, "levels of nesting", "flatten it"),
  OBJECT_BYTES(1L << 30, "bytes in one decompressed object", "save it in smaller parts");

  private final long maximum;
  private final String what;
  private final String mend;

  Limits(long maximum, String what, String mend) {
    this.maximum = maximum;
    this.what = what;
    this.mend = mend;
  }

  /** Returns the largest size allowed. */
  public long maximum() {
    return maximum;
  }

  /** Returns the size, or refuses it if it is past the limit. */
  public int check(long size) {
    if (size > maximum) {
      throw new BadInputException(
          size + " is past the limit of " + maximum + " " + what + "; " + mend);
    }
    return (int) size;
  }
}
