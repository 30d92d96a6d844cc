package hep.binfit.stats.internal.shape.numeric;

import hep.binfit.stats.internal.math.Differences;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.model.ModelFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A Java function, whose derivatives come from central differences. */
final class ForeignIntegrand implements Integrand {
  /** A step is looked for within this share of a bin. */
  private static final double NEAR_STEP = 1e-12;

  private static final double ROUNDING = 1e-9;

  private static final int MOST_PROBES = 100;
  private static final int STEP_PROBES = 20;

  private final ModelFunction function;
  private final Cells cells;
  private final double[] parameters;
  private final double[] steps;
  private final double[] point;

  ForeignIntegrand(ModelFunction function, int parameterCount, Cells cells) {
    this.function = function;
    this.cells = cells;
    parameters = new double[parameterCount];
    steps = new double[parameterCount];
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
    if (!withDerivatives) {
      return parameters;
    }
    List<double[]> probes = probes();
    double[] base = probes.stream().mapToDouble(x -> function.value(x, parameters)).toArray();
    double size = Arrays.stream(base).map(Math::abs).filter(Double::isFinite).max().orElse(0);
    for (int k = 0; k < steps.length; k++) {
      double usual = Differences.EFFECT * (parameters[k] == 0 ? 1 : Math.abs(parameters[k]));
      int parameter = k;
      steps[k] =
          size > 0
              ? Differences.tunedStep(
                  steps[k] > 0 ? steps[k] : usual,
                  step -> change(parameter, step, probes, base) / size)
              : 0;
      steps[k] = steps[k] > 0 ? Math.max(steps[k], 4 * Math.ulp(parameters[k])) : usual;
    }
    return parameters;
  }

  @Override
  public void evaluate(double[][] x, int count, double[] values, double[][] derivatives) {
    for (int i = 0; i < count; i++) {
      for (int d = 0; d < point.length; d++) {
        point[d] = x[d][i];
      }
      values[i] = function.value(point, parameters);
      for (int k = 0; k < derivatives.length; k++) {
        double up = (parameters[k] + steps[k]) - parameters[k];
        double above = shifted(point, k, up);
        double below = shifted(point, k, -up);
        // At the end of a parameter's domain only one side is there.
        derivatives[k][i] =
            Double.isNaN(below)
                ? (above - values[i]) / up
                : Double.isNaN(above) ? (values[i] - below) / up : (above - below) / (2 * up);
      }
    }
  }

  /** Returns the most that a step changes the function at the probes. */
  private double change(int k, double step, List<double[]> probes, double[] base) {
    double most = 0;
    for (int i = 0; i < base.length; i++) {
      double change = Math.abs(shifted(probes.get(i), k, step) - base[i]);
      most = change > most ? change : most;
    }
    return most;
  }

  /** Returns some of the cells' centres, and the places where a narrow peak may stand. */
  private List<double[]> probes() {
    List<double[]> probes = new ArrayList<>();
    double lower = Double.POSITIVE_INFINITY;
    double upper = Double.NEGATIVE_INFINITY;
    // An odd stride does not fall in step with the rows of a grid.
    for (int i = 0; i < cells.size(); i += (cells.size() / MOST_PROBES) | 1) {
      double[] x = new double[point.length];
      for (int d = 0; d < x.length; d++) {
        x[d] = cells.centers(d)[i];
      }
      probes.add(x);
      lower = Math.min(lower, x[0]);
      upper = Math.max(upper, x[0]);
    }
    for (double value : parameters) {
      if (point.length == 1 && value > lower && value < upper) {
        probes.add(new double[] {value});
      }
    }
    return probes;
  }

  private double shifted(double[] x, int k, double step) {
    double kept = parameters[k];
    parameters[k] = kept + step;
    double value = function.value(x, parameters);
    parameters[k] = kept;
    return value;
  }
}
