package hep.binfit.stats.search;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.mixture.SearchedData;
import hep.binfit.stats.internal.scan.ScanCurve;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.toys.Experiment;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.Moments;
import hep.binfit.stats.toys.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** What toys from the fitted null gave: upcrossings, and the tail of the largest T. Immutable. */
public final class SearchToys {
  /** The highest T at which the toys' tail is kept. */
  public static final int HIGHEST_TAIL = 100;

  private static final Axis MAXIMA = Axis.uniform(HIGHEST_TAIL, 0, HIGHEST_TAIL);
  private static final String UPCROSSINGS = "upcrossings";
  private static final String EXCEEDING = "exceeding";
  private static final String LARGEST = "largest";
  private static final String DOUBTFUL = "doubtful";

  /** A toy's T counts as large as the data's within the precision of the fits. */
  private static final double TIE = 1e-6;

  private final Tally tally;

  SearchToys(Tally tally) {
    this.tally = tally;
    if (tally.moments(UPCROSSINGS).count() == 0) {
      throw new BadInputException(
          tally.failed() > 0
              ? "every toy failed (" + tally.failures().get(0) + "); limit the fitted parameters"
              : "these toys are not those of a search; run the result's own experiment");
    }
  }

  /** Returns the experiment: as many events as the data have, drawn from the null fit. */
  static Experiment experiment(Analysis analysis, double level) {
    Generator<? extends Data> generator = generator(analysis);
    double observed = analysis.curve.statistic();
    return toy -> {
      ScanCurve curve = analysis.scan(generator.draw(toy.random()));
      if (!curve.nullFit.converged) {
        toy.fail("not-converged", "the fit under the null did not converge");
      }
      toy.add(UPCROSSINGS, LookElsewhere.countUpcrossings(curve.t, level));
      toy.count(EXCEEDING, curve.statistic() >= observed - TIE);
      toy.count(DOUBTFUL, !curve.optima[curve.best].converged);
      toy.fill(LARGEST, MAXIMA, curve.statistic());
    };
  }

  /** Returns the tally, which has the numbers of toys that were run and that failed. */
  public Tally tally() {
    return tally;
  }

  /** Returns the upcrossings' mean, with its error. */
  public Moments upcrossings() {
    return tally.moments(UPCROSSINGS);
  }

  /** Returns the number of toys whose largest T was at least the data's. */
  public long exceeding() {
    return tally.count(EXCEEDING);
  }

  /** Returns the global p-value by brute force, (exceeding + 1) / (toys + 1), which is never 0. */
  public double pValue() {
    return (exceeding() + 1.0) / (tally.succeeded() + 1.0);
  }

  /** Returns the binomial error of {@link #pValue}. */
  public double pValueError() {
    return Math.sqrt(pValue() * (1 - pValue()) / tally.succeeded());
  }

  /** Returns the share of toys whose largest T reached a whole number from 0 to 100. */
  public double tail(int statistic) {
    if (statistic < 0 || statistic > MAXIMA.bins()) {
      throw new BadInputException(
          "the toys' tail is not kept at T = " + statistic + "; ask from 0 to " + MAXIMA.bins());
    }
    Histogram maxima = tally.histogram(LARGEST, MAXIMA);
    return (Arrays.stream(maxima.contents()).skip(statistic).sum() + maxima.overflow())
        / tally.succeeded();
  }

  /** Returns the binomial error of {@link #tail}. */
  public double tailError(int statistic) {
    return Math.sqrt(tail(statistic) * (1 - tail(statistic)) / tally.succeeded());
  }

  @Override
  public String toString() {
    return exceeding() + " of " + Numbers.counted(tally.succeeded(), "toy") + " had as large a T";
  }

  /** Returns the reasons to doubt the toys, or the formula's p-value in the light of them. */
  List<Warning> warnings(double formula) {
    List<Warning> warnings = new ArrayList<>(tally.warnings());
    if (tally.count(DOUBTFUL) > 0.01 * tally.toys()) {
      warnings.add(
          Doubt.TOYS_NOT_CONVERGED.because(
              "in "
                  + Numbers.counted(tally.count(DOUBTFUL), "toy")
                  + " the best mixture's fit did not converge, so their T may be too low"));
    }
    if (tally.succeeded() < 100) {
      warnings.add(Doubt.FEW_TOYS.because("fewer than 100 toys count the upcrossings badly"));
    }
    double expected = formula * tally.succeeded();
    if (exceeding() > 1.2 * expected + 3 * Math.sqrt(expected) + 2) {
      warnings.add(
          Doubt.FORMULA_TOO_LOW.because(
              this + ", where the formula expects " + Numbers.text(expected, 2)));
    }
    return warnings;
  }

  private static Generator<? extends Data> generator(Analysis analysis) {
    SearchedData selection = analysis.selection;
    MixtureFit truth = analysis.nullFit();
    long events = Math.round(selection.exact.total);
    if (!selection.exact.isBinned()) {
      Model density = Model.of("null", 1, Collections.emptyList(), (x, none) -> truth.density(x));
      return Generator.events(density, new double[0], selection.range, (int) events);
    }
    double[] used = truth.events(selection.exact.cells);
    return Generator.multinomial(
        selection.binning,
        Vectors.spread(used, selection.bins, selection.binning.size(), 0),
        events);
  }
}
