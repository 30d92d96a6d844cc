package hep.binfit.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The named shapes against mpmath, in reference/shapes.json. All tolerances are relative. */
class ShapeValuesTest {
  /** In a tail at exp(-500), rounding the exponent alone costs 1e-13. */
  private static final double VALUES = 1e-12;

  private static final double INTEGRALS = 1e-11;

  static Stream<Named<JsonNode>> cases() {
    return Reference.cases("shapes");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void valuesMatch(JsonNode c) {
    double[] parameters = Reference.doubles(c.get("parameters"));
    Model model = model(c);
    double[] values =
        Arrays.stream(Reference.doubles(c.get("x"))).map(x -> model.value(x, parameters)).toArray();
    assertClose(values, Reference.doubles(c.get("values")), VALUES);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void integralsMatch(JsonNode c) {
    Axis axis = Axis.of(Reference.doubles(c.get("x")));
    double[] contents =
        model(c)
            .expected(Binning.of(axis), Sampling.INTEGRAL, Reference.doubles(c.get("parameters")));
    double[] integrals = Arrays.stream(contents).map(mu -> mu * axis.narrowestWidth()).toArray();
    assertClose(integrals, Reference.doubles(c.get("integrals")), INTEGRALS);
  }

  @Test
  void everyShapeOfOneCoordinateHasACase() {
    assertThat(cases().map(c -> c.getPayload().get("model").asText().replaceAll("\\d+", "N")))
        .containsAll(Model.shapeNames().stream().filter(name -> !name.equals("g2")).toList());
  }

  @Test
  void g2IsTheProductOfTwoGaussians() {
    double[] parameters = {3, 1, 2, -1, -0.5};
    Model g2 = Model.parse("g2");
    assertThat(g2.value(new double[] {3, 0}, parameters))
        .isCloseTo(3 * Math.exp(-2.5), within(1e-15));
    Binning quadrant = Binning.of(Axis.of(1, 101), Axis.of(-101, -1));
    assertThat(g2.expected(quadrant, Sampling.INTEGRAL, parameters)[0] * 1e4)
        .isCloseTo(1.5 * Math.PI, within(1e-14));
  }

  @Test
  void outsideTheirDomainsShapesAreUndefined() {
    assertThat(Model.parse("crystalball").value(0, 1, 0, 1, 1, -2)).isNaN();
    assertThat(Model.parse("crystalball").value(0, 1, 0, 1, 0, 2)).isNaN();
    assertThat(Model.parse("argus").value(0.5, 1, 1, -1, -1)).isNaN();
    assertThat(Model.parse("argus").value(0.5, 1, -1, -1, 0.5)).isZero();
    Binning fromZero = Binning.of(Axis.uniform(2, 0, 1));
    assertThatThrownBy(
            () -> Model.parse("powerlaw").expected(fromZero, Sampling.INTEGRAL, new double[2]))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("positive x only");
  }

  /** A solver's trial steps reach such values. The time limit only catches an endless loop. */
  @ParameterizedTest
  @ValueSource(strings = {"voigt", "crystalball", "landau", "argus"})
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void wildParametersGiveAnAnswer(String name) {
    Model model = Model.parse(name);
    Binning binning = Binning.of(Axis.uniform(4, -1, 2));
    double[] wild = {0, 1e-300, -1e9, 1e9, 1e300, Double.POSITIVE_INFINITY, Double.NaN};
    int count = model.parameterNames().size();
    for (int choice = 0; choice < wild.length * wild.length; choice++) {
      for (int k = 1; k + 1 < count; k++) {
        double[] parameters = model.defaultValues();
        parameters[k] = wild[choice % wild.length];
        parameters[k + 1] = wild[choice / wild.length];
        assertThat(model.expected(binning, Sampling.INTEGRAL, parameters)).hasSize(4);
      }
    }
  }

  private static Model model(JsonNode c) {
    return Model.parse(c.get("model").asText()).spanning(0, 8);
  }

  private static void assertClose(double[] actual, double[] expected, double tolerance) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i])
          .as("number %d", i)
          .isCloseTo(expected[i], within(tolerance * Math.abs(expected[i]) + 1e-300));
    }
  }
}
