package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.internal.curve.Curve;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.likelihood.DataChoices;
import hep.binfit.stats.internal.likelihood.Observed;
import hep.binfit.stats.internal.likelihood.Statistic;
import hep.binfit.stats.model.Model;

/** One data set made ready for a fit: its channel, its method, and its model on its axis. */
final class Prepared {
  final Fitter fitter;
  final Model model;
  final FitMethod method;
  final Channel channel;

  /** The places of the model's parameters in the whole fit. */
  final int[] places;

  Prepared(Fitter fitter, Data data, Model given, String name, int[] places, boolean mayBeEmpty) {
    if (given.dimension() > data.dimension()) {
      throw new BadInputException(
          "the model "
              + given
              + " is "
              + given.dimension()
              + "-dimensional, but the data are "
              + data.dimension()
              + "-dimensional; use a model of "
              + "x, y, z".substring(0, 3 * data.dimension() - 2));
    }
    this.fitter = fitter;
    this.places = places;
    Fitter.Options options = fitter.options;
    boolean asEvents = !options.method.statistic.is(Statistic.Trait.FOR_POINTS);
    Observed observed =
        Observed.of(
            data,
            new DataChoices(options.range, options.sampling, options.xErrors, asEvents, mayBeEmpty),
            ModelAccess.shapesOf(given));
    Interval span = observed.span();
    model = given.spanning(span.lower(), span.upper());
    Curve curve = observed.curveOf(ModelAccess.of(model), k -> places[k]);
    // The calibrated test, and a test of the shape alone, take templates as exact.
    boolean simulated =
        !options.shapeOnly
            && options.pValue != PValueMethod.CALIBRATED
            && Channel.hasSimulatedTemplates(curve);
    method = options.method.resolve(observed, fitter.hasSystematics(), simulated);
    channel = new Channel(name, observed, curve, method.statistic, options.systematics);
  }

  /** Tells whether the p-value is to come from the calibrated test. */
  boolean isCalibrated() {
    Observed data = channel.data;
    PValueMethod asked = fitter.options.pValue;
    boolean possible =
        data.canCalibrate() && !fitter.hasSystematics() && !channel.hasTemplateErrors();
    if (asked == PValueMethod.CALIBRATED
        && !possible
        && data.family() != Statistic.Trait.FOR_POINTS
        && data.family() != Statistic.Trait.FOR_EVENTS) {
      throw new BadInputException(
          "there is no calibrated p-value for weighted trials, a systematic covariance or templates with errors; leave that option out");
    }
    return possible
        && (asked == null ? method.statistic.isLikelihood() : asked == PValueMethod.CALIBRATED);
  }
}
