package hep.binfit.stats.gof;

import static hep.binfit.stats.gof.Cases.assertClose;
import static hep.binfit.stats.gof.Cases.codes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.model.Model;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected minima come from a scan, or from the fitter, whose solver the search does not share. */
class FittedShapeTest {
  private static final Model PEAK = Model.parse("g+p0");
  private static final Histogram PEAK_COUNTS = reference("unit-weights");

  @ParameterizedTest
  @ValueSource(strings = {"allbins", "known", "unknown", "heuristic"})
  void minimumIsThatOfAScan(String name) {
    Histogram data =
        new Source(
                Axis.uniform(10, 0, 5),
                x -> -Math.exp(-x),
                x -> x,
                RandomSource.XO_RO_SHI_RO_128_PP.create(7L))
            .draw(3000);
    GoodnessOfFit test = GoodnessOfFit.of(GofStatistic.parse(name));
    double least =
        IntStream.range(0, 4000)
            .mapToObj(step -> exponential(0.98 + 1e-5 * step))
            .mapToDouble(shape -> test.test(data, shape).statistic())
            .filter(Double::isFinite)
            .min()
            .orElseThrow();
    for (String model : List.of("e", "exp(-x/tau)")) {
      GofResult result = test.test(data, Model.parse(model));
      assertThat(result.statistic()).as(model).isBetween(least - 1e-3, least + 1e-6);
      assertThat(result.ndf()).isEqualTo(name.equals("unknown") ? 7 : 8);
    }
  }

  /**
   * The last bins are nearly empty, so the all-bins minimum may lie where few X_k^2 are defined.
   */
  @Test
  void knownTestIsNotCaughtInAFalseMinimum() {
    Source source =
        new Source(
            Axis.uniform(10, 0, 5),
            x -> -Math.exp(-x),
            x -> -Math.exp(-1.8 * x),
            RandomSource.XO_RO_SHI_RO_128_PP.create(8L));
    GoodnessOfFit test = GoodnessOfFit.of(GofStatistic.KNOWN);
    for (int toy = 0; toy < 200; toy++) {
      Histogram data = source.draw(5000);
      GofResult truth = test.test(data, exponential(1));
      if (truth.pValue() > 0.2) {
        assertThat(test.test(data, Model.parse("e")).pValue()).isGreaterThan(0.1);
      }
    }
  }

  static Stream<ParameterSettings> settings() {
    ParameterSettings none = ParameterSettings.NONE;
    return Stream.of(
        none,
        none.withFixed("mean", 0.1),
        none.withLimit("sigma", 0.85, 2),
        none.withLimit("sigma", 0.785, 2),
        none.withConstraint("sigma", 0.9, 0.05));
  }

  /** With a free scale, the likelihood's maximum is also that of the shape alone. */
  @ParameterizedTest
  @MethodSource("settings")
  void bakerCousinsIsTheLikelihoodFitsMinimum(ParameterSettings settings) {
    FitResult fit = Fitter.withDefaults().withParameters(settings).fit(PEAK_COUNTS, PEAK);
    GofResult result =
        GoodnessOfFit.of(GofStatistic.BAKER_COUSINS)
            .withParameters(settings)
            .test(PEAK_COUNTS, PEAK);
    assertThat(result.statistic()).isCloseTo(fit.statistic(), within(1e-5));
    assertThat(result.ndf()).isEqualTo(fit.ndf());
  }

