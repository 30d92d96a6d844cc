package hep.binfit.stats.model.internal;

/** A function that is known only at points, with its derivatives. It serves one thread. */
interface Integrand {
  /** The most points in one call: enough for one panel of a three-dimensional quadrature. */
  int BLOCK = 343;

  /** Returns a kernel that evaluates a function at points, or integrates it over bins. */
  static Kernel on(Cells cells, int parameters, Integrand integrand) {
    return cells.isIntegrated()
        ? new Quadrature(cells, parameters, integrand)
        : new PointKernel(cells, parameters, integrand);
  }

  /**
   * Sets the parameters for the calls that follow, and returns the landmarks: numbers that may be
   * the position of a narrow feature, which a quadrature must not step over.
   */
  double[] prepare(double[] parameters);

  /** Fills the first {@code count} values, and derivatives by each parameter, at x[axis][point]. */
  void evaluate(double[][] x, int count, double[] values, double[][] derivatives);
}
