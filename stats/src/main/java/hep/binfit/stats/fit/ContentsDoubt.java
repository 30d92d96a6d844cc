package hep.binfit.stats.fit;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.internal.meaning.Hints;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Sampling;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Asks of a histogram that nothing has identified whether taking it for something else would change
 * the fit. The other readings are fitted by least squares, with and without the bins' sizes.
 */
final class ContentsDoubt {
  /** The fall of the chi-square without the sizes that raises the doubt on its own. */
  private static final double CLEARLY_BETTER = 9;

  /** The rise of the chi-square without the sizes that refutes a hint. */
  private static final double CLEARLY_WORSE = 16;

  /** A shift by this many errors, or a change of an error by this factor, changes the answer. */
  private static final double SHIFT = 0.7;

  private static final double ERROR_FACTOR = 1.3;

  private final Solution fit;
  private final Recognition contents;
  private final Hints hints;

  private ContentsDoubt(Solution fit, Recognition contents) {
    this.fit = fit;
    this.contents = contents;
    hints = new Hints(contents.stored);
  }

  static List<Warning> of(Solution fit) {
    Recognition contents = fit.setup.measurement.contents();
    if (contents == null || contents.stored.declaredKind().isPresent()) {
      return Collections.emptyList();
    }
    boolean overruled = contents.isMeasured() && fit.setup.measurement.kind() == DataKind.WEIGHTED;
    String doubt =
        overruled
            ? "the errors are those of "
                + (contents.kind == DataKind.POINTS ? "measured values" : "a difference")
                + ", but "
                + fit.setup.measurement.method
                + " takes the bins as sums of weights; leave out the method to fit them --as "
                + contents.kind
                + ", or give --as weighted"
            : contents.isOpen() || contents.kind == DataKind.SUBTRACTED
                ? new ContentsDoubt(fit, contents).find()
                : "";
    return doubt.isEmpty()
        ? Collections.emptyList()
        : Collections.singletonList(Doubt.AMBIGUOUS_CONTENTS.because(doubt));
  }

  private String find() {
    boolean bySize = hints.unequal && fit.setup.measurement.sampling() != Sampling.HEIGHT;
    if (!bySize && !(hints.ofErrors && contents.isOpen())) {
      return "";
    }
    Solution growing = as(DataKind.SUBTRACTED);
    Solution level = bySize ? as(DataKind.POINTS) : null;
    if (level != null && doubtsSize(growing, level)) {
      Solution density = hints.cancels || !contents.isOpen() ? null : as(DataKind.DENSITY);
      return "the contents were taken to grow with the unequal bins, but may not: "
          + (density == null ? "" : "--as density gives " + difference(density) + ", and ")
          + "--as points gives "
          + difference(level)
          + "; give one of those, or --as "
          + contents.kind;
    }
    if (growing == null
        || !hints.ofErrors
        || !contents.isOpen()
        || (fit.status == FitStatus.CONVERGED && change(growing, mostChanged(growing)) < 1)) {
      return "";
    }
    return "the bins were taken as sums of event weights, but their errors suggest measured values or a difference, for which least squares gives "
        + difference(growing)
        + "; give "
        + (bySize ? "--as subtracted" : "--as points or --as subtracted")
        + " for that, or --as weighted";
  }

  private boolean doubtsSize(@Nullable Solution growing, Solution level) {
    double gain =
        (growing == null ? Double.POSITIVE_INFINITY : growing.goodness.statistic)
            - level.goodness.statistic;
    boolean describes = level.goodness.statistic < 3 * level.goodness.ndf + 10;
    return (gain > CLEARLY_BETTER && describes) || (hints.ofWidth && gain > -CLEARLY_WORSE);
  }

  private @Nullable Solution as(DataKind kind) {
    return fit.refit(fit.setup.fitter.withMethod(FitMethod.AUTO), contents.stored.as(kind));
  }

  private String difference(Solution other) {
    return other.parameters.isEmpty()
        ? "the statistic " + Numbers.text(other.goodness.statistic, 4)
        : other.parameters.get(mostChanged(other)).toString();
  }

  private int mostChanged(Solution other) {
    return IntStream.range(0, fit.values.length)
        .boxed()
        .max(Comparator.comparingDouble(k -> change(other, k)))
        .orElse(-1);
  }

  /** Returns how much a parameter differs in another fit, where 1 is enough to matter. */
  private double change(Solution other, int k) {
    double error = k < 0 ? 0 : other.parameters.get(k).error();
    if (!(error > 0)) {
      return 0;
    }
    double shift = Math.abs(other.values[k] - fit.values[k]) / error / SHIFT;
    double widening =
        Math.abs(Math.log(fit.parameters.get(k).error() / error)) / Math.log(ERROR_FACTOR);
    return Double.isNaN(widening) ? shift : Math.max(shift, widening);
  }
}
