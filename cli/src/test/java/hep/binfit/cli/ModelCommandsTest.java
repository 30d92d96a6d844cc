package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static hep.binfit.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Formulas that are hard to fit, yields in a window, and templates beside formulas, on simulated
 * data. Unless a test says otherwise, values hold to half an error, and errors to 5%.
 */
class ModelCommandsTest {
  private static final Path FILES = Run.ROOT.resolve("cli/src/test/resources/models");
  private static final String DIJET = "p0*(1-x/13000)^p1/(x/13000)^(p2+p3*log(x/13000))";

  /** ROOT 6.38's Fit with the options LI. */
  @Test
  void aWidthAndAYieldComeOutPositive() {
    Fitted fitted =
        fit("negative-sigma.root:h", "n*exp(-0.5*((x-mean)/sigma)^2)/(sigma*sqrt(2*pi))");
    hasValues(fitted, "79.999 -0.0254919 1.02648");
    hasErrors(fitted, "4.0 0.0514 0.0364");
  }

  /** The minima that release 0.1.0 reaches from the simulation's true values. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "formula-peak-silent.csv | a*exp(-0.5*((x-mean)/sigma)^2)+b*exp(slope*x) | 58.69 | 17.7213 115.749 2.50974 16846.6 -0.0575724",
        "formula-peak-missed.csv | p0*exp(-0.5*((x-p1)/p2)^2)+p3*exp(p4*x) | 46.075 | 77.0147 136.283 3.81851 34567.4 -0.0451198",
        "oscillation-silent.csv | n*exp(-x/tau)*(1+a*cos(omega*x+phi)) | 87.226 | 62.4897 3.63178 0.216904 9.31892 -2.13994",
        "dijet-not-converged.csv | " + DIJET + " | 64.024 | 0.609368 10.4509 5.79927 0.0826911"
      })
  void aFormulaNeedsNoStartValues(String file, String model, double statistic, String values) {
    Fitted fitted = fit(file, model);
    hasValues(fitted, values);
    assertThat(fitted.json().get("statistic").doubleValue()).isCloseTo(statistic, within(0.01));
  }

  /** Newton's method at 40 digits: src/test/python/exact_errors.py. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dijet-errors.csv | "
            + DIJET
            + " | 51.35 24.874 -0.76 -1.0366 | 539.67 14.774 6.0701 0.94843",
        "crystalball-errors.csv | crystalball+e | 430.5 3.13379 0.043228 2.80 0.681 2096 -1.761"
            + " | 8.6499 0.00073238 0.00061712 0.57732 1.5767 1384.0 0.20358"
      })
  void errorsHoldInACurvedValley(String file, String model, String values, String errors) {
    Fitted fitted = fit(file, model);
    hasValues(fitted, values);
    hasErrors(fitted, errors);
  }

  /** Release 0.1.0 with exp(p0) as the amplitude, which straightens the valley. */
  @Test
  void aProfileFollowsACurvedValleyToItsEnds() {
    Fitted fitted = fit("dijet-slow-profile.csv", DIJET, "--profile");
    hasValues(fitted, "95.96 22.907 -1.083 -0.758");
    assertThat(fitted.parameter("p1").get("lower").doubleValue())
        .isCloseTo(-25, withinPercentage(5));
    assertThat(fitted.parameter("p1").get("upper").doubleValue())
        .isCloseTo(31, withinPercentage(5));
    assertThat(fitted.parameter("p0").get("upper").doubleValue()).isPositive().isFinite();
  }

  /** Linear regression of x on y. */
  @Test
  void aNarrowRidgeIsFittedUnbinned() {
    Fitted fitted =
        fit(
            "unbinned-2d-ridge.csv",
            "n*exp(-0.5*((x-a-b*y)/sigma)^2)/sigma",
            "--range",
            "-25:25,-40:40");
    hasValue(fitted.parameter("a"), -0.518722);
    hasValue(fitted.parameter("b"), 0.504779);
    hasValue(fitted.parameter("sigma"), 0.505349);
    assertThat(fitted.warningCodes()).doesNotContain("integration");
  }

  /** SciPy's fit of the side bands, which hold 7828 events, expects 730 between them. */
  @ParameterizedTest
  @CsvSource({"e", "n*pdf(e)", "[0]*exp(-x/[1])"})
  void aWindowGivesTheYieldBetweenSideBands(String model) {
    JsonNode json =
        fit("blinded-a.csv", model, "--range", "0:4.5", "--range", "5.5:10", "--window", "4.5:5.5")
            .json();
    assertThat(Run.numbers(json.at("/window/x/0"))).containsExactly(4.5, 5.5);
    assertThat(json.at("/windowYields/0/value").doubleValue()).isCloseTo(730, within(0.5));
    assertThat(json.at("/windowYields/0").has("lower")).isFalse();
    assertThat(json.at("/yields/0/value").doubleValue()).isCloseTo(7828, within(0.5));
  }

