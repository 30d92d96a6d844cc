package hep.binfit.plugin.internal;

import hep.binfit.plugin.internal.Drawing.Role;
import hep.binfit.plugin.internal.Drawing.Series;
import hep.binfit.stats.ErrorBars;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.gof.ComparisonResult;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.TestResult;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The drawing of each kind of result. */
final class Drawings {
  private Drawings() {}

  static Drawing of(FitResult fit, String name, Titles axes) {
    String title = "Fit to " + name + ": " + Report.summary(fit);
    if (fit.data() instanceof Sample) {
      return ofEvents(fit, title, axes);
    }
    boolean counted = fit.data() instanceof Histogram;
    Points data = counted ? ErrorBars.GARWOOD.of((Histogram) fit.data()) : (Points) fit.data();
    Layout layout =
        new Layout(data.withTitles(axes), fit.bins(), counted ? fit.referenceWidth() : Double.NaN);
    List<Series> series = startingWith(layout, data);
    if (data.dimension() == 1) {
      addCurves(series, layout, fit, 1);
    } else {
      series.add(new Series(Role.CURVE, fit.model().text(), layout.steps(fit.expected())));
    }
    return new Drawing(title, layout, series, fit.pulls());
  }

  static Drawing of(GofResult test, String name, String hypothesis) {
    Points data = ErrorBars.GARWOOD.of(test.histogram());
    Layout layout = layoutOf(test, data);
    List<Series> series = startingWith(layout, data);
    series.add(new Series(Role.CURVE, hypothesis, layout.steps(test.expected())));
    return new Drawing(titleOf("Test of " + name, test), layout, series, test.residuals());
  }

  static Drawing of(ComparisonResult test, String first, String second) {
    Points data = ErrorBars.GARWOOD.of(test.first());
    Layout layout = layoutOf(test, data);
    double ratio = total(test.first(), test.bins()) / total(test.second(), test.bins());
    boolean scaled = !test.includesNormalization() && ratio > 0 && Double.isFinite(ratio);
    List<Series> series = new ArrayList<>();
    series.add(new Series(Role.DATA, first, layout.bars(data, 1)));
    series.add(
        new Series(
            Role.OTHER_DATA,
            scaled ? second + " × " + Numbers.text(ratio, 3) : second,
            layout.bars(ErrorBars.GARWOOD.of(test.second()), scaled ? ratio : 1)));
    return new Drawing(titleOf("Comparison", test), layout, series, test.residuals());
  }

  /** An unbinned fit has no pulls of its own; those of this binning are only for the eye. */
  private static Drawing ofEvents(FitResult fit, String title, Titles axes) {
    Sample events = (Sample) fit.data();
    List<Interval> range = fit.range().intervals(0);
    int bins = (int) Math.max(10, Math.min(100, Math.sqrt(fit.binsUsed())));
    Axis axis =
        Axis.uniform(bins, range.get(0).lower(), Math.nextUp(range.get(range.size() - 1).upper()));
    double[] sums = new double[bins];
    double[] squares = new double[bins];
    for (int i = 0; i < events.size(); i++) {
      int bin = axis.index(events.coordinate(i, 0));
      if (bin >= 0 && bin < bins) {
        sums[bin] += events.weight(i);
        squares[bin] += events.weight(i) * events.weight(i);
      }
    }
    Points data =
        ErrorBars.GARWOOD.of(
            Histogram.of(axis, sums).withSumsOfSquaredWeights(squares).withTitles(axes));
    double width = axis.width(0);
    Layout layout = new Layout(data, IntStream.range(0, bins).toArray(), width);
    List<Series> series = startingWith(layout, data);
    addCurves(series, layout, fit, width);
    double[] pulls = fit.model().expected(Binning.of(axis), Sampling.INTEGRAL, fit.values());
    Arrays.setAll(pulls, i -> inErrorBars(data, i, width * pulls[i]));
    return new Drawing(title, layout, series, pulls);
  }

  private static double inErrorBars(Points data, int i, double expected) {
    double excess = data.value(i) - expected;
    return excess / (excess > 0 ? data.errorBelow(i) : data.errorAbove(i));
  }

  private static void addCurves(List<Series> series, Layout layout, FitResult fit, double factor) {

    List<String> names = fit.model().componentNames();
    for (int i = 0; names.size() > 1 && i < names.size(); i++) {
      int component = i;
      Points curve = layout.curve(x -> factor * fit.componentCurve(component, x));
      series.add(new Series(Role.COMPONENT, names.get(i), curve));
    }
    series.add(
        new Series(Role.CURVE, fit.model().text(), layout.curve(x -> factor * fit.curve(x))));
  }

  private static List<Series> startingWith(Layout layout, Points data) {
    List<Series> series = new ArrayList<>();
    series.add(new Series(Role.DATA, "data", layout.bars(data, 1)));
    return series;
  }

  private static Layout layoutOf(TestResult test, Points data) {
    int[] bins = IntStream.of(test.bins()).sorted().toArray();
    return new Layout(data, bins, test.binning().smallestVolume());
  }

  private static String titleOf(String subject, TestResult test) {
    return subject + ": " + test.name() + ", p-value " + Words.pValue(test.pValue());
  }

  private static double total(Histogram histogram, int[] bins) {
    return IntStream.of(bins).mapToDouble(histogram::content).sum();
  }
}
