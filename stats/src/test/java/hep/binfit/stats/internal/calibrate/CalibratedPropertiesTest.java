package hep.binfit.stats.internal.calibrate;

import static hep.binfit.stats.internal.calibrate.CalibratedSizeTest.falling;
import static hep.binfit.stats.internal.calibrate.CalibratedSizeTest.seeded;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.binfit.stats.Tails;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.PValueMethod;
import hep.binfit.stats.gof.Comparison;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.GoodnessOfFit;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.RandomStream;
import hep.binfit.stats.toys.ToyPValue;
import hep.binfit.stats.toys.ToyTest;
import hep.binfit.stats.toys.Toys;
import hep.binfit.stats.toys.Weights;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold of the calibrated tests on any seeded, simulated data. */
class CalibratedPropertiesTest {
  private static final Model FALL = Model.parse("e");

  @ParameterizedTest
  @ValueSource(ints = {15, 100, 1000, 20_000})
  void theShortcutNeverHidesAPoorFit(int entries) {
    int poor = 0;
    for (int toy = 0; toy < 200; toy++) {
      Source source =
          Source.of(50, entries, x -> Math.exp(-5 * x) + (x > 0.9 ? 2.5 / Math.sqrt(entries) : 0));
      FitResult fit = Fitter.withDefaults().fit(source.draw(seeded(toy)), FALL);
      boolean warned = fit.warnings().stream().anyMatch(Doubt.POOR_FIT::is);
      assertThat(warned).as("%s", fit).isEqualTo(fit.pValue() < Doubt.POOR_P_VALUE);
      poor += warned ? 1 : 0;
    }
    assertThat(poor).isPositive();
  }

  @Test
  void fullBinsGiveTheChiSquare() {
    Histogram data = falling(10, 1e6, 1).draw(seeded(1));
    FitResult fit = Fitter.withDefaults().fit(data, FALL);
    assertThat(fit.pValue()).isCloseTo(Tails.chiSquare(fit.statistic(), 8), within(1e-4));
  }

  @Test
  void everyMethodGivesTheSameCalibratedTest() {
    Histogram data = falling(20, 80, 3).draw(seeded(1));
    FitResult likelihood = Fitter.withDefaults().fit(data, FALL);
    for (FitMethod method : List.of(FitMethod.NEYMAN, FitMethod.PEARSON, FitMethod.ALMEIDA)) {
      assertThat(Fitter.of(method).fit(data, FALL).pValueMethod()).isEqualTo(PValueMethod.CHI2);
      FitResult fit = Fitter.of(method).withPValue(PValueMethod.CALIBRATED).fit(data, FALL);
      assertThat(fit.chiSquare()).isCloseTo(likelihood.chiSquare(), within(1e-6));
      assertThat(fit.ndf()).isEqualTo(18);
      assertThat(fit.pValue()).isCloseTo(likelihood.pValue(), within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-60, 1e-3, 1e9, 1e60})
  void theWeightsUnitChangesNothing(double unit) {
    Source source = falling(20, 300, 3).withSpread(0.5, 0.1);
    Histogram plain = source.draw(seeded(1));
    Histogram scaled = source.withMeans(bin -> unit).draw(seeded(1));
    Histogram other = source.draw(seeded(2));
    assertThat(GoodnessOfFit.withDefaults().test(scaled, FALL).pValue())
        .isCloseTo(GoodnessOfFit.withDefaults().test(plain, FALL).pValue(), within(1e-6));
    assertThat(Comparison.withDefaults().test(other, scaled).pValue())
        .isCloseTo(Comparison.withDefaults().test(plain, other).pValue(), within(1e-9));
  }

  @Test
  void aModelWithoutAScaleIsTestedForItsShape() {
    Histogram data = falling(20, 300, 3).withSpread(0.5, 0).draw(seeded(1));
    GofResult bare = GoodnessOfFit.withDefaults().test(data, Model.parse("exp(k*x)"));
    assertThat(bare.fittedParameters()).isEqualTo(1);
    assertThat(bare.pValue())
        .isCloseTo(GoodnessOfFit.withDefaults().test(data, FALL).pValue(), within(1e-6));
  }

  /** At right angles the values are independent: p = 1 - (1 - Q)^n. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 9, 100, 5000})
  void independentStepsMultiply(double statistic) {
    double logTail = Tails.logNormal(Math.sqrt(statistic));
    double exact =
        statistic > 1000
            ? logTail + Math.log(50)
            : Math.log(-Math.expm1(50 * Math.log1p(-Math.exp(logTail))));
    assertThat(
            new StepUpcrossings(Vectors.filled(50, 1e3), Vectors.filled(50, Math.PI / 2))
                .logPValue(statistic))
        .isCloseTo(exact, within(1e-7));
  }

  /**
   * The reference is the calibrated p-value, whose size on such weights CalibratedSizeTest
   * measures.
   */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void toysSimulateNegativeWeights(boolean counted) {
    Source signed = falling(20, 400, 4).withSpread(0, 0.25);
    Source source = counted ? signed : signed.uncounted();
    GoodnessOfFit test = GoodnessOfFit.withDefaults();
    Histogram shape = Histogram.of(source.binning(), source.shape());
    int compared = 0;
    for (int toy = 0; compared < 3; toy++) {
      Histogram data = source.draw(seeded(toy));
      if (Arrays.stream(data.contents()).anyMatch(content -> content < 0)) {
        ToyPValue toys = ToyTest.of(test, data, shape).run(Toys.of(1000));

        assertThat(toys.simulation()).contains("negative");
        assertThat(toys.pValue()).isCloseTo(toys.asymptoticPValue(), within(0.06));
        compared++;
      }
    }
  }

  /**
   * Weights of 1 and -1, a quarter negative, keep their mean at the size 2, so V is 4 W on average.
   */
  @Test
  void generatedWeightsKeepTheirMean() {
    Histogram drawn =
        Generator.weighted(
                Binning.of(Axis.uniform(1, 0, 1)),
                new double[] {1e6},
                Weights.NONE.withNegativeShare(0.25))
            .draw(RandomStream.of(1, 0));
    assertThat(drawn.content(0)).isCloseTo(1e6, withinPercentage(1));
    assertThat(drawn.sumOfSquaredWeights(0)).isCloseTo(4e6, withinPercentage(1));
  }
}
