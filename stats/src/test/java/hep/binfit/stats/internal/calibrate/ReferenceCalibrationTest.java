package hep.binfit.stats.internal.calibrate;

import static hep.binfit.stats.Reference.doubles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.gof.Comparison;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.GoodnessOfFit;
import hep.binfit.stats.gof.TestResult;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.math.Stretch;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.search.Search;
import hep.binfit.stats.search.SearchResult;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The cases of calibration.json, which an independent NumPy program computed, to its tolerance of
 * 1e-6.
 */
class ReferenceCalibrationTest {
  static Stream<Named<JsonNode>> counts() {
    return cases("counts");
  }

  static Stream<Named<JsonNode>> shapes() {
    return cases("weighted-shape");
  }

  static Stream<Named<JsonNode>> fits() {
    return cases("weighted-fit");
  }

  static Stream<Named<JsonNode>> pairs() {
    return cases("compare");
  }

  static Stream<Named<JsonNode>> searches() {
    return cases("search");
  }

  @ParameterizedTest
  @MethodSource
  void counts(JsonNode reference) {
    JsonNode in = reference.get("input");
    JsonNode expected = reference.get("expected");
    double[] mu = doubles(in.get("mu"));
    double[][] jacobian = columns(in.get("J"));
    assertCumulants(
        DevianceTest.ofCounts(
            expected.get("statistic").asDouble(),
            mu.length - jacobian.length,
            mu,
            Stretch.ofRows(jacobian),
            0),
        expected);

    Histogram data = histogram(in, "");
    assertTest(
        in.has("model")
            ? GoodnessOfFit.withDefaults().test(data, model(in))
            : GoodnessOfFit.withDefaults().test(data, mu),
        expected);
    if (in.has("model")) {
      assertClose(Fitter.withDefaults().fit(data, model(in)).pValue(), expected, "pValue");
    }
  }

  @ParameterizedTest
  @MethodSource
  void shapes(JsonNode reference) {
    JsonNode in = reference.get("input");
    JsonNode expected = reference.get("expected");
    Histogram data = histogram(in, "");
    GofResult result = GoodnessOfFit.withDefaults().test(data, doubles(in.get("p")));
    assertTest(result, expected);
    assertThat(result.ndf()).isEqualTo(expected.get("ndf").asInt());

    WeightScale scale = scale(data, expected.get("s"));
    assertClose(scale.noise, expected, "noise");
    assertClose(scale.pooledShare, expected, "pooledShare");
    assertClose(scale.jump, expected, "jump");
    assertClose(scale.effectiveEntries(), expected, "effectiveEntries");
    assertCumulants(
        Calibrated.ofWeights(scale, Fitted.ofScale(result.expected())).tested(), expected);
  }

  @ParameterizedTest
  @MethodSource
  void fits(JsonNode reference) {
    JsonNode in = reference.get("input");
    JsonNode expected = reference.get("expected");
    Histogram data = histogram(in, "");
    scale(data, expected.get("s"));
    FitResult fit = Fitter.withDefaults().fit(data, model(in));
    assertThat(fit.method()).isEqualTo(FitMethod.QUASI);
    assertClose(fit.values(), expected.get("parameters"));
    assertClose(fit.errors(), expected.get("errors"));
    assertClose(fit.chiSquare(), expected, "statistic");
    assertClose(fit.pValue(), expected, "pValue");
    assertClose(
        Fitter.of(FitMethod.BAKER_COUSINS).fit(data, model(in)).pValue(), expected, "pValue");
    assertTest(GoodnessOfFit.withDefaults().test(data, model(in)), expected);
  }

