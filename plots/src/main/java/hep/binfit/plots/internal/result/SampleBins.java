package hep.binfit.plots.internal.result;

import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.math.ValueGrid;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Puts an unbinned sample into bins, for the eye alone. */
final class SampleBins {
  /** With so many steps of digitised values in a bin, one more or fewer does not show. */
  private static final int FINE_GRID = 100;

  private static final double OVER_HALF = 0.5 + 1e-6;

  private SampleBins() {}

  /** Returns the sample in bins that tile a range with finite ends, and none that crosses one. */
  static Display of(Sample sample, Range range, double events, PlotSettings settings) {
    double wanted =
        sample.dimension() == 1
            ? Math.max(10, Math.min(100, 1.8 * Math.sqrt(events)))
            : Math.max(5, Math.min(40, Math.sqrt(events / 4)));
    Axis[] axes = new Axis[sample.dimension()];
    Arrays.setAll(axes, d -> tiling(sample.coordinates(d), range.intervals(d), wanted));
    if (axes.length == 1 && crowdsLowerEnd(sample, range)) {
      axes[0] = inEqualRatios(axes[0], (int) (wanted / 1.5));
    }
    Binning binning = Binning.of(axes);
    // A range holds its upper end and a bin does not, so events there move in by the least step.
    double[][] x = new double[axes.length][];
    Arrays.setAll(
        x,
        d -> {
          double[] ends =
              range.intervals(d).stream().mapToDouble(Interval::upper).sorted().toArray();
          return Arrays.stream(sample.coordinates(d))
              .map(v -> Arrays.binarySearch(ends, v) >= 0 ? Math.nextDown(v) : v)
              .toArray();
        });
    Sample moved = Sample.ofColumns(x);
    if (sample.isWeighted()) {
      moved =
          moved.withWeights(
              IntStream.range(0, sample.size()).mapToDouble(sample::weight).toArray());
    }
    String[] titles =
        IntStream.range(0, axes.length).mapToObj(sample.titles()::axis).toArray(String[]::new);
    // A branch's name is both the title and that of the axis.
    String title =
        sample.titles().title().equals(String.join(",", titles)) ? "" : sample.titles().title();
    Data binned = settings.titled(moved.binned(binning).withTitles(Titles.of(title, titles)));
    return new Display(
        binned, range.bins(binning), false, settings, settings.blinded.apply(sample).intervals(0));
  }

  /** Tells whether equal bins would put most of a spectrum over decades into the first few. */
  private static boolean crowdsLowerEnd(Sample sample, Range range) {
    Interval whole = range.intervals(0).get(0);
    double[] inside = Arrays.stream(sample.coordinates(0)).filter(whole::contains).toArray();
    double tenth = whole.lower() + (whole.upper() - whole.lower()) / 10;
    return range.intervals(0).size() == 1
        && whole.lower() > 0
        && whole.upper() > 30 * whole.lower()
        && Arrays.stream(inside).filter(x -> x < tenth).count() > 0.75 * inside.length;
  }

  private static Axis inEqualRatios(Axis span, int bins) {
    double[] edges = new double[bins + 1];
    Arrays.setAll(
        edges, i -> span.lower() * Math.pow(span.upper() / span.lower(), (double) i / bins));
    edges[bins] = span.upper();
    return Axis.of(edges);
  }

  /**
   * Returns bins of a round width: one that divides every part, if there is one. For digitised
   * values, each bin holds as many of their steps as the next.
   */
  private static Axis tiling(double[] values, List<Interval> parts, double wanted) {
    double[] ends =
        parts.stream()
            .flatMapToDouble(part -> DoubleStream.of(part.lower(), part.upper()))
            .sorted()
            .distinct()
            .toArray();
    double span = ends[ends.length - 1] - ends[0];
    double[] round = BinUnit.near(span / wanted);
    OptionalDouble dividing =
        Arrays.stream(round)
            .filter(width -> width > round[0] / 2.1 && width < 2.1 * round[0])
            .filter(width -> Arrays.stream(ends).allMatch(end -> isWhole((end - ends[0]) / width)))
            .findFirst();
    double width = dividing.orElse(round[0]);
    double origin = dividing.isPresent() ? ends[0] : 0;
    double[] inside =
        Arrays.stream(values).filter(x -> x >= ends[0] && x <= ends[0] + span).toArray();
    ValueGrid grid = ValueGrid.of(inside).orElse(null);
    // With few events on each value, the bins' scatter hides the steps.
    if (grid != null && inside.length > 2 * span / grid.step && width < FINE_GRID * grid.step) {
      width = grid.step * Math.floor(BinUnit.near(Math.max(1, width / grid.step))[0]);
      origin = grid.halfwayBelow(ends[0]);
    }
    DoubleStream.Builder edges = DoubleStream.builder();
    for (int i = 1; i < ends.length; i++) {
      edges.add(ends[i - 1]);
      // What is left over at an end joins its neighbour, unless it is more than half a bin.
      double first = Math.ceil((ends[i - 1] - origin) / width + OVER_HALF);
      double last = Math.floor((ends[i] - origin) / width - OVER_HALF);
      for (int k = 0; k <= last - first; k++) {
        edges.add(origin + (first + k) * width);
      }
    }
    return Axis.of(edges.add(ends[ends.length - 1]).build().distinct().toArray());
  }

  private static boolean isWhole(double number) {
    return Math.abs(Math.IEEEremainder(number, 1)) < 1e-9;
  }
}
