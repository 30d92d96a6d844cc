package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Each way for a fit to be doubtful is named in its result. */
class DiagnosisTest {
  private static final Axis AXIS = Axis.uniform(40, -5, 5);
  private static final Histogram PEAK = new Simulation(1).counts(AXIS, "g+p0", 100, 0, 1, 20);
  private static final Histogram SPARSE = new Simulation(2).counts(AXIS, "g", 4, 0, 1);
  private static final Fitter FITTER = Fitter.withDefaults();

  @Test
  void aScaledHistogramIsDoubtedHoweverLargeItsContents() {
    Histogram scaled = Histogram.of(Axis.uniform(2, 0, 2), 2e7 + 0.25, 2e7 - 0.75);
    assertThat(Fitter.withDefaults().fit(scaled, Model.parse("p0")).warnings())
        .extracting(Warning::code)
        .containsExactly("fractional-counts");
  }

  @Test
  void aGoodFitHasNoWarnings() {
    assertThat(FITTER.fit(PEAK, Model.parse("g+p0")).warnings()).isEmpty();
  }

  @Test
  void aParameterWithNoEffectIsNamed() {
    FitResult result = FITTER.fit(PEAK, Model.parse("a+0*b*x"));

    assertThat(result.status()).isEqualTo(FitStatus.UNDETERMINED);
    assertThat(message(result, "no-effect")).contains("depend on b ");
    assertThat(result.parameter("b").error()).isNaN();
    assertThat(result.parameter("a").error()).isCloseTo(Math.sqrt(PEAK.total()) / 40, within(1e-4));
  }

  @Test
  void parametersThatUndoEachOtherAreNamed() {
    FitResult result = FITTER.fit(PEAK, Model.parse("g+p0+p1"));

    assertThat(result.isValid()).isFalse();
    assertThat(message(result, "undetermined")).contains("determine p0, p0_2 separately");
    assertThat(result.parameter("mean").error()).isPositive();
    assertThat(result.yieldOf("p0").error()).isNaN();
  }

  @Test
  void aPeakWhoseAmplitudeRestsOnZeroHasNoPosition() {
    Histogram dip = new Simulation(3).counts(AXIS, "g+p0", -60, 0, 2, 100);
    FitResult result =
        FITTER
            .withLimit("amplitude", 0, 1e3)
            .withLimit("mean", -1, 1)
            .withFixed("sigma", 2)
            .fit(dip, Model.parse("g+p0"));

    assertThat(result.parameter("amplitude").isAtLimit()).isTrue();
    assertThat(message(result, "at-limit")).startsWith("amplitude rests on its limit 0");
    assertThat(message(result, "no-effect")).contains("mean");
    assertThat(result.isValid()).isFalse();
  }

  @Test
  void aPeakThatCollapsesIntoTwoBinsHasNoWidth() {
    Histogram spike = Histogram.of(Axis.uniform(10, 0, 10), 12, 11, 10, 7, 90, 30, 6, 10, 11, 12);
    FitResult result = FITTER.fit(spike, Model.parse("g+p0"));

    assertThat(result.status()).isEqualTo(FitStatus.UNDETERMINED);
    assertThat(message(result, "undetermined")).contains("sigma");
    assertThat(result.yieldOf("p0").value()).isCloseTo(79.0 / 8 * 10, within(0.01));
    assertThat(result.iterations()).isLessThan(300);
  }

  @Test
  void aSaddlePointIsNotValid() {
    Histogram twins = Histogram.of(Axis.uniform(5, -2.5, 2.5), 10, 90, 12, 90, 10);
    FitResult result =
        FITTER
            .withFixed("amplitude", 20)
            .withStart("mean", 0)
            .withFixed("sigma", 0.5)
            .withFixed("p0", 10)
            .fit(twins, Model.parse("g+p0"));

    assertThat(result.status()).isEqualTo(FitStatus.COVARIANCE_NOT_POSITIVE);
    assertThat(message(result, "covariance-not-positive")).contains("other start values");
    assertThat(result.parameter("mean").error()).isNaN();
  }

  @Test
  void aModelThatCannotBePositiveIsNotValid() {
    FitResult result = FITTER.fit(PEAK, Model.parse("a*x-1"));

    assertThat(result.status()).isEqualTo(FitStatus.MODEL_IMPOSSIBLE);
    assertThat(message(result, "model-negative")).contains("bin ");
    assertThat(result.pValue()).isNaN();
    assertThat(result.toString()).contains("NOT VALID");
  }

