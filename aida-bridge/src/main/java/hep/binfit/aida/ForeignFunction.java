package hep.binfit.aida;

import hep.aida.IFunction;
import hep.binfit.stats.internal.shape.numeric.BlockFunction;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Evaluates an {@code IFunction}, which holds its parameters, at any parameters and from any
 * thread.
 */
final class ForeignFunction implements BlockFunction {
  private final IFunction function;

  /** How many callers have undertaken to put the parameters back. Guarded by the function. */
  private int keepers;

  private ForeignFunction(IFunction function, int keepers) {
    this.function = function;
    this.keepers = keepers;
  }

  /** For a copy that nobody else sees. */
  static ForeignFunction owning(IFunction copy) {
    return new ForeignFunction(copy, 1);
  }

  /** For the user's own object, which is left as it was found, also by a later profile. */
  static ForeignFunction borrowing(IFunction function) {
    return new ForeignFunction(function, 0);
  }

  /**
   * Does some work, such as a fit, and puts the parameters back only at its end: setting them fires
   * the listeners of a plotted function.
   */
  <T> T during(Supplier<T> work) {
    synchronized (function) {
      double[] before = function.parameters().clone();
      keepers++;
      try {
        return work.get();
      } finally {
        if (--keepers == 0) {
          set(before);
        }
      }
    }
  }

  @Override
  public void fill(double[][] x, int count, double[] parameters, double[] values) {
    during(
        () -> {
          set(parameters);
          double[] point = new double[x.length];
          for (int i = 0; i < count; i++) {
            for (int d = 0; d < point.length; d++) {
              point[d] = x[d][i];
            }
            values[i] = function.value(point);
          }
          return values;
        });
  }

  private void set(double[] parameters) {
    if (!Arrays.equals(function.parameters(), parameters)) {
      function.setParameters(parameters.clone());
    }
  }
}
