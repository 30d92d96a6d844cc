package hep.binfit.stats.internal.shape.smooth;

import hep.binfit.stats.internal.math.KronrodRule;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;

/**
 * Evaluates the ARGUS function at points or over bins.
 *
 * <p>A bin's integral is endpoint^2 / 2 times that of u^p exp(c u) over u: an incomplete gamma
 * function, which libraries have neither for positive c nor with its derivative by p. Near the
 * singular end it is a power series; elsewhere panels are short enough for a fixed rule to be exact
 * to rounding.
 */
final class ArgusKernel extends Kernel {
  private static final KronrodRule RULE = new KronrodRule(1);
  private static final int SERIES_TERMS = 20;

  /** Beyond this exponent a double overflows or underflows. */
  private static final double EXTREME = 750;

  private final Cells cells;
  private double curvature;
  private double power;

  // Over one cell: the curve, and the curve times u and times ln u.
  private double plain;
  private double timesU;
  private double timesLog;

  ArgusKernel(Cells cells) {
    super(4, cells);
    this.cells = cells;
  }

  /** Returns u = 1 - (x / endpoint)^2, without cancellation near the endpoint. */
  static double remainder(double x, double endpoint) {
    return (endpoint - x) / endpoint * ((endpoint + x) / endpoint);
  }

  /** Returns the shape for an amplitude of 1. */
  static double curve(double x, double[] p) {
    double u = remainder(x, p[1]);
    return x <= 0 || x >= p[1] ? 0 : x * Math.exp(p[3] * Math.log(u) + p[2] * u);
  }

  @Override
  public void evaluate(double[] p) {
    curvature = p[2];
    power = p[3];
    boolean defined = power > -1 && Double.isFinite(p[1] + curvature + power);
    for (int i = 0; i < values.length; i++) {
      plain = 0;
      timesU = 0;
      timesLog = 0;
      double byEndpoint = !defined ? 0 : cells.isIntegrated() ? overBin(i, p) : atPoint(i, p);
      double factor = defined ? cells.factors()[i] : Double.NaN;
      jacobian[0][i] = factor * plain;
      factor *= p[0];
      values[i] = factor * plain;
      jacobian[1][i] = factor * byEndpoint;
      jacobian[2][i] = factor * timesU;
      jacobian[3][i] = factor * timesLog;
    }
  }

  /** Sets the sums, and returns the derivative by the endpoint. */
  private double atPoint(int cell, double[] p) {
    double x = cells.centers(0)[cell];
    double curve = curve(x, p);
    if (curve == 0) {
      return 0;
    }
    double u = remainder(x, p[1]);
    add(curve, u, Math.log(u));
    return curve * (power / u + curvature) * 2 * (x / p[1]) * (x / p[1]) / p[1];
  }

  /** Sets the sums, and returns the derivative by the endpoint, which is a scale of x. */
  private double overBin(int cell, double[] p) {
    double endpoint = p[1];
    double lower = Math.max(0, cells.edges(0)[cells.indices(0)[cell]]);
    double upper = Math.min(endpoint, cells.edges(0)[cells.indices(0)[cell] + 1]);
    if (lower >= upper) {
      return 0;
    }
    double length = (upper - lower) / endpoint * ((upper + lower) / endpoint);
    integrate(remainder(upper, endpoint), length, 0.5 * endpoint * endpoint);
    return (2 * plain + lower * curve(lower, p) - upper * curve(upper, p)) / endpoint;
  }

  private void integrate(double start, double length, double unit) {
    double done = 0;
    if (start == 0) {
      done = Math.min(length, 1 / Math.abs(curvature));
      addSeries(done, unit);
    }
    if (power > 1) {
      double visible = Math.exp(-(EXTREME + Math.min(EXTREME, Math.max(0, curvature))) / power);
      done = Math.max(done, visible - start);
    }
    while (done < length && Math.abs(curvature) * (start + done) < 2 * EXTREME) {
      double u = start + done;
      double panel = 1 / (Math.abs(curvature) + (4 + Math.abs(power)) / u);
      double next = Math.min(length, Math.max(done + panel, Math.nextUp(done)));
      for (int node = 0; node < RULE.size(); node++) {
        double at = u + (next - done) * RULE.positions[0][node];
        double logarithm = Math.log(at);
        double weight = unit * (next - done) * RULE.weights[node];
        add(weight * Math.exp(power * logarithm + curvature * at), at, logarithm);
      }
      done = next;
    }
    if (done < length && curvature > 0) {
      plain = Double.POSITIVE_INFINITY;
    }
  }

  /** Integrates from 0 to u term by term. */
  private void addSeries(double u, double unit) {
    double logarithm = Math.log(u);
    double term = unit * Math.pow(u, power + 1);
    for (int k = 0; k < SERIES_TERMS; k++) {
      double exponent = power + 1 + k;
      add(term / exponent, u * exponent / (exponent + 1), logarithm - 1 / exponent);
      term *= curvature * u / (k + 1);
    }
  }

  private void add(double part, double meanU, double meanLog) {
    plain += part;
    timesU += part * meanU;
    timesLog += part * meanLog;
  }
}
