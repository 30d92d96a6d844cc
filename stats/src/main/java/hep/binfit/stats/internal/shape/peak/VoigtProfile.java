package hep.binfit.stats.internal.shape.peak;

import java.util.Arrays;
import org.hipparchus.complex.Complex;

/**
 * The Voigt profile of unit area and its derivatives, from Faddeeva's function w.
 *
 * <p>The trapezoidal rule turns the convolution into a sum of Cauchy curves. With the residue of
 * the integrand's pole added, its error is of the order exp(-(pi / step)^2). No term of the sum is
 * negative, so the tails keep their relative precision. An instance serves one thread.
 */
final class VoigtProfile {
  /**
   * With a relative half-width below this, the Gaussian core shows as far as it is representable.
   */
  private static final double FAINT_TAIL = 1e-6;

  private static final double STEP = 0.5;
  private static final int REACH = 13;
  private static final double FREQUENCY = 2 * Math.PI / STEP;

  /** The nodes' weights: on whole steps, and on the steps between those. */
  private static final double[][] WEIGHTS = {weights(0), weights(0.5)};

  double value;

  /** The first derivative by the distance. */
  double slope;

  /** The second derivative by the distance. */
  double curvature;

  double byHalfWidth;

  /** Sets the fields, at a distance from the mean. The widths must not be negative. */
  void evaluate(double distance, double sigma, double halfWidth) {
    double unit = Math.sqrt(2) * sigma;
    double x = distance / unit;
    double y = halfWidth / unit;
    // Of the two grids, take the one whose nodes stay a quarter of a step away from the pole.
    double offGrid = x / STEP - Math.rint(x / STEP);
    int grid = Math.abs(offGrid) < 0.25 ? 1 : 0;
    sumCauchyCurves(distance, unit, halfWidth, grid);
    if (y < FREQUENCY / 2 && matters(x, y)) {
      addResidue(new Complex(x, y), offGrid - 0.5 * grid, unit);
    }
  }

  /** Tells whether the Gaussian core can be seen beside the Cauchy tail. */
  private static boolean matters(double x, double y) {
    return Math.abs(x) < (y > FAINT_TAIL ? 8 : 28);
  }

  private void sumCauchyCurves(double distance, double unit, double halfWidth, int grid) {
    value = 0;
    slope = 0;
    curvature = 0;
    byHalfWidth = 0;
    double[] weights = WEIGHTS[grid];
    for (int k = 0; k < weights.length; k++) {
      double d = distance - unit * STEP * (k - REACH + 0.5 * grid);
      double inverse = 1 / (d * d + halfWidth * halfWidth);
      double re = halfWidth * inverse;
      double im = d * inverse;
      double term = weights[k] * re;
      value += term;
      slope -= 2 * term * im;
      curvature += 2 * term * (3 * im * im - re * re);
      byHalfWidth += weights[k] * (im * im - re * re);
    }
  }

  /** Adds 2 exp(-z^2) / (1 - exp(-2 pi i (z - node) / step)) to w(z). */
  private void addResidue(Complex z, double stepsFromNode, double unit) {
    Complex wave = new Complex(FREQUENCY * z.getImaginary(), -2 * Math.PI * stepsFromNode).exp();
    Complex share = Complex.ONE.subtract(wave).reciprocal();
    Complex residue = z.multiply(z).negate().exp().multiply(share);
    // The first and second derivatives of the residue's logarithm.
    Complex ratio = wave.multiply(share);
    Complex first = z.multiply(-2).subtract(ratio.multiplyPlusI().multiply(FREQUENCY));
    Complex second = ratio.multiply(share).multiply(-FREQUENCY * FREQUENCY).subtract(2);
    Complex derivative = residue.multiply(first);
    double norm = 2 / (Math.sqrt(Math.PI) * unit);
    value += norm * residue.getReal();
    slope += norm / unit * derivative.getReal();
    byHalfWidth -= norm / unit * derivative.getImaginary();
    curvature +=
        norm / (unit * unit) * residue.multiply(first.multiply(first).add(second)).getReal();
  }

  private static double[] weights(double shift) {
    double[] weights = new double[2 * REACH + 1];
    Arrays.setAll(
        weights,
        k -> STEP * Math.exp(-Math.pow(STEP * (k - REACH + shift), 2)) / Math.pow(Math.PI, 1.5));
    return weights;
  }
}
