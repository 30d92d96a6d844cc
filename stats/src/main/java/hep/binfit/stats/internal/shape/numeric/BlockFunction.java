package hep.binfit.stats.internal.shape.numeric;

import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.model.ModelFunction;

/**
 * A function for which new parameters are costly, so that it takes all the points for them at once.
 */
public interface BlockFunction extends ModelFunction {
  /**
   * Fills the first {@code count} values at x[axis][point]. It must neither change nor keep the
   * arguments.
   */
  void fill(double[][] x, int count, double[] parameters, double[] values);

  @Override
  default double value(double[] x, double[] parameters) {
    double[] value = new double[1];
    fill(Cells.ofPoint(x).centers(), 1, parameters, value);
    return value[0];
  }

  /** Returns any function as one of these. */
  static BlockFunction of(ModelFunction function) {
    if (function instanceof BlockFunction) {
      return (BlockFunction) function;
    }
    return (x, count, parameters, values) -> {
      double[] point = new double[x.length];
      for (int i = 0; i < count; i++) {
        for (int d = 0; d < point.length; d++) {
          point[d] = x[d][i];
        }
        values[i] = function.value(point, parameters);
      }
    };
  }
}
