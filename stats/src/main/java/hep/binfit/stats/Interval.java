package hep.binfit.stats;

import hep.binfit.stats.internal.text.Numbers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A closed interval. Either end may be infinite. */
public final class Interval {
  /** The whole real line. */
  public static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private final double lower;
  private final double upper;

  private Interval(double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns the interval between two ends, refusing NaN and ends in the wrong order. */
  public static Interval of(double lower, double upper) {
    if (!(lower <= upper)) {
      throw new BadInputException(
          "the interval from "
              + Numbers.text(lower)
              + " to "
              + Numbers.text(upper)
              + " is empty; give two numbers, the lower one first");
    }
    return new Interval(lower, upper);
  }

  /** Returns the lower end. */
  public double lower() {
    return lower;
  }

  /** Returns the upper end. */
  public double upper() {
    return upper;
  }

  /** Tells whether a value lies in the interval or on one of its ends. */
  public boolean contains(double value) {
    return value >= lower && value <= upper;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Interval
        && Double.compare(lower, ((Interval) other).lower) == 0
        && Double.compare(upper, ((Interval) other).upper) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(lower, upper);
  }

  @Override
  public String toString() {
    return "[" + Numbers.text(lower) + ", " + Numbers.text(upper) + "]";
  }
}
