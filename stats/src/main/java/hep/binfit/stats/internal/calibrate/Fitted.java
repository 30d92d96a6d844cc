package hep.binfit.stats.internal.calibrate;

import hep.binfit.stats.internal.math.Stretch;
import java.util.List;
import java.util.function.Supplier;

/** What a calibrated test needs to know of a fit. */
public final class Fitted {
  public final double[] mu;
  public final int parameters;
  public final int ndf;

  /** Each Gaussian constraint's distance from its value, in its errors. */
  public final double[] pulls;

  /** Whether the model is a sum of shapes. */
  final boolean isSum;

  /** Gives a row for each free parameter, over the bins and then the pulls. */
  final Supplier<List<Stretch>> jacobian;

  public Fitted(
      double[] mu,
      int parameters,
      int ndf,
      double[] pulls,
      boolean isSum,
      Supplier<List<Stretch>> jacobian) {
    this.mu = mu;
    this.parameters = parameters;
    this.ndf = ndf;
    this.pulls = pulls;
    this.isSum = isSum;
    this.jacobian = jacobian;
  }

  /** Returns the fit of a shape of which only the scale is free. */
  public static Fitted ofScale(double[] mu) {
    return new Fitted(mu, 1, mu.length - 1, new double[0], false, () -> Stretch.ofRows(mu));
  }
}
