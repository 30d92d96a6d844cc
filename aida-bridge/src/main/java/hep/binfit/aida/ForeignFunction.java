package hep.binfit.aida;

import hep.aida.IFunction;
import hep.binfit.stats.model.ModelFunction;
import java.util.Arrays;

/**
 * Evaluates an {@code IFunction}, which holds its parameters, at any parameters and from any
 * thread.
 */
final class ForeignFunction {
  private ForeignFunction() {}

  /** For a copy that nobody else sees: its parameters are set only when they change. */
  static ModelFunction owning(IFunction copy) {
    double[] current = copy.parameters().clone();
    return (x, parameters) -> {
      synchronized (current) {
        if (!Arrays.equals(current, parameters)) {
          System.arraycopy(parameters, 0, current, 0, current.length);
          copy.setParameters(current.clone());
        }
        return copy.value(x);
      }
    };
  }

  /** For the user's own object, which is left as it was found, also by a later profile. */
  static ModelFunction borrowing(IFunction function) {
    return (x, parameters) -> {
      synchronized (function) {
        double[] before = function.parameters().clone();
        function.setParameters(parameters.clone());
        try {
          return function.value(x);
        } finally {
          function.setParameters(before);
        }
      }
    };
  }
}
