package hep.binfit.stats.internal.shape.numeric;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.model.ModelFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/** A function of which nothing is known but its values. */
public final class ForeignShape implements Shape {
  private static final double LINEAR_WITHIN = 1e-9;

  private static final int LINEARITY_POINTS = 25;

  private final String name;
  private final int dimension;
  private final List<String> parameters;
  private final ModelFunction function;

  /** Wraps a function of so many coordinates and these parameters. */
  public ForeignShape(String name, int dimension, List<String> parameters, ModelFunction function) {
    if (dimension < 1 || dimension > 3) {
      throw new BadInputException("a model has 1, 2 or 3 coordinates, not " + dimension);
    }
    if (new HashSet<>(parameters).size() < parameters.size()) {
      throw new BadInputException(
          "the parameters of " + name + " repeat a name: " + parameters + "; give each its own");
    }
    this.name = name;
    this.dimension = dimension;
    this.parameters = Collections.unmodifiableList(new ArrayList<>(parameters));
    this.function = function;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> parameters() {
    return parameters;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public double value(double[] x, double[] values) {
    return function.value(Arrays.copyOf(x, dimension), values);
  }

  @Override
  public Kernel on(Cells cells) {
    return IntegrandKernel.of(
        cells, parameters.size(), new ForeignIntegrand(function, parameters.size(), cells));
  }

  @Override
  public List<double[]> guesses(List<Spectrum> axes) {
    return Collections.emptyList();
  }

  /** Tries straight lines through parameters of the size of 1, of x and of 1 / x. */
  @Override
  public boolean isLinearIn(boolean[] varying, Cells cells) {
    double reach = Arrays.stream(cells.centers(0)).map(Math::abs).max().orElse(1);
    int stride = 1 + cells.size() / LINEARITY_POINTS;
    int[] chosen = IntStream.range(0, cells.size()).filter(i -> i % stride == 0).toArray();
    double[][] x = new double[dimension][];
    Arrays.setAll(x, d -> Vectors.at(cells.centers(d), chosen));
    boolean tested = false;
    for (double size : new double[] {1, 0.6 * reach, 1 / reach}) {
      double[][] line = new double[3][varying.length];
      for (int j = 0; j < line.length; j++) {
        for (int k = 0; k < varying.length; k++) {
          line[j][k] = size * (1 + 0.1 * Math.sin(k + 1) + (varying[k] ? j / (k + 2.5) : 0));
        }
      }
      double[][] values = new double[line.length][chosen.length];
      for (int j = 0; j < line.length; j++) {
        BlockFunction.of(function).fill(x, chosen.length, line[j], values[j]);
      }
      for (int i = 0; i < chosen.length; i++) {
        double second = values[0][i] + values[2][i] - 2 * values[1][i];
        if (Math.abs(second) > LINEAR_WITHIN * (Math.abs(values[0][i]) + Math.abs(values[2][i]))) {
          return false;
        }
        tested |= Double.isFinite(second);
      }
    }
    return tested;
  }
}
