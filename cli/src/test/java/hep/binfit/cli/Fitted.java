package hep.binfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;

/** The JSON of a valid fit, to hold against values from elsewhere. */
record Fitted(JsonNode json) {
  static Fitted fit(Object... words) {
    Object[] command = Stream.concat(Stream.of("fit", "--json"), Stream.of(words)).toArray();
    JsonNode json = Run.binfit(command).json();
    assertThat(json.get("valid").booleanValue()).isTrue();
    return new Fitted(json);
  }

  /** Asserts a parameter's value to a hundredth of its error, and the error to 1%. */
  Fitted has(String name, double value, double error) {
    return agrees(parameter(name), value, error);
  }

  /** Asserts the same of a component's yield. */
  Fitted yields(int component, double value, double error) {
    return agrees(json.get("yields").get(component), value, error);
  }

  Fitted hasStatistic(double statistic, int ndf) {
    assertThat(json.get("statistic").doubleValue())
        .isCloseTo(statistic, within(0.002 + 1e-5 * statistic));
    assertThat(json.get("ndf").intValue()).isEqualTo(ndf);
    return this;
  }

  JsonNode parameter(String name) {
    List<JsonNode> parameters = json.get("parameters").findParents("name");
    return parameters.stream()
        .filter(parameter -> parameter.get("name").asText().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + name + " in " + parameters));
  }

  double value(String name) {
    return parameter(name).get("value").doubleValue();
  }

  List<String> warningCodes() {
    return json.get("warnings").findValuesAsText("code");
  }

  private Fitted agrees(JsonNode found, double value, double error) {
    assertThat(found.get("value").doubleValue())
        .as("%s", found)
        .isCloseTo(value, within(error / 100));
    assertThat(found.get("error").doubleValue())
        .as("%s", found)
        .isCloseTo(error, withinPercentage(1));
    return this;
  }
}
