package hep.binfit.stats.gof;

import static hep.binfit.stats.Reference.doubles;
import static hep.binfit.stats.gof.Cases.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.model.Model;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Expected values and tolerances: weighted-gof.json and weighted-fits.json. */
class GoodnessOfFitReferenceTest {
  static Stream<Named<JsonNode>> fixedShapes() {
    return Reference.cases("weighted-gof.json");
  }

  static Stream<Named<JsonNode>> fittedShapes() {
    return Reference.cases("weighted-fits.json");
  }

  @ParameterizedTest
  @MethodSource("fixedShapes")
  void givenProbabilitiesAndTheFixedModelMatch(JsonNode c) {
    Histogram data = Cases.histogram(c.get("edges"), c);
    Model model = Model.parse(c.get("model").asText());
    ParameterSettings fixed = ParameterSettings.NONE;
    for (int i = 0; i < c.get("values").size(); i++) {
      fixed = fixed.withFixed(model.parameterNames().get(i), c.get("values").get(i).asDouble());
    }
    for (var entry : c.get("expected").properties()) {
      if (!entry.getKey().equals("ratios")) {
        GoodnessOfFit test = GoodnessOfFit.of(GofStatistic.parse(entry.getKey()));
        assertMatches(test.test(data, doubles(c.get("probabilities"))), entry.getValue(), c);
        assertMatches(test.withParameters(fixed).test(data, model), entry.getValue(), c);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("fittedShapes")
  void minimisedStatisticMatchesWithoutStartValues(JsonNode c) {
    GofResult result =
        GoodnessOfFit.of(GofStatistic.ALL_BINS)
            .test(Cases.histogram(c.get("edges"), c), Model.parse(c.get("model").asText()));
    JsonNode expected = c.path("goodnessOfFit");
    if (!expected.isObject()) {
      assertThat(result.whyUndefined().orElseThrow()).contains("negative", "wider bins");
      return;
    }
    assertThat(result.statistic()).isCloseTo(expected.get("statistic").asDouble(), within(1e-5));
    assertThat(result.ndf()).isEqualTo(expected.get("ndf").asInt());
    assertClose(result.pValue(), expected.get("pValue").asDouble(), 1e-5);
  }

  private static void assertMatches(GofResult result, JsonNode expected, JsonNode c) {
    if (expected.isNull()) {
      assertThat(result.whyUndefined()).isPresent();
      assertThat(result.pValue()).isNaN();
      assertThat(result.conclusion()).startsWith("There is no p-value: ");
      return;
    }
    double tolerance = c.at("/tolerance/statisticRel").asDouble();
    assertClose(result.statistic(), expected.get("statistic").asDouble(), tolerance);
    assertThat(result.ndf()).isEqualTo(expected.get("ndf").asInt());
    assertClose(
        result.pValue(),
        expected.get("pValue").asDouble(),
        c.at("/tolerance/pValueRel").asDouble());
    if (expected.has("each")) {
      assertClose(result.leaveOneOut(), doubles(expected.get("each")), tolerance);
    }
    if (expected.has("constant")) {
      assertClose(result.normalizationConstants(), doubles(expected.get("constant")), tolerance);
    }
  }
}
