package hep.binfit.samples.papers;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.Generator;
import java.util.Arrays;
import java.util.List;

/** Gagunashvili's example: events from some density, weighted to two Breit-Wigner peaks. */
final class WeightedSource {
  /** Weights are constant within a cell, so that a toy's cost does not grow with its entries. */
  private static final int CELLS = 600;

  /** The density that the weighted events follow. */
  static final String TRUTH = "2/((x-10)^2+1)+1/((x-14)^2+1)";

  /** The paper's three sampling densities. */
  static final List<WeightedSource> ALL =
      Arrays.asList(
          new WeightedSource("g1", TRUTH),
          new WeightedSource("g2", "1+0*x"),
          new WeightedSource("g3", "2/((x-9)^2+1)+2/((x-15)^2+1)"));

  final String name;
  private final double[] sampled;
  private final double[] weights;

  private WeightedSource(String name, String density) {
    this.name = name;
    sampled = probabilities(density, CELLS);
    weights = probabilities(TRUTH, CELLS);
    Arrays.setAll(weights, cell -> weights[cell] / sampled[cell]);
  }

  /** Returns a density's share in each of so many equal bins. */
  static double[] probabilities(String density, int bins) {
    double[] shape = Model.parse(density).expected(binning(bins), Sampling.INTEGRAL, new double[0]);
    double total = Arrays.stream(shape).sum();
    return Arrays.stream(shape).map(content -> content / total).toArray();
  }

  /** Returns a source of unweighted counts in the cells. */
  Generator<Histogram> cells(int entries) {
    return Generator.multinomial(binning(CELLS), sampled, entries);
  }

  /** Weights the cells' events, and gathers them in a number of bins that divides 600. */
  Histogram weighted(Histogram cells, int bins) {
    double[] sums = new double[bins];
    double[] squares = new double[bins];
    for (int cell = 0; cell < CELLS; cell++) {
      int bin = cell * bins / CELLS;
      sums[bin] += cells.content(cell) * weights[cell];
      squares[bin] += cells.content(cell) * weights[cell] * weights[cell];
    }
    return Histogram.of(binning(bins), sums)
        .withSumsOfSquaredWeights(squares)
        .withEntries(cells.total());
  }

  private static Binning binning(int bins) {
    return Binning.of(Axis.uniform(bins, 4, 16));
  }
}
