package hep.binfit.cli;

import static hep.binfit.cli.Fitted.fit;
import static hep.binfit.cli.Run.binfit;
import static hep.binfit.cli.Run.numbers;
import static hep.binfit.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each option reaches the fit. Unless a test derives them, expected values are from SciPy 1.17
 * (Nelder-Mead on closed-form bin integrals, errors from a numerical Hessian).
 */
class FitCommandTest {
  private static final Path PEAK = sample("peak.csv");
  private static final String SIGNAL = "s=" + sample("signal.csv");
  private static final String BACKGROUND = "b=" + sample("background.csv");

  @TempDir Path folder;

  @Test
  void jsonHasTheAgreedFields() {
    Fitted peak = fit(PEAK, "--model", "g+p0");
    peak.has("amplitude", 8.857422, 2.271).has("mean", 89.51751, 0.6019).hasStatistic(38.251, 36);
    JsonNode json = peak.json();
    assertThat(json.fieldNames())
        .toIterable()
        .contains("format", "version", "warnings", "method", "model", "valid", "status")
        .contains("parameters", "covariance", "yields", "statistic", "ndf", "pValue", "binsUsed");
    assertThat(json.get("version").intValue()).isEqualTo(1);
    assertThat(json.get("method").asText()).isEqualTo("bakercousins");
    assertThat(json.get("binsUsed").intValue()).isEqualTo(40);
    assertThat(json.at("/covariance/1/1").doubleValue()).isCloseTo(0.6019 * 0.6019, within(0.003));
    assertThat(peak.parameter("mean").fieldNames())
        .toIterable()
        .containsExactly("name", "value", "error", "fixed", "atLimit");
    assertThat(json.at("/yields/0").fieldNames())
        .toIterable()
        .containsExactly("component", "value", "error");
  }

  @Test
  void profileErrorsAreSignedOffsets() {
    JsonNode sigma = fit(PEAK, "--model", "g+p0", "--profile").parameter("sigma");
    assertThat(sigma.get("lower").doubleValue()).isCloseTo(-0.45481, within(0.002));
    assertThat(sigma.get("upper").doubleValue()).isCloseTo(0.58407, within(0.002));
  }

  @Test
  void aWeightedFitHasSandwichErrorsAndSaysThatItHasNoProfile() {
    Fitted weighted = fit(sample("weighted.csv"), "--model", "g+p0", "--profile");
    weighted.has("mean", 91.14058, 0.1575).has("p0", 15.77976, 0.8751);
    assertThat(weighted.parameter("mean").get("lower").isNull()).isTrue();
    assertThat(weighted.warningCodes()).containsOnlyOnce("no-profile");
  }

  @Test
  void parametersAreFixedBoundedTiedAndConstrained() {
    fit(PEAK, "--model", "g+p0", "--constrain", "mean=91:0.5").has("mean", 90.48018, 0.4291);
    Fitted held = fit(PEAK, "--model", "g+p0", "--fix", "mean=90", "--limit", "sigma=:2");
    assertThat(held.parameter("mean").get("fixed").booleanValue()).isTrue();
    assertThat(held.value("mean")).isEqualTo(90);
    assertThat(held.parameter("sigma").get("atLimit").booleanValue()).isTrue();
    assertThat(held.value("sigma")).isEqualTo(2);
    Fitted round = fit(sample("spot.csv"), "--model", "g2", "--tie", "sigmaY=sigmaX");
    assertThat(round.value("sigmaY")).isEqualTo(round.value("sigmaX"));
  }

  @Test
  void aStartValuePicksOneOfTwoMinima() throws IOException {
    Path flat = write("low,high,content", "0,1,9", "1,2,9");
    fit(flat, "--model", "a^2+0*x", "--start", "a=-1").has("a", -3, Math.sqrt(4.5) / 6);
  }

  @Test
  void rangesJoinAndMayBeNegative() throws IOException {
    Path counts = write("low,high,content", "-3,-2,4", "-2,-1,100", "-1,0,8", "0,1,100");
    Fitted sides = fit(counts, "--model", "p0", "--range", ":-2", "--range", "-1:-0.1");
    sides.has("p0", 6, Math.sqrt(12) / 2);
    assertThat(sides.json().at("/range/x").toString()).isEqualTo("[[null,-2.0],[-1.0,-0.1]]");
  }

  @Test
  void samplingSaysHowUnequalBinsMeetTheModel() throws IOException {
    fit(sample("variable.csv"), "--model", "e").has("exponent", -0.04100586, 0.001875);
    Path counts = write("low,high,content", "0,1,10", "1,4,30");
    fit(counts, "--model", "p0").has("p0", 10, Math.sqrt(40) / 4);
    fit(counts, "--model", "p0", "--sampling", "height").has("p0", 20, Math.sqrt(40) / 2);
  }

  @Test
  void methodsAndTheSandwichAreChosen() throws IOException {
    Path counts = write("low,high,content", "0,1,2", "1,2,8");
    // Neyman's estimate of a constant is the harmonic mean.
    assertThat(fit(counts, "--model", "p0", "--method", "Neyman").value("p0"))
        .isCloseTo(3.2, within(1e-3));
    // Almeida's Hessian gives the variance (5 + 1/2) / 2; the sandwich gives Poisson's 5 / 2.
    fit(counts, "--model", "p0", "--method", "almeida").has("p0", 5, Math.sqrt(2.75));
    fit(counts, "--model", "p0", "--method", "chi2_P", "--sandwich").has("p0", 5, Math.sqrt(2.5));
  }

