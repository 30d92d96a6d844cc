package hep.binfit.stats.internal.shape.smooth;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.text.Numbers;

/** A Chebyshev or Bernstein series that waits for the axis it spans. */
final class AxisPolynomial extends Polynomial {
  private final Basis basis;
  private final double[] one;

  private AxisPolynomial(String name, Basis basis, double[] one) {
    super(name, numbered("c", one.length - 1), 0, 1, basis, one);
    this.basis = basis;
    this.one = one;
  }

  /** c0 T0(t) + ... + cN TN(t), with t from -1 to 1 along the axis. */
  static Shape chebyshev(int degree) {
    return new AxisPolynomial("cheb" + degree, Basis::chebyshev, firstOnly(degree));
  }

  /** The sum of ck C(N, k) u^k (1 - u)^(N - k), with u from 0 to 1 along the axis. */
  static Shape bernstein(int degree) {
    return new AxisPolynomial("bern" + degree, Basis::bernstein, Vectors.filled(degree + 1, 1));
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
