package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.internal.curve.FreeScale;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.formula.Formula;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.ConstraintTerm;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.solve.Precision;
import hep.binfit.stats.internal.solve.Solver;
import hep.binfit.stats.internal.solve.Term;
import hep.binfit.stats.internal.start.Rivals;
import hep.binfit.stats.internal.start.StartProblem;
import hep.binfit.stats.internal.start.StartSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides where the minimisation starts, for the parameters of one channel. */
final class StartValues {
  /** With more cells than this, the search takes a formula at their centres. */
  private static final int MANY_CELLS = 300;

  private final Minimization fit;
  private final Channel channel;
  private final CellTerm exact;
  private final @Nullable CellTerm beyond;
  private final boolean[] elsewhere;
  private int evaluations;

  StartValues(Minimization fit, int channel) {
    this.fit = fit;
    this.channel = fit.likelihood.channels.get(channel);
    exact = fit.cells.get(channel);
    beyond = fit.beyond.get(channel);
    elsewhere = new boolean[fit.likelihood.given.length];
    Arrays.fill(elsewhere, true);
    for (int place : exact.expectation().jacobian().places) {
      elsewhere[place] = false;
    }
  }

  /** Returns the evaluations that the search took beside those of the fit's own objective. */
  int evaluations() {
    return evaluations;
  }

  /** Fills in this channel's missing values, and may improve the others of it. */
  void complete(double[] given) {
    int[] own = exact.expectation().jacobian().places;
    search(given, own);
    if (fit.cells.size() > 1
        && (Double.isInfinite(exact.evaluate(given)) || exact.firstRuledOut() >= 0)
        && !channel.hasTemplateErrors()) {
      Arrays.stream(own).forEach(k -> given[k] = fit.likelihood.given[k]);
      search(given, own);
    }
  }

  /** What earlier channels have settled stays, since this one may say less about it. */
  private void search(double[] given, int[] own) {
    double[] known = given.clone();
    IntPredicate held =
        k ->
            elsewhere[k]
                || (Double.isNaN(fit.likelihood.given[k])
                    && !Double.isNaN(known[k])
                    && !isFraction(k));
    for (int k : fit.cells.size() > 1 ? own : new int[0]) {
      // One set alone may not tell a fraction, such as an efficiency, from the scale that it
      // multiplies.
      given[k] = Double.isNaN(given[k]) && isFraction(k) ? 0.5 : given[k];
    }
    boolean complete = !Double.isNaN(Vectors.sum(Vectors.at(given, own)));
    boolean unbinned = channel.statistic.is(Statistic.Trait.FOR_EVENTS);
    if (complete && !unbinned) {
      return;
    }
    CellTerm cells = roughCells();
    List<Term> terms = new ArrayList<>(fit.constraints);
    terms.removeIf(term -> elsewhere[((ConstraintTerm) term).place]);
    terms.add(cells);
    if (beyond != null) {
      terms.add(beyond);
    }
    Objective rough = new Objective(terms, fit.likelihood.coordinates.holding(held));
    double[] start;
    if (complete) {
      // Steps on the binned events are far cheaper, and end close to the unbinned minimum.
      start = Solver.minimize(rough, given, Precision.ROUGH).point;
      start = allowsEveryEvent(start) ? start : given;
    } else {
      StartSearch search =
          new StartSearch(new StartProblem(channel.curve, channel.axes, rough, cells, given));
      start =
          channel.statistic.is(Statistic.Trait.LINEAR)
              ? equalShares(search.firstGuess(), given)
              : search.find();
      Rivals.of(start, search.fits(), cells).ifPresent(rival -> fit.rivals.add(rival.point));
    }
    for (int place : own) {
      given[place] = start[place];
    }
    evaluations += rough.evaluations();
  }

  /** Tells whether the free parameters can multiply the whole curve by a number. */
  boolean hasFreeScale() {
    Likelihood likelihood = fit.likelihood;
    double[] guess =
        new StartSearch(
                new StartProblem(
                    channel.curve, channel.axes, fit.objective, exact, likelihood.given))
            .firstGuess();
    return new FreeScale(exact.expectation(), guess)
            .carrier(
                likelihood.coordinates.holding(likelihood.parameters::isConstrained),
                FreeScale.EXACT)
        >= 0;
  }

  /** Bins do not tell that an endpoint has moved below the last event. */
  private boolean allowsEveryEvent(double[] point) {
    fit.events.forEach(events -> events.expectation().evaluate(point));
    return fit.events.stream().allMatch(events -> events.firstRuledOut() < 0);
  }

  private CellTerm roughCells() {
    Cells cells = channel.data.cells;
    boolean costly =
        cells.isIntegrated()
            && !exact.expectation().hasCurvature()
            && (cells.size() > MANY_CELLS || cells.dimension() > 1);
    return new CellTerm(
        costly ? channel.curve.on(cells.atCenters()) : exact.expectation(),
        channel.data.robustCost());
  }

  /** Shares the observed total equally among the components that are nowhere negative. */
  private double[] equalShares(double[] guess, double[] given) {
    int cells = exact.expectation().evaluate(guess).length;
    double[][] rows =
        exact
            .expectation()
            .jacobian()
            .addRows(1, Coordinates.free(guess.length), Vectors.zeros(guess.length, cells));
    double[] sums = new double[guess.length];
    int sharing = 0;
    for (int k = 0; k < guess.length; k++) {
      sums[k] =
          Double.isNaN(given[k]) && Arrays.stream(rows[k]).allMatch(derivative -> derivative >= 0)
              ? Vectors.sum(rows[k])
              : 0;
      sharing += sums[k] > 0 ? 1 : 0;
    }
    double[] start = guess.clone();
    for (int k = 0; k < start.length && sharing > 0; k++) {
      start[k] =
          sums[k] > 0
              ? Vectors.sum(channel.cost.observed()) / sharing / sums[k]
              : Double.isNaN(given[k]) ? 0 : given[k];
    }
    return start;
  }

  private boolean isFraction(int place) {
    return fit.likelihood.curve.leaves().stream()
        .filter(leaf -> leaf.shape instanceof Formula)
        .anyMatch(
            leaf ->
                IntStream.range(0, leaf.places.length)
                    .anyMatch(
                        k -> leaf.places[k] == place && ((Formula) leaf.shape).isFraction(k)));
  }
}
