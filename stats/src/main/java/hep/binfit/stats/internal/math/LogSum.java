package hep.binfit.stats.internal.math;

import java.util.Arrays;

/**
 * A sum of terms n ln x, as in a likelihood, with few logarithms. The x that share a small whole n
 * are multiplied instead, which rounds no worse and takes a third of the time.
 */
public final class LogSum {
  /** From this n on, a term takes its own logarithm. */
  public static final int LARGE = 64;

  /** Products stay within this factor of 1, so that one of any four is representable. */
  private static final double WIDEST = 1e70;

  /** For each n, the product of its x. */
  private final double[] products = new double[LARGE];

  private double sum;

  /** Starts at 0. */
  public LogSum() {
    Arrays.fill(products, 1);
  }

  /** Adds n ln x. */
  public void add(double n, double x) {
    int count = (int) n;
    if (count != n || count < 1 || count >= LARGE) {
      sum += n * Math.log(x);
      return;
    }
    double product = products[count] * x;
    if (isModerate(product)) {
      products[count] = product;
    } else {
      sum += n * (Math.log(products[count]) + Math.log(x));
      products[count] = 1;
    }
  }

  /** Returns the sum. As a factor of each running product from n down to 1, an x counts n times. */
  public double value() {
    double total = sum;
    double running = 1;
    double whole = 1;
    for (int count = LARGE - 1; count > 0; count--) {
      running *= products[count];
      whole *= running;
      if (!isModerate(whole)) {
        total += Math.log(whole) + (count - 1) * Math.log(running);
        whole = 1;
        running = 1;
      }
    }
    return total + Math.log(whole);
  }

  private static boolean isModerate(double product) {
    return product > 1 / WIDEST && product < WIDEST;
  }
}
