package hep.binfit.stats.internal.infer;

import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.FitStatus;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.curve.Scaled;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.likelihood.Likelihood;
import hep.binfit.stats.internal.likelihood.Minimization;
import hep.binfit.stats.internal.math.Stretch;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.Covariance;
import hep.binfit.stats.internal.solve.Minimum;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A likelihood's minimum in the user's terms, with its errors. It keeps no work arrays. Immutable.
 */
public final class Estimate {
  /** An error below this share of what it would be alone is next to nothing. */
  static final double PINNED = 1e-2;

  private static final int MOST_ROUNDS = 30;
  private static final double ROUNDING = 1e-13;

  public final Likelihood likelihood;

  /** The minimum in the frames' coordinates, and in the user's. */
  public final double[] point;

  public final double[] values;

  /** The symmetric errors: 0 if fixed, NaN at a limit or where undefined. */
  public final double[] errors;

  /** Whether a parameter rests on a limit, or on the bound that keeps the model possible. */
  public final boolean[] atLimit;

  /** The objective's value. */
  public final double minimum;

  /** For each channel, each cell's expectation. */
  public final List<double[]> expected = new ArrayList<>();

  /** For each channel, each component's events and their error; none if the data are no events. */
  public final List<double[][]> yields = new ArrayList<>();

  public final FitStatus status;
  public final List<Warning> warnings = new ArrayList<>();
  public final int iterations;
  public final int passes;
  public final int evaluations;

  /** The degrees of freedom, without the cells that the data and the fitted model both rule out. */
  public final int ndf;

  final Covariance covariance;

  /** For each channel, what it expects in an open range beyond its cells. */
  public final double[] beyond;

  /** Each channel's part of the minimum. */
  public final double[] shares;

  /** For each channel, its cells' pulls if they depend on more than their expectations. */
  public final List<double @Nullable []> pulls = new ArrayList<>();

  private final boolean hasErrors;

  private Estimate(Likelihood likelihood, boolean sandwich) {
    this.likelihood = likelihood;
    Minimization fit = new Minimization(likelihood);
    Minimum found = fit.minimize();
    Objective objective = fit.objectiveAt(found.point);
    minimum =
        objective.equals(fit.objective) ? found.value : objective.evaluateWithinBounds(found.point);
    iterations = found.iterations;
    passes = found.passes;
    evaluations = fit.evaluations();
    point = found.polished(likelihood.coordinates);
    double[] shift = Vectors.along(point, -1, found.point);
    int ruledOut = 0;
    for (int c = 0; c < fit.cells.size(); c++) {
      Expectation model = fit.cells.get(c).expectation();
      double[] mu = model.values().clone();
      model.jacobian().addChange(shift, mu);
      expected.add(mu);
      ruledOut += likelihood.channels.get(c).ruledOut(mu);
    }
    ndf = Math.max(0, likelihood.ndf() - ruledOut);
    beyond = new double[fit.beyond.size()];
    for (int c = 0; c < beyond.length; c++) {
      CellTerm outside = fit.beyond.get(c);
      beyond[c] = outside == null ? 0 : Vectors.sum(outside.expectation().values());
    }
    fit.inPlace.forEach(term -> pulls.add(term == null ? null : term.pulls()));
    shares =
        fit.cells.size() > 1
            ? fit.shares(found.point)
            : new double[] {
              minimum
                  - (likelihood.parameters.settings.constraints().isEmpty()
                      ? 0
                      : likelihood.penalty(found.point))
            };
    covariance = fit.covariance(objective, found, sandwich);
    hasErrors = found.converged && covariance.isPositive();
    values = Arrays.copyOf(likelihood.curve.toExternal(point), likelihood.parameters.names.size());

    errors = new double[values.length];
    atLimit = new boolean[values.length];
    for (int k = 0; k < values.length; k++) {

      int slot = likelihood.coordinates.slot(k);
      if (slot != Coordinates.HELD) {
        atLimit[k] =
            covariance.state(slot) == Covariance.State.AT_LIMIT
                || (!found.bounds.isEmpty() && isPinned(derivatives(k)));
        errors[k] = atLimit[k] ? Double.NaN : error(derivatives(k));
      }
    }
    double[] step = likelihood.coordinates.step(found.point, point);
    for (int c = 0; c < fit.cells.size(); c++) {
      yields.add(
          yields(
              likelihood.channels.get(c), fit.cells.get(c).expectation(), fit.beyond.get(c), step));
    }
    status = new Diagnosis(fit, found, covariance, values, errors).addTo(warnings);
    for (int c = 0; c < fit.cells.size(); c++) {
      addDoubts(c, fit.cells.get(c).expectation().isAccurate(), sandwich);
    }
  }

