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
import java.util.Optional;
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

  private final FitResult fit;
  private final Recognition contents;
  private final Hints hints;

  private ContentsDoubt(FitResult fit, Recognition contents) {
    this.fit = fit;
    this.contents = contents;
    hints = new Hints(contents.stored);
  }

  static List<Warning> of(FitResult fit) {
    return raisedBy(fit).map(ContentsDoubt::find).orElse(Collections.emptyList());
  }

  /**
   * Returns the same for one set of a simultaneous fit. Its readings are compared in fits of that
   * set alone.
   */
  static List<Warning> ofSet(FitResult set) {
    if (!raisedBy(set).isPresent()) {
      return Collections.emptyList();
    }
    ParameterSettings own = ParameterSettings.NONE;
    for (int k = 0; k < set.places.length; k++) {
      String name = set.model().parameterNames().get(k);
      FittedParameter joint = set.parameters().get(k);
      own = joint.isFixed() ? own.withFixed(name, joint.value()) : own;
    }
    FitResult alone = set.fitter().withParameters(own).tryFit(set.data(), set.model());
    return alone == null ? Collections.emptyList() : of(alone);
  }

  /** Tells, without a fit, whether there is anything to look into. */
  private static Optional<ContentsDoubt> raisedBy(FitResult fit) {
    Recognition contents = fit.channel.data.contents();
    if (contents == null || contents.stored.declaredKind().isPresent()) {
      return Optional.empty();
    }
    return isMisread(fit, contents) || contents.isOpen() || contents.kind == DataKind.SUBTRACTED
        ? Optional.of(new ContentsDoubt(fit, contents)).filter(ContentsDoubt::hasGrounds)
        : Optional.empty();
  }

  private static boolean isMisread(FitResult fit, Recognition contents) {
    return contents.isMeasured() && fit.takenAs() == DataKind.WEIGHTED;
  }

  private boolean hasGrounds() {
    return isMisread(fit, contents) || sizesMatter() || (hints.ofErrors && contents.isOpen());
  }

  private boolean sizesMatter() {
    return hints.unequal && fit.sampling() != Sampling.HEIGHT;
  }

  private List<Warning> find() {
    if (isMisread(fit, contents)) {
      return doubt(
          "the errors are those of "
              + (contents.kind == DataKind.POINTS ? "measured values" : "a difference")
              + ", but "
              + fit.method()
              + " takes the bins as sums of weights",
          "leave out the method to fit them --as " + contents.kind + ", or give --as weighted");
    }
    return compareReadings();
  }

  private static List<Warning> doubt(String cause, String remedy) {
    return Collections.singletonList(Doubt.AMBIGUOUS_CONTENTS.because(cause, remedy));
  }

  private List<Warning> compareReadings() {
    boolean bySize = sizesMatter();
    FitResult growing = as(DataKind.SUBTRACTED);
    FitResult level = bySize ? as(DataKind.POINTS) : null;
    if (level != null && doubtsSize(growing, level)) {
      FitResult density = hints.cancels || !contents.isOpen() ? null : as(DataKind.DENSITY);
      return doubt(
          "the contents were taken to grow with the unequal bins, but may not: "
              + (density == null ? "" : "--as density gives " + difference(density) + ", and ")
              + "--as points gives "
              + difference(level),
          "give one of those, or --as " + contents.kind);
    }
    if (growing == null
        || !hints.ofErrors
        || !contents.isOpen()
        || (fit.isValid() && change(growing, mostChanged(growing)) < 1)) {
      return Collections.emptyList();
    }
    return doubt(
        "the bins were taken as sums of event weights, but their errors suggest measured values or a difference, for which least squares gives "
            + difference(growing),
        "give "
            + (bySize ? "--as subtracted" : "--as points or --as subtracted")
            + " for that, or --as weighted");
  }

  private boolean doubtsSize(@Nullable FitResult growing, FitResult level) {
    double gain =
        (growing == null ? Double.POSITIVE_INFINITY : growing.statistic()) - level.statistic();
    boolean describes = level.statistic() < 3 * level.ndf() + 10;
    return (gain > CLEARLY_BETTER && describes) || (hints.ofWidth && gain > -CLEARLY_WORSE);
  }

  private @Nullable FitResult as(DataKind kind) {
    return fit.fitter().withMethod(FitMethod.AUTO).tryFit(contents.stored.as(kind), fit.model());
  }

  private String difference(FitResult other) {
    return other.parameters().isEmpty()
        ? "the statistic " + Numbers.text(other.statistic(), 4)
        : other.parameters().get(mostChanged(other)).toString();
  }

  private int mostChanged(FitResult other) {
    return IntStream.range(0, fit.estimate.values.length)
        .boxed()
        .max(Comparator.comparingDouble(k -> change(other, k)))
        .orElse(-1);
  }

  /** Returns how much a parameter differs in another fit, where 1 is enough to matter. */
  private double change(FitResult other, int k) {
    double error = k < 0 ? 0 : other.parameters().get(k).error();
    if (!(error > 0)) {
      return 0;
    }
    double shift = Math.abs(other.estimate.values[k] - fit.estimate.values[k]) / error / SHIFT;
    double widening =
        Math.abs(Math.log(fit.parameters().get(k).error() / error)) / Math.log(ERROR_FACTOR);
    return Double.isNaN(widening) ? shift : Math.max(shift, widening);
  }
}
