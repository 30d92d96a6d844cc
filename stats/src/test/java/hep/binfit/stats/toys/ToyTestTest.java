package hep.binfit.stats.toys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.gof.Comparison;
import hep.binfit.stats.gof.ComparisonKind;
import hep.binfit.stats.gof.ComparisonStatistic;
import hep.binfit.stats.gof.GoodnessOfFit;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.simulate.WeightModel;
import hep.binfit.stats.model.Model;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** P-values from toys against exact enumerations, and against chi-square where that holds. */
class ToyTestTest {
  private static final Axis TWO = Axis.uniform(2, 0, 2);
  private static final Axis FIVE = Axis.uniform(5, 0, 5);
  private static final Model FLAT = Model.parse("p0");
  private static final Fitter FITTER = Fitter.withDefaults();
  private static final Toys TOYS = Toys.of(2000);
  private static final Histogram FULL = Histogram.of(FIVE, 1010, 960, 1045, 985, 1030);

  /** Of the 64 ways for 6 events to fall, 14 give 5:1 or 6:0. The ties count. */
  @Test
  void aFreeScaleGivesTheBinomialTest() {
    Histogram data = Histogram.of(TWO, 5, 1);
    assertNear(ToyTest.of(FITTER.fit(data, FLAT)), 14.0 / 64);
    assertNear(ToyTest.of(GoodnessOfFit.withDefaults(), data, FLAT), 14.0 / 64);
    assertNear(ToyTest.of(GoodnessOfFit.withDefaults(), data, Histogram.of(TWO, 1, 1)), 14.0 / 64);
  }

  /** For a mean of 6, the deviance of 11 is reached by 11 and more, and by 2 and fewer. */
  @Test
  void aFixedScaleGivesThePoissonTest() {
    FitResult fit = FITTER.withFixed("p0", 6).fit(Histogram.of(Axis.uniform(1, 0, 1), 11), FLAT);
    ToyPValue result = ToyTest.of(fit).run(Toys.of(6000));
    assertThat(result.simulation()).startsWith("Poisson counts");
    assertThat(result.pValue()).isCloseTo(0.042621 + 0.061969, within(4 * result.pValueError()));
  }

  /** Fisher's lady tasting tea: 3 of 4 right has the two-sided p-value 34/70. */
  @Test
  void twoHistogramsOfCountsGiveFishersExactTest() {
    Histogram first = Histogram.of(TWO, 3, 1);
    assertNear(
        ToyTest.of(
            Comparison.withDefaults().withKind(ComparisonKind.UU), first, Histogram.of(TWO, 1, 3)),
        34.0 / 70);
  }

  @Test
  void fullBinsAgreeWithChiSquare() {
    assertAsymptotic(ToyTest.of(FITTER.fit(FULL, Model.parse("p1"))));
    assertAsymptotic(ToyTest.of(FITTER.withConstraint("p0", 990, 10).fit(FULL, FLAT)));
    assertAsymptotic(ToyTest.of(FITTER.withRange(1, 5).fit(FULL, FLAT)));
    Histogram trials = Histogram.of(FIVE, 2000, 2000, 2000, 2000, 2000);
    assertAsymptotic(ToyTest.of(FITTER.fit(Efficiency.of(FULL, trials), FLAT)));
    Data points = Points.of(new double[] {1, 2, 3}, new double[] {1, 3, 2}, new double[] {1, 1, 2});
    assertAsymptotic(ToyTest.of(FITTER.fit(points, FLAT)));
    Histogram other = Histogram.of(FIVE, 1000, 1040, 1000, 1020, 1060);
    assertAsymptotic(ToyTest.of(Comparison.withDefaults().withNormalization(), FULL, other));
  }

  @Test
  void fullWeightedBinsAgreeWithChiSquare() {
    Histogram data = weighted(1);
    ToyTest fit = ToyTest.of(FITTER.fit(data, FLAT));
    assertThat(assertAsymptotic(fit).simulation()).contains("weights gamma-distributed");
    assertAsymptotic(ToyTest.of(GoodnessOfFit.withDefaults(), data, FLAT));
    assertAsymptotic(ToyTest.of(Comparison.withDefaults(), FULL, data));
  }

  /**
   * Chi-square does not hold here even for full bins, since the statistic scales by the totals
   * while the weights vary along x: its mean is 4.8, not 4. So the reference is pairs drawn from
   * the true distributions.
   */
  @Test
  void twoHistogramsOfVaryingWeightsAgreeWithTruePairs() {
    Comparison test = Comparison.withDefaults().withTest(ComparisonStatistic.CHI2);
    ToyPValue result = ToyTest.of(test, weighted(2), weighted(1)).run(TOYS);
    Experiment pair =
        toy -> {
          Histogram first = weighted(-1 - toy.index());
          double statistic = test.test(first, weighted(toy.index() + 10)).statistic();
          toy.add("exceeds", statistic >= result.statistic() ? 1 : 0);
        };
    Moments truth = TOYS.run(pair).moments("exceeds");
    assertThat(result.pValue())
        .isCloseTo(truth.mean(), within(4 * Math.hypot(result.pValueError(), truth.errorOfMean())));
    assertThat(truth.mean()).isGreaterThan(result.asymptoticPValue() + 4 * truth.errorOfMean());
  }

