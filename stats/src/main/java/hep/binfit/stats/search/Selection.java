package hep.binfit.stats.search;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.bins.BinContents;
import hep.binfit.stats.internal.math.ValueGrid;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Aliasing;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.meaning.Zoom;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The part of the user's data that is searched, checked, in the forms that are needed. Immutable.
 */
final class Selection {
  /** Beyond this, the tables of the models would outgrow an ordinary heap. */
  private static final int MOST_BINS = 100_000;

  private static final int FINE_CELLS = 500;
  private static final int TILES = 24;

  final Data data;

  /** The range, with a guess for each end that a sample was not given. */
  final Range range;

  final List<Warning> warnings = new ArrayList<>();

  /** What the likelihood is of. */
  final Observations exact;

  /** The histogram, or the sample in bins so narrow that little is lost. */
  final Observations fine;

  /** The histogram, or the sample in equal bins from which start values can be read. */
  final Observations rough;

  /** The bins of {@link #fine}. */
  final Binning binning;

  final int[] bins;

  /** What was recognised in a histogram. */
  final List<String> notes = new ArrayList<>();

  /** Whether the bins hold such unequal numbers of digitised values that any bump may be false. */
  final boolean aliased;

  /** The grid that a sample lies on, if any. */
  final @Nullable ValueGrid grid;

  /** {@link #fine}, with its edges between the values of a grid. */
  final Observations aligned;

  Selection(Data stored, Range given, int scanPoints, IntPredicate modelled) {
    data = stored instanceof Sample ? stored : counted(stored, notes);
    given.checkDimension(data.dimension());
    if (data instanceof Histogram) {
      Histogram histogram = (Histogram) data;
      range = given;
      binning = histogram.binning();
      bins =
          Arrays.stream(range.bins(binning))
              .filter(bin -> !histogram.isGap(bin))
              .filter(modelled)
              .toArray();
      exact = Observations.ofBins(binning, bins, counts(histogram));
      warnOfFractions();
      fine = exact;
      rough = exact;
      aligned = exact;
      grid = null;
      Aliasing aliasing = new Aliasing(histogram, bins);
      aliased = aliasing.isUneven();
      warnings.addAll(aliasing.warnings());
      warnings.addAll(Zoom.warnings(histogram, given));
    } else {
      double[] x = events(data, given);
      range = closed(given, x);
      binning = tiling(x, Math.max(FINE_CELLS, 2 * scanPoints), FINE_CELLS);
      bins = range.bins(binning);
      fine = binned(x, binning);
      rough = binned(x, tiling(x, Math.max(40, Math.min(200, x.length / 10)), 0));
      exact = binned(x, tiling(x, TILES, TILES)).withEvents(x);
      aliased = false;
      grid = ValueGrid.of(x).orElse(null);
      aligned =
          grid == null
              ? fine
              : binned(x, Binning.of(Axis.of(grid.aligned(binning.axis(0).edges()))));
      long skipped = Arrays.stream(((Sample) data).coordinates(0)).filter(Double::isNaN).count();
      if (skipped > 0) {
        warnings.add(
            Doubt.NAN_VALUES.because(
                "the search leaves out " + Numbers.counted(skipped, "event") + " at NaN"));
      }
    }
  }

  /** Returns the counts behind a histogram that was scaled or made a density. */
  private static Histogram counted(Data data, List<String> notes) {
    Histogram histogram =
        data instanceof Histogram
            ? (Histogram) data
            : data instanceof Points ? ((Points) data).histogram().orElse(null) : null;
    Recognition contents = histogram == null ? null : Recognition.of(histogram);
    if (contents == null || contents.isMeasured()) {
      throw new BadInputException(
          "a search needs events, not points or efficiencies or differences; give a histogram of counts or a sample");
    }
    if (contents.isConverted()) {
      notes.add(
          "The counts behind this "
              + (contents.kind == DataKind.DENSITY ? "density" : "scaled histogram")
              + " were recovered from its errors, and searched.");
    }
    return contents.events;
  }

  /** Returns other data as the likelihood sees them. */
  Observations alike(Data other) {
    if (!exact.isBinned()) {
      return exact.withEvents(events(other, range));
    }
    if (!(other instanceof Histogram) || !((Histogram) other).binning().matches(binning)) {
      throw new BadInputException(
          "only a histogram of the same bins can be scanned alike; run a new search");
    }
    return exact.withCounts(counts(counted(other, new ArrayList<>())));
  }

  /** Returns other events in the bins of {@link #fine}. */
  Observations inFineBins(double[] x) {
    return fine.withCounts(counts(x, binning, bins));
  }

  private double[] counts(Histogram histogram) {
    checkUnweighted(histogram.isWeighted());
    if (bins.length > MOST_BINS) {
      throw new BadInputException(
          bins.length
              + " is past the limit of "
              + MOST_BINS
              + " bins in a search; use wider bins or a narrower range");
    }
    double[] counts = Arrays.stream(bins).mapToDouble(histogram::content).toArray();
    for (int i = 0; i < bins.length; i++) {
      if (!(counts[i] >= 0) || Double.isInfinite(counts[i])) {
        throw new BadInputException(
            binning.describe(bins[i])
                + " holds "
                + Numbers.text(counts[i])
                + ", which is not a count; search the data before any subtraction");
      }
    }
    checkNotEmpty(Vectors.sum(counts));
    return counts;
  }

