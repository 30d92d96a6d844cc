package hep.binfit.stats.toys;

import hep.binfit.stats.internal.math.ExactSum;
import hep.binfit.stats.internal.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;

/** The mean and spread of one quantity over toys, from exact sums. What is undefined is NaN. */
public final class Moments {
  static final Moments NONE = new Moments(0, ExactSum.ZERO, ExactSum.ZERO);

  private final long count;
  private final ExactSum sum;
  private final ExactSum squares;

  private Moments(long count, ExactSum sum, ExactSum squares) {
    this.count = count;
    this.sum = sum;
    this.squares = squares;
  }

  static Moments of(double value) {
    ExactSum exact = ExactSum.of(value);
    return new Moments(1, exact, exact.squared());
  }

  static Moments decode(long count, String sum, String squares) {
    return new Moments(count, ExactSum.parse(sum), ExactSum.parse(squares));
  }

  /** Returns how many values were recorded. */
  public long count() {
    return count;
  }

  /** Returns their mean. */
  public double mean() {
    return count == 0 ? Double.NaN : over(sum.value(), BigDecimal.valueOf(count));
  }

  /** Returns the Monte-Carlo error of the mean. */
  public double errorOfMean() {
    return standardDeviation() / Math.sqrt((double) count);
  }

  /** Returns their standard deviation, with n - 1 in the denominator. */
  public double standardDeviation() {
    if (count < 2) {
      return Double.NaN;
    }
    BigDecimal n = BigDecimal.valueOf(count);
    BigDecimal scatter = squares.value().multiply(n).subtract(sum.value().pow(2));
    return Math.sqrt(over(scatter, n.multiply(n.subtract(BigDecimal.ONE))));
  }

  Moments plus(Moments other) {
    return new Moments(count + other.count, sum.plus(other.sum), squares.plus(other.squares));
  }

  String encoded() {
    return count + " " + sum + " " + squares;
  }

  @Override
  public String toString() {
    return Numbers.counted(count, "value")
        + ", mean "
        + Numbers.text(mean())
        + ", standard deviation "
        + Numbers.text(standardDeviation());
  }

  private static double over(BigDecimal numerator, BigDecimal denominator) {
    return numerator.divide(denominator, MathContext.DECIMAL128).doubleValue();
  }
}
