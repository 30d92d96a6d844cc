package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Traces;
import hep.binfit.stats.model.Model;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A window of x whose data must not be seen. Immutable.
 *
 * <pre>{@code
 * Blinding blind = Blinding.of(120, 130);
 * FitResult sideBands = blind.fit(Fitter.withDefaults(), masses, Model.parse("e"));
 * List<Yield> predicted = sideBands.yields(blind.window());
 * }</pre>
 *
 * <p>A range alone is not blind: what a histogram holds is recognised from all its bins, and a plot
 * draws the bins between side bands. So the data in the window are removed first.
 */
public final class Blinding {
  /** A bin that reaches into the window by less than this share of its width only touches it. */
  private static final double TOUCHING = 1e-9;

  private final Range window;

  private Blinding(Range window) {
    this.window = window;
  }

  /** Returns the blinding of one interval. One end may be infinite. */
  public static Blinding of(double lower, double upper) {
    return of(Range.of(lower, upper));
  }

  /** Returns the blinding of one or more intervals of x. */
  public static Blinding of(Range window) {
    List<Interval> parts = window.intervals(0);
    if (parts.isEmpty() || !window.intervals(1).isEmpty() || !window.intervals(2).isEmpty()) {
      throw new BadInputException("a blinded window lies along x; give intervals of x alone");
    }
    if (parts.stream().anyMatch(part -> part.lower() == part.upper())) {
      throw new BadInputException("a blinded window needs two different ends; give both");
    }
    return new Blinding(window);
  }

  /** Returns the window as it was given. */
  public Range window() {
    return window;
  }

  /** Fits the side bands that lie in the fitter's range. */
  public FitResult fit(Fitter fitter, Data data, Model model) {
    return fitter.withRange(sideBands(data, fitter.range())).fit(hide(data), model);
  }

  /**
   * Returns a histogram with a gap for each bin that reaches into the window, and without the
   * totals from which those could be worked out.
   */
  public Histogram hide(Histogram histogram) {
    IntPredicate hidden = hiddenAmong(histogram.binning());
    int size = histogram.size();
    Histogram rest =
        Histogram.of(histogram.binning(), column(size, hidden, 0, histogram::content))
            .withGaps(IntStream.range(0, size).filter(hidden.or(histogram::isGap)).toArray())
            .withTitles(histogram.titles())
            .withTraces(Traces.NONE.withZoom(histogram.traces().zoom()));
    if (histogram.hasSumsOfSquaredWeights()) {
      rest = rest.withSumsOfSquaredWeights(column(size, hidden, 0, histogram::sumOfSquaredWeights));
    }
    if (histogram.hasBinEntries()) {
      rest = rest.withBinEntries(column(size, hidden, 0, histogram::binEntries));
    }
    return histogram.declaredKind().map(rest::as).orElse(rest);
  }

  /**
   * Returns any data without the events in the window or on its ends, and without the bins and
   * points that reach into it. Fit a sample in its {@link #sideBands}, or the window counts as
   * empty.
   */
  public Data hide(Data data) {
    checkDimension(data.dimension());
    if (data instanceof Histogram) {
      return hide((Histogram) data);
    } else if (data instanceof Efficiency) {
      return Efficiency.of(hide(((Efficiency) data).passed()), hide(((Efficiency) data).trials()));
    }
    return data instanceof Points ? rest((Points) data) : rest((Sample) data);
  }

  /** Returns what is left of a range, which may be {@code Range.ALL}, beside the hidden data. */
  public Range sideBands(Data data, Range range) {
    range.checkDimension(data.dimension());
    List<Interval> given = range.intervals(0);
    List<Interval> holes = window(data).intervals(0);
    Range sides = Range.ALL;
    for (Interval part : given.isEmpty() ? Collections.singletonList(Interval.ALL) : given) {
      for (int i = 0; i <= holes.size(); i++) {
        double lower = i == 0 ? part.lower() : Math.max(part.lower(), holes.get(i - 1).upper());
        double upper =
            i == holes.size() ? part.upper() : Math.min(part.upper(), holes.get(i).lower());
        sides = lower < upper ? sides.with(0, Interval.of(lower, upper)) : sides;
      }
    }
    if (sides.equals(Range.ALL)) {
      throw new BadInputException(
          "the blinded window, " + window + ", leaves nothing of the range; give side bands");
    }
    return sides;
  }

  /** Returns the window, widened to whole bins if the data have bins. */
  public Range window(Data data) {
    checkDimension(data.dimension());
    return binningOf(data)
        .map(
            bins ->
                Range.covering(
                    bins, IntStream.range(0, bins.size()).filter(hiddenAmong(bins)).toArray()))
        .orElse(window);
  }