  private void warnOfFractions() {
    if (Arrays.stream(exact.counts).anyMatch(BinContents::isFractional)) {
      warnings.add(
          Doubt.FRACTIONAL_COUNTS.because(
              "some contents are not whole numbers, and were taken as counts",
              "if the histogram was scaled, the significance is wrong, so search the raw counts"));
    }
  }

  /** Returns the events in the range, in increasing order. */
  private static double[] events(Data data, Range range) {
    if (!(data instanceof Sample)) {
      throw new BadInputException(
          "a search needs events, not points or efficiencies; give a histogram of counts or a sample");
    }
    Sample sample = (Sample) data;
    checkUnweighted(sample.isWeighted());
    if (sample.dimension() > 1) {
      throw new BadInputException(
          "a search takes a sample of one coordinate only; bin this one first");
    }
    double[] x =
        Arrays.stream(sample.coordinates(0))
            .filter(value -> !Double.isNaN(value) && range.contains(0, value))
            .sorted()
            .toArray();
    checkNotEmpty(x.length);
    if (!Double.isFinite(x[0]) || !Double.isFinite(x[x.length - 1])) {
      throw new BadInputException("the sample has a value that is not finite; mend or remove it");
    }
    return x;
  }

  private Range closed(Range given, double[] x) {
    Range closed = Range.ALL;
    for (Interval part :
        given.intervals(0).isEmpty() ? Arrays.asList(Interval.ALL) : given.intervals(0)) {
      double from = Double.isFinite(part.lower()) ? part.lower() : beyond(x, 0, 1);
      double to = Double.isFinite(part.upper()) ? part.upper() : beyond(x, x.length - 1, -1);
      closed = from < to ? closed.with(0, Interval.of(from, to)) : closed;
    }
    if (!closed.contains(0, x[0])
        || !closed.contains(0, x[x.length - 1])
        || closed.equals(Range.ALL)) {
      throw new BadInputException("the events do not span a range; give both of its ends");
    }
    if (!closed.equals(given)) {
      warnings.add(
          Doubt.RANGE_FROM_SAMPLE.because(
              "the range was guessed from the sample's extremes (" + closed + ")"));
    }
    return closed;
  }

  /**
   * Returns a place one typical gap beyond an extreme event, on the same side of 0. With an event
   * on the very end, a null that collapses onto it would have an unbounded likelihood.
   */
  private static double beyond(double[] x, int end, int inwards) {
    int gaps = Math.min(x.length - 1, 5);
    double place = x[end] + (x[end] - x[end + inwards * gaps]) / Math.max(1, gaps);
    return Math.signum(place) == Math.signum(x[end]) ? place : x[end] / 2;
  }

  /** Cuts the range into equal steps, and again where the events are dense. */
  private Binning tiling(double[] x, int steps, int quantiles) {
    List<Interval> parts = range.intervals(0);
    double length = parts.stream().mapToDouble(part -> part.upper() - part.lower()).sum();
    TreeSet<Double> edges = new TreeSet<>();
    for (Interval part : parts) {
      int share = (int) Math.ceil(steps * ((part.upper() - part.lower()) / length));
      Arrays.stream(Axis.uniform(share, part.lower(), part.upper()).edges())
          .forEach(edge -> edges.add(edge + 0.0));
    }
    for (int q = 1; q < quantiles; q++) {
      double edge = x[(int) ((long) q * x.length / quantiles)];
      double room = Math.min(edge - edges.floor(edge), edges.ceiling(edge) - edge);
      if (room > 1e-9 * (length + Math.abs(edge))) {
        edges.add(edge);
      }
    }
    return Binning.of(Axis.of(edges.stream().mapToDouble(Double::doubleValue).toArray()));
  }

  private Observations binned(double[] x, Binning tiling) {
    int[] inside = range.bins(tiling);
    return Observations.ofBins(tiling, inside, counts(x, tiling, inside));
  }

  private static double[] counts(double[] x, Binning tiling, int[] inside) {
    double[] counts = new double[inside.length];
    Axis axis = tiling.axis(0);
    for (double value : x) {
      // An event on the upper end of an interval belongs to the bin below it.
      int found = Arrays.binarySearch(inside, axis.index(value));
      counts[found >= 0 ? found : Math.max(0, -found - 2)]++;
    }
    return counts;
  }

  private static void checkUnweighted(boolean weighted) {
    if (weighted) {
      throw new BadInputException(
          "the data are weighted, and T has no known distribution then; search the unweighted"
              + " events, with the efficiency in the models");
    }
  }

  private static void checkNotEmpty(double events) {
    if (events == 0) {
      throw new BadInputException(
          "there is no event in the range, so there is nothing to search; check the data and the range");
    }
  }
}
