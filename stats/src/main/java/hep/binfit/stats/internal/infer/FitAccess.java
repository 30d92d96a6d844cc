package hep.binfit.stats.internal.infer;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets other packages reach the estimate behind a public result. The results grant that as they are
 * loaded.
 */
public final class FitAccess {
  private static volatile @Nullable Function<Object, Estimate> opening;

  private FitAccess() {}

  public static void grant(Function<Object, Estimate> open) {
    opening = open;
  }

  /** Takes a {@code FitResult} or a {@code JointResult}. */
  public static Estimate of(Object result) {
    return Objects.requireNonNull(opening).apply(result);
  }
}
