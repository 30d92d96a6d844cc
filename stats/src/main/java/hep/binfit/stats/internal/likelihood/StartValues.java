package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.internal.curve.Curve;
import hep.binfit.stats.internal.curve.FreeScale;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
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
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides where the minimisation starts, for the parameters of one channel. It sees those alone, at
 * places of its own, so its work does not grow with the number of channels.
 */
final class StartValues {
  /** With more cells than this, the search takes a formula at their centres. */
  private static final int MANY_CELLS = 300;

  private final Minimization fit;
  private final Channel channel;
  private final int index;
  private final boolean alone;

  /** For each of its places, that in the whole fit. */
  private final int[] places;

  private final Curve curve;
  private final Coordinates coordinates;
  private final CellTerm exact;
  private final @Nullable CellTerm beyond;

  /** The user's start values. */
  private final double[] given;

  private int evaluations;

  StartValues(Minimization fit, int index) {
    this.fit = fit;
    this.index = index;
    Likelihood likelihood = fit.likelihood;
    channel = likelihood.channels.get(index);
    alone = likelihood.channels.size() == 1;
    places = alone ? IntStream.range(0, likelihood.given.length).toArray() : channel.curve.places();
    curve = alone ? channel.curve : channel.curve.at(this::ownPlace);
    coordinates = alone ? likelihood.coordinates : likelihood.coordinates.of(places);
    exact = alone ? fit.cells.get(0) : new CellTerm(curve.on(channel.data.cells), channel.cost);
    beyond = alone ? fit.beyond.get(0) : channel.data.beyond(curve);
    given = Vectors.at(likelihood.given, places);
  }

  /** Returns the evaluations that the search took beside those of the fit's own objective. */
  int evaluations() {
    return evaluations;
  }

  /**
   * Fills in this channel's missing values in a point of the whole fit, and may improve its others.
   */
  void complete(double[] point) {
    double[] start = search(Vectors.at(point, places), point);
    if (!alone
        && (Double.isInfinite(exact.evaluate(start)) || exact.firstRuledOut() >= 0)
        && !channel.hasTemplateErrors()) {
      start = search(given, point);
    }
    put(start, point);
  }

  /** What earlier channels have settled stays, since this one may say less about it. */
  private double[] search(double[] known, double[] point) {
    // One set alone may not tell a fraction, such as an efficiency, from the scale that it
    // multiplies.
    double[] begun =
        Vectors.of(
            known.length, k -> !alone && Double.isNaN(known[k]) && isFraction(k) ? 0.5 : known[k]);
    boolean complete = !Double.isNaN(Vectors.sum(begun));
    if (complete && !channel.statistic.is(Statistic.Trait.FOR_EVENTS)) {
      return begun;
    }
    CellTerm cells = roughCells();
    List<Term> terms = new ArrayList<>();
    for (ConstraintTerm constraint : fit.constraints) {
      if (ownPlace(constraint.place) >= 0) {
        terms.add(constraint.at(ownPlace(constraint.place)));
      }
    }
    terms.add(cells);
    if (beyond != null) {
      terms.add(beyond);
    }
    Objective rough =
        new Objective(
            terms,
            coordinates.holding(
                k -> Double.isNaN(given[k]) && !Double.isNaN(known[k]) && !isFraction(k)));
    double[] start;
    if (complete) {
      // Steps on the binned events are far cheaper, and end close to the unbinned minimum.
      start = Solver.minimize(rough, begun, Precision.ROUGH).point;
      start = allowsEveryEvent(put(start, point.clone())) ? start : begun;
    } else {
      StartSearch search =
          new StartSearch(new StartProblem(curve, channel.axes, rough, cells, begun));
      start =
          channel.statistic.is(Statistic.Trait.LINEAR)
              ? equalShares(search.firstGuess(), begun)
              : search.find();
      Rivals.of(start, search.fits(), cells)
          .ifPresent(rival -> fit.rivals.add(put(rival.point, point.clone())));
    }
    evaluations += rough.evaluations();
    return start;
  }

  /** Tells whether the free parameters can multiply the whole curve by a number. */
  boolean hasFreeScale() {
    Objective objective = new Objective(Collections.singletonList(exact), coordinates);
    double[] guess =
        new StartSearch(new StartProblem(curve, channel.axes, objective, exact, given))
            .firstGuess();
    return new FreeScale(exact.expectation(), guess)
            .carrier(
                coordinates.holding(k -> fit.likelihood.parameters.isConstrained(places[k])),
                FreeScale.EXACT)
        >= 0;
  }

  /** Bins do not tell that an endpoint has moved below the last event. */
  private boolean allowsEveryEvent(double[] point) {
    List<CellTerm> events = fit.events.get(index);
    events.forEach(term -> term.expectation().evaluate(point));
    return events.stream().allMatch(term -> term.firstRuledOut() < 0);
  }

  private CellTerm roughCells() {
    Cells cells = channel.data.cells;
    boolean costly =
        cells.isIntegrated()
            && !exact.expectation().hasCurvature()
            && (cells.size() > MANY_CELLS || cells.dimension() > 1);
    return new CellTerm(
        costly ? curve.on(cells.atCenters()) : exact.expectation(), channel.data.robustCost());
  }

  /** Shares the observed total equally among the components that are nowhere negative. */
  private double[] equalShares(double[] guess, double[] known) {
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
          Double.isNaN(known[k]) && Arrays.stream(rows[k]).allMatch(derivative -> derivative >= 0)
              ? Vectors.sum(rows[k])
              : 0;
      sharing += sums[k] > 0 ? 1 : 0;
    }
    double[] start = guess.clone();
    for (int k = 0; k < start.length && sharing > 0; k++) {
      start[k] =
          sums[k] > 0
              ? Vectors.sum(channel.cost.observed()) / sharing / sums[k]
              : Double.isNaN(known[k]) ? 0 : known[k];
    }
    return start;
  }

  private boolean isFraction(int place) {
    return fit.likelihood.isFraction(places[place]);
  }

  /** Returns a negative number for a place that the channel does not read. */
  private int ownPlace(int place) {
    return Arrays.binarySearch(places, place);
  }

  private double[] put(double[] own, double[] point) {
    for (int k = 0; k < own.length; k++) {
      point[places[k]] = own[k];
    }
    return point;
  }
}
