package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.bins.EventsInRange;
import hep.binfit.stats.internal.bins.Tiling;
import hep.binfit.stats.internal.calibrate.GroupedChiSquare;
import hep.binfit.stats.internal.cost.BakerCousins;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.cost.EventCost;
import hep.binfit.stats.internal.cost.IntegralCost;
import hep.binfit.stats.internal.cost.Weighted;
import hep.binfit.stats.internal.curve.Curve;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.simulate.Simulation;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Unbinned events, with the extended likelihood 2 (integral of f - sum of w ln f). The model f is
 * in events per unit volume. Cells tile the range: the integral is summed over them, and the search
 * for start values sees them as a histogram.
 */
final class ObservedEvents extends Observed {
  private static final int[] MOST_CELLS_PER_AXIS = {1000, 30, 10};
  private static final int FEWEST_CELLS_PER_AXIS = 40;
  private static final double EVENTS_PER_CELL = 4;

  /** The check of the fit joins cells until they expect so many events. */
  private static final double EVENTS_PER_RUN = 10;

  private final EventsInRange events;
  private final SampleEnds ends;
  private final boolean weighted;
  private final double scale;
  private final Cost eventCost;
  private final Cost integralCost;
  private final Cost binnedCost;

  private ObservedEvents(Sample sample, EventsInRange events, Cells cells, SampleEnds ends) {
    super(sample, DataKind.VALUES, events.range, cells, new int[0]);
    this.events = events;
    this.ends = ends;
    weighted = sample.isWeighted();
    double total = Vectors.sum(events.weights);
    scale = total / Vectors.dot(events.weights, events.weights);
    double[] contents = events.contents(binning(), cells.bins());
    // Negative cells would pull the rough fit to 0, and only its start is wanted.
    double[] positive = clipped(contents, Double.MAX_VALUE);
    binnedCost =
        new Weighted(positive, positive, Vectors.filled(cells.size(), scale), BakerCousins::new);
    integralCost = new IntegralCost(contents, scale);
    double volume = IntStream.range(0, cells.size()).mapToDouble(cells::exposure).sum();
    eventCost =
        new EventCost(Arrays.stream(events.weights).map(w -> scale * w).toArray(), total / volume);
    doubts.addAll(events.doubts);
    if (ends.isWidened()) {
      doubts.removeIf(Doubt.RANGE_FROM_SAMPLE::is);
      if (ends.isGuessed()) {
        doubts.add(
            Doubt.RANGE_FROM_SAMPLE.because(
                "the range was guessed from where the events stop (" + ends.range() + ")"));
      }
    }
    long negative = Arrays.stream(events.weights).filter(weight -> weight < 0).count();
    if (negative > 0) {
      doubts.add(
          Doubt.NEGATIVE_WEIGHTS.because(
              "the weight is negative for " + Numbers.counted(negative, "event")));
    }
  }

  static Observed of(Sample sample, Range given) {
    EventsInRange events = new EventsInRange(sample, given, false);
    double wanted =
        Math.max(
            FEWEST_CELLS_PER_AXIS,
            Math.pow(events.weights.length / EVENTS_PER_CELL, 1.0 / sample.dimension()));
    Axis[] axes = new Axis[sample.dimension()];
    Arrays.setAll(
        axes,
        d ->
            Tiling.equal(
                events.range.intervals(d), Math.min(MOST_CELLS_PER_AXIS[axes.length - 1], wanted)));
    Binning tiling = Binning.of(axes);
    return new ObservedEvents(
        sample,
        events,
        Cells.ofTiles(tiling, events.range.bins(tiling)),
        new SampleEnds(given, events.range, axes.length));
  }

  @Override
  public Statistic.Trait family() {
    return Statistic.Trait.FOR_EVENTS;
  }

  @Override
  public String advice() {
    return "a sample; bin it first, or use unbinned";
  }

  @Override
  public Cost robustCost() {
    return binnedCost;
  }

  @Override
  Cost cost(Statistic statistic, boolean correlated) {
    return integralCost;
  }