  @Test
  void aModelThatIsUndefinedIsNotValid() {
    assertThat(message(FITTER.fit(PEAK, Model.parse("a*sqrt(x)")), "model-undefined"))
        .contains("NaN in bin 0");
  }

  @Test
  void eventsWhereTheModelIsZeroMakeTheFitInvalid() {
    FitResult result = FITTER.fit(PEAK, Model.parse("a*step(x)"));

    assertThat(result.isValid()).isFalse();
    assertThat(message(result, "model-zero")).contains("bin 0");
  }

  @Test
  void aFitThatRunsAwayIsNotValid() {
    Histogram falling = Histogram.of(Axis.uniform(6, 0, 6), 32000, 8000, 4000, 2000, 1500, 1200);

    assertThat(FITTER.fit(falling, Model.parse("g")).isValid()).isFalse();
  }

  @Test
  void aBackgroundThatTouchesZeroIsValidAndSaysSo() {
    // With mu = 0 in the last bin the line is c (5 - i), and the likelihood gives c = 21 / 15.
    Histogram histogram = Histogram.of(Axis.uniform(6, 0, 6), 10, 7, 3, 1, 0, 0);
    for (FitMethod method :
        new FitMethod[] {FitMethod.BAKER_COUSINS, FitMethod.IWLS, FitMethod.LIWLS}) {
      FitResult result = Fitter.of(method).fit(histogram, Model.parse("p1"));

      assertThat(result.isValid()).isTrue();
      assertThat(message(result, "model-at-bound")).contains("bin 5");
      assertThat(result.parameter("p1").value()).isCloseTo(-21.0 / 15, within(1e-4));
      assertThat(result.parameter("p1").error()).isCloseTo(Math.sqrt(21) / 15, within(1e-4));
    }
  }

  /** On the bound c follows from n and tau, so the same curve can be fitted with no constraint. */
  @Test
  void errorsOnACurvedWallAreThoseOfTheModelThatLiesInIt() {
    Histogram histogram =
        Histogram.of(
            Axis.uniform(20, 0, 10), 16, 8, 8, 7, 11, 6, 6, 7, 4, 3, 6, 3, 2, 1, 3, 2, 4, 0, 0, 0);
    Fitter fitter = FITTER.withSampling(Sampling.CENTER);
    FitResult held = fitter.fit(histogram, Model.parse("n*exp(-x/tau)+c"));
    FitResult free = fitter.fit(histogram, Model.parse("n*(exp(-x/tau)-exp(-9.75/tau))"));

    assertThat(message(held, "model-at-bound")).contains("bin 19");
    for (int k = 0; k < 2; k++) {
      assertThat(held.errors()[k]).isCloseTo(free.errors()[k], within(0.002 * free.errors()[k]));
    }
  }

  @Test
  void aBackgroundThatTheDataPushToZeroIsAtItsLimit() {
    FitResult result =
        FITTER.fit(
            new Simulation(4).counts(Axis.uniform(60, -15, 15), "g", 30, 0, 1),
            Model.parse("g+p0"));

    assertThat(result.isValid()).isTrue();
    assertThat(result.parameter("p0").isAtLimit()).isTrue();
    assertThat(result.profile("p0").lower()).isCloseTo(0, within(1e-5));
    assertThat(result.profile("p0").upper()).isBetween(0.5 / 60, 0.5 / 40);
  }

  @Test
  void sparseDataWarnOfThePValueAndOfMethodsThatFailThere() {
    Model model = Model.parse("g");

    assertThat(FITTER.fit(SPARSE, model).warnings()).isEmpty();
    assertThat(message(FITTER.withPValue(PValueMethod.CHI2).fit(SPARSE, model), "few-entries"))
        .contains("p-value");
    assertThat(message(Fitter.of(FitMethod.NEYMAN).fit(SPARSE, model), "biased-method"))
        .contains("empty bins");
    assertThat(message(Fitter.of(FitMethod.PEARSON).fit(SPARSE, model), "biased-method"))
        .contains("bakercousins");
    assertThat(message(Fitter.of(FitMethod.ALMEIDA).fit(SPARSE, model), "errors-too-large"))
        .contains("sandwich");
  }