  @Test
  void efficienciesComeFromATableOrFromTwoHistograms() throws IOException {
    fit(sample("efficiency.csv"), "--model", "logistic").has("midpoint", 25.06332, 0.5855);
    Path passed = write("low,high,content", "0,1,10", "1,2,20");
    Path trials = write("low,high,content", "0,1,40", "1,2,60");
    fit(passed, "--trials", trials, "--model", "p0").has("p0", 0.3, Math.sqrt(0.3 * 0.7 / 100));
    binfit("fit", trials, "--trials", passed, "--model", "p0").refuses(1, "passed events first");
  }

  @Test
  void aSampleIsFittedUnbinned() {
    Fitted decay = fit(sample("lifetimes.csv"), "--model", "n*exp(-x/tau)", "--range", "0:20");
    decay.has("tau", 2.260797, 0.1608).yields(0, 200, Math.sqrt(200));
    assertThat(decay.json().get("method").asText()).isEqualTo("unbinned");
    assertThat(decay.json().get("pValue").isNull()).isTrue();
  }

  @Test
  void rangesAndBinsReachFurtherAxes() {
    Path spot = sample("spot.csv");
    fit(spot, "--model", "g2").has("meanY", -0.9336213, 0.06001).hasStatistic(43.3108, 95);
    JsonNode inOrder = fit(spot, "--model", "g2", "--range", "-2:3,-4:2").json();
    assertThat(inOrder.get("binsUsed").intValue()).isEqualTo(5 * 6);
    assertThat(fit(spot, "--model", "g2", "--range", "y=-4:2", "--range", "-2:3").json())
        .isEqualTo(inOrder);
    String three = sample("events.csv") + ":mass,pt,weight";
    Fitted flat =
        fit(three, "--bins", "2:70:110,3:0:300", "--bins", "4:0:2", "--model", "c+0*x*y*z");
    flat.has("c", 300.0 / 24, Math.sqrt(300) / 24);
  }

  @Test
  void templatesAreAddedWhetherOrNotTheModelNamesThem() {
    Path data = sample("mixture.csv");
    fit(data, "--template", SIGNAL, "--template", BACKGROUND)
        .has("s", 61.26489, 11.85)
        .has("b", 238.7351, 17.83);
    fit(data, "--model", "s + b", "--template", SIGNAL, "--template", BACKGROUND)
        .has("s", 61.26489, 11.85);
    assertThat(fit(data, "--model", "p1", "--template", SIGNAL).json().findValuesAsText("name"))
        .containsExactly("p0", "p1", "s");
    binfit("fit", data, "--model", "p1", "--template", "p0=" + sample("signal.csv"))
        .refuses(1, "choose another name");
  }

  @Test
  void aSampleAsTemplateGetsTheDatasBins() {
    Path times = sample("lifetimes.csv");
    fit(times, "--bins", "4:0:16", "--template", "n=" + times, "--method", "bakercousins")
        .has("n", 1, 1 / Math.sqrt(200));
  }

  @Test
  void aSystematicCovarianceWidensTheErrors() {
    Path data = sample("mixture.csv");
    Path matrix = sample("systematics.csv");
    fit(
            data,
            "--template",
            SIGNAL,
            "--template",
            BACKGROUND,
            "--method",
            "liwls",
            "--covariance",
            matrix)
        .has("b", 238.8216, 21.61);
  }

  @Test
  void theContourReachesTheEndsOfTheProfileInterval() {
    Fitted peak = fit(PEAK, "--model", "g+p0", "--contour", "sigma,mean");
    JsonNode contour = peak.json().at("/contours/0");
    assertThat(contour.get("level").doubleValue()).isCloseTo(1 - Math.exp(-0.5), within(1e-9));
    var sigmas = contour.get("points").valueStream().mapToDouble(p -> p.get(0).doubleValue());
    var extent = sigmas.summaryStatistics();
    assertThat(extent.getMin()).isCloseTo(2.610616 - 0.45481, within(0.01));
    assertThat(extent.getMax()).isCloseTo(2.610616 + 0.58407, within(0.01));
  }

  @Test
  void theBandAndThePullsOfAConstantArePoissons() throws IOException {
    Path counts = write("low,high,content", "0,1,12", "1,2,20");
    JsonNode json = fit(counts, "--model", "p0", "--band", "-1:1:3", "--pulls").json();
    assertThat(numbers(json.at("/band/coordinates/0"))).containsExactly(-1, 0, 1);
    assertThat(numbers(json.at("/band/values"))).containsExactly(thrice(16), within(1e-3));
    assertThat(numbers(json.at("/band/errors")))
        .containsExactly(thrice(Math.sqrt(8)), within(1e-3));
    assertThat(numbers(json.get("pulls"))).containsExactly(new double[] {-1, 1}, within(0.06));
  }

  @Test
  void aFitThatIsNotValidIsPrintedAndEndsWithStatus3() {
    Run run = binfit("fit", PEAK, "--model", "a*b+0*x", "--json", "--contour", "a,b", "--profile");
    assertThat(run.json(3).get("valid").booleanValue()).isFalse();
    assertThat(run.json(3).get("warnings")).isNotEmpty();
    assertThat(run.err()).contains("not valid");
  }

  private static double[] thrice(double value) {
    double[] values = new double[3];
    Arrays.fill(values, value);
    return values;
  }

  private Path write(String... lines) throws IOException {
    return Files.write(Files.createTempFile(folder, "table", ".csv"), Arrays.asList(lines));
  }

  /** A rise of 400 is more than the whole peak gains, so the contour cannot close. */
  @Test
  void aContourThatDoesNotCloseSaysSo() {
    JsonNode json =
        Run.binfit(
                "fit",
                Run.sample("peak.csv"),
                "--model",
                "g+p0",
                "--contour",
                "mean,sigma:400",
                "--json")
            .json();
    assertThat(json.get("warnings").toString()).contains("the profile of mean and sigma is open");
  }
}