  @Override
  Cost costAbout(Statistic statistic, double[] mu, Fluctuation by) {
    return new BakerCousins(Vectors.of(mu.length, i -> by.poisson(mu[i])));
  }

  /** The finest tiling stands in for single events. */
  @Override
  public Cells cellsOfToys() {
    Axis[] axes = new Axis[cells.dimension()];
    Arrays.setAll(
        axes, d -> Tiling.equal(range.intervals(d), MOST_CELLS_PER_AXIS[axes.length - 1]));
    Binning tiling = Binning.of(axes);
    return Cells.ofIntegrals(tiling, range.bins(tiling));
  }

  @Override
  List<CellTerm> furtherTerms(Curve curve) {
    return Collections.singletonList(new CellTerm(curve.on(Cells.ofPoints(events.x)), eventCost));
  }

  @Override
  @Nullable CellTerm beyond(Curve curve) {
    if (!ends.isWidened()) {
      return null;
    }
    Cells outside = ends.cells();
    return new CellTerm(curve.on(outside), new IntegralCost(new double[outside.size()], scale));
  }

  @Override
  public boolean hasGuessedEnds() {
    return ends.isGuessed();
  }

  @Override
  Observed withEnds(UnaryOperator<SampleEnds> change) {
    SampleEnds changed = change.apply(ends);
    return changed.equals(ends) ? this : new ObservedEvents((Sample) data, events, cells, changed);
  }

  @Override
  public Simulation simulation(boolean fixesTotal) {
    throw new BadInputException(
        "an unbinned likelihood says nothing about the goodness of a fit, even with toys; bin the sample");
  }

  @Override
  public void warn(
      Statistic statistic,
      boolean sandwich,
      double[] mu,
      Function<Cells, double[]> model,
      List<Warning> warnings) {
    if (weighted || !(binnedPValue(mu, binnedCost.observed()) < Doubt.POOR_P_VALUE)) {
      return;
    }
    Binning aligned = events.aligned(binning());
    int[] inside = range.bins(aligned);
    double p =
        binnedPValue(model.apply(Cells.ofTiles(aligned, inside)), events.contents(aligned, inside));
    if (p < Doubt.POOR_P_VALUE) {
      warnings.add(
          Doubt.POOR_FIT.because(
              "in bins, the model does not describe the events (p-value "
                  + Numbers.pValue(p, 2)
                  + "), so its values and errors may mislead"));
    }
  }

  @Override
  public double referenceWidth() {
    return 1;
  }

  @Override
  public int size() {
    return 0;
  }

  @Override
  public Range rangeUsed() {
    return ends.range();
  }

  @Override
  Range finiteRange() {
    return range;
  }

  @Override
  public List<Cells> eventCells() {
    return ends.isWidened() ? Arrays.asList(cells, ends.cells()) : Collections.singletonList(cells);
  }

  @Override
  public String describe(int cell) {
    return "the part of the range around x = " + Numbers.onAxis(cells.centers(0)[cell], 6, span());
  }

  @Override
  int counted(Statistic statistic) {
    return events.weights.length;
  }

  @Override
  boolean isWeighted() {
    return weighted;
  }

  @Override
  public double eventsPerContent() {
    return scale;
  }

  @Override
  public Data without(int[] strays) {
    int[] cellOf = events.cellsOfEvents(binning(), cells.bins());
    int[] kept =
        IntStream.range(0, cellOf.length)
            .filter(i -> Arrays.stream(strays).noneMatch(cell -> cell == cellOf[i]))
            .toArray();
    return Sample.ofColumns(
            Arrays.stream(events.x).map(x -> Vectors.at(x, kept)).toArray(double[][]::new))
        .withWeights(Vectors.at(events.weights, kept));
  }

  /** It does not count fitted parameters, and is NaN for too few events. */
  private static double binnedPValue(double[] mu, double[] counts) {
    return GroupedChiSquare.test(counts, mu, EVENTS_PER_RUN, 0).pValue();
  }
}
