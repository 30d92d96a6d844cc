package hep.binfit.stats.fit;

import static hep.binfit.stats.Reference.doubles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import java.util.List;
import java.util.stream.StreamSupport;

/** One case of the reference files, which an independent Python implementation computed. */
record FitCase(JsonNode json) {
  Model model() {
    return Model.parse(json.get("model").asText());
  }

  Data data() {
    if (json.has("x")) {
      return Sample.of(doubles(json.get("x")));
    }
    Axis x = Axis.of(doubles(json.get("edges")));
    if (json.has("passed")) {
      return Efficiency.of(
          Histogram.of(x, doubles(json.get("passed"))),
          Histogram.of(x, doubles(json.get("trials"))));
    }
    if (json.has("edgesY")) {
      return Histogram.of(
          Binning.of(x, Axis.of(doubles(json.get("edgesY")))),
          Arrays.stream(matrix(json.get("contents"))).flatMapToDouble(Arrays::stream).toArray());
    }
    Histogram counts = Histogram.of(x, doubles(json.get("contents")));
    return json.has("sumw2")
        ? counts
            .withSumsOfSquaredWeights(doubles(json.get("sumw2")))
            .withBinEntries(doubles(json.get("binEntries")))
            .asWeighted()
        : counts;
  }

  /** Returns a fitter with the case's range, limits and fixed values, but no start values. */
  Fitter unstarted(FitMethod method) {
    Fitter fitter = Fitter.of(method).withPValue(PValueMethod.CHI2);
    if (json.get("sampling").asText().equals("center")) {
      fitter = fitter.withSampling(Sampling.CENTER);
    }
    if (json.has("range")) {
      fitter = fitter.withRange(json.at("/range/0").asDouble(), json.at("/range/1").asDouble());
    }
    for (JsonNode name : json.get("fixed")) {
      fitter = fitter.withFixed(name.asText(), start()[names().indexOf(name.asText())]);
    }
    for (var bound : json.get("bounds").properties()) {
      fitter =
          fitter.withLimit(
              bound.getKey(),
              bound.getValue().get(0).asDouble(Double.NEGATIVE_INFINITY),
              bound.getValue().get(1).asDouble(Double.POSITIVE_INFINITY));
    }
    return fitter;
  }

  Fitter fitter(FitMethod method) {
    Fitter fitter = unstarted(method);
    for (int k = 0; k < names().size(); k++) {
      fitter = fitter.withStart(names().get(k), start()[k]);
    }
    return fitter;
  }

  List<String> names() {
    return StreamSupport.stream(json.get("parameters").spliterator(), false)
        .map(JsonNode::asText)
        .toList();
  }

  double[] start() {
    return doubles(json.get("start"));
  }

  static double[][] matrix(JsonNode rows) {
    double[][] matrix = new double[rows.size()][];
    Arrays.setAll(matrix, i -> doubles(rows.get(i)));
    return matrix;
  }

  double tolerance(String name) {
    return json.get("tolerance").get(name).asDouble();
  }

  /** Checks everything that the case gives for one method. */
  void check(FitResult result, JsonNode expected) {
    assertThat(result.isValid()).as("%s", result).isTrue();
    checkValues(result, expected);
    checkErrors(result, expected.get("errors"));
    if (expected.has("statistic")) {
      assertThat(result.statistic())
          .isCloseTo(expected.get("statistic").asDouble(), within(tolerance("statisticAbs")));
    }
    if (expected.has("q")) {
      double q = expected.get("q").asDouble();
      assertThat(result.statistic()).isCloseTo(q, within(tolerance("qRel") * q));
      assertThat(result.passes()).isPositive();
    }
    if (expected.has("ndf")) {
      assertThat(result.ndf()).isEqualTo(expected.get("ndf").asInt());
    }
    if (expected.has("pValue")) {
      double p = expected.get("pValue").asDouble();
      assertThat(result.pValue()).isCloseTo(p, within(1e-5 * p));
    }
    if (expected.has("sumExpected")) {
      double sum = expected.get("sumExpected").asDouble();
      assertThat(result.yields().stream().mapToDouble(Yield::value).sum())
          .isCloseTo(sum, within(tolerance("valuesInErrors") * Math.sqrt(sum)));
    }
    if (expected.has("atBound")) {
      assertThat(
              result.parameters().stream()
                  .filter(FittedParameter::isAtLimit)
                  .map(FittedParameter::name))
          .containsExactlyElementsOf(
              expected.get("atBound").valueStream().map(JsonNode::asText).toList());
    }
    if (expected.has("covariance")) {
      checkCovariance(result, matrix(expected.get("covariance")));
    }
    if (expected.has("profile")) {
      checkProfile(result, expected);
    }
  }

  void checkValues(FitResult result, JsonNode expected) {
    double[] values = doubles(expected.get("values"));
    for (int k = 0; k < values.length; k++) {
      assertThat(result.values()[k])
          .as("%s in %s", result.parameters().get(k).name(), result)
          .isCloseTo(values[k], within(tolerance("valuesInErrors") * unit(expected, k)));
    }
  }

  void checkErrors(FitResult result, JsonNode expected) {
    double[] errors = doubles(expected);
    for (int k = 0; k < errors.length; k++) {
      FittedParameter parameter = result.parameters().get(k);
      if (Double.isNaN(errors[k])) {
        assertThat(parameter.isFixed() || parameter.isAtLimit()).isTrue();
      } else {
        assertThat(parameter.error())
            .as("error of %s", parameter.name())
            .isCloseTo(errors[k], within(tolerance("errorsRel") * errors[k]));
      }
    }
  }

  private void checkCovariance(FitResult result, double[][] expected) {
    double[][] covariance = result.covariance();
    for (int k = 0; k < expected.length; k++) {
      for (int l = 0; l < expected.length; l++) {
        double scale = Math.sqrt(expected[k][k] * expected[l][l]);
        assertThat(covariance[k][l])
            .isCloseTo(expected[k][l], within(2 * tolerance("errorsRel") * scale));
      }
    }
  }

  private void checkProfile(FitResult result, JsonNode expected) {
    for (int k = 0; k < names().size(); k++) {
      JsonNode offsets = expected.get("profile").get(k);
      if (!offsets.isNull()) {
        Interval profile = result.profile(names().get(k));
        assertThat(new double[] {profile.lower(), profile.upper()})
            .as("profile of %s", names().get(k))
            .containsExactly(
                doubles(offsets), within(tolerance("profileInErrors") * unit(expected, k)));
      }
    }
  }

  /** A parameter's error; its profile width if it rests on a bound, and 0 if it is fixed. */
  private static double unit(JsonNode expected, int k) {
    JsonNode profile = expected.path("profile").path(k);
    return expected
        .get("errors")
        .get(k)
        .asDouble(profile.path(1).asDouble() - profile.path(0).asDouble());
  }
}
