package hep.binfit.stats.internal.mixture;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.bins.EventsInRange;
import hep.binfit.stats.internal.bins.Tiling;
import hep.binfit.stats.internal.math.ValueGrid;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Aliasing;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.meaning.UsableBins;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The part of the user's data that is searched, checked, in the forms that are needed. Immutable.
 */
public final class SearchedData {
  /** Beyond this, the tables of the models would outgrow an ordinary heap. */
  private static final int MOST_BINS = 100_000;

  private static final int FINE_CELLS = 500;
  private static final int TILES = 24;
  private static final int FEWEST_ROUGH_CELLS = 40;
  private static final int MOST_ROUGH_CELLS = 200;
  private static final int EVENTS_PER_ROUGH_CELL = 10;

  /** Edges closer than this share of their size are one. */
  private static final double SAME_EDGE = 1e-9;

  public final Data data;

  /** The range, with a guess for each end that a sample was not given. */
  public final Range range;

  public final List<Warning> warnings = new ArrayList<>();

  /** What the likelihood is of. */
  public final Observations exact;

  /** The histogram, or the sample in bins so narrow that little is lost. */
  public final Observations fine;

  /** The histogram, or the sample in equal bins from which start values can be read. */
  public final Observations rough;

  /** The bins of {@link #fine}. */
  public final Binning binning;

  public final int[] bins;

  /** What was recognised in a histogram. */
  public final List<String> notes = new ArrayList<>();

  /** Whether the bins hold such unequal numbers of digitised values that any bump may be false. */
  public final boolean aliased;

  /** The grid that a sample lies on, if any. */
  public final @Nullable ValueGrid grid;

  /** {@link #fine}, with its edges between the values of a grid. */
  public final Observations aligned;

  public SearchedData(Data stored, Range given, int scanPoints, IntPredicate modelled) {
    data = stored instanceof Sample ? stored : counted(stored, notes);
    given.checkDimension(data.dimension());
    if (data instanceof Histogram) {
      Histogram histogram = (Histogram) data;
      range = given;
      binning = histogram.binning();
      bins = UsableBins.in(histogram, range, modelled);
      exact = Observations.ofBins(binning, bins, counts(histogram, warnings));
      fine = exact;
      rough = exact;
      aligned = exact;
      grid = null;
      aliased = new Aliasing(histogram, bins).isUneven();
      warnings.addAll(UsableBins.traces(histogram, bins, given));
    } else {
      EventsInRange events = events(data, given);
      double[] x = Arrays.stream(events.x[0]).sorted().toArray();
      range = events.range;
      warnings.addAll(events.doubts);
      binning = tiling(x, Math.max(FINE_CELLS, 2 * scanPoints), FINE_CELLS);
      bins = range.bins(binning);
      fine = binned(events, binning);
      rough =
          binned(
              events,
              tiling(
                  x,
                  Math.max(
                      FEWEST_ROUGH_CELLS,
                      Math.min(MOST_ROUGH_CELLS, x.length / EVENTS_PER_ROUGH_CELL)),
                  0));
      exact = binned(events, tiling(x, TILES, TILES)).withEvents(x);
      aliased = false;
      grid = ValueGrid.of(x).orElse(null);
      aligned = grid == null ? fine : binned(events, events.aligned(binning));
    }
  }

  /** Returns the counts behind a histogram that was scaled or made a density. */
  private static Histogram counted(Data data, List<String> notes) {
    Recognition contents = Recognition.ofAny(data);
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
  public Observations alike(Data other) {
    if (!exact.isBinned()) {
      return exact.withEvents(events(other, range).x[0]);
    }
    if (!(other instanceof Histogram) || !((Histogram) other).binning().matches(binning)) {
      throw new BadInputException(
          "only a histogram of the same bins can be scanned alike; run a new search");
    }
    return exact.withCounts(counts(counted(other, new ArrayList<>()), new ArrayList<>()));
  }

  /** Returns other events in the bins of {@link #fine}. */
  public Observations inFineBins(double[] x) {
    return fine.withCounts(new EventsInRange(Sample.of(x), range, false).contents(binning, bins));
  }

  private double[] counts(Histogram histogram, List<Warning> doubts) {
    checkUnweighted(histogram.isWeighted());
    if (bins.length > MOST_BINS) {
      throw new BadInputException(
          bins.length
              + " is past the limit of "
              + MOST_BINS
              + " bins in a search; use wider bins or a narrower range");
    }
    double[] counts = Vectors.at(histogram.contents(), bins);
    if (Arrays.stream(counts).allMatch(count -> count == 0)) {
      throw new BadInputException(
          "there is no event in the range, so there is nothing to search; check the data and the range");
    }
    doubts.addAll(UsableBins.check(histogram, bins, UsableBins.ONLY, false));
    return counts;
  }

  private static EventsInRange events(Data data, Range range) {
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
    return new EventsInRange(sample, range, true);
  }

  /** Cuts the range into equal steps, and again where the events are dense. */
  private Binning tiling(double[] x, int steps, int quantiles) {
    Axis equal = Tiling.equal(range.intervals(0), steps);
    double length = equal.upper() - equal.lower();
    TreeSet<Double> edges = new TreeSet<>();
    Arrays.stream(equal.edges()).forEach(edge -> edges.add(edge + 0.0));
    for (int q = 1; q < quantiles; q++) {
      double edge = x[(int) ((long) q * x.length / quantiles)];
      double room = Math.min(edge - edges.floor(edge), edges.ceiling(edge) - edge);
      if (room > SAME_EDGE * (length + Math.abs(edge))) {
        edges.add(edge);
      }
    }
    return Binning.of(Axis.of(edges.stream().mapToDouble(Double::doubleValue).toArray()));
  }

  private Observations binned(EventsInRange events, Binning tiling) {
    int[] inside = range.bins(tiling);
    return Observations.ofBins(tiling, inside, events.contents(tiling, inside));
  }

  private static void checkUnweighted(boolean weighted) {
    if (weighted) {
      throw new BadInputException(
          "the data are weighted, and T has no known distribution then; search the unweighted"
              + " events, with the efficiency in the models");
    }
  }
}
