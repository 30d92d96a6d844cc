package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.param.Coordinates;
import org.jspecify.annotations.Nullable;

/** One summand of an objective. All but {@link #evaluate} refer to the last evaluation. */
public interface Term {
  /** The matrices that a term adds to, each on the scale of the Hessian. */
  enum Matrix {
    /** The positive matrix that the solver steps with. */
    STEP,
    /** The expected Hessian. */
    FISHER,
    /** The observed Hessian, without the model's own second derivatives. */
    OBSERVED,
    /** The variance of the gradient. */
    SCORE_VARIANCE
  }

  /** Returns the value: infinite or NaN where it is undefined. */
  double evaluate(double[] point);

  /** Adds the derivatives by the slots. */
  void addGradient(Coordinates coordinates, double[] gradient);

  /** Adds to a matrix over the slots. */
  void addMatrix(Matrix kind, Coordinates coordinates, Symmetric matrix);

  /**
   * Returns by how much the model's last digits can change the value, after {@link #addGradient}.
   */
  default double rounding() {
    return 0;
  }

  /** Tells whether a parameter multiplies most of the model. */
  default boolean isScale(int place, double[] point) {
    return false;
  }

  /**
   * Moves the slopes that {@link #addModelCurvature} uses to where a step of all parameters would
   * take them.
   */
  default void anticipate(double[] change) {}

  /** Adds what the model's second derivatives give, after {@link #addGradient}. */
  default void addModelCurvature(
      Coordinates coordinates, double[] point, Symmetric stepMatrix, Symmetric matrix) {}

  /** Tells whether {@link #addModelCurvature} needs no further evaluations. */
  default boolean hasCurvature() {
    return true;
  }

  /** Returns the bound that the model is furthest beyond, if any. */
  default @Nullable CellBound breach() {
    return null;
  }

  /** Returns a stand-in that is defined everywhere. */
  default Term relaxed(double stiffness) {
    return this;
  }

  /** Returns least squares with the variances of the last evaluation, good until the next call. */
  default Term frozen() {
    return this;
  }
}
