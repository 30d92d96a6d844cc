package hep.binfit.plots.internal.result;

import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Puts an unbinned sample into bins, for the eye alone. */
final class SampleBins {
  private static final double[] ROUND = {1, 2, 2.5, 4, 5, 10};

  private SampleBins() {}

  /** Returns the sample in bins that tile a range with finite ends, and none that crosses one. */
  static Display of(Sample sample, Range range, double events) {
    double wanted =
        sample.dimension() == 1
            ? Math.max(10, Math.min(100, 1.8 * Math.sqrt(events)))
            : Math.max(5, Math.min(40, Math.sqrt(events / 4)));
    Axis[] axes = new Axis[sample.dimension()];
    Arrays.setAll(axes, d -> tiling(range.intervals(d), wanted));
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
    return new Display(
        moved.binned(binning).withTitles(Titles.of(title, titles)), range.bins(binning), false);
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

  private static Axis tiling(List<Interval> parts, double wanted) {
    double[] ends =
        parts.stream()
            .flatMapToDouble(part -> DoubleStream.of(part.lower(), part.upper()))
            .sorted()
            .distinct()
            .toArray();
    double width = width(ends, (ends[ends.length - 1] - ends[0]) / wanted);
    DoubleStream.Builder edges = DoubleStream.builder();
    for (int i = 1; i < ends.length; i++) {
      int bins = (int) Math.max(1, Math.round((ends[i] - ends[i - 1]) / width));
      Arrays.stream(Axis.uniform(bins, ends[i - 1], ends[i]).edges(), 0, bins).forEach(edges);
    }
    return Axis.of(edges.add(ends[ends.length - 1]).build().toArray());
  }

  /** Returns a round width near the one wanted that divides every part, if there is one. */
  private static double width(double[] ends, double wanted) {
    double decade = Math.pow(10, Math.floor(Math.log10(wanted)));
    return Arrays.stream(ROUND)
        .mapToObj(digits -> digits * decade)
        .filter(width -> width > wanted / 2 && width < 2 * wanted)
        .filter(
            width ->
                Arrays.stream(ends)
                    .allMatch(
                        end -> Math.abs(Math.IEEEremainder((end - ends[0]) / width, 1)) < 1e-9))
        .min(Comparator.comparingDouble(width -> Math.abs(Math.log(width / wanted))))
        .orElse(wanted);
  }
}