  @ParameterizedTest
  @MethodSource
  void pairs(JsonNode reference) {
    JsonNode in = reference.get("input");
    JsonNode expected = reference.get("expected");
    Histogram first = histogram(in, "1");
    Histogram second = histogram(in, "2");
    boolean totals = in.path("normalization").asBoolean();
    Comparison test =
        totals ? Comparison.withDefaults().withNormalization() : Comparison.withDefaults();
    assertTest(test.test(first, second), expected);
    assertTest(test.test(second, first), expected);
    PairTest pair =
        PairTest.ofTwo(scale(first, expected.get("s1")), scale(second, expected.get("s2")), totals);
    assertCumulants(pair.tested, expected);
    assertThat(pair.groups()).isEqualTo(expected.get("groups").asInt());
  }

  @ParameterizedTest
  @MethodSource
  void searches(JsonNode reference) {
    JsonNode in = reference.get("input");
    JsonNode expected = reference.get("expected");
    SearchResult result =
        Search.forSignal(Model.parse("e"), Model.parse("g"))
            .withFixed("sigma", 0.06)
            .run(histogram(in, ""), Scan.linear("mean", 0.2, 0.8, 7));
    assertClose(result.statistic(), expected, "statistic");
    assertClose(result.lookElsewhere().pValue(in.get("c").asDouble()), expected, "pValue");

    Tested check =
        Stiffness.test(
            doubles(in.get("x")),
            doubles(in.get("W")),
            doubles(in.get("bestMu")),
            columns(in.get("bestJ")),
            doubles(in.get("bestBackground")));
    assertClose(check.statistic, expected, "checkChiSquare");
    assertClose(check.pValue(), expected, "checkPValue");
  }

  private static Stream<Named<JsonNode>> cases(String method) {
    return Reference.cases("calibration")
        .filter(one -> one.getPayload().get("method").asText().equals(method));
  }

  private static Model model(JsonNode in) {
    return Model.parse(in.get("model").asText());
  }

  private static Histogram histogram(JsonNode in, String suffix) {
    JsonNode sums = in.get("W" + suffix);
    Axis x = in.has("edges") ? Axis.of(doubles(in.get("edges"))) : Axis.uniform(sums.size(), 0, 1);
    Histogram data =
        Histogram.of(
            sums.get(0).isArray()
                ? Binning.of(x, Axis.uniform(sums.get(0).size(), 0, 1))
                : Binning.of(x),
            doubles(sums));
    data =
        in.has("V" + suffix) ? data.withSumsOfSquaredWeights(doubles(in.get("V" + suffix))) : data;
    return in.has("entries" + suffix)
        ? data.withEntries(in.get("entries" + suffix).asDouble())
        : data;
  }

  private static double[][] columns(JsonNode rows) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(k -> rows.valueStream().mapToDouble(row -> row.get(k).asDouble()).toArray())
        .toArray(double[][]::new);
  }

  private static WeightScale scale(Histogram data, JsonNode expected) {
    WeightScale scale =
        new WeightScale(WeightedBins.of(data, IntStream.range(0, data.size()).toArray()));
    assertClose(scale.scales, expected);
    return scale;
  }

  private static void assertTest(TestResult result, JsonNode expected) {
    assertThat(result.name()).isEqualTo("calibrated");
    assertClose(result.statistic(), expected, "statistic");
    assertClose(result.pValue(), expected, "pValue");
  }

  private static void assertCumulants(Tested test, JsonNode expected) {
    assertClose(test.mean, expected, "mean");
    assertClose(test.variance, expected, "variance");
    assertClose(test.third, expected, "third");
    assertClose(test.pValue(), expected, "pValue");
  }

  private static void assertClose(double value, JsonNode expected, String field) {
    double wanted = expected.get(field).asDouble();
    assertThat(value).as(field).isCloseTo(wanted, within(1e-6 * Math.abs(wanted) + 1e-9));
  }

  private static void assertClose(double[] values, JsonNode expected) {
    double[] wanted = doubles(expected);
    assertThat(values).hasSameSizeAs(wanted);
    for (int i = 0; i < wanted.length; i++) {
      assertThat(values[i]).isCloseTo(wanted[i], within(1e-6 * Math.abs(wanted[i])));
    }
  }
}
