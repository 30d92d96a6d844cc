package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Reference;
import java.util.List;

/** Holds a fit to the expected block of a case in reference/joint.json or templates.json. */
final class Expected {
  private Expected() {}

  /** The case's numbers are in the order of some names. */
  static void check(
      Estimates fit, List<String> names, double[] start, JsonNode expected, JsonNode tolerance) {
    assertThat(fit.isValid()).as("%s", fit).isTrue();
    assertThat(fit.statistic())
        .as("%s", fit)
        .isCloseTo(
            expected.get("statistic").asDouble(), within(tolerance.get("statisticAbs").asDouble()));
    assertThat(
            fit.statisticAt(
                fit.parameters().stream()
                    .mapToDouble(one -> start[names.indexOf(one.name())])
                    .toArray()))
        .isCloseTo(
            expected.get("statisticAtStart").asDouble(),
            withinPercentage(100 * tolerance.get("statisticAtStartRel").asDouble()));
    double[] values = Reference.doubles(expected.get("values"));
    double[] errors = Reference.doubles(expected.get("errors"));
    for (int k = 0; k < values.length; k++) {
      FittedParameter parameter = fit.parameter(names.get(k));
      assertThat(parameter.isAtLimit()).isEqualTo(Double.isNaN(errors[k]));
      if (!parameter.isAtLimit()) {
        assertThat(parameter.value())
            .isCloseTo(values[k], within(tolerance.get("valuesInErrors").asDouble() * errors[k]));
        assertThat(parameter.error())
            .isCloseTo(errors[k], withinPercentage(100 * tolerance.get("errorsRel").asDouble()));
      }
      if (expected.path("profile").has("" + k)) {
        Interval profile = fit.profile(names.get(k));
        assertThat(new double[] {profile.lower(), profile.upper()})
            .containsExactly(
                Reference.doubles(expected.get("profile").get("" + k)),
                within(tolerance.get("profileInErrors").asDouble() * errors[k]));
      }
    }
  }
}
