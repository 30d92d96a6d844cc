package hep.binfit.stats.gof;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sums over all bins but one, and the median over which one that is. */
final class LeaveOneOut {
  private LeaveOneOut() {}

  /**
   * Returns, for each k, the sum of all terms but the k-th, in linear time. Subtracting that term
   * from the total would lose the others whenever it is huge or not finite.
   */
  static double[] sums(int size, IntToDoubleFunction term) {
    double[] sums = new double[size];
    for (int k = 1; k < size; k++) {
      sums[k] = sums[k - 1] + term.applyAsDouble(k - 1);
    }
    double after = 0;
    for (int k = size - 1; k > 0; k--) {
      after += term.applyAsDouble(k);
      sums[k - 1] += after;
    }
    return sums;
  }

  /** Returns the median of the values that are not NaN, or NaN if there are none. */
  static double median(double[] values) {
    double[] defined = Arrays.stream(values).filter(v -> !Double.isNaN(v)).sorted().toArray();
    int count = defined.length;
    return count == 0 ? Double.NaN : (defined[(count - 1) / 2] + defined[count / 2]) / 2;
  }
}
