package hep.binfit.stats.internal.shape.numeric;

/** A function that is known only at points, with its derivatives. It serves one thread. */
public interface Integrand {
  /** In place of the derivatives' rows, where only values are wanted. */
  @SuppressWarnings("MutablePublicArray") // It has no element to change.
  double[][] NO_DERIVATIVES = new double[0][];

  /** The most points in one call: enough for one panel of a three-dimensional quadrature. */
  int BLOCK = 343;

  /**
   * Sets the parameters for the calls that follow, and returns the breakpoints: numbers that may be
   * the position of a narrow feature, which a quadrature must not step over.
   */
  double[] prepare(double[] parameters, boolean withDerivatives);

  /** Fills the first {@code count} values at x[axis][point], and the derivatives that have rows. */
  void evaluate(double[][] x, int count, double[] values, double[][] derivatives);

  /** Tells whether a parameter might move a step, whatever the parameters' values. */
  default boolean mayMoveSteps() {
    return false;
  }

  /** Tells whether this parameter moves a step, at the parameters that were last prepared. */
  default boolean movesStep(int parameter) {
    return false;
  }

  /** Tells whether the derivatives come from differences. */
  default boolean isNumerical() {
    return false;
  }

  /** Mends steps that did not suit the last derivatives, and tells whether to take those again. */
  default boolean retune() {
    return false;
  }
}
