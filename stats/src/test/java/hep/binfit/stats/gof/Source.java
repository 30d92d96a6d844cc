package hep.binfit.stats.gof;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** Simulates events from one density, weighted to another. Both are constant in 600 cells. */
final class Source {
  private static final int CELLS = 600;

  private final Axis axis;
  private final double[] target;
  private final double[] weights = new double[CELLS];
  private final DiscreteSampler cells;

  /** The densities are given by their integrals. The number of bins must divide 600. */
  Source(
      Axis axis,
      DoubleUnaryOperator wanted,
      DoubleUnaryOperator drawn,
      UniformRandomProvider random) {
    this.axis = axis;
    target = shares(wanted);
    double[] sampled = shares(drawn);
    Arrays.setAll(weights, i -> target[i] / sampled[i]);
    cells = AliasMethodDiscreteSampler.of(random, sampled);
  }

  /** The integral of the density in Gagunashvili's example, on [4, 16]. */
  static double paper(double x) {
    return 2 * Math.atan(x - 10) + Math.atan(x - 14);
  }

  /** Returns one of the paper's three sources: g1 is the density itself, g2 is flat. */
  static Source ofPaper(String name, int bins, UniformRandomProvider random) {
    DoubleUnaryOperator drawn =
        switch (name) {
          case "g1" -> Source::paper;
          case "g2" -> x -> x;
          default -> x -> Math.atan(x - 9) + Math.atan(x - 15);
        };
    return new Source(Axis.uniform(bins, 4, 16), Source::paper, drawn, random);
  }

  double[] probabilities() {
    double[] probabilities = new double[axis.bins()];
    for (int i = 0; i < CELLS; i++) {
      probabilities[i * axis.bins() / CELLS] += target[i];
    }
    return probabilities;
  }

  Histogram draw(int entries) {
    return draw(entries, () -> 1);
  }

  /** Draws events whose weights are multiplied by a random factor. */
  Histogram draw(int entries, DoubleSupplier factor) {
    double[][] sums = new double[3][axis.bins()];
    for (int i = 0; i < entries; i++) {
      int cell = cells.sample();
      int bin = cell * axis.bins() / CELLS;
      double weight = weights[cell] * factor.getAsDouble();
      sums[0][bin] += weight;
      sums[1][bin] += weight * weight;
      sums[2][bin]++;
    }
    return Histogram.of(axis, sums[0]).withSumsOfSquaredWeights(sums[1]).withBinEntries(sums[2]);
  }

  private double[] shares(DoubleUnaryOperator integral) {
    Axis fine = Axis.uniform(CELLS, axis.lower(), axis.upper());
    double[] shares = new double[CELLS];
    Arrays.setAll(
        shares,
        i -> integral.applyAsDouble(fine.edge(i + 1)) - integral.applyAsDouble(fine.edge(i)));
    return GofTrial.normalized(shares);
  }
}
