package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;

/** A fit bin by bin, in the units of its plot. An unbinned fit is given bins first. */
final class FitView {
  final Display display;

  /** The expectation of each used bin, in the units shown. */
  final double[] expected;

  /** The pull of every bin. */
  final double[] pulls;

  /** What turns the fitted curve into the units shown. */
  final double curveFactor;

  FitView(FitResult result, PlotSettings settings) {
    Data given = result.data();
    if (given instanceof Sample) {
      display = SampleBins.of((Sample) given, result.range(), result.binsUsed(), settings);
      Histogram binned = (Histogram) display.data;
      curveFactor = display.unitVolume();
      double reference = binned.binning().smallestVolume();
      double[] events =
          Spans.times(
              result.model().expected(binned.binning(), Sampling.INTEGRAL, result.values()),
              bin -> display.isUsed(bin) ? reference : 0);
      expected = display.shown(events);
      pulls = pullsAgainst(binned, events, result.range());
    } else {
      Data data =
          given instanceof Histogram && result.takenAs() != DataKind.COUNTS
              ? ((Histogram) given).as(result.takenAs())
              : given;
      display =
          new Display(
              settings.titled(data), result.bins(), result.sampling() == Sampling.HEIGHT, settings);
      curveFactor =
          display.isRescaled() ? display.unitVolume() / display.binning().smallestVolume() : 1;
      expected = display.shown(result.expected());
      pulls = result.pulls();
    }
  }

  /** A fit with nothing free gives pulls that mean the same as those of any other plot. */
  private static double[] pullsAgainst(Histogram binned, double[] events, Range range) {
    try {
      Model template = Model.template("scale", Histogram.of(binned.binning(), events));
      return Fitter.of(FitMethod.BAKER_COUSINS)
          .withRange(range)
          .withFixed("scale", 1)
          .fit(binned, template)
          .pulls();
    } catch (BadInputException e) {
      // The failed fit of a model that is undefined somewhere is still worth seeing.
      return Spans.times(events, bin -> Double.NaN);
    }
  }
}