  @Test
  void doubtsAboutTheDataAreListed() {
    Histogram scaled = Histogram.of(AXIS, Arrays.stream(PEAK.contents()).map(n -> n / 3).toArray());
    Points points =
        Points.of(new double[] {1, 2, 3}, new double[] {1, 2, 0}, new double[] {1, 1, 0});

    assertThat(message(FITTER.fit(scaled, Model.parse("g+p0")), "fractional-counts"))
        .contains("taken as counts");
    assertThat(message(FITTER.fit(PEAK, Model.parse("p0")), "poor-fit"))
        .contains("does not describe");
    assertThat(message(FITTER.fit(points, Model.parse("p0")), "points-left-out"))
        .contains("1 point");
    assertThat(message(FITTER.fit(Sample.of(1, 2, 4), Model.parse("p0")), "range-from-sample"))
        .contains("[1, 4]");
  }

  @Test
  void namesThatAFormulaTakesAsParametersAreReported() {
    assertThat(message(FITTER.fit(PEAK, Model.parse("g + a*x")), "name-is-parameter"))
        .contains("not the shape");
    assertThat(message(FITTER.fit(PEAK, Model.parse("a*e^(-x^2)+c")), "name-is-parameter"))
        .contains("write exp");
  }

  @Test
  void anUnbinnedFitPastTheEndOfTheEventsIsPoor() {
    Sample flat = Sample.of(new Simulation(6).random.doubles(500, 0, 10).toArray());

    assertThat(FITTER.withRange(0, 10).fit(flat, Model.parse("p0")).warnings()).isEmpty();
    assertThat(message(FITTER.withRange(0, 14).fit(flat, Model.parse("p0")), "poor-fit"))
        .contains("the range");
  }

  @Test
  void aPerfectFitHasNoNegativeStatistic() {
    assertThat(FITTER.fit(PEAK, Model.template("same", PEAK)).statistic()).isBetween(0.0, 1e-9);
  }

  @Test
  void aDipIsReported() {
    Histogram dip = new Simulation(3).counts(AXIS, "g+p0", -60, 0, 0.5, 100);

    assertThat(message(FITTER.fit(dip, Model.parse("g+p0")), "negative-component"))
        .contains("yield of g");
  }

  @Test
  void aNoisyOrNegativeTemplateIsReported() {
    double[] signed = PEAK.contents();
    signed[0] = -1;
    Model negative = Model.template("mc", Histogram.of(AXIS, signed)).plus(Model.parse("p0"));

    // A template with as many events as the data raises the error by sqrt(2) - 1.
    assertThat(
            message(
                Fitter.of(FitMethod.BAKER_COUSINS).fit(PEAK, Model.template("mc", PEAK)),
                "template-errors"))
        .contains("about 41%");
    assertThat(message(FITTER.fit(PEAK, negative), "template-negative")).contains("1 bin");
  }

  @Test
  void anAmplitudeThatOverflowsIsReportedAndTheRestIsRight() {
    Histogram near = new Simulation(5).counts(AXIS, "e", 50, -0.4);
    FitResult far =
        FITTER.fit(Histogram.of(Axis.uniform(40, 9995, 10005), near.contents()), Model.parse("e"));

    assertThat(message(far, "not-representable")).contains("of e ");
    assertThat(far.values()[1])
        .isCloseTo(FITTER.fit(near, Model.parse("e")).values()[1], within(1e-6));
    assertThat(far.profile("exponent").upper())
        .isCloseTo(far.errors()[1], within(0.02 * far.errors()[1]));
  }

  @Test
  void theTableRoundsValuesToTheirErrors() {
    FitResult result =
        FITTER.fit(Histogram.of(Axis.uniform(3, 0, 3), 100, 120, 141), Model.parse("p0"));

    assertThat(result.toString())
        .containsPattern("p0 +120\\.3 +6\\.3\n")
        .containsPattern("p0 +361 +19\n");
  }

  private static String message(FitResult result, String code) {
    assertThat(result.warnings()).as("%s", result).extracting(Warning::code).contains(code);
    return result.warnings().stream()
        .filter(warning -> warning.code().equals(code))
        .findFirst()
        .orElseThrow()
        .message();
  }
}
