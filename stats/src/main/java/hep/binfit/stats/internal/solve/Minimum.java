package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.param.Coordinates;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the solver ended. */
public final class Minimum {
  /** All parameters. */
  public final double[] point;

  /** The objective's value, infinite if no allowed point was found. */
  public final double value;

  /** Whether this is a minimum to the precision asked for. */
  public final boolean converged;

  /** The number of steps. */
  public final int iterations;

  /** The number of passes with frozen variances, or 0. */
  public final int passes;

  /** The bounds that the model rests on. */
  public final List<CellBound> bounds;

  /** The matrices at the point, if the solver has them. */
  final @Nullable Symmetric stepMatrix;

  final @Nullable Symmetric hessian;

  private @Nullable Step lastStep;
  private boolean ridge;

  Minimum(
      double[] point,
      double value,
      boolean converged,
      int iterations,
      int passes,
      List<CellBound> bounds,
      @Nullable Symmetric stepMatrix,
      @Nullable Symmetric hessian) {
    this.point = point;
    this.value = value;
    this.converged = converged;
    this.iterations = iterations;
    this.passes = passes;
    this.bounds = bounds;
    this.stepMatrix = stepMatrix;
    this.hessian = hessian;
  }

  Minimum onRidge() {
    Minimum copy = movedTo(point);
    copy.ridge = true;
    return copy;
  }

  /** Returns this point as no minimum. */
  public Minimum unsettled() {
    return new Minimum(point, value, false, iterations, passes, bounds, null, null);
  }

  /** Tells whether the value has settled, while some parameters could drift on for ever. */
  public boolean isOnRidge() {
    return ridge;
  }

  /** Tells whether some free parameter has no effect here. */
  boolean hasIdleSlot() {
    boolean idle = false;
    for (int s = 0; stepMatrix != null && s < stepMatrix.size(); s++) {
      idle |= !(stepMatrix.diagonal(s) > Covariance.NEGLIGIBLE);
    }
    return idle;
  }

  Minimum withLastStep(Step step) {
    Minimum copy =
        new Minimum(point, value, converged, iterations, passes, bounds, stepMatrix, hessian);
    copy.lastStep = step;
    return copy;
  }

  /**
   * Returns the point after the Newton step that was too small to take. It is far closer to the
   * true minimum, and so near that everything else follows from the derivatives, with no
   * evaluation.
   */
  public double[] polished(Coordinates coordinates) {
    return lastStep == null ? point : coordinates.moved(point, lastStep.change);
  }

  /** Returns this minimum at a point that gives the same curve. */
  public Minimum movedTo(double[] equivalent) {
    Minimum copy =
        new Minimum(equivalent, value, converged, iterations, passes, bounds, null, null);
    copy.ridge = ridge;
    return copy;
  }
}
