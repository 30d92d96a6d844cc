package hep.binfit.stats.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.ModelFunction;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every case of non-nested.json, from an independent Python program, within its tolerances. */
class ReferenceSearchTest {
  static Stream<Named<JsonNode>> scans() {
    return ofKind("(un)?binned");
  }

  static Stream<Named<JsonNode>> counts() {
    return ofKind("count");
  }

  static Stream<Named<JsonNode>> pValues() {
    return ofKind("pValue");
  }

  @ParameterizedTest
  @MethodSource("scans")
  void formulasGiveTheScan(JsonNode c) {
    check(c, model -> Model.parse(model.get("formula").asText()));
  }

  @ParameterizedTest
  @MethodSource("scans")
  void namedShapesGiveTheScan(JsonNode c) {
    check(
        c,
        model ->
            Model.parse(
                model
                    .get(model.get("model").asText().equals("darkmatter") ? "formula" : "model")
                    .asText()));
  }

  @ParameterizedTest
  @MethodSource("scans")
  void javaFunctionsGiveTheScan(JsonNode c) {
    check(
        c,
        model -> {
          ModelFunction function =
              switch (model.get("model").asText()) {
                case "powerlaw" -> (x, p) -> p[0] * Math.pow(x[0], p[1]);
                case "e" -> (x, p) -> p[0] * Math.exp(p[1] * x[0]);
                case "g" -> (x, p) -> p[0] * Math.exp(-0.5 * Math.pow((x[0] - p[1]) / p[2], 2));
                default -> (x, p) -> p[0] * Math.pow(x[0], -1.5) * Math.exp(-7.8 * x[0] / p[1]);
              };
          return Model.of(
              "function",
              1,
              model.get("parameters").valueStream().map(JsonNode::asText).toList(),
              function);
        });
  }

  @ParameterizedTest
  @MethodSource("counts")
  void upcrossingsAreCounted(JsonNode c) {
    assertThat(
            LookElsewhere.countUpcrossings(Reference.doubles(c.get("t")), c.get("c0").asDouble()))
        .isEqualTo(c.at("/expected/upcrossings").asInt());
  }

  @ParameterizedTest
  @MethodSource("pValues")
  void theFormulaGivesPAndSigma(JsonNode c) {
    double t = c.get("c").asDouble();
    JsonNode expected = c.get("expected");
    checkSignificance(c, t);
    if (expected.has("localPValue")) {
      assertThat(LookElsewhere.localPValue(t))
          .isCloseTo(expected.get("localPValue").asDouble(), withinPercentage(1e-7));
    }
    double sigma = Reference.number(expected.get("sigma"));
    if (sigma > 0) {
      assertThat(formula(c).statisticFor(sigma)).isCloseTo(t, within(1e-6));
    }
  }

  private static void check(JsonNode c, Function<JsonNode, Model> models) {
    SearchResult result = run(c, models);
    JsonNode expected = c.get("expected");
    JsonNode tolerance = c.get("tolerance");
    assertThat(result.isValid()).isTrue();
    assertThat(result.t())
        .containsExactly(
            Reference.doubles(expected.get("t")), within(tolerance.get("tAbs").asDouble()));
    assertThat(result.eta())
        .containsExactly(
            Reference.doubles(expected.get("eta")), within(tolerance.get("etaAbs").asDouble()));
    assertThat(result.nullFit().parameters().get(c.at("/null/varies").asText()))
        .isCloseTo(
            expected.get("nullEstimate").asDouble(),
            withinPercentage(100 * tolerance.get("nullEstimateRel").asDouble()));
    assertThat(result.best()).isEqualTo(expected.get("argSup").asDouble());
    assertThat(result.upcrossings()).isEqualTo(expected.get("upcrossings").asInt());
    assertThat(result.riceUpcrossings() * Math.exp(c.get("c0").asDouble() / 2))
        .isCloseTo(
            expected.get("riceConstant").asDouble(),
            withinPercentage(100 * tolerance.get("riceConstantRel").asDouble()));
    checkSignificance(c, result.statistic());
  }

  private static SearchResult run(JsonNode c, Function<JsonNode, Model> models) {
    JsonNode alternative = c.get("alternative");
    double[] range = Reference.doubles(c.get("range"));
    double[] bounds = Reference.doubles(c.at("/null/bounds"));
    Search search =
        Search.between(models.apply(c.get("null")), models.apply(alternative))
            .withRange(range[0], range[1])
            .withLevel(c.get("c0").asDouble())
            .withLimit(c.at("/null/varies").asText(), bounds[0], bounds[1]);
    List<String> names = search.parameterNames().get(1);
    String scanned = "";
    for (int k = 1; k < names.size(); k++) {
      if (alternative.get("parameters").get(k).equals(alternative.get("varies"))) {
        scanned = names.get(k);
      } else {
        search = search.withFixed(names.get(k), alternative.get("values").get(k).asDouble());
      }
    }
    Data data =
        c.has("x")
            ? Sample.of(Reference.doubles(c.get("x")))
            : Histogram.of(
                Axis.of(Reference.doubles(c.get("edges"))), Reference.doubles(c.get("contents")));
    return search.run(data, Scan.of(scanned, Reference.doubles(c.get("grid"))));
  }

  private static void checkSignificance(JsonNode c, double t) {
    double sigma = Reference.number(c.at("/expected/sigma"));
    assertThat(formula(c).pValue(t))
        .isCloseTo(
            c.at("/expected/pValue").asDouble(),
            withinPercentage(100 * c.at("/tolerance/pValueRel").asDouble()));
    if (Double.isNaN(sigma)) {
      assertThat(formula(c).sigma(t)).isNaN();
    } else {
      assertThat(formula(c).sigma(t))
          .isCloseTo(sigma, within(c.at("/tolerance/sigmaAbs").asDouble()));
    }
  }

  private static LookElsewhere formula(JsonNode c) {
    return LookElsewhere.of(c.get("c0").asDouble(), c.get("expectedUpcrossings").asDouble());
  }

  private static Stream<Named<JsonNode>> ofKind(String kind) {
    return Reference.cases("non-nested")
        .filter(c -> c.getPayload().get("kind").asText().matches(kind));
  }
}
