package hep.binfit.stats.gof;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A statistic with its degrees of freedom, or the reason why there is none. */
final class Outcome {
  private final double statistic;
  private final int ndf;
  private final @Nullable String reason;

  private Outcome(double statistic, int ndf, @Nullable String reason) {
    this.statistic = statistic;
    this.ndf = ndf;
    this.reason = reason;
  }

  static Outcome of(double statistic, int ndf) {
    return Double.isNaN(statistic)
        ? undefined(ndf, "the statistic overflows; rescale the weights, or use wider bins")
        : new Outcome(statistic, ndf, null);
  }

  static Outcome undefined(int ndf, String reason) {
    return new Outcome(Double.NaN, ndf, reason);
  }

  double statistic() {
    return statistic;
  }

  int ndf() {
    return ndf;
  }

  Optional<String> reason() {
    return Optional.ofNullable(reason);
  }
}
