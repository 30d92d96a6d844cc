package hep.binfit.stats.internal.calibrate;

import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A calibrated test of one fit, which is computed only when it is asked for. Threads may share it.
 */
public final class Calibrated {
  /** With fewer counts than this, the size is above 5.5%. */
  private static final int FEWEST_EVENTS = 10;

  /** A sum of shapes needs this many for each free parameter. */
  private static final int FEWEST_PER_PARAMETER = 15;

  /** What the test is called in a sentence. */
  public final String name;

  public final double statistic;
  public final int ndf;
  public final List<Warning> doubts;

  private final Supplier<Tested> source;
  private final boolean unremarkable;
  private volatile @Nullable Tested tested;

  private Calibrated(
      String name,
      double statistic,
      int ndf,
      List<Warning> doubts,
      boolean unremarkable,
      Supplier<Tested> source) {
    this.name = name;
    this.statistic = statistic;
    this.ndf = ndf;
    this.doubts = doubts;
    this.unremarkable = unremarkable;
    this.source = source;
  }

  /** Tests a histogram of counts. */
  public static Calibrated ofCounts(double deviance, Fitted fit) {
    return new Calibrated(
        "deviance",
        deviance,
        fit.ndf,
        ofEvents(Vectors.sum(fit.mu), fit),
        DevianceTest.isUnremarkable(deviance, fit.mu, fit.parameters, fit.pulls.length),
        () ->
            DevianceTest.ofCounts(deviance, fit.ndf, fit.mu, fit.jacobian.get(), fit.pulls.length));
  }

  /** Tests the efficiencies of whole numbers of trials. */
  public static Calibrated ofEfficiencies(double deviance, double[] trials, Fitted fit) {
    double passed = Vectors.dot(trials, fit.mu);
    return new Calibrated(
        "deviance",
        deviance,
        fit.ndf,
        ofEvents(Math.min(passed, Vectors.sum(trials) - passed), fit),
        false,
        () ->
            DevianceTest.ofEfficiencies(
                deviance, fit.ndf, trials, fit.mu, fit.jacobian.get(), fit.pulls.length));
  }

  /** Tests a weighted histogram. */
  public static Calibrated ofWeights(WeightScale scale, Fitted fit) {
    int columns = fit.mu.length + fit.pulls.length;
    double[][] jacobian =
        fit.jacobian.get().stream().map(row -> row.whole(columns)).toArray(double[][]::new);
    PairTest test = PairTest.ofFit(scale, fit.mu, jacobian, fit.pulls);
    Tested tested = test.tested;
    return new Calibrated(
        "pair test",
        tested.statistic,
        tested.ndf,
        tested.obstacle.isPresent() ? Collections.emptyList() : test.warnings(scale),
        false,
        () -> tested);
  }

  public Tested tested() {
    Tested known = tested;
    if (known == null) {
      known = source.get();
      tested = known;
    }
    return known;
  }

  /** Tells whether the p-value is that of a poor fit, mostly without computing it. */
  public boolean isPoor() {
    return !unremarkable && tested().pValue() < Doubt.POOR_P_VALUE;
  }

  /** Tells why there is no p-value. An unremarkable statistic has one. */
  public Optional<String> obstacle() {
    return unremarkable && doubts.isEmpty() ? Optional.empty() : tested().obstacle;
  }

  private static List<Warning> ofEvents(double expected, Fitted fit) {
    long events = Math.round(expected);
    int needed =
        Math.max(
            FEWEST_EVENTS,
            fit.isSum ? FEWEST_PER_PARAMETER * (fit.parameters - fit.pulls.length) : 0);
    return events >= needed
        ? Collections.emptyList()
        : Collections.singletonList(
            Doubt.FEW_ENTRIES.because(
                "the p-value needs about " + needed + " events, and is rough with " + events,
                "take it from toys"));
  }
}
