package hep.binfit.stats.internal.simulate;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.toys.RandomStream;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * Draws events: a cell by its integral, then a place in it. On one axis that place is uniform. On
 * more, where cells are coarse, it is accepted or rejected by the model's value.
 */
public final class EventTable {
  /** The model may rise this far above its mean and corners within a cell. */
  private static final double HEADROOM = 2;

  private final EventCells cells;
  private final double spread;
  private final double negative;
  private final int dimension;
  private final double[] meanWeights;
  private final double[] cumulative;
  private final double[] ceilings;

  public EventTable(
      EventCells cells, ToDoubleFunction<double[]> meanWeight, double spread, double negative) {
    this.cells = cells;
    this.spread = spread;
    this.negative = negative;
    dimension = cells.binning.dimension();
    meanWeights = new double[cells.integrals.length];
    cumulative = new double[meanWeights.length];
    ceilings = new double[dimension > 1 ? meanWeights.length : 0];
    double[] middle = {0.5, 0.5, 0.5};
    double sum = 0;
    for (int cell = 0; cell < cumulative.length; cell++) {
      if (cells.integrals[cell] > 0) {
        meanWeights[cell] = meanWeight.applyAsDouble(place(cell, middle));
        sum += cells.integrals[cell] / meanWeights[cell];
      }
      cumulative[cell] = sum;
    }
    if (!(sum > 0)) {
      throw BinCounts.impossible("events in the range", sum);
    }
    Arrays.setAll(ceilings, this::ceiling);
  }

  public double expectedEvents() {
    return cumulative[cumulative.length - 1];
  }

  public Sample draw(long events, RandomStream random) {
    if (events < 0) {
      throw new BadInputException("cannot draw " + events + " events; give 0 or more");
    }
    double[] weights = new double[Limits.VALUES.check(events)];
    double[][] columns = new double[dimension][weights.length];
    for (int i = 0; i < weights.length; i++) {
      int cell = cellAt(random.uniform() * expectedEvents());
      double[] x = placeIn(cell, random);
      for (int d = 0; d < dimension; d++) {
        columns[d][i] = x[d];
      }
      weights[i] = meanWeights[cell] * WeightSums.unitWeight(spread, negative, random);
    }
    return Sample.ofColumns(columns).withWeights(weights);
  }

  /** Returns the first cell whose cumulative sum exceeds a level, which is never an empty one. */
  private int cellAt(double level) {
    int low = 0;
    int high = cumulative.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cumulative[middle] > level) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private double[] placeIn(int cell, RandomStream random) {
    double[] shares = new double[dimension];
    while (true) {
      Arrays.setAll(shares, d -> random.uniform());
      double[] x = place(cell, shares);
      if (dimension == 1) {
        return x;
      }
      double value = cells.model.value(x, cells.parameters);
      if (!(value <= ceilings[cell])) {
        throw new BadInputException(
            "the model varies too fast near "
                + Arrays.toString(x)
                + " to draw events from it; narrow the range, or simulate bins");
      }
      if (random.uniform() * ceilings[cell] < value) {
        return x;
      }
    }
  }

  private double ceiling(int cell) {
    double highest = cells.integrals[cell] / cells.binning.volume(cell);
    for (int corner = 0; corner < 1 << dimension; corner++) {
      double[] shares = {corner & 1, corner >> 1 & 1, corner >> 2};
      double value = cells.model.value(place(cell, shares), cells.parameters);
      highest = Double.isFinite(value) ? Math.max(highest, value) : highest;
    }
    return HEADROOM * highest;
  }

  /** Returns the point at these shares of a cell's widths. */
  private double[] place(int cell, double[] shares) {
    double[] x = new double[dimension];
    for (int d = 0; d < dimension; d++) {
      Axis axis = cells.binning.axis(d);
      int index = cells.binning.index(cell, d);
      x[d] = axis.edge(index) + shares[d] * axis.width(index);
    }
    return x;
  }
}
