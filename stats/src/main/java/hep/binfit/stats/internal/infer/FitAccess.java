package hep.binfit.stats.internal.infer;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lets other packages reach what a public result or fitter does not show. Those classes grant that
 * as they are loaded.
 */
public final class FitAccess {
  private static volatile @Nullable Function<Object, Estimate> opening;

  private static volatile @Nullable UnaryOperator<Object> rescaling;

  private FitAccess() {}

  public static void grant(Function<Object, Estimate> open) {
    opening = open;
  }

  /** Takes a {@code FitResult} or a {@code JointResult}. */
  public static Estimate of(Object result) {
    return Objects.requireNonNull(opening).apply(result);
  }

  public static void grantShapeOnly(UnaryOperator<Object> rescale) {
    rescaling = rescale;
  }

  /**
   * Returns a {@code Fitter} for a model's shape alone: one without a free overall scale is given
   * one.
   */
  public static Object shapeOnly(Object fitter) {
    return Objects.requireNonNull(rescaling).apply(fitter);
  }
}
