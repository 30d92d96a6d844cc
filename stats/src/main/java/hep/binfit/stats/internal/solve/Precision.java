package hep.binfit.stats.internal.solve;

/** When the solver stops. Distances to the minimum are on the chi-square scale. */
public enum Precision {
  /** To 1e-4 of the errors, with the Hessian. */
  FULL(1e-8, 0, 1000),
  /**
   * As far, but with no Hessian at the end: for a difference of two minima, whose ties must not
   * split.
   */
  RATIO(1e-8, 0, 300),
  /** To 1e-3 of the errors, which is enough where only the minimum's value matters. */
  VALUE(1e-6, 0, 300),
  /** Enough to tell minima apart while looking for start values. */
  ROUGH(0.02, 0, 50),
  /** One pass of iterated least squares, which the next pass corrects anyway. */
  PASS(1e-13, 1e-3, 10),
  /** One Gauss-Newton step, which solves a linear model exactly. */
  ONE_STEP(1e-13, 0, 1);

  final double distance;
  final double shareOfFirstDistance;
  final int iterations;

  Precision(double distance, double shareOfFirstDistance, int iterations) {
    this.distance = distance;
    this.shareOfFirstDistance = shareOfFirstDistance;
    this.iterations = iterations;
  }
}