  @Test
  void tiesHoldInTheSearch() {
    Model model = Model.parse("a*exp(-(x-m)^2/(2*s*t))+b");
    ParameterSettings tied = ParameterSettings.NONE.withTie("s", "t").withStart("t", 1);
    GofResult result =
        GoodnessOfFit.of(GofStatistic.BAKER_COUSINS).withParameters(tied).test(PEAK_COUNTS, model);
    assertThat(result.statistic())
        .isCloseTo(Fitter.withDefaults().fit(PEAK_COUNTS, PEAK).statistic(), within(1e-5));
    assertThat(result.parameters().get("s")).isEqualTo(result.parameters().get("t"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sparse-empty-bins", "negative-bins"})
  void mergedBinsAreFittedAsAHistogramOfThemWouldBe(String name) {
    Model model = Model.parse(referenceCase(name).get("model").asText());
    GofResult result =
        GoodnessOfFit.of(GofStatistic.ALL_BINS).withMergedBins().test(reference(name), model);
    FitResult fit = Fitter.of(FitMethod.GAGUNASHVILI).fit(result.histogram(), model);
    assertThat(result.isMerged()).isTrue();
    assertThat(result.statistic()).isCloseTo(fit.statistic(), within(1e-5));
    assertThat(result.ndf()).isEqualTo(fit.ndf());
  }

  @Test
  void lineThatWouldGoNegativeIsHeldAtZero() {
    Histogram falling = Cases.counts(41, 33, 19, 12, 3, 0, 0);
    Model line = Model.parse("p1");
    for (String name : List.of("pearson", "bakercousins")) {
      GofResult result = GoodnessOfFit.of(GofStatistic.parse(name)).test(falling, line);
      assertThat(result.statistic())
          .isCloseTo(pearsonOrLikelihood(name, falling, line), within(1e-4));
      assertThat(codes(result)).contains("ndf-uncertain");
    }
    Histogram negative =
        Cases.counts(41, 33, 19, 12, 3, -1, -1).withSumsOfSquaredWeights(45, 37, 21, 14, 5, 1, 1);
    assertThat(
            GoodnessOfFit.of(GofStatistic.ALL_BINS)
                .test(negative, line)
                .whyUndefined()
                .orElseThrow())
        .contains("negative sum of weights");
    assertThat(
            GoodnessOfFit.of(GofStatistic.ALL_BINS)
                .withMergedBins()
                .test(negative, line)
                .isDefined())
        .isTrue();
  }

  private static double pearsonOrLikelihood(String name, Histogram data, Model model) {
    FitMethod method = name.equals("pearson") ? FitMethod.GAGUNASHVILI : FitMethod.BAKER_COUSINS;
    return Fitter.of(method).fit(data, model).statistic();
  }

  @Test
  void overallScaleIsDroppedEvenIfItIsFixed() {
    GofResult free = GoodnessOfFit.of(GofStatistic.ALL_BINS).test(PEAK_COUNTS, PEAK);
    GofResult fixed =
        GoodnessOfFit.of(GofStatistic.ALL_BINS).withFixed("amplitude", 3).test(PEAK_COUNTS, PEAK);
    assertClose(fixed.statistic(), free.statistic(), 1e-6);
    assertThat(fixed.ndf()).isEqualTo(free.ndf());
    assertThat(fixed.warnings()).isEqualTo(free.warnings());
  }

  @Test
  void modelsOfTwoDimensionsAreFitted() {
    Axis two = Axis.uniform(2, 0, 2);
    Histogram table = Histogram.of(Binning.of(two, two), 30, 10, 20, 40);
    GofResult result =
        GoodnessOfFit.of(GofStatistic.BAKER_COUSINS).test(table, Model.parse("exp(a*x+b*y)"));
    // The G test of independence: the margins expect 20, 20, 30 and 30.
    double g =
        2
            * (30 * Math.log(1.5)
                + 10 * Math.log(0.5)
                + 20 * Math.log(2 / 3.0)
                + 40 * Math.log(4 / 3.0));
    assertClose(result.statistic(), g, 1e-7);
    assertThat(result.ndf()).isEqualTo(1);
  }

  @Test
  void troubleWithTheModelIsNamed() {
    GoodnessOfFit test = GoodnessOfFit.of(GofStatistic.ALL_BINS);
    assertThat(
            codes(
                test.withParameters(ParameterSettings.NONE.withLimit("sigma", 0.9, 2))
                    .test(PEAK_COUNTS, PEAK)))
        .contains("ndf-uncertain");
    assertThatThrownBy(
            () -> test.withFixed("p0", 1).withFixed("p1", 1).test(PEAK_COUNTS, Model.parse("p1")))
        .hasMessageContaining("must be positive");
    assertThatThrownBy(() -> test.withFixed("sigam", 1).test(PEAK_COUNTS, PEAK))
        .hasMessageContaining("'sigma'");
    assertThatThrownBy(() -> test.test(Cases.counts(10, 30, 12), Model.parse("g")))
        .hasMessageContaining("at least 4 bins");
  }

  private static double[] exponential(double slope) {
    return IntStream.range(0, 10).mapToDouble(bin -> Math.exp(-slope * bin / 2)).toArray();
  }

  private static JsonNode referenceCase(String name) {
    return Reference.cases("weighted-fits.json")
        .filter(c -> c.getName().equals(name))
        .findFirst()
        .orElseThrow()
        .getPayload();
  }

  private static Histogram reference(String name) {
    return Cases.histogram(referenceCase(name).get("edges"), referenceCase(name));
  }
}
