package hep.binfit.stats.model.internal;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.Numbers;
import hep.binfit.stats.internal.Vectors;
import java.util.Arrays;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;

/** A Chebyshev or Bernstein series that waits for the axis it spans. */
final class AxisPolynomial extends Polynomial {
  private final double[][] basis;
  private final double[] one;

  private AxisPolynomial(String name, double[][] basis, double[] one) {
    super(name, numbered("c", one.length - 1), 0, 1, basis, one);
    this.basis = basis;
    this.one = one;
  }

  /** c0 T0(t) + ... + cN TN(t), with t from -1 to 1 along the axis. */
  static Shape chebyshev(int degree) {
    double[][] basis = identity(degree + 1);
    for (int k = 2; k <= degree; k++) {
      basis[k] = Vectors.along(timesLine(basis[k - 1], 0, 2), -1, basis[k - 2]);
    }
    return new AxisPolynomial("cheb" + degree, basis, basis[0]);
  }

  /** The sum of ck C(N, k) u^k (1 - u)^(N - k), with u from 0 to 1 along the axis. */
  static Shape bernstein(int degree) {
    double[][] basis = new double[degree + 1][degree + 1];
    for (int k = 0; k <= degree; k++) {
      basis[k][0] = BinomialCoefficientDouble.value(degree, k);
      for (int factor = 0; factor < degree; factor++) {
        basis[k] = timesLine(basis[k], 0.5, factor < k ? 0.5 : -0.5);
      }
    }
    double[] ones = new double[degree + 1];
    Arrays.fill(ones, 1);
    return new AxisPolynomial("bern" + degree, basis, ones);
  }

  @Override
  public Shape spanning(double lower, double upper) {
    if (!(lower < upper) || Double.isInfinite(upper - lower)) {
      throw new BadInputException(
          name()
              + " cannot span "
              + Numbers.text(lower)
              + " to "
              + Numbers.text(upper)
              + "; give two finite ends, the lower one first");
    }
    double half = (upper - lower) / 2;
    return new Polynomial(name(), parameters(), lower + half, half, basis, one);
  }

  @Override
  public Kernel on(Cells cells) {
    throw new BadInputException(
        name()
            + " is defined along an axis, and has none yet; call spanning(lower, upper) on the"
            + " model, or take the model of a fit's result");
  }
}
