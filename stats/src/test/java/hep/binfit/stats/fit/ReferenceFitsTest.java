package hep.binfit.stats.fit;

import static hep.binfit.stats.Reference.doubles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.model.Model;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases of fits.json, iwls.json and weighted-fits.json, from an independent implementation. */
class ReferenceFitsTest {
  static Stream<Named<JsonNode>> counts() {
    return Reference.cases("fits.json");
  }

  static Stream<Named<JsonNode>> weighted() {
    return Reference.cases("weighted-fits.json");
  }

  static Stream<Named<JsonNode>> linear() {
    return Reference.cases("iwls.json").filter(named -> named.getPayload().has("design"));
  }

  static Stream<Named<JsonNode>> withModels() {
    return Stream.concat(counts(), Reference.cases("iwls.json"))
        .filter(named -> !named.getPayload().has("design"));
  }

  static Stream<Arguments> methods() {
    return withModels()
        .flatMap(
            named ->
                named
                    .getPayload()
                    .get("expected")
                    .propertyStream()
                    .map(entry -> Arguments.of(named, entry.getKey())));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("methods")
  void everyMethodMatches(JsonNode json, String method) {
    FitCase fit = new FitCase(json);
    JsonNode expected = json.get("expected").get(method);
    Fitter fitter = fit.fitter(FitMethod.parse(method));
    FitResult result = fitter.fit(fit.data(), fit.model());

    fit.check(result, expected);
    if (expected.has("statisticAtStart")) {
      double atStart = expected.get("statisticAtStart").asDouble();
      assertThat(result.statisticAt(fit.start()))
          .isCloseTo(atStart, within(fit.tolerance("statisticAtStartRel") * atStart));
    }
    if (expected.has("errorsSandwich")) {
      fit.checkErrors(
          fitter.withSandwichErrors().fit(fit.data(), fit.model()), expected.get("errorsSandwich"));
    }
    if (expected.has("errorsFisher")) {
      FitResult iterated = fitter.withMethod(FitMethod.IWLS).fit(fit.data(), fit.model());
      fit.checkValues(iterated, expected);
      fit.checkErrors(iterated, expected.get("errorsFisher"));
    }
  }

  @ParameterizedTest
  @MethodSource("withModels")
  void theSameMinimumIsFoundWithoutStartValues(JsonNode json) {
    FitCase fit = new FitCase(json);
    FitResult result = fit.unstarted(FitMethod.AUTO).fit(fit.data(), fit.model());

    fit.checkValues(result, json.get("expected").get(result.method().toString()));
  }

  @ParameterizedTest
  @MethodSource("counts")
  void aFormulaGivesWhatItsNamedShapesGive(JsonNode json) {
    FitCase fit = new FitCase(json);
    Model formula = Model.parse(json.get("formula").asText());

    fit.check(
        fit.fitter(FitMethod.BAKER_COUSINS).fit(fit.data(), formula),
        json.at("/expected/bakercousins"));
  }

  @ParameterizedTest
  @MethodSource("counts")
  void aFormulaReachesTheMinimumWithoutStartValues(JsonNode json) {
    FitCase fit = new FitCase(json);
    FitResult result =
        fit.unstarted(FitMethod.AUTO).fit(fit.data(), Model.parse(json.get("formula").asText()));

    assertThat(result.statistic())
        .as("%s", result)
        .isCloseTo(
            json.at("/expected/bakercousins/statistic").asDouble(),
            within(fit.tolerance("statisticAbs")));
  }

  @ParameterizedTest
  @MethodSource("counts")
  void aJavaFunctionGivesWhatItsNamedShapesGive(JsonNode json) {
    FitCase fit = new FitCase(json);
    Model named = fit.model();
    Model function = Model.of("f", named.dimension(), fit.names(), named::value);
    FitResult result = fit.fitter(FitMethod.BAKER_COUSINS).fit(fit.data(), function);

    fit.checkValues(result, json.at("/expected/bakercousins"));
    fit.checkErrors(result, json.at("/expected/bakercousins/errors"));
  }

  @ParameterizedTest
  @MethodSource("linear")
  void linearCasesMatch(JsonNode json) {
    double[][] design = FitCase.matrix(json.get("design"));
    Axis axis = Axis.uniform(design.length, 0, 1);
    Fitter fitter = Fitter.of(FitMethod.LIWLS);
    Model model = null;
    for (int k = 0; k < design[0].length; k++) {
      int column = k;
      double[] contents = Arrays.stream(design).mapToDouble(row -> row[column]).toArray();
      Model template = Model.template("t" + k, Histogram.of(axis, contents));
      model = model == null ? template : model.plus(template);
      if (json.get("nonNegative").asBoolean()) {
        fitter = fitter.withLimit("t" + k, 0, Double.POSITIVE_INFINITY);
      }
    }
    if (json.has("systematicCovariance")) {
      fitter = fitter.withSystematics(FitCase.matrix(json.get("systematicCovariance")));
    }

    new FitCase(json)
        .check(
            fitter.fit(Histogram.of(axis, doubles(json.get("contents"))), model),
            json.at("/expected/iwls"));
  }

  @ParameterizedTest
  @MethodSource("weighted")
  void weightedCasesMatch(JsonNode json) {
    FitCase fit = new FitCase(json);
    JsonNode likelihood = json.at("/expected/weightedLikelihood");
    FitResult result = fit.fitter(FitMethod.BAKER_COUSINS).fit(fit.data(), fit.model());

    fit.check(result, likelihood);
    fit.check(fit.unstarted(FitMethod.BAKER_COUSINS).fit(fit.data(), fit.model()), likelihood);
    fit.check(
        fit.fitter(FitMethod.BOHM_ZECH).fit(fit.data(), fit.model()),
        json.at("/expected/bohmZech"));
    FitResult iterated = fit.fitter(FitMethod.IWLS).fit(fit.data(), fit.model());
    fit.checkValues(iterated, likelihood);
    fit.checkErrors(iterated, likelihood.get("errors"));
    assertThat(result.hasProfile()).isFalse();
    JsonNode test = json.path("goodnessOfFit");
    if (test.hasNonNull("statistic")) {
      assertThat(result.chiSquare())
          .isCloseTo(test.get("statistic").asDouble(), within(fit.tolerance("statisticAbs")));
      assertThat(result.ndf()).isEqualTo(test.get("ndf").asInt());
      assertThat(result.pValue()).isCloseTo(test.get("pValue").asDouble(), within(1e-5));
    } else {
      assertThat(result.pValue()).isNaN();
    }
  }
}