  /**
   * Minimises a likelihood, with its samples' missing ends open as far as the model and the events
   * allow. Points without errors get their scatter.
   */
  public static Estimate of(Likelihood likelihood, boolean sandwich) {
    boolean guessed = false;
    for (Channel channel : likelihood.channels) {
      guessed |= channel.data.hasGuessedEnds();
    }
    Likelihood tried =
        guessed ? likelihood.widened(new Minimization(likelihood).start()) : likelihood;
    Estimate estimate = new Estimate(tried, sandwich);
    while (!tried.equals(likelihood)) {
      Likelihood narrower =
          estimate.status == FitStatus.CONVERGED ? tried.narrowed(estimate.point) : likelihood;
      if (narrower.equals(tried)) {
        break;
      }
      tried = narrower;
      estimate = new Estimate(tried, sandwich);
    }
    for (int round = 0; round < MOST_ROUNDS && Double.isFinite(estimate.minimum); round++) {
      Likelihood scattered = estimate.likelihood.rescattered(estimate.shares);
      if (scattered.equals(estimate.likelihood)) {
        break;
      }
      estimate = new Estimate(scattered.startingAt(estimate.point), sandwich);
    }
    return estimate;
  }

  /** Returns the error of a quantity with these derivatives by the slots, or NaN. */
  public double error(double[] gradient) {
    return isKnown(gradient)
        ? Math.sqrt(Math.max(0, hasErrors ? covariance.variance(gradient) : 0))
        : Double.NaN;
  }

  /**
   * Returns the covariance of some of the user's parameters. Those that are fixed or on a limit
   * have none.
   */
  public double[][] covariance(int[] places) {
    double[][] matrix = Vectors.zeros(places.length, places.length);
    boolean[] known = new boolean[places.length];
    Stretch[] derivatives = new Stretch[places.length];
    for (int k = 0; k < places.length; k++) {
      double[] own = derivatives(places[k]);
      derivatives[k] = Stretch.trimmed(own);
      known[k] = isKnown(own);
      Stretch response = new Stretch(0, covariance.with(own));
      for (int l = 0; l <= k && !likelihood.parameters.isFixed(places[k]); l++) {
        double sum = known[k] && known[l] ? response.dot(derivatives[l]) : Double.NaN;
        matrix[k][l] = likelihood.parameters.isFixed(places[l]) ? 0 : sum;
        matrix[l][k] = matrix[k][l];
      }
    }
    return matrix;
  }

  /** Returns the derivatives of one of the user's parameters by the slots. */
  double[] derivatives(int place) {
    return likelihood.derivatives(point, place);
  }

  private boolean isKnown(double[] gradient) {
    for (int slot = 0; slot < gradient.length; slot++) {
      Covariance.State state = covariance.state(slot);
      if (gradient[slot] != 0
          && (!hasErrors
              || state == Covariance.State.UNDETERMINED
              || state == Covariance.State.NO_EFFECT)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a quantity's error is next to nothing only because limits and bounds hold it. */
  private boolean isPinned(double[] gradient) {
    return error(gradient) < PINNED * covariance.loneError(gradient);
  }

  private double[][] yields(
      Channel channel, Expectation model, @Nullable CellTerm beyond, double[] step) {
    double[] events = channel.data.eventsPerUnit();
    List<Leaf> components = channel.curve.leaves();
    double[][] all = new double[events.length == 0 ? 0 : components.size()][];
    for (int c = 0; c < all.length; c++) {
      double[] gradient = new double[step.length];
      double sum = model.componentSum(c, events, likelihood.coordinates, gradient);
      if (beyond != null) {
        Expectation outside = beyond.expectation();
        sum +=
            outside.componentSum(
                c, Vectors.filled(outside.cells().size(), 1), likelihood.coordinates, gradient);
      }
      sum += Vectors.dot(step, gradient);
      boolean limited = false;
      for (int place : components.get(c).places) {
        limited |= atLimit[place];
      }
      double error = limited && isPinned(gradient) ? Double.NaN : error(gradient);
      // A pdf times a number has no error but for rounding.
      all[c] = new double[] {sum, error < ROUNDING * Math.abs(sum) ? 0 : error};
    }
    return all;
  }

  private void addDoubts(int c, boolean accurate, boolean sandwich) {
    Channel channel = likelihood.channels.get(c);
    List<Warning> doubts = new ArrayList<>(channel.data.doubts);
    if (status != FitStatus.MODEL_IMPOSSIBLE) {
      doubts.addAll(channel.doubts(sandwich, point, expected.get(c)));
      if (!accurate) {
        doubts.add(
            Doubt.INTEGRATION.because(
                "the model varies too wildly within the bins to be integrated precisely"));
      }
      if (channel.curve instanceof Scaled) {
        doubts.add(
            Doubt.MODEL_RESCALED.because(
                channel.statistic
                    + " tests the shape alone, so the model was multiplied by a free factor, "
                    + Numbers.text(point[((Scaled) channel.curve).place], 5)));
      }
    }
    doubts.forEach(doubt -> warnings.add(channel.own(doubt)));
  }
}
