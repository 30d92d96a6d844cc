package hep.binfit.stats.internal.shape.peak;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Landau's distribution function and its first three derivatives, as Chebyshev series on pieces:
 * unit intervals on the left, octaves on the right. A piece is computed from an integral when it is
 * first needed.
 */
final class LandauTable {
  /** From here on the distribution function is given less 1. */
  static final int RIGHT = 2;

  /** Below this everything underflows. */
  private static final int LEFT = -8;

  /** Beyond so many octaves the distribution function is 1 - 1 / z to double precision. */
  private static final int OCTAVES = 64;

  private static final double[] LEADING = {-1, 1, -2, 6};
  private static final int TERMS = 24;
  private static final int ANGLES = 200;
  private static final AtomicReferenceArray<double[][]> PIECES =
      new AtomicReferenceArray<>(RIGHT - LEFT + OCTAVES);

  private LandauTable() {}

  /** Returns a derivative of the distribution function. That of order 1 is the density. */
  static double derivative(int order, double z) {
    if (z < LEFT) {
      return 0;
    }
    if (z < RIGHT) {
      int lower = (int) Math.floor(z);
      return Math.exp(-Math.exp(-z - 1)) * series(lower - LEFT, lower, 1, order, z);
    }
    int octave = Math.getExponent(z);
    if (octave > OCTAVES) {
      return LEADING[order] / Math.pow(z, order + 1);
    }
    double lower = Math.scalb(1.0, octave);
    return series(RIGHT - LEFT + octave - 1, lower, lower, order, z);
  }

  /** Clenshaw's recurrence. */
  private static double series(int index, double lower, double width, int order, double z) {
    double[][] piece = PIECES.get(index);
    if (piece == null) {
      piece = interpolate(lower, width);
      PIECES.set(index, piece);
    }
    double[] coefficients = piece[order];
    double t = 2 * (z - lower) / width - 1;
    double last = 0;
    double beforeLast = 0;
    for (int k = TERMS - 1; k > 0; k--) {
      double next = 2 * t * last + (coefficients[k] - beforeLast);
      beforeLast = last;
      last = next;
    }
    return t * last - beforeLast + 0.5 * coefficients[0];
  }

  private static double[][] interpolate(double lower, double width) {
    double[][] coefficients = new double[LEADING.length][TERMS];
    for (int j = 0; j < TERMS; j++) {
      double z = lower + 0.5 * width * (1 + Math.cos(Math.PI * (j + 0.5) / TERMS));
      double[] exact = lower < RIGHT ? byAngle(z) : alongCut(z);
      for (int k = 0; k < TERMS; k++) {
        double weight = 2 * Math.cos(Math.PI * (k * (2 * j + 1) % (4 * TERMS)) / (2 * TERMS));
        for (int order = 0; order < exact.length; order++) {
          coefficients[order][k] += weight * exact[order] / TERMS;
        }
      }
    }
    return coefficients;
  }

  /**
   * On the path of steepest descent the distribution function is the mean of exp(-u) over angles a
   * from 0 to pi, with u = exp(-z - a cot a) a / sin a. The factor exp(-u) at a = 0 is left out.
   */
  private static double[] byAngle(double z) {
    double least = Math.exp(-z - 1);
    double[] sums = new double[LEADING.length];
    for (int j = 0; j < ANGLES; j++) {
      double angle = Math.PI * (j + 0.5) / ANGLES;
      double excess =
          least * Math.expm1(1 - angle / Math.tan(angle) + Math.log(angle / Math.sin(angle)));
      if (excess > 60) {
        break;
      }
      double u = least + excess;
      double weight = Math.exp(-excess) / ANGLES;
      sums[0] += weight;
      sums[1] += weight * u;
      sums[2] += weight * u * (u - 1);
      sums[3] += weight * u * (u * (u - 3) + 1);
    }
    return sums;
  }

  /**
   * The upper tail is the integral of exp(-t ln t - z t) sin(pi t) / (pi t) over positive t. With t
   * = exp(v - exp(-v)) / z the trapezoidal rule in v converges exponentially.
   */
  private static double[] alongCut(double z) {
    double step = 1.0 / 16;
    double[] sums = new double[LEADING.length];
    for (double v = -4; v < 4.25; v += step) {
      double inner = Math.exp(-v);
      double t = Math.exp(v - inner) / z;
      double term =
          -step * (1 + inner) * Math.exp(-t * (Math.log(t) + z)) * Math.sin(Math.PI * t) / Math.PI;
      for (int order = 0; order < sums.length; order++) {
        sums[order] += term;
        term *= -t;
      }
    }
    return sums;
  }
}
