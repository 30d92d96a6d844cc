package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Parameters;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.ConstraintTerm;
import hep.binfit.stats.internal.solve.CorrelatedTerm;
import hep.binfit.stats.internal.solve.Covariance;
import hep.binfit.stats.internal.solve.DataTerm;
import hep.binfit.stats.internal.solve.Minimum;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.solve.Precision;
import hep.binfit.stats.internal.solve.Reweighting;
import hep.binfit.stats.internal.solve.Solver;
import hep.binfit.stats.internal.solve.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A likelihood with its work arrays: one fit under way, on one thread. */
public final class Minimization {
  private static final int MOST_PASSES = 100;

  public final Likelihood likelihood;

  /** Each channel's term of its cells. */
  public final List<CellTerm> cells = new ArrayList<>();

  /** For each channel, the terms of its unbinned events. */
  public final List<List<CellTerm>> events = new ArrayList<>();

  /** For each channel, the term of an open range beyond its cells, if it has one. */
  public final List<@Nullable CellTerm> beyond = new ArrayList<>();

  /** Other minima, nearly as deep, that the search for start values came upon. */
  public final List<double[]> rivals = new ArrayList<>();

  /** For each channel, the term that stands in for that of its cells, if there is one. */
  public final List<@Nullable DataTerm> inPlace = new ArrayList<>();

  final List<ConstraintTerm> constraints;

  /** Each channel's terms. */
  private final List<List<Term>> byChannel = new ArrayList<>();

  /** The sum of all terms, without systematics. */
  public final Objective objective;

  private int startEvaluations;

  public Minimization(Likelihood likelihood) {
    this.likelihood = likelihood;
    List<Term> terms = new ArrayList<>();
    for (Channel channel : likelihood.channels) {
      CellTerm nominal = new CellTerm(channel.curve.on(channel.data.cells), channel.cost);
      List<CellTerm> further = channel.data.furtherTerms(channel.curve);
      CellTerm outside = channel.data.beyond(channel.curve);
      DataTerm coupled = channel.termInPlaceOf(nominal);
      List<Term> own = new ArrayList<>(further);
      own.add(coupled == null ? nominal : coupled);
      if (outside != null) {
        own.add(outside);
      }
      cells.add(nominal);
      events.add(further);
      beyond.add(outside);
      inPlace.add(coupled);
      byChannel.add(own);
      terms.addAll(own);
    }
    constraints = constraints(likelihood.parameters, likelihood.parameters.settings);
    terms.addAll(constraints);
    objective = new Objective(terms, likelihood.coordinates);
  }

  /**
   * Returns the objective of data, templates and constraints that are drawn about the model at a
   * point.
   */
  public static Objective about(Likelihood likelihood, double[] point, Fluctuation by) {
    List<Term> terms =
        new ArrayList<>(
            constraints(
                likelihood.parameters,
                likelihood.parameters.remeasured(point, by::gaussian, by::poisson)));
    for (Channel observed : likelihood.channels) {
      Channel channel = observed.about(point, by);
      CellTerm nominal = new CellTerm(channel.curve.on(channel.cells), channel.cost);
      DataTerm coupled = channel.termInPlaceOf(nominal);
      terms.add(coupled == null ? nominal : coupled);
    }
    return new Objective(terms, likelihood.coordinates);
  }

  static List<ConstraintTerm> constraints(Parameters parameters, ParameterSettings settings) {
    List<ConstraintTerm> terms = new ArrayList<>();
    settings
        .constraints()
        .forEach((name, on) -> terms.add(new ConstraintTerm(parameters.place(name), on)));
    return terms;
  }

  /** Returns each channel's part of the objective at a point. */
  public double[] shares(double[] point) {
    return Vectors.of(
        cells.size(),
        c ->
            new Objective(byChannel.get(c), likelihood.coordinates)
                .replacing(term -> correlated(c, term, point))
                .evaluate(point));
  }

  /** Refuses a point whose variance is 0 at the last evaluation. */
  private void checkVariances() {
    for (int c = 0; c < cells.size(); c++) {
      DataTerm term = inPlace.get(c);
      int flat =
          term instanceof EffectiveVariance
              ? ((EffectiveVariance) term).firstWithoutVariance()
              : -1;
      if (flat >= 0) {
        throw new UnfittableException(
            "the variance of "
                + likelihood.channels.get(c).describe(flat)
                + " comes out 0, as it has no error in y and the curve is flat there; give it one, or leave it out");
      }
    }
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
    } else if (!minimum.converged && !minimum.isOnRidge() && !objective.hasCurvature()) {
      // Where a bin passes from one rule to the other, the statistic has a step that can stall the
      // solver.
      cells.forEach(term -> term.expectation().allowShortcuts(false));
      minimum = minimizeFrom(minimum.point);
    }
    checkVariances();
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
      int channel = c;
      if (likelihood.channels.get(c).systematics != null) {
        frozen = frozen.replacing(term -> correlated(channel, term, point));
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
    if (cells.size() > 1) {
      return jointly(start);
    }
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

  /**
   * Returns a term with its channel's systematics, if it is that of the cells and there are any.
   */
  private Term correlated(int channel, Term term, double[] point) {
    double[][] systematics = likelihood.channels.get(channel).systematics;
    if (systematics == null || !term.equals(cells.get(channel))) {
      return term;
    }
    term.evaluate(point);
    return new CorrelatedTerm(cells.get(channel), systematics);
  }

  /**
   * Beside other channels, the likelihood stands for iterated least squares. Only variances under a
   * covariance are iterated.
   */
  private Minimum jointly(double[] start) {
    Minimum minimum = Solver.minimize(objectiveAt(start), start, Precision.FULL);
    boolean iterates =
        likelihood.channels.stream().anyMatch(channel -> channel.systematics != null);
    for (int pass = 0;
        iterates && minimum.converged && minimum.iterations > 0 && pass < MOST_PASSES;
        pass++) {
      minimum = Solver.minimize(objectiveAt(minimum.point), minimum.point, Precision.FULL);
    }
    return iterates && minimum.iterations > 0 ? minimum.unsettled() : minimum;
  }
}
