package hep.binfit.stats.internal.shape.numeric;

import hep.binfit.stats.internal.math.Differences;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.model.ModelFunction;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A Java function, whose derivatives come from central differences. */
final class ForeignIntegrand implements Integrand {
  /** A step is looked for within this share of a bin. */
  private static final double NEAR_STEP = 1e-12;

  /** So many points are taken for each shift of a parameter. */
  static final int MOST_POINTS = 50_000;

  private static final double ROUNDING = 1e-9;

  private static final int MOST_PROBES = 100;
  private static final int STEP_PROBES = 20;

  private final BlockFunction function;
  private final Cells cells;
  private final double[] parameters;
  private final double[] steps;
  private final double[] point;

  /** For each parameter, the most that its step has changed the function in this evaluation. */
  private final double[] changes;

  private double largest;
  private double[] below = new double[0];

  ForeignIntegrand(ModelFunction function, int parameterCount, Cells cells) {
    this.function = BlockFunction.of(function);
    this.cells = cells;
    parameters = new double[parameterCount];
    steps = new double[parameterCount];
    changes = new double[parameterCount];
    point = new double[cells.dimension()];
  }

  @Override
  public boolean isNumerical() {
    return true;
  }

  @Override
  public boolean mayMoveSteps() {
    return true;
  }

  /** Looks for a step where a coordinate equals the parameter. Serves bins only. */
  @Override
  public boolean movesStep(int parameter) {
    double mark = parameters[parameter];
    for (int d = 0; d < point.length; d++) {
      double[] edges = cells.edges(d);
      int stride = point.length == 1 ? cells.size() : (cells.size() / STEP_PROBES) | 1;
      boolean inside = mark > edges[0] && mark < edges[edges.length - 1];
      for (int i = 0; inside && i < cells.size(); i += stride) {
        for (int other = 0; other < point.length; other++) {
          point[other] = cells.centers(other)[i];
        }
        double near = Math.ulp(mark) + NEAR_STEP * cells.width(i, d);
        double jump = rise(d, mark, near);
        if (jump
            > 0.5 * rise(d, mark, 16 * near)
                + ROUNDING * Math.abs(function.value(point, parameters))) {
          return true;
        }
      }
    }
    return false;
  }

  private double rise(int axis, double mark, double distance) {
    point[axis] = mark - distance;
    double below = function.value(point, parameters);
    point[axis] = mark + distance;
    return Math.abs(function.value(point, parameters) - below);
  }

  @Override
  public double[] prepare(double[] values, boolean withDerivatives) {
    System.arraycopy(values, 0, parameters, 0, parameters.length);
    for (int k = 0; withDerivatives && k < steps.length; k++) {
      steps[k] = steps[k] > 0 ? Math.max(steps[k], 4 * Math.ulp(parameters[k])) : usualStep(k);
      changes[k] = 0;
      largest = 0;
    }
    return parameters;
  }

  /** The last steps usually still suit, so they are tuned only after they have proved not to. */
  @Override
  public boolean retune() {
    int[] unsuited =
        IntStream.range(0, steps.length)
            .filter(k -> !Differences.suits(changes[k] / largest))
            .toArray();
    if (unsuited.length == 0) {
      return false;
    }
    double[][] probes = probes();
    double[] base = new double[probes[0].length];
    function.fill(probes, base.length, parameters, base);
    double size = Vectors.largestFinite(base);
    double[] before = steps.clone();
    for (int k : unsuited) {
      double tuned =
          size > 0
              ? Differences.tunedStep(steps[k], step -> change(k, step, probes, base) / size)
              : 0;
      steps[k] = tuned > 0 ? Math.max(tuned, 4 * Math.ulp(parameters[k])) : usualStep(k);
    }
    return !Arrays.equals(before, steps);
  }

  @Override
  public void evaluate(double[][] x, int count, double[] values, double[][] derivatives) {
    function.fill(x, count, parameters, values);
    for (int k = 0; k < derivatives.length; k++) {
      differentiate(k, x, count, values, derivatives[k]);
    }
  }

  /** Fills the derivatives by one parameter at points whose values are known. */
  void differentiate(int k, double[][] x, int count, double[] values, double[] derivatives) {
    double up = (parameters[k] + steps[k]) - parameters[k];
    below = below.length < count ? new double[count] : below;
    fillShifted(k, up, x, count, derivatives);
    fillShifted(k, -up, x, count, below);
    for (int i = 0; i < count; i++) {
      double above = derivatives[i];
      // At the end of a parameter's domain only one side is there.
      double change =
          Double.isNaN(below[i])
              ? above - values[i]
              : Double.isNaN(above) ? values[i] - below[i] : 0.5 * (above - below[i]);
      derivatives[i] = change / up;
    }
    changes[k] = Math.max(changes[k], up * Vectors.largestFinite(derivatives, count));
    largest = k == 0 ? Math.max(largest, Vectors.largestFinite(values, count)) : largest;
  }

  private double usualStep(int k) {
    return Differences.EFFECT * (parameters[k] == 0 ? 1 : Math.abs(parameters[k]));
  }

  /** Returns the most that a step changes the function at the probes. */
  private double change(int k, double step, double[][] probes, double[] base) {
    double[] shifted = new double[base.length];
    fillShifted(k, step, probes, base.length, shifted);
    return Arrays.stream(Vectors.along(shifted, -1, base))
        .map(Math::abs)
        .filter(change -> change > 0)
        .max()
        .orElse(0);
  }

  /** Returns some of the cells' centres, and the places where a narrow peak may stand. */
  private double[][] probes() {
    // An odd stride does not fall in step with the rows of a grid.
    int stride = (cells.size() / MOST_PROBES) | 1;
    int[] chosen =
        IntStream.iterate(0, i -> i + stride).limit((cells.size() - 1) / stride + 1).toArray();
    double[][] probes =
        Arrays.stream(cells.centers()).map(x -> Vectors.at(x, chosen)).toArray(double[][]::new);
    if (probes.length == 1) {
      DoubleSummaryStatistics x = Arrays.stream(probes[0]).summaryStatistics();
      probes[0] =
          DoubleStream.concat(
                  Arrays.stream(probes[0]),
                  Arrays.stream(parameters)
                      .filter(value -> value > x.getMin() && value < x.getMax()))
              .toArray();
    }
    return probes;
  }

  private void fillShifted(int k, double step, double[][] x, int count, double[] values) {
    double kept = parameters[k];
    parameters[k] = kept + step;
    function.fill(x, count, parameters, values);
    parameters[k] = kept;
  }
}
