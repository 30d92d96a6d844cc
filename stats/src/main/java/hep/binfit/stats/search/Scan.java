package hep.binfit.stats.search;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;

/**
 * The parameter that only the alternative has, and the values at which it is tried. Immutable.
 *
 * <pre>{@code
 * Scan masses = Scan.linear("mean", 110, 150, 81);
 * }</pre>
 */
public final class Scan {
  private static final int MOST_POINTS = 10_000;

  private final String parameter;
  private final double[] values;
  private final boolean logarithmic;

  private Scan(String parameter, double[] values, boolean logarithmic) {
    this.parameter = parameter;
    this.values = values;
    this.logarithmic = logarithmic;
    checkSize(parameter, values.length);
    for (int j = 0; j < values.length; j++) {
      if (!Double.isFinite(values[j]) || (j > 0 && values[j] <= values[j - 1])) {
        throw new BadInputException(
            "the scan of "
                + parameter
                + " has "
                + Numbers.text(values[j])
                + (j > 0 ? " after " + Numbers.text(values[j - 1]) : " first")
                + "; give finite values that increase");
      }
    }
  }

  /** Returns a scan of these increasing values. With one value there is no look elsewhere. */
  public static Scan of(String parameter, double... values) {
    return new Scan(parameter, values.clone(), false);
  }

  /** Returns a scan in equal steps that includes both ends. */
  public static Scan linear(String parameter, double lower, double upper, int points) {
    double[] values = new double[checkEnds(parameter, lower, upper, points)];
    Arrays.setAll(
        values, j -> j == points - 1 ? upper : lower + (upper - lower) * j / (points - 1));
    return new Scan(parameter, values, false);
  }

  /** Returns a scan in equal ratios that includes both ends, which must be positive. */
  public static Scan logarithmic(String parameter, double lower, double upper, int points) {
    double[] values = new double[checkEnds(parameter, lower, upper, points)];
    if (lower <= 0) {
      throw new BadInputException(
          "a logarithmic scan of "
              + parameter
              + " cannot start at "
              + Numbers.text(lower)
              + "; start above 0, or scan in equal steps");
    }
    Arrays.setAll(
        values, j -> j == points - 1 ? upper : lower * Math.pow(upper / lower, j / (points - 1.0)));
    return new Scan(parameter, values, true);
  }

  /** Returns the scanned parameter's name. */
  public String parameter() {
    return parameter;
  }

  /** Returns the number of values. */
  public int size() {
    return values.length;
  }

  /** Returns one value, counted from 0. */
  public double value(int index) {
    return values[index];
  }

  /** Returns the values. */
  public double[] values() {
    return values.clone();
  }

  /** Tells whether the values were asked for in equal ratios, and so suit a logarithmic axis. */
  public boolean isLogarithmic() {
    return logarithmic;
  }

  @Override
  public String toString() {
    String first = Numbers.text(values[0]);
    return values.length == 1
        ? parameter + " = " + first
        : parameter
            + " from "
            + first
            + " to "
            + Numbers.text(values[values.length - 1])
            + " in "
            + values.length
            + (logarithmic ? " logarithmic points" : " points");
  }

  private static int checkEnds(String parameter, double lower, double upper, int points) {
    checkSize(parameter, points);
    boolean ordered = points == 1 ? lower == upper : lower < upper;
    if (!ordered || !Double.isFinite(upper - lower)) {
      throw new BadInputException(
          parameter
              + " cannot be scanned from "
              + Numbers.text(lower)
              + " to "
              + Numbers.text(upper)
              + " in "
              + Numbers.counted(points, "point")
              + "; give two finite ends, the lower one first, or equal ends for one point");
    }
    return points;
  }

  private static void checkSize(String parameter, int points) {
    if (points < 1 || points > MOST_POINTS) {
      throw new BadInputException(
          "the scan of "
              + parameter
              + " has "
              + points
              + " points; give from 1 to the limit of "
              + MOST_POINTS);
    }
  }
}
