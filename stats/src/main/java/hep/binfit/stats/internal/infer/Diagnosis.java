package hep.binfit.stats.internal.infer;

import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.FitStatus;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.likelihood.Likelihood;
import hep.binfit.stats.internal.likelihood.Minimization;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.solve.CellBound;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.Covariance;
import hep.binfit.stats.internal.solve.Minimum;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides whether a fit is valid, and says what is wrong with its minimum. */
final class Diagnosis {
  /** A peak whose position or width is uncertain by so many ranges has not been found. */
  private static final double LOST = 20;

  private final Minimization fit;
  private final Likelihood likelihood;
  private final Minimum minimum;
  private final Covariance covariance;
  private final double[] values;
  private final double[] errors;
  private final String restart;

  Diagnosis(
      Minimization fit, Minimum minimum, Covariance covariance, double[] values, double[] errors) {
    this.fit = fit;
    this.minimum = minimum;
    this.covariance = covariance;
    this.values = values;
    this.errors = errors;
    likelihood = fit.likelihood;
    restart =
        likelihood.parameters.settings.starts().isEmpty()
            ? "give start values"
            : "try other start values or none";
  }

  FitStatus addTo(List<Warning> warnings) {
    Warning impossible = impossibility();
    if (impossible != null) {
      warnings.add(impossible);
      return FitStatus.MODEL_IMPOSSIBLE;
    }
    boolean undetermined = addUndetermined(warnings);
    if (!minimum.converged && !(undetermined && minimum.isOnRidge())) {
      warnings.add(
          0,
          Doubt.NOT_CONVERGED.because(
              "no minimum was reached, so the values are not estimates",
              restart + ", set limits, or simplify the model"));
      return FitStatus.NOT_CONVERGED;
    }
    addLimits(warnings);
    addRival(warnings);
    if (undetermined || covariance.isPositive()) {
      return undetermined ? FitStatus.UNDETERMINED : FitStatus.CONVERGED;
    }
    warnings.add(
        Doubt.COVARIANCE_NOT_POSITIVE.because(
            "the statistic does not curve upwards in every direction here, so there are no errors",
            restart + ", or simplify the model"));
    return FitStatus.COVARIANCE_NOT_POSITIVE;
  }

  private @Nullable Warning impossibility() {
    boolean undefined = Double.isInfinite(minimum.value);
    for (int c = 0; c < fit.cells.size(); c++) {
      Channel channel = likelihood.channels.get(c);
      double[] mu = fit.cells.get(c).expectation().values();
      for (int i = 0; i < mu.length; i++) {
        if (undefined
            && !(mu[i] >= channel.cost.lowest()
                && mu[i] <= channel.cost.highest()
                && Double.isFinite(mu[i]))) {
          return (mu[i] < 0 ? Doubt.MODEL_NEGATIVE : Doubt.MODEL_UNDEFINED)
              .because(
                  "the model is "
                      + Numbers.text(mu[i], 3)
                      + " in "
                      + channel.describe(i)
                      + ", and no values were found that make it possible everywhere",
                  restart + ", or check the range and the fixed values");
        }
        if (channel.cost.rulesOut(i, mu[i]) && (undefined || !channel.hasTemplateErrors())) {
          return vanishing("in " + channel.describe(i));
        }
      }
    }
    for (List<CellTerm> ofChannel : fit.events) {
      for (CellTerm events : ofChannel) {
        int event = events.firstRuledOut();
        if (event >= 0) {
          return vanishing(
              "at x = " + Numbers.text(events.expectation().cells().centers(0)[event]));
        }
      }
    }
    return undefined ? Doubt.MODEL_UNDEFINED.because("the statistic overflows", restart) : null;
  }

  private Warning vanishing(String where) {
    return Doubt.MODEL_ZERO.because(
        "the model rules out what was seen " + where,
        "add a background, narrow the range, or " + restart);
  }

  private boolean addUndetermined(List<Warning> warnings) {
    boolean[] lost = new boolean[values.length];
    for (Channel channel : likelihood.channels) {
      for (Leaf leaf : channel.curve.pieces()) {
        for (int place :
            new int[] {leaf.place(Shape.Role.POSITION), leaf.place(Shape.Role.WIDTH)}) {
          if (place >= 0) {
            lost[place] |= errors[place] > LOST * channel.axes.get(0).span();
          }
        }
      }
    }
    List<String> idle = new ArrayList<>();
    List<String> dependent = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      int slot = likelihood.coordinates.slot(k);
      Covariance.State state =
          slot == Coordinates.HELD ? Covariance.State.FREE : covariance.state(slot);
      if (state == Covariance.State.NO_EFFECT
          || state == Covariance.State.UNDETERMINED
          || lost[k]) {
        (state == Covariance.State.NO_EFFECT ? idle : dependent)
            .add(likelihood.parameters.names.get(k));
      }
    }
    if (!idle.isEmpty()) {
      warnings.add(
          Doubt.NO_EFFECT.because(
              "the model does not depend on " + String.join(", ", idle) + " here",
              "fix " + (idle.size() == 1 ? "it" : "them") + ", or " + restart));
    }
    if (!dependent.isEmpty()) {
      boolean one = dependent.size() == 1;
      warnings.add(
          Doubt.UNDETERMINED.because(
              "the data do not determine "
                  + String.join(", ", dependent)
                  + (one ? "" : " separately"),
              (one ? "fix it" : "fix one of them") + ", or simplify the model"));
    }
    return !idle.isEmpty() || !dependent.isEmpty();
  }

  private void addLimits(List<Warning> warnings) {
    for (int k = 0; k < values.length; k++) {
      if (likelihood.coordinates.isAtLimit(k, minimum.point)) {
        warnings.add(
            Doubt.AT_LIMIT.because(
                likelihood.parameters.names.get(k)
                    + " rests on its limit "
                    + Numbers.text(values[k])
                    + ", so it has no symmetric error and is held for the others' errors",
                likelihood.whyNoProfile().isPresent() ? "" : "its profile interval still holds"));
      }
    }
    for (int c = 0; c < fit.cells.size(); c++) {
      for (CellBound bound : minimum.bounds) {
        if (bound.isOf(fit.cells.get(c).expectation())) {
          warnings.add(
              Doubt.MODEL_AT_BOUND.because(
                  "the model is held at "
                      + Numbers.text(bound.level())
                      + " in "
                      + likelihood.channels.get(c).describe(bound.cell())
                      + ", where it would go "
                      + (bound.level() == 0 ? "negative" : "above 1"),
                  "the symmetric errors take that as exact and may be too small"
                      + (likelihood.whyNoProfile().isPresent()
                          ? ""
                          : ", so prefer profile intervals")));
          break;
        }
      }
    }
  }

  /** Names the parameter that lies furthest off in another minimum. */
  private void addRival(List<Warning> warnings) {
    for (double[] rival : fit.rivals) {
      double[] others = likelihood.curve.toExternal(fit.plainest(rival));
      IntStream.range(0, values.length)
          .filter(k -> errors[k] > 0)
          .boxed()
          .max(Comparator.comparingDouble(k -> Math.abs(others[k] - values[k]) / errors[k]))
          .ifPresent(
              k ->
                  warnings.add(
                      Doubt.RIVAL_MINIMUM.because(
                          "another minimum, with "
                              + likelihood.parameters.names.get(k)
                              + " = "
                              + Numbers.roundedToErrors(others[k], errors[k])[0]
                              + ", fits nearly as well")));
    }
  }
}
