package hep.binfit.stats.internal.math;

import java.math.BigDecimal;
import java.math.BigInteger;

/** An integer times a power of two. Sums of doubles never round here, so they have no order. */
public final class ExactSum {
  public static final ExactSum ZERO = new ExactSum(BigInteger.ZERO, 0);

  private static final int FRACTION_BITS = 52;

  /** The square of a double lies within this many powers of two of 1. */
  private static final int WIDEST = 2300;

  private final BigInteger mantissa;
  private final int exponent;

  private ExactSum(BigInteger mantissa, int exponent) {
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  public static ExactSum of(double value) {
    if (value == 0) {
      return ZERO;
    }
    int exponent = Math.getExponent(value) - FRACTION_BITS;
    return new ExactSum(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent);
  }

  /** Reads what {@link #toString()} wrote. */
  public static ExactSum parse(String text) {
    int p = text.indexOf('p');
    int exponent =
        p < 0 || p > WIDEST ? Integer.MAX_VALUE : Integer.parseInt(text.substring(p + 1));
    if (exponent < -WIDEST || exponent > WIDEST) {
      throw new NumberFormatException("not a sum of doubles");
    }
    return new ExactSum(new BigInteger(text.substring(0, p)), exponent);
  }

  public ExactSum plus(ExactSum other) {
    int low = Math.min(exponent, other.exponent);
    return new ExactSum(
        mantissa.shiftLeft(exponent - low).add(other.mantissa.shiftLeft(other.exponent - low)),
        low);
  }

  public ExactSum squared() {
    return new ExactSum(mantissa.multiply(mantissa), 2 * exponent);
  }

  public BigDecimal value() {
    return exponent >= 0
        ? new BigDecimal(mantissa.shiftLeft(exponent))
        : new BigDecimal(mantissa.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
  }

  /** Returns the form with an odd mantissa: 3p-1 for 1.5. */
  @Override
  public String toString() {
    int zeros = mantissa.getLowestSetBit();
    return zeros < 0 ? "0p0" : mantissa.shiftRight(zeros) + "p" + (exponent + zeros);
  }
}