  @Test
  void theWeightsMeansAndSpreadAreRecovered() {
    var weights = new WeightModel(WeightedBins.of(weighted(3), new int[] {0, 1, 2, 3, 4}));
    assertThat(weights.spread).isCloseTo(0.5, within(0.02));
    assertThat(weights.means[4]).isCloseTo(4.5, within(0.3));
  }

  @Test
  void systematicShiftsAreSimulated() {
    double[][] covariance = new double[5][5];
    IntStream.range(0, 25).forEach(k -> covariance[k / 5][k % 5] = 400.0 * (k / 5) * (k % 5));
    FitResult fit = FITTER.withSystematics(covariance).fit(FULL, FLAT);
    assertAsymptotic(ToyTest.of(fit, covariance));
    assertThatThrownBy(() -> ToyTest.of(fit)).hasMessageContaining("covariance");
  }

  @Test
  void thePValueIsNeverZero() {
    ToyPValue result = ToyTest.of(FITTER.fit(Histogram.of(TWO, 500, 1), FLAT)).run(Toys.of(99));
    assertThat(result.pValue()).isEqualTo(0.01);
    assertThat(result.pValueError()).isPositive();
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("no-toy-exceeds");
    assertThat(result.distribution().total()).isEqualTo(99);
  }

  @Test
  void failedToysBoundThePValue() {
    FitResult fit = FITTER.withFixed("p0", 0.5).fit(Histogram.of(TWO, 2, 0), FLAT);
    assertThat(ToyTest.of(fit).run(TOYS).toString()).contains("failed-toys", "would lie between");
  }

  @Test
  void aFewFailedToysLeaveOneNumber() {
    Tally tally =
        Toys.of(999)
            .run(
                toy -> {
                  if (toy.index() == 1) {
                    toy.fail("not-converged", "on purpose");
                  }
                  toy.count(ToyTest.EXCEEDING, toy.index() % 2 == 0);
                });
    assertThat(ToyTest.of(FITTER.fit(FULL, FLAT)).result(tally).warnings())
        .extracting(Warning::message)
        .anyMatch(message -> message.endsWith("would still be 0.5"));
  }

  @Test
  void theManualsExample() {
    Fitter fitter = FITTER;
    Model model = FLAT;
    Binning bins = FULL.binning();
    FitResult fit = fitter.fit(FULL, model);
    Generator<Histogram> generator = Generator.poisson(bins, fit.expected());
    Experiment refit =
        toy -> {
          FitResult result = fitter.fit(generator.draw(toy.random()), model);
          if (!result.isValid()) {
            toy.fail(result.status().toString(), "the fit is not valid");
          }
          toy.add("p0", result.parameter("p0").value());
        };
    Tally tally = Toys.of(1000).withSeed(7).run(refit);
    double spread = tally.moments("p0").standardDeviation();
    double p = ToyTest.of(fit).run(Toys.of(1000)).pValue();
    assertThat(spread).isCloseTo(Math.sqrt(1006.0 / 5), within(1.3));
    assertThat(p).isCloseTo(fit.pValue(), within(0.06));
  }

  @Test
  void refusals() {
    FitResult unbinned = FITTER.withRange(0, 4).fit(Sample.of(1, 2, 3), FLAT);
    assertThatThrownBy(() -> ToyTest.of(unbinned)).hasMessageContaining("bin the sample");
    FitResult saturated = FITTER.fit(Histogram.of(TWO, 5, 9), Model.parse("p1"));
    assertThatThrownBy(() -> ToyTest.of(saturated)).hasMessageContaining("degree of freedom");
    Histogram sparse = Histogram.of(FIVE, 6, 3, 4, 2, 5);
    assertThatThrownBy(
            () -> ToyTest.of(GoodnessOfFit.withDefaults().withMergedBins(), sparse, FLAT))
        .hasMessageContaining("merging");
  }

  private static Histogram weighted(long seed) {
    double[] expected = {3000, 3000, 3000, 3000, 3000};
    return Generator.weighted(Binning.of(FIVE), expected, Weights.of(x -> x[0]).withSpread(0.5))
        .draw(RandomStream.of(seed, 0));
  }

  private static void assertNear(ToyTest test, double exact) {
    ToyPValue result = test.run(TOYS);
    assertThat(result.tally().failed()).isZero();
    assertThat(result.pValue()).isCloseTo(exact, within(4 * result.pValueError()));
  }

  private static ToyPValue assertAsymptotic(ToyTest test) {
    ToyPValue result = test.run(Toys.of(1000));
    assertThat(result.warnings()).isEmpty();
    assertThat(result.pValue())
        .isCloseTo(result.asymptoticPValue(), within(4 * result.pValueError()));
    return result;
  }
}
