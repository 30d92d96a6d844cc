package hep.binfit.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.internal.math.Vectors;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names as the manual gives them, and values from ROOT or from the plain shapes. */
class LanguageTest {
  private static final Binning BINS = Binning.of(Axis.of(0.5, 1, 2, 2.5, 4, 7));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g*e                          | amplitude mean sigma exponent                  | g*e
          n*g                          | n mean sigma                                   | n*g
          2*g/e                        | amplitude mean sigma exponent                  | 2*g/e
          logistic*(e+p0)              | plateau midpoint width exponent p0             | logistic*(e+p0)
          g*e+e                        | amplitude mean sigma exponent amplitude_2 exponent_2 | g*e e
          ns*pdf(g)+nb*pdf(e)          | ns mean sigma nb exponent                      | ns*pdf(g) nb*pdf(e)
          n*(f*pdf(g)+(1-f)*pdf(e))    | n f mean sigma exponent                        | n*f*pdf(g) n*(1-f)*pdf(e)
          n*pdf(g+g)                   | n mean sigma amplitude mean_1 sigma_1          | n*pdf(g+g)
          n*pdf(g)+b*exp(e*x)-c        | n mean sigma b e c                             | n*pdf(g) b*exp(e*x)-c
          g(a,m,s)+g(b,m,2*s)          | a m s b                                        | g(a,m,s) g(b,m,2*s)
          g+g(p0,mean,p1)              | amplitude mean_0 sigma p0 mean p1              | g g(p0,mean,p1)
          conv(landau,g)               | amplitude location scale sigma                 | conv(landau,g)
          n*pdf(conv(bw,crystalball))  | n mean width sigma alpha n_1                   | n*pdf(conv(bw,crystalball))
          conv(g,g)+c                  | amplitude mean sigma sigma_1 c                 | conv(g,g) c
          g+a*x                        | g a                                            | g+a*x
          a*erf(x)+floor+sign          | a floor sign                                   | a*erf(x)+floor+sign
          [1]*x+[tau]+[0]              | p0 tau p1                                      | [1]*x+[tau]+[0]
          pol1(3)+gaus(0)              | p0 p1 p2 p3 p4                                 | pol1(3) gaus(0)
          gausn+pol0                   | Constant Mean Sigma p0                         | gausn pol0
          """)
  void namesParametersAndComponents(String text, String parameters, String components) {
    Model model = Model.parse(text);
    assertThat(model.parameterNames()).containsExactly(parameters.split(" "));
    assertThat(model.componentNames()).containsExactly(components.split(" "));
    assertThat(model.text()).isEqualTo(text);
  }

  static Stream<Named<JsonNode>> formulasOfRoot() {
    return Reference.cases("language");
  }

  /** TMath::Voigt is good to 1e-5 at best, and ROOT's Landau density to about 1e-7. */
  @ParameterizedTest
  @MethodSource("formulasOfRoot")
  void hasTheValuesOfRoot(JsonNode c) {
    String text = c.get("name").asText();
    double precision =
        text.contains("Voigt") ? 1e-5 : text.matches("(?i).*landau.*") ? 1e-6 : 1e-13;
    double[] x = Reference.doubles(c.get("x"));
    double[] values = Reference.doubles(c.get("values"));
    for (int i = 0; i < x.length; i++) {
      assertThat(Model.parse(text).value(x[i], Reference.doubles(c.get("parameters"))))
          .isCloseTo(values[i], within(precision * (Math.abs(values[i]) + 1e-9)));
    }
  }

  /** The factor x/x hides a term from recognition, so the right side is integrated numerically. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a*exp(-0.5*((x-b)/c)^2)",
        "exp(-(b-x)*(b-x)/(2*c*c))/a",
        "a*exp(-(c*(2*x-b))^2)",
        "a*exp(-c*(x-b)^2)",
        "-a*exp((x-b)/c)",
        "exp(a-b*x+c*x)",
        "(a+b*x-x^3/c+x*x)",
        "g(a,b,c)*2"
      })
  void aRecognisedTermKeepsItsValues(String term) {
    double[] p = {1.3, 2.2, -0.7};
    assertThat(Model.parse(term).expected(BINS, Sampling.INTEGRAL, p))
        .usingComparatorWithPrecision(
            1e-10 * Vectors.length(Model.parse(term).expected(BINS, Sampling.INTEGRAL, p)))
        .containsExactly(Model.parse(term + "*(x/x)").expected(BINS, Sampling.INTEGRAL, p));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a*exp(-0.5*(((x-b)/c)^2+((y-a)/b)^2))",
        "exp(-(y-a)^2/b^2)*c*exp(-x^2)",
        "a*exp(-(y-b)^2/c^2)",
        "a*exp(b*x)*exp(c*y)",
        "exp(-(x-a)^2-(x-b)^2)*c",
        "exp(-(x-a*y)^2-(y-b)^2)*c"
      })
  void soDoesOneInAPlane(String term) {
    Binning plane = Binning.of(Axis.of(0.5, 1, 3), Axis.of(-1, 1, 2));
    double[] p = {1.3, 2.2, -0.7};
    double[] expected = Model.parse(term + "*(x/x)").expected(plane, Sampling.INTEGRAL, p);
    assertThat(Model.parse(term).expected(plane, Sampling.INTEGRAL, p))
        .containsExactly(expected, within(1e-9 * Vectors.length(expected)));
  }

  @Test
  void aProductIsThatOfItsShapes() {
    double expected = 3 * Math.exp(-0.5) * (Math.exp(-1) + 4);
    assertThat(Model.parse("g*(e+p0)").value(2, 3, 1, 1, -0.5, 4))
        .isCloseTo(expected, within(1e-14));
    assertThat(Model.parse("g*(expo+p0)").value(2, 3, 1, 1, -0.5, 4))
        .isCloseTo(expected, within(1e-14));
  }

  @Test
  void aPdfIsOneEvent() {
    assertThat(
            Vectors.sum(
                Model.parse("n*pdf(e)").expected(BINS, Sampling.CENTER, new double[] {70, -1})))
        .isCloseTo(70, within(1e-12));
    Binning plane = Binning.of(Axis.uniform(4, 0, 1), Axis.uniform(3, 0, 6));
    assertThat(
            Vectors.sum(
                Model.parse("n*pdf(e)*pdf(1+y)")
                    .expected(plane, Sampling.INTEGRAL, new double[] {70, -1})))
        .isCloseTo(70, within(1e-12));
    assertThat(Model.parse("pdf(x)").spanning(0, 2).value(1)).isCloseTo(0.5, within(1e-14));
    assertThatThrownBy(() -> Model.parse("pdf(x)").value(1))
        .hasMessageContaining("call spanning(lower, upper)");
  }

  @Test
  void aFailedConditionHidesWhatIsUndefined() {
    for (String text : List.of("x<0 ? 0 : a*sqrt(x)", "a*(x>=0)*sqrt(x)", "a*step(x)*sqrt(x)")) {
      assertThat(Model.parse(text).value(-4, 3)).isZero();
      assertThat(Model.parse(text).value(4, 3)).isEqualTo(6);
      assertThat(Model.parse(text).gradient(new double[] {-4}, new double[] {3}))
          .containsExactly(0);
    }
  }
}