  /**
   * A constant puts a quarter of the 60 events in a quarter of the axis. Their interval ends where
   * 2 (m - 60 - 60 ln(m / 60)) = 1, at 60 - 7.416 and 60 + 8.083.
   */
  @Test
  void aWindowsYieldHasAProfileInterval() {
    JsonNode quarter =
        Fitted.fit(sample("peak.csv"), "--model", "p0", "--window", "71:91", "--profile")
            .json()
            .at("/windowYields/0");
    assertThat(quarter.get("value").doubleValue()).isCloseTo(15, within(0.01));
    assertThat(quarter.get("error").doubleValue()).isCloseTo(Math.sqrt(60) / 4, within(0.01));
    assertThat(quarter.get("lower").doubleValue()).isCloseTo(-7.416 / 4, within(0.01));
    assertThat(quarter.get("upper").doubleValue()).isCloseTo(8.083 / 4, within(0.01));
  }

  /** The bins from 76 to 106 are the whole axis. */
  @ParameterizedTest
  @CsvSource({"weighted", "density", "subtracted"})
  void aWindowOverAllBinsHoldsTheWholeYield(String kind) {
    JsonNode json =
        Fitted.fit(sample("weighted.csv"), "--model", "g+p0", "--as", kind, "--window", "76:106")
            .json();
    assertThat(Run.numbers(json.at("/rangeUsed/x/0"))).containsExactly(76, 106);
    assertThat(json.at("/windowYields/1/value").doubleValue())
        .isPositive()
        .isCloseTo(json.at("/yields/1/value").doubleValue(), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      peak.csv --window 85:                   | finite ends
      peak.csv --window :                     | finite ends
      peak.csv --window 80:85,90:95           | repeat --window
      efficiency.csv --window 0:10            | --window has no yield
      weighted.csv --as points --window 85:95 | has no yield
      """)
  void aWindowWithoutAYieldIsRefused(String words, String reason) {
    binfit(
            Stream.concat(
                    Stream.of("fit", "--model", "p0"),
                    Stream.of(words.split(" "))
                        .map(word -> word.endsWith(".csv") ? sample(word) : word))
                .toArray())
        .refuses(1, reason);
  }

  /** The two texts are the same curve, so a pdf's parameter is the plain shape's yield. */
  @Test
  void aFormulaMayNameItsTemplates() {
    String template = "simulated=" + sample("background.csv");
    Path data = sample("mixture.csv");
    JsonNode plain =
        Fitted.fit(data, "--model", "g", "--template", template).json().at("/yields/0");
    Fitted.fit(data, "--model", "simulated + n*pdf(g)", "--template", template)
        .has("n", plain.get("value").doubleValue(), plain.get("error").doubleValue());
    double[] statistics =
        Stream.of("p0+simulated", "n*pdf(p0)+simulated")
            .mapToDouble(
                background ->
                    binfit(
                            "search",
                            data,
                            "--json",
                            "--background",
                            background,
                            "--template",
                            template,
                            "--signal",
                            "g",
                            "--fix",
                            "sigma=0.8",
                            "--scan",
                            "mean=3:8:6")
                        .json()
                        .findValue("statistic")
                        .doubleValue())
            .toArray();
    assertThat(statistics[1]).isPositive().isCloseTo(statistics[0], within(0.01));
  }

  private static Fitted fit(String file, String model, String... options) {
    return Fitted.fit(
        Stream.concat(Stream.of(FILES + "/" + file, "--model", model), Stream.of(options))
            .toArray());
  }

  private static void hasValues(Fitted fitted, String values) {
    List<Double> expected = numbers(values);
    for (int i = 0; i < expected.size(); i++) {
      hasValue(fitted.json().get("parameters").get(i), expected.get(i));
    }
  }

  private static void hasValue(JsonNode parameter, double expected) {
    assertThat(parameter.get("value").doubleValue())
        .as("%s", parameter)
        .isCloseTo(expected, within(parameter.get("error").doubleValue() / 2));
  }

  private static void hasErrors(Fitted fitted, String errors) {
    List<Double> expected = numbers(errors);
    for (int i = 0; i < expected.size(); i++) {
      JsonNode parameter = fitted.json().get("parameters").get(i);
      assertThat(parameter.get("error").doubleValue())
          .as("%s", parameter)
          .isCloseTo(expected.get(i), withinPercentage(5));
    }
  }

  private static List<Double> numbers(String text) {
    return Stream.of(text.split(" ")).map(Double::valueOf).toList();
  }
}
