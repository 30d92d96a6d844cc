package hep.binfit.stats.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Compares a model's derivatives with differences. */
public final class Derivatives {
  private Derivatives() {}

  public static Expectation on(Model model, Binning binning, Sampling sampling) {
    return ModelAccess.of(model)
        .curve()
        .on(Cells.ofContents(binning, Range.ALL.bins(binning), sampling));
  }

  /** Returns the derivative of a vector by one parameter, from a rule of fourth order. */
  public static double[] numerical(UnaryOperator<double[]> f, double[] at, int k, double step) {
    double[][] samples = new double[4][];
    double[] multiples = {-2, -1, 1, 2};
    for (int j = 0; j < samples.length; j++) {
      double[] moved = at.clone();
      moved[k] += multiples[j] * step;
      samples[j] = f.apply(moved).clone();
    }
    double[] derivative = new double[samples[0].length];
    Arrays.setAll(
        derivative,
        i -> (8 * (samples[2][i] - samples[1][i]) - (samples[3][i] - samples[0][i])) / (12 * step));
    return derivative;
  }

  /** Each cell is held to its own size, so that errors in the tails show. */
  public static void assertJacobian(Expectation model, double[] at, double step, double tolerance) {
    for (int k = 0; k < at.length; k++) {
      double[] expected = numerical(model::evaluate, at, k, step);
      double[] values = model.evaluate(at);
      for (int i = 0; i < values.length; i++) {
        double size = Math.abs(expected[i]) + Math.abs(values[i]) + 1e-290;
        assertThat(rows(model, at.length)[k][i])
            .as("cell %d by parameter %d", i, k)
            .isCloseTo(expected[i], within(tolerance * size));
      }
    }
  }

  /** Returns the last derivatives by each of so many parameters, for all cells. */
  public static double[][] rows(Expectation model, int parameters) {
    return model
        .jacobian()
        .addRows(1, Coordinates.free(parameters), new double[parameters][model.cells().size()]);
  }
}
