package hep.binfit.stats.toys;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.simulate.BinCounts;
import hep.binfit.stats.internal.simulate.EventCells;
import hep.binfit.stats.internal.simulate.EventTable;
import hep.binfit.stats.internal.simulate.WeightSums;
import hep.binfit.stats.model.Model;
import java.util.Arrays;

/**
 * A source of pseudo-data. Make it once, outside the experiment: threads may share it.
 *
 * <p>Expectations run over all bins, as {@link Model#expected} and {@link
 * hep.binfit.stats.fit.FitResult#expected()} return them. A bin that expects NaN becomes a gap.
 *
 * @param <D> the kind of data
 *     <pre>{@code
 * Histogram toy = Generator.poisson(Binning.of(Axis.uniform(3, 0, 3)), new double[] {9, 4, 2}).draw(RandomStream.of(1, 0));
 * }</pre>
 */
@FunctionalInterface
public interface Generator<D extends Data> {
  /** Draws one data set. */
  D draw(RandomStream random);

  /** Returns independent Poisson counts. */
  static Generator<Histogram> poisson(Binning binning, double[] expected) {
    BinCounts bins = new BinCounts(binning, expected);
    return random -> Histogram.of(binning, bins.poisson(random)).withGaps(bins.gaps);
  }

  /** Returns exactly so many events, shared among the bins in proportion to a shape. */
  static Generator<Histogram> multinomial(Binning binning, double[] shape, long events) {
    BinCounts bins = new BinCounts(binning, shape);
    if (events < 0 || !(bins.total() > 0)) {
      throw new BadInputException(
          "cannot share " + events + " events among these bins; give a shape that is not all 0");
    }
    return random -> Histogram.of(binning, bins.multinomial(events, random)).withGaps(bins.gaps);
  }

  /** Returns a Poisson number of weighted events in each bin, with these expected sums. */
  static Generator<Histogram> weighted(Binning binning, double[] expected, Weights weights) {
    BinCounts contents = new BinCounts(binning, expected);
    WeightSums sums =
        new WeightSums(
            weights.means(binning, contents.expected), weights.spread(), weights.negativeShare());
    BinCounts events = new BinCounts(binning, sums.events(contents.expected));
    return random -> sums.weigh(binning, events.poisson(random), random).withGaps(contents.gaps);
  }

  /** Returns binomial counts for each bin's trials, which are rounded to whole numbers. */
  static Generator<Efficiency> binomial(Histogram trials, double[] efficiencies) {
    Binning binning = trials.binning();
    BinCounts chances = new BinCounts(binning, efficiencies);
    double[] whole = Arrays.stream(trials.contents()).map(Math::rint).toArray();
    Arrays.stream(chances.gaps).forEach(gap -> whole[gap] = 0);
    for (int i = 0; i < whole.length; i++) {
      if (chances.expected[i] > 1 + BinCounts.ROUNDING) {
        throw BinCounts.impossible("an efficiency in " + binning.describe(i), efficiencies[i]);
      }
    }
    Histogram all = Histogram.of(binning, whole);
    return random -> chances.binomial(all, random);
  }

  /**
   * Returns a Poisson number of events from a model in events per unit of x, in a finite range. A
   * pdf is normalised in that range, also one from a fit's result.
   */
  static Generator<Sample> events(Model model, double[] parameters, Range range) {
    return events(model, parameters, range, Weights.NONE);
  }

  /** Returns a Poisson number of weighted events, whose weights follow the model in their sum. */
  static Generator<Sample> events(Model model, double[] parameters, Range range, Weights weights) {
    EventTable table =
        new EventTable(
            EventCells.of(model, parameters, range),
            weights::meanAt,
            weights.spread(),
            weights.negativeShare());
    return random -> table.draw(random.poisson(table.expectedEvents()), random);
  }

  /** Returns exactly so many events with a model's shape, in a finite range. */
  static Generator<Sample> events(Model model, double[] parameters, Range range, int events) {
    EventTable table = new EventTable(EventCells.of(model, parameters, range), x -> 1, 0, 0);
    return random -> table.draw(events, random);
  }
}
