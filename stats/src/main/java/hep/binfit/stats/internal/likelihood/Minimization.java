package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.CorrelatedTerm;
import hep.binfit.stats.internal.solve.Covariance;
import hep.binfit.stats.internal.solve.GaussianConstraint;
import hep.binfit.stats.internal.solve.Minimum;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.solve.Precision;
import hep.binfit.stats.internal.solve.Reweighting;
import hep.binfit.stats.internal.solve.Solver;
import hep.binfit.stats.internal.solve.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A likelihood with its work arrays: one fit under way, on one thread. */
public final class Minimization {
  public final Likelihood likelihood;

  /** Each channel's term of its cells. */
  public final List<CellTerm> cells = new ArrayList<>();

  /** The terms of unbinned events. */
  public final List<CellTerm> events = new ArrayList<>();

  /** For each channel, the term of an open range beyond its cells, if it has one. */
  public final List<@Nullable CellTerm> beyond = new ArrayList<>();

  /** Other minima, nearly as deep, that the search for start values came upon. */
  public final List<double[]> rivals = new ArrayList<>();

  final List<Term> constraints = new ArrayList<>();

  /** The sum of all terms, without systematics. */
  public final Objective objective;

  private int startEvaluations;

  public Minimization(Likelihood likelihood) {
    this.likelihood = likelihood;
    for (Channel channel : likelihood.channels) {
      cells.add(new CellTerm(channel.curve.on(channel.data.cells), channel.cost));
      events.addAll(channel.data.furtherTerms(channel.curve));
      beyond.add(channel.data.beyond(channel.curve));
    }
    likelihood
        .parameters
        .settings
        .constraints()
        .forEach(
            (name, on) ->
                constraints.add(
                    new GaussianConstraint(
                        likelihood.parameters.place(name), on.value(), on.sigma())));
    List<Term> terms = new ArrayList<>(events);
    terms.addAll(cells);
    beyond.stream().filter(Objects::nonNull).forEach(terms::add);
    terms.addAll(constraints);
    objective = new Objective(terms, likelihood.coordinates);
  }

  /** Returns the start values, found channel by channel. */
  public double[] start() {
    double[] start = likelihood.given.clone();
    rivals.clear();
    for (int c = 0; c < cells.size(); c++) {
      StartValues values = new StartValues(this, c);
      values.complete(start);
      startEvaluations += values.evaluations();
    }
    return Equivalents.withPositiveWidths(likelihood, start);
  }

  /** Finds start values and minimises. Afterwards the last evaluation is at the result. */
  public Minimum minimize() {
    cells.forEach(term -> term.expectation().allowShortcuts(true));
    Minimum minimum = minimizeFrom(start());
    boolean confirmed = true;
    for (CellTerm term : cells) {
      confirmed &= term.expectation().confirmShortcuts();
    }
    if (!confirmed) {
      minimum = minimizeFrom(start());
    } else if (!minimum.converged
        && cells.stream().anyMatch(term -> term.expectation().isNumerical())) {
      // Where a bin passes from one rule to the other, the statistic has a step that can stall the
      // solver.
      cells.forEach(term -> term.expectation().allowShortcuts(false));
      minimum = minimizeFrom(minimum.point);
    }
    double[] point = plainest(minimum.point);
    if (point == minimum.point) {
      return minimum;
    }
    objective.evaluate(point);
    return minimum.movedTo(point);
  }

  /** Returns a point, or one that gives the same curves with positive widths and yields. */
  public double[] plainest(double[] point) {
    return new Equivalents(likelihood).plainest(point);
  }

  /** Returns the objective; with systematics, with the variances that the model has at a point. */
  public Objective objectiveAt(double[] point) {
    Objective frozen = objective;
    for (int c = 0; c < cells.size(); c++) {
      double[][] systematics = likelihood.channels.get(c).systematics;
      CellTerm independent = cells.get(c);
      if (systematics != null) {
        independent.evaluate(point);
        Term correlated = new CorrelatedTerm(independent, systematics);
        frozen = frozen.replacing(term -> term == independent ? correlated : term);
        frozen.evaluate(point);
      }
    }
    return frozen;
  }

  /**
   * Returns the covariance at a minimum. Where the channels' kinds differ, the most general holds.
   */
  public Covariance covariance(Objective atMinimum, Minimum minimum, boolean sandwich) {
    Covariance.Kind kind = Covariance.Kind.HESSIAN;
    for (Channel channel : likelihood.channels) {
      Covariance.Kind own = channel.covarianceKind(sandwich);
      kind = own.compareTo(kind) > 0 ? own : kind;
    }
    return new Covariance(atMinimum, minimum, kind);
  }

  /** Returns how often a cost was evaluated, in the search for start values too. */
  public int evaluations() {
    return startEvaluations + objective.evaluations();
  }

  private Minimum minimizeFrom(double[] start) {
    Channel first = likelihood.channels.get(0);
    return first.statistic.is(Statistic.Trait.ITERATED)
        ? Reweighting.iterate(
            objectiveAt(start),
            cells.get(0),
            start,
            first.statistic.is(Statistic.Trait.LINEAR) || likelihood.nonlinearParameter(first) < 0,
            first.systematics == null)
        : Solver.minimize(objectiveAt(start), start, Precision.FULL);
  }
}
