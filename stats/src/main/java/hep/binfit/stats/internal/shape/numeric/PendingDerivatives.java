package hep.binfit.stats.internal.shape.numeric;

import hep.binfit.stats.internal.math.KronrodRule;
import hep.binfit.stats.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Gathers the nodes of the rules that were accepted, so that differences are taken only there, and
 * at many for each shift of a parameter.
 */
final class PendingDerivatives {
  private final ForeignIntegrand integrand;
  private final double[][] jacobian;
  private final List<Rule> rules = new ArrayList<>();
  private final double[][] x;
  private double[] values = new double[0];
  private int count;

  PendingDerivatives(ForeignIntegrand integrand, int dimension, double[][] jacobian) {
    this.integrand = integrand;
    this.jacobian = jacobian;
    x = Vectors.zeros(dimension, 0);
  }

  /** Adds nodes with the function's values at them, and returns where they start. */
  int addNodes(double[][] at, double[] known, int from, int size) {
    if (count >= ForeignIntegrand.MOST_POINTS) {
      flush();
    }
    if (count + size > values.length) {
      values = Arrays.copyOf(values, 2 * (count + size));
      Arrays.setAll(x, d -> Arrays.copyOf(x[d], values.length));
    }
    for (int d = 0; d < x.length; d++) {
      System.arraycopy(at[d], from, x[d], count, size);
    }
    System.arraycopy(known, from, values, count, size);
    count += size;
    return count - size;
  }

  /** Adds to a cell a factor times the weighted sum over some of the nodes that were added last. */
  void addRule(int cell, double factor, double[] weights, int first) {
    rules.add(new Rule(cell, factor, weights, first));
  }

  /** Adds all that is pending to the Jacobian. */
  void flush() {
    double[] derivatives = new double[count];
    for (int k = 0; k < jacobian.length && count > 0; k++) {
      integrand.differentiate(k, x, count, values, derivatives);
      for (Rule rule : rules) {
        jacobian[k][rule.cell] +=
            rule.factor * KronrodRule.apply(rule.weights, derivatives, rule.first);
      }
    }
    rules.clear();
    count = 0;
  }

  private static final class Rule {
    final int cell;
    final double factor;
    final double[] weights;
    final int first;

    Rule(int cell, double factor, double[] weights, int first) {
      this.cell = cell;
      this.factor = factor;
      this.weights = weights;
      this.first = first;
    }
  }
}
