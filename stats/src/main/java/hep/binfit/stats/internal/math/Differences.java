package hep.binfit.stats.internal.math;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Finite differences. A step never comes from a parameter's value, which for a narrow peak far from
 * 0 says nothing about its scale. First derivatives of a function take it from its effect on the
 * function; second derivatives take it from the parameter's error.
 */
public final class Differences {
  /** A step should change a function by about this share of its largest value. */
  public static final double EFFECT = 1e-6;

  private static final double TOO_SMALL = EFFECT / 30;
  private static final double TOO_LARGE = 10 * EFFECT;
  private static final double MOST_GROWTH = 1e3;
  private static final double MOST_SHRINKAGE = 1e-4;
  private static final int MOST_TRIES = 6;

  /** The step for second differences of values, in errors. */
  private static final double OF_VALUES = 0.03;

  private Differences() {}

  /** Tells whether a step's effect is near enough to the wanted one. */
  public static boolean suits(double effect) {
    return effect > TOO_SMALL && effect < TOO_LARGE;
  }

  /** Returns a step of about the wanted effect, or 0 if there is none or the effect is NaN. */
  public static double tunedStep(double first, DoubleUnaryOperator effectOfStep) {
    double step = first;
    for (int attempt = 0; attempt < MOST_TRIES && !Double.isNaN(step); attempt++) {
      double effect = effectOfStep.applyAsDouble(step);
      if (suits(effect)) {
        return step;
      }
      step *= Math.max(MOST_SHRINKAGE, Math.min(MOST_GROWTH, EFFECT / effect));
    }
    return step < first ? step : 0;
  }

  /**
   * Returns the step for {@link #hessian}: a share of a parameter's error, given its curvature and
   * its room to each limit.
   */
  public static double gradientStep(double share, double curvature, double below, double above) {
    double step = share * Math.min(1 / Math.sqrt(curvature), below + above);
    return !Double.isFinite(step) ? 0 : step > above ? -step : step;
  }

  /** Returns H_kl = (g_l(x + h_k) - g_l(x)) / h_k, made symmetric. A step of 0 leaves x_k out. */
  public static double[][] hessian(UnaryOperator<double[]> gradient, double[] x, double[] steps) {
    double[] here = gradient.apply(x);
    double[][] hessian = Vectors.zeros(x.length, x.length);
    for (int k = 0; k < x.length; k++) {
      double[] shifted = x.clone();
      shifted[k] += steps[k];
      double[] there = shifted[k] == x[k] ? here : gradient.apply(shifted);
      for (int l = 0; l < x.length && there != here; l++) {
        double half = 0.5 * (there[l] - here[l]) / (shifted[k] - x[k]);
        hessian[k][l] += half;
        hessian[l][k] += half;
      }
    }
    return hessian;
  }

  /**
   * Adds a function's Hessian at 0 to a matrix, by second differences along directions that a
   * metric makes uncorrelated. Along the axes, rounding would swamp the weak direction of a
   * correlated pair.
   */
  public static void addHessian(
      ToDoubleFunction<double[]> function, Symmetric metric, boolean[] still, Symmetric matrix) {
    int size = metric.size();
    Cholesky factor = Cholesky.regularized(metric.without(still));
    double center = function.applyAsDouble(new double[size]);
    ToDoubleFunction<double[]> along =
        step ->
            (function.applyAsDouble(step)
                    + function.applyAsDouble(Vectors.along(step, -2, step))
                    - 2 * center)
                / (OF_VALUES * OF_VALUES);
    double[][] steps = new double[size][];
    double[][] second = new double[size][size];
    for (int a = 0; a < size; a++) {
      double[] unit = new double[size];
      unit[a] = OF_VALUES;
      steps[a] = factor.backward(unit);
      second[a][a] = still[a] ? 0 : along.applyAsDouble(steps[a]);
      for (int b = 0; b < a; b++) {
        second[a][b] =
            still[a] || still[b]
                ? 0
                : 0.5
                    * (along.applyAsDouble(Vectors.along(steps[a], 1, steps[b]))
                        - second[a][a]
                        - second[b][b]);
        second[b][a] = second[a][b];
      }
    }
    for (int s = 0; s < size; s++) {
      for (int t = 0; t <= s; t++) {
        matrix.add(s, t, Vectors.form(factor.row(s), second, factor.row(t)));
      }
    }
  }
}
