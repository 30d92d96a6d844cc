package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Tails;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.cost.BakerCousins;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.cost.EventCost;
import hep.binfit.stats.internal.cost.IntegralCost;
import hep.binfit.stats.internal.cost.Weighted;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.math.ValueGrid;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Unbinned events. The model is in events per unit volume. Cells tile the range: the model's
 * integral is summed over them, and the search for start values sees them as a histogram.
 */
final class SampleMeasurement extends Measurement {
  private static final int[] MOST_CELLS_PER_AXIS = {1000, 30, 10};

  private final Sample sample;
  private final Range range;
  private final Binning binning;
  private final int[] bins;
  private final Cells cells;
  private final Cells events;
  private final double scale;
  private final Cost eventCost;
  private final Cost integralCost;
  private final Cost binnedCost;
  private final double[] weights;

  SampleMeasurement(Sample sample, Fitter fitter) {
    super(
        sample,
        fitter,
        resolve(fitter, "a sample", "bin it first, or use unbinned", FitMethod.UNBINNED));
    this.sample = sample;
    int[] inside = inside(fitter.range());
    double[][] x = new double[sample.dimension()][];
    Arrays.setAll(
        x, d -> Arrays.stream(inside).mapToDouble(i -> sample.coordinate(i, d)).toArray());
    weights = Arrays.stream(inside).mapToDouble(sample::weight).toArray();
    double total = Vectors.sum(weights);
    if (!(total > 0)) {
      throw new BadInputException(
          (inside.length == 0 ? "there is no event" : "the weights sum to " + Numbers.text(total))
              + " in the range, so there is nothing to fit; check the data and the range");
    }
    range = closed(fitter.range(), x);
    Axis[] axes = new Axis[x.length];
    Arrays.setAll(axes, d -> tiling(range.intervals(d), inside.length));
    binning = Binning.of(axes);
    bins = range.bins(binning);
    cells = Cells.ofIntegrals(binning, bins);
    events = Cells.ofPoints(x);
    scale = total / Vectors.dot(weights, weights);
    double[] contents = contents(binning, bins);
    double[] scales = new double[bins.length];
    Arrays.fill(scales, scale);
    // Negative cells would pull the rough fit to 0, and only its start is wanted.
    double[] positive = Arrays.stream(contents).map(content -> Math.max(0, content)).toArray();
    binnedCost = new Weighted(positive, positive, scales, BakerCousins::new);
    integralCost = new IntegralCost(contents, scale);
    double volume = IntStream.range(0, bins.length).mapToDouble(cells::exposure).sum();
    eventCost = new EventCost(Arrays.stream(weights).map(w -> scale * w).toArray(), total / volume);
    long negative = Arrays.stream(weights).filter(weight -> weight < 0).count();
    if (negative > 0) {
      doubts.add(
          Doubt.NEGATIVE_WEIGHTS.because(
              "the weight is negative for " + Numbers.counted(negative, "event")));
    }
  }

  private int[] inside(Range given) {
    given.checkDimension(sample.dimension());
    int[] inside = new int[sample.size()];
    int count = 0;
    int skipped = 0;
    for (int i = 0; i < inside.length; i++) {
      boolean within = sample.weight(i) != 0;
      boolean placed = true;
      double sum = sample.weight(i);
      for (int d = 0; d < sample.dimension(); d++) {
        double x = sample.coordinate(i, d);
        within &= Double.isNaN(x) || given.contains(d, x);
        placed &= !Double.isNaN(x);
        sum += x;
      }
      skipped += within && !placed ? 1 : 0;
      within &= placed;
      if (within && !Double.isFinite(sum)) {
        throw new BadInputException(
            "event " + i + " has a value or a weight that is not finite; mend or remove it");
      }
      if (within) {
        inside[count++] = i;
      }
    }
    if (skipped > 0) {
      doubts.add(
          Doubt.NAN_VALUES.because(
              "the fit leaves out " + Numbers.counted(skipped, "event") + " at NaN"));
    }
    return Arrays.copyOf(inside, count);
  }

  /** Returns the range with the sample's extremes in place of the ends that are missing. */
  private Range closed(Range given, double[][] x) {
    Range closed = Range.ALL;
    for (int d = 0; d < x.length; d++) {
      DoubleSummaryStatistics extremes = Arrays.stream(x[d]).summaryStatistics();
      List<Interval> parts = given.intervals(d);
      for (Interval part : parts.isEmpty() ? Collections.singletonList(Interval.ALL) : parts) {
        double lower = Double.isFinite(part.lower()) ? part.lower() : extremes.getMin();
        double upper = Double.isFinite(part.upper()) ? part.upper() : extremes.getMax();
        closed = lower < upper ? closed.with(d, Interval.of(lower, upper)) : closed;
      }
      if (closed.intervals(d).isEmpty()) {
        throw new BadInputException(
            "all events have one " + "xyz".charAt(d) + ", so they give no range; give one");
      }
    }
    if (!closed.equals(given)) {
      doubts.add(
          Doubt.RANGE_FROM_SAMPLE.because(
              "the range was taken from the sample's extremes ("
                  + closed
                  + "), which biases the fit"));
    }
    return closed;
  }

