package hep.binfit.stats.gof;

import static hep.binfit.stats.gof.Cases.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.HistogramFiller;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

class GoodnessOfFitPropertiesTest {
  @Property(seed = "1", tries = 200)
  void unitWeightsGivePearson(@ForAll long seed, @ForAll @IntRange(min = 3, max = 40) int bins) {
    Random random = new Random(seed);
    double[] counts = random.ints(bins, 0, 30).asDoubleStream().toArray();
    counts[0]++;
    // Probabilities over 20 orders of magnitude show any cancellation.
    double[] p = GofTrial.normalized(random.doubles(bins, -45, 0).map(Math::exp).toArray());
    double n = Arrays.stream(counts).sum();
    double pearson = 0;
    for (int i = 0; i < bins; i++) {
      pearson += Math.pow(counts[i] - n * p[i], 2) / (n * p[i]);
    }
    Histogram data = Cases.counts(counts);
    for (String name : List.of("allbins", "known", "pearson")) {
      assertClose(
          GoodnessOfFit.of(GofStatistic.parse(name)).test(data, p).statistic(), pearson, 1e-9);
    }
    Histogram unit = data.withSumsOfSquaredWeights(counts).withBinEntries(counts).asWeighted();
    assertClose(GoodnessOfFit.of(GofStatistic.ALL_BINS).test(unit, p).statistic(), pearson, 1e-9);
  }

  @Property(seed = "2", tries = 200)
  void rescalingTheWeightsChangesNothingButTheConstants(
      @ForAll long seed, @ForAll @IntRange(min = -60, max = 60) int exponent) {
    Histogram data = weighted(new Random(seed), 12, 60);
    double factor = 1.7 * Math.pow(10, exponent);
    for (GofStatistic statistic : List.of(GofStatistic.UNKNOWN, GofStatistic.ALL_BINS)) {
      for (GoodnessOfFit test :
          List.of(GoodnessOfFit.of(statistic), GoodnessOfFit.of(statistic).withMergedBins())) {
        GofResult before = test.test(data, Cases.flat(12));
        GofResult after = test.test(Cases.scaled(data, factor), Cases.flat(12));
        assertThat(after.binning()).isEqualTo(before.binning());
        assertClose(after.pValue(), before.pValue(), 1e-9);
        assertClose(after.leaveOneOut(), before.leaveOneOut(), 1e-8);
        assertClose(after.residuals(), before.residuals(), 1e-8);
        assertClose(
            Arrays.stream(after.normalizationConstants()).map(c -> c * factor).toArray(),
            before.normalizationConstants(),
            1e-8);
        assertThat(Cases.codes(after)).isEqualTo(Cases.codes(before));
      }
    }
  }

  /** The paper's definition, by a matrix inversion: the covariance is n (diag(p / r) - p p'). */
  @Property(seed = "3", tries = 30)
  void knownNormalizationIsTheQuadraticForm(@ForAll long seed) {
    int bins = 5;
    int n = 400;
    Histogram data = weighted(new Random(seed), bins, n);
    double p = 1.0 / bins;
    RealMatrix covariance = MatrixUtils.createRealMatrix(bins - 1, bins - 1).scalarAdd(-n * p * p);
    RealVector excess = MatrixUtils.createRealVector(bins - 1);
    for (int i = 0; i < bins - 1; i++) {
      covariance.addToEntry(i, i, n * p * data.sumOfSquaredWeights(i) / data.content(i));
      excess.setEntry(i, data.content(i) - n * p);
    }
    assertClose(
        GoodnessOfFit.of(GofStatistic.KNOWN).test(data, Cases.flat(bins)).leaveOneOut()[bins - 1],
        excess.dotProduct(MatrixUtils.inverse(covariance).operate(excess)),
        1e-9);
  }

  @Property(seed = "4", tries = 30)
  void theDimensionDoesNotMatterWhereNoBinIsEmpty(@ForAll long seed) {
    Histogram line = weighted(new Random(seed), 12, 600);
    Axis two = Axis.uniform(2, 0, 1);
    Histogram cube =
        Histogram.of(Binning.of(two, Axis.uniform(3, 0, 1), two), line.contents())
            .withSumsOfSquaredWeights(line.sumsOfSquaredWeights())
            .withEntries(600);
    for (String name : List.of("allbins", "known", "unknown", "heuristic")) {
      GoodnessOfFit test = GoodnessOfFit.of(GofStatistic.parse(name));
      assertThat(test.test(cube, Cases.flat(12)).pValue())
          .isEqualTo(test.test(line, Cases.flat(12)).pValue());
    }
  }

  private static Histogram weighted(Random random, int bins, int entries) {
    HistogramFiller filler = new HistogramFiller(Binning.of(Axis.uniform(bins, 0, 1)));
    for (int i = 0; i < entries; i++) {
      filler.fill(random.nextDouble(), 0.4 + 1.2 * random.nextDouble());
    }
    return filler.toHistogram();
  }
}