  /** Tells whether a fit has seen nothing of the window, not even that a sample is empty there. */
  public boolean isHiddenFrom(FitResult fit) {
    return isHiddenIn(fit.data())
        && !(fit.data() instanceof Sample
            && fit.range().intervals(0).stream()
                .anyMatch(part -> overlaps(part.lower(), part.upper())));
  }

  /** Tells whether data hold nothing in the window. */
  public boolean isHiddenIn(Data data) {
    checkDimension(data.dimension());
    if (data instanceof Sample) {
      return Arrays.stream(((Sample) data).coordinates(0)).noneMatch(x -> window.contains(0, x));
    } else if (data instanceof Efficiency) {
      return isHiddenIn(((Efficiency) data).passed());
    } else if (data instanceof Histogram) {
      Histogram histogram = (Histogram) data;
      return IntStream.range(0, histogram.size())
          .filter(hiddenAmong(histogram.binning()))
          .allMatch(histogram::isGap);
    }
    Points points = (Points) data;
    return points
        .histogram()
        .map(this::isHiddenIn)
        .orElseGet(
            () ->
                IntStream.range(0, points.size())
                    .filter(hiddenAmong(points))
                    .allMatch(i -> Double.isNaN(points.value(i))));
  }

  /** Tells whether more than an end of an interval lies in the window. */
  private boolean overlaps(double lower, double upper) {
    double slack = Double.isFinite(upper - lower) ? TOUCHING * (upper - lower) : 0;
    return window.intervals(0).stream()
        .anyMatch(part -> upper - slack > part.lower() && lower + slack < part.upper());
  }

  private Sample rest(Sample sample) {
    int[] kept =
        IntStream.range(0, sample.size())
            .filter(i -> !window.contains(0, sample.coordinate(i, 0)))
            .toArray();
    return Sample.of(Arrays.stream(kept).mapToDouble(i -> sample.coordinate(i, 0)).toArray())
        .withWeights(Arrays.stream(kept).mapToDouble(sample::weight).toArray())
        .withTitles(sample.titles());
  }

  /** Hidden points stay as gaps, so that a covariance matrix still has a row for each. */
  private Points rest(Points points) {
    if (points.histogram().isPresent()) {
      return Points.of(hide(points.histogram().get()));
    }
    IntPredicate hidden = hiddenAmong(points);
    int size = points.size();
    Optional<Binning> bins = points.binning();
    // Within a bin, a point's position may be the mean of its events.
    IntPredicate moved = i -> bins.isPresent() && hidden.test(i);
    double[] x = new double[size];
    Arrays.setAll(x, i -> moved.test(i) ? bins.get().center(i, 0) : points.coordinate(i, 0));
    Points rest =
        Points.of(x, column(size, hidden, Double.NaN, points::value), new double[size])
            .withErrors(
                column(size, hidden, 0, points::errorBelow),
                column(size, hidden, 0, points::errorAbove))
            .withCoordinateErrors(
                0,
                column(size, moved, 0, i -> points.coordinateErrorBelow(i, 0)),
                column(size, moved, 0, i -> points.coordinateErrorAbove(i, 0)))
            .withTitles(points.titles());
    return bins.map(rest::withBinning).orElse(rest);
  }

  private IntPredicate hiddenAmong(Points points) {
    if (points.binning().isPresent()) {
      return hiddenAmong(points.binning().get());
    }
    return i -> {
      double x = points.coordinate(i, 0);
      return window.contains(0, x)
          || overlaps(x - points.coordinateErrorBelow(i, 0), x + points.coordinateErrorAbove(i, 0));
    };
  }

  private IntPredicate hiddenAmong(Binning bins) {
    checkDimension(bins.dimension());
    Axis axis = bins.axis(0);
    IntPredicate hidden = bin -> overlaps(axis.edge(bin), axis.edge(bin + 1));
    long count = IntStream.range(0, axis.bins()).filter(hidden).count();
    if (count == 0 || count == axis.bins()) {
      throw new BadInputException(
          "the blinded window, "
              + window
              + (count == 0 ? ", hides none of the " : ", hides all of the ")
              + axis
              + "; check its ends and their unit");
    }
    return hidden;
  }

  private static Optional<Binning> binningOf(Data data) {
    if (data instanceof Histogram) {
      return Optional.of(((Histogram) data).binning());
    } else if (data instanceof Efficiency) {
      return Optional.of(((Efficiency) data).binning());
    }
    return data instanceof Points ? ((Points) data).binning() : Optional.empty();
  }

  private static double[] column(
      int size, IntPredicate hidden, double blank, IntToDoubleFunction value) {
    return IntStream.range(0, size)
        .mapToDouble(i -> hidden.test(i) ? blank : value.applyAsDouble(i))
        .toArray();
  }

  private static void checkDimension(int dimension) {
    if (dimension > 1) {
      throw new BadInputException(
          "only data with one axis can be blinded, and these have "
              + dimension
              + "; project them on one, or cut the region out of the events");
    }
  }
}
