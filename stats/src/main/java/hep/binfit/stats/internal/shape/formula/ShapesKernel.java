package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A sum of factors times shapes whose parameters are expressions. It keeps the shapes' own exact
 * integrals.
 */
final class ShapesKernel extends Kernel {
  private static final double[][] NO_COORDINATES = new double[0][];

  private final Kernel[] kernels;

  /** For each term, its shape's parameters and then its factor. */
  private final Tape[][] expressions;

  ShapesKernel(List<Summand> terms, List<String> parameters, Cells cells) {
    super(parameters.size(), cells);

    kernels = new Kernel[terms.size()];
    expressions = new Tape[terms.size()][];
    for (int t = 0; t < kernels.length; t++) {
      Node call = terms.get(t).varying.get(0);
      kernels[t] = call.shape().on(cells.firstAxes(call.shape().dimension()));
      expressions[t] =
          Stream.concat(call.arguments().stream(), Stream.of(terms.get(t).factor))
              .map(node -> new Tape(node, parameters, 1))
              .toArray(Tape[]::new);
    }
  }

  @Override
  public void evaluate(double[] parameters) {
    Arrays.fill(values, 0);
    for (double[] row : jacobian) {
      Arrays.fill(row, 0);
    }

    for (int t = 0; t < kernels.length; t++) {
      int own = expressions[t].length - 1;
      double[] numbers = new double[own + 1];
      double[][][] gradients = new double[own + 1][parameters.length][1];
      double[] one = new double[1];
      for (int k = 0; k <= own; k++) {
        expressions[t][k].set(parameters);
        expressions[t][k].evaluate(NO_COORDINATES, 1, one, gradients[k]);
        numbers[k] = one[0];
      }
      Kernel kernel = kernels[t];
      kernel.evaluate(Arrays.copyOf(numbers, own));
      Vectors.addTo(values, numbers[own], kernel.values);
      for (int k = 0; k <= own; k++) {
        for (int p = 0; p < parameters.length; p++) {
          double slope = gradients[k][p][0];
          if (slope != 0) {
            Vectors.addTo(
                jacobian[p],
                k < own ? slope * numbers[own] : slope,
                k < own ? kernel.jacobian[k] : kernel.values);
          }
        }
      }
    }
  }

  @Override
  public boolean isAccurate() {
    return Arrays.stream(kernels).allMatch(Kernel::isAccurate);
  }
}