  private Axis tiling(List<Interval> parts, int count) {
    double wanted = Math.pow(count / 4.0, 1.0 / sample.dimension());
    double total = Math.min(MOST_CELLS_PER_AXIS[sample.dimension() - 1], Math.max(40, wanted));
    double length = parts.stream().mapToDouble(part -> part.upper() - part.lower()).sum();
    DoubleStream.Builder edges = DoubleStream.builder();
    for (Interval part : parts) {
      int share = (int) Math.ceil(total * ((part.upper() - part.lower()) / length));
      Arrays.stream(Axis.uniform(share, part.lower(), part.upper()).edges()).forEach(edges);
    }
    return Axis.of(edges.build().toArray());
  }

  private double[] contents(Binning grid, int[] chosen) {
    double[] all = new double[grid.size()];
    for (int i = 0; i < weights.length; i++) {
      all[binOf(grid, i)] += weights[i];
    }
    return Arrays.stream(chosen).mapToDouble(bin -> all[bin]).toArray();
  }

  private int binOf(Binning grid, int event) {
    int bin = 0;
    for (int d = 0; d < grid.dimension(); d++) {
      Axis axis = grid.axis(d);
      bin = bin * axis.bins() + Math.min(axis.bins() - 1, axis.index(events.centers(d)[event]));
    }
    return bin;
  }

  @Override
  Range range() {
    return range;
  }

  @Override
  Range rangeUsed() {
    return range;
  }

  @Override
  DataKind kind() {
    return DataKind.VALUES;
  }

  @Override
  double eventsPerContent() {
    return scale;
  }

  @Override
  Data without(int[] strays) {
    Set<Integer> dropped =
        Arrays.stream(strays).mapToObj(cell -> bins[cell]).collect(Collectors.toSet());
    int[] kept =
        IntStream.range(0, weights.length)
            .filter(i -> !dropped.contains(binOf(binning, i)))
            .toArray();
    double[][] x = new double[events.dimension()][];
    Arrays.setAll(x, d -> Arrays.stream(kept).mapToDouble(i -> events.centers(d)[i]).toArray());
    return Sample.ofColumns(x)
        .withWeights(Arrays.stream(kept).mapToDouble(i -> weights[i]).toArray());
  }

  @Override
  Cells cells() {
    return cells;
  }

  @Override
  int[] bins() {
    return new int[0];
  }

  @Override
  int size() {
    return 0;
  }

  @Override
  int counted() {
    return events.size();
  }

  @Override
  Cost cost() {
    return integralCost;
  }

  @Override
  Cost likelihood() {
    return binnedCost;
  }

  @Override
  List<CellTerm> furtherTerms(List<Shape> shapes) {
    return Collections.singletonList(new CellTerm(new Expectation(shapes, events), eventCost));
  }

  @Override
  boolean isWeightedLikelihood() {
    return sample.isWeighted();
  }

  @Override
  double costScale() {
    return scale;
  }

  @Override
  double referenceWidth() {
    return 1;
  }

  @Override
  Sampling sampling() {
    return Sampling.INTEGRAL;
  }

  @Override
  Interval span() {
    return spanOf(binning);
  }

  @Override
  String describe(int cell) {
    return "the part of the range around x = " + Numbers.onAxis(cells.centers(0)[cell], 6, span());
  }

  @Override
  void warn(double[] mu, Function<Cells, double[]> model, List<Warning> warnings) {
    double p = sample.isWeighted() ? 1 : binnedPValue(mu, binnedCost.observed());
    if (p < Goodness.POOR) {
      // Digitised values fill cells unevenly, unless the edges lie halfway between them.
      Axis[] axes = new Axis[binning.dimension()];
      Arrays.setAll(
          axes,
          d ->
              ValueGrid.of(events.centers(d))
                  .map(grid -> Axis.of(grid.aligned(binning.axis(d).edges())))
                  .orElse(binning.axis(d)));
      Binning aligned = Binning.of(axes);
      int[] inside = range.bins(aligned);
      p = binnedPValue(model.apply(Cells.ofIntegrals(aligned, inside)), contents(aligned, inside));
    }
    if (p < Goodness.POOR) {
      warnings.add(
          Doubt.POOR_FIT.because(
              "in bins, the model does not describe the events (p-value "
                  + Numbers.pValue(p, 2)
                  + "), so its values and errors may mislead"));
    }
  }

  /** Pearson's test on runs of cells that expect 10 events. It does not count fitted parameters. */
  private static double binnedPValue(double[] mu, double[] counts) {
    double statistic = 0;
    int runs = 0;
    double expected = 0;
    double observed = 0;
    for (int i = 0; i < mu.length; i++) {
      expected += mu[i];
      observed += counts[i];
      if (expected >= 10) {
        statistic += (observed - expected) * (observed - expected) / expected;
        runs++;
        expected = 0;
        observed = 0;
      }
    }
    return runs > 0 && Double.isFinite(statistic) ? Tails.chiSquare(statistic, runs) : 1;
  }
}
