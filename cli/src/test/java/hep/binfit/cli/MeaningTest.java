package hep.binfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import hep.binfit.formats.DataFile;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.meaning.Recognition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Simulated histograms whose numbers are easily taken for something else. ROOT 6.38 wrote the ROOT
 * files. Each test names the source of its values, which hold to half an error, and their errors to
 * 20%.
 */
class MeaningTest {
  private static final Path FILES = Run.ROOT.resolve("cli/src/test/resources/meaning");

  @TempDir Path folder;

  /**
   * ROOT's Fit for the ROOT files, but for the density (SciPy's Poisson fit of its counts); SciPy
   * for the tables; NumPy for the branch.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      density-powerlaw.root --model powerlaw              | density    | exponent | -2.691   | 0.012
      ratio-divide.root --model p0                        | points     | p0       | 0.980    | 0.017
      subtracted.root --model g                           | subtracted | sigma    | 0.492    | 0.023
      subtracted-b.csv --model g                          | subtracted | sigma    | 0.536    | 0.033
      turn-on-wide.csv --model erf --sampling integral    | efficiency | width    | 3.92     | 0.10
      prescaled-fails.csv --model p0                      | efficiency | p0       | 0.893    | 0.018
      scaled-by-10.csv --model g+p0                       | counts     | sigma    | 2.74     | 0.53
      efficiency-divide-B.root:h --model logistic         | points     | width    | 4.01826  | 0.243
      plusplus-poly.root:h --model x++x*x --as points --sampling center | points | p1 | 0.981284 | 0.0525
      nan-branch.root:t/m --model g --range 0:10          | values     | mean     | 5.053    | 0.0564
      """)
  void theFitIsRightWithNoDoubt(
      String command, String kind, String name, double value, double error) {
    Fitted fitted = fit(command);
    assertThat(fitted.json().get("takenAs").asText()).isEqualTo(kind);
    agrees(fitted, name, value, error);
    assertThat(fitted.warningCodes())
        .doesNotContain("ambiguous-contents", "biased-method", "negative-bins");
  }

  /** ROOT's Fit; with option I for the asymmetry. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      asymmetry.root --model a*sin(x)                | a  | 0.0987   | 0.0041
      scale-factors-unequal-bins.root:h --model pol0 | p0 | 0.963795 | 0.00408
      """)
  void aDoubtNamesTheOptionThatIsRight(String command, String name, double value, double error) {
    assertThat(message(run("fit --json", command), "ambiguous-contents")).contains("--as points");
    Fitted settled = fit(command + " --as points");
    agrees(settled, name, value, error);
    assertThat(settled.warningCodes()).doesNotContain("ambiguous-contents");
  }

  /** ROOT's Fit. The quasi-likelihood agrees with it, so only Baker-Cousins leaves a doubt. */
  @Test
  void aMeanOfMeasuredValuesIsDoubtedOnlyWhereTheReadingMatters() {
    String command = "measured-values-mean.root:h --model pol0";
    assertThat(message(run("fit --json", command + " --method bakercousins"), "ambiguous-contents"))
        .contains("--as points");
    for (Fitted fitted : List.of(fit(command), fit(command + " --as points"))) {
      agrees(fitted, "p0", 0.998701, 0.00224);
      assertThat(fitted.warningCodes()).doesNotContain("ambiguous-contents");
    }
  }

  @Test
  void whatWasRecognisedIsSaidInALineAndCanBeUndone() {
    assertThat(run("fit", "density-powerlaw.root --model powerlaw").text())
        .contains("Taken as a density", "--as weighted undoes that");
    assertThat(fit("density-powerlaw.root --model powerlaw --as weighted").value("exponent"))
        .isCloseTo(-3.686, within(0.001));
    assertThat(fit("density-powerlaw.root --model powerlaw --as density").json().get("parameters"))
        .isEqualTo(fit("density-powerlaw.root --model powerlaw").json().get("parameters"));
    assertThat(run("fit", "efficiency-divide-B.root:h --model logistic").text())
        .contains("--trials");
  }

  /** SciPy's Poisson fit of the counts. */
  @Test
  void scaledCountsHaveThePValueOfTheCounts() {
    assertThat(
            fit("scaled-by-10.csv --model g+p0 --p-value chi2").json().get("pValue").doubleValue())
        .isCloseTo(0.279, within(0.001));
  }

  /** SciPy's least squares over all 40 bins. */
  @Test
  void leastSquaresOfADifferenceGetNoAdviceToSwitch() {
    Fitted fitted = fit("subtracted-c.csv --model g --method neyman").hasStatistic(54.689, 37);
    agrees(fitted, "sigma", 0.376, 0.039);
    assertThat(fitted.json().get("warnings").toString())
        .doesNotContain("bakercousins", "empty bin");
  }

  @Test
  void integersInBinsThatHoldUnequalNumbersOfThemGiveNoBump() {
    String search =
        "integers-flat.csv --background p0 --signal g --fix sigma=0.5 --scan mean=5:95:181 --bins ";
    Run aliased = run("search --json", search + "80:0:100");
    assertThat(aliased.json(3).get("valid").booleanValue()).isFalse();
    assertThat(message(aliased, "digitised")).contains("step 1,", "--bins 100:-0.5:99.5");
    JsonNode advised = run("search --json", search + "100:-0.5:99.5").json();
    assertThat(advised.get("pValue").doubleValue()).isGreaterThan(0.05);
    assertThat(advised.get("warnings").findValuesAsText("code")).doesNotContain("digitised");
  }

  /** NumPy's mean of the sample is 50.004. */
  @Test
  void integersOnLowerEdgesAreWarnedOfAndTheAdviceMendsTheMean() {
    assertThat(
            message(run("fit --json", "integers-peak.csv --model g --bins 60:20:80"), "digitised"))
        .contains("moves the mean by 0.5", "--bins 60:19.5:79.5");
    agrees(fit("integers-peak.csv --model g --bins 60:19.5:79.5"), "mean", 50.004, 0.094);
    assertThat(fit("integers-peak.csv --model g --range 19.5:80.5").warningCodes()).isEmpty();
  }

  @Test
  void aTurnOnThatBendsWithinItsBinsIsWarnedOf() {
    assertThat(message(run("fit --json", "turn-on-wide.csv --model erf"), "wide-bins"))
        .contains("--sampling integral");
    assertThat(
            fit("turn-on-wide.csv --model erf --sampling integral").json().get("sampling").asText())
        .isEqualTo("integral");
  }

  /** SciPy's deviance and tail. */
  @Test
  void binsThatTheTemplateAndTheDataRuleOutAreNoDegreesOfFreedom() {
    String data = "zeros-data.csv --template s=" + FILES.resolve("zeros-template.csv");
    Fitted fitted = fit(data + " --method bakercousins --p-value chi2");
    assertThat(fitted.json().get("statistic").doubleValue()).isCloseTo(21.27, within(0.005));
    assertThat(fitted.json().get("ndf").intValue()).isEqualTo(4);
    assertThat(fitted.json().get("pValue").doubleValue()).isCloseTo(0.00028, within(0.00001));
    assertThat(fitted.warningCodes()).contains("poor-fit");
    assertThat(run("gof --json", data).json().get("ndf").intValue()).isEqualTo(4);
    assertThat(
            run("gof --json", "zeros-data.csv --expected " + FILES.resolve("zeros-template.csv"))
                .json()
                .get("ndf")
                .intValue())
        .isEqualTo(4);
  }

  /** The peak was simulated at 1700018000. */
  @Test
  void positionsFarFromZeroArePrintedWithEnoughDigits() {
    assertThat(
            run(
                    "search",
                    "unix-time.csv --background p1 --signal g --fix sigma=1800 --scan mean=1700003000:1700033000:31")
                .text())
        .containsPattern("mean +1700018000 ");
    assertThat(run("gof", "unix-time.csv --model g+p0").text())
        .containsPattern("mean=170001(79|80)\\d\\d,");
  }

  /** By hand: the bins whose centres lie from 1 to 7 reach from 0 to 8. */
  @Test
  void theRangePrintedIsTheRangeUsed() {
    assertThat(run("fit", "range-a.csv --model p0 --range 1:7").text()).contains("x in [0, 8]");
    assertThat(Run.numbers(fit("range-a.csv --model p0 --range 1:7").json().at("/rangeUsed/x/0")))
        .containsExactly(0, 8);
  }

  /** By hand: a chi-square of 467 for 2. */
  @Test
  void aPoorFitIsNotHidden() {
    assertThat(fit("equal-errors.csv --model p0").warningCodes())
        .contains("poor-fit")
        .doesNotContain("spread-weights");
  }

  /** ROOT's Fit with LI, which takes only the zoomed bins. */
  @Test
  void aStoredZoomIsNamedWithTheRangeThatGivesRootsFit() {
    assertThat(message(run("fit --json", "zoomed-tail.root:h --model expo"), "stored-range"))
        .endsWith("--range 1.6:5");
    Fitted zoomed =
        fit("zoomed-tail.root:h --model expo --range 1.6:5").has("Slope", -0.519385, 0.0289);
    assertThat(zoomed.warningCodes()).doesNotContain("stored-range");
  }

  /** ROOT's Fit. */
  @Test
  void plusPlusGivesEachTermACoefficient() {
    assertThat(fit("plusplus-poly.root:h --model x++x*x").value("p1"))
        .isCloseTo(0.981284, within(0.0525 / 2));
    run("fit", "plusplus-poly.root:h --model a*x++x*x").refuses(1, "'++'", "'+'");
  }

  @Test
  void aNanEventIsSkippedWithAWarning() {
    assertThat(fit("nan-branch.root:t/m --model g --range 0:10").warningCodes())
        .contains("nan-values");
  }

  @Test
  void theCoreOfAPeakIsFitted() {
    JsonNode core = fit("integers-peak.csv --model g --bins 60:19.5:79.5 --core 2").json();
    double sigma = core.at("/parameters/2/value").doubleValue();
    assertThat(Run.numbers(core.at("/rangeUsed/x/0")))
        .containsExactly(new double[] {50 - 2 * sigma, 50 + 2 * sigma}, within(1.0));
    run("fit", "range-a.csv --model p0 --core 2").refuses(1, "needs a peak");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zoomed-tail.root:h --model expo",
        "density-powerlaw.root --model powerlaw --as density",
        "subtracted.root --model g",
        "integers-peak.csv --model g --bins 60:20:80"
      })
  void mergedShardsKnowWhatTheDataWere(String command) throws IOException {
    String toys = command + " --toys 20";
    for (int shard = 1; shard <= 2; shard++) {
      Files.writeString(
          folder.resolve(shard + ".json"), run("fit", toys + " --shard " + shard + "/2").text());
    }
    JsonNode whole = run("fit --json", toys).json();
    assertThat(whole.at("/toys/failed").intValue()).isZero();
    assertThat(
            Run.binfit("merge", "--json", folder.resolve("1.json"), folder.resolve("2.json"))
                .json())
        .isEqualTo(whole);
  }

  /**
   * The set's own reference fits: a likelihood of the events, or least squares of measured values.
   */
  @Test
  void mostHistogramsAreRightAndAlmostNoneIsQuietlyWrong() throws IOException {
    Path set = Path.of(System.getProperty("binfit.kinds", FILES.resolve("kinds").toString()));
    JsonNode cases = new JsonMapper().readTree(Path.of(set + ".json").toFile());
    int right = 0;
    int quietlyWrong = 0;
    int events = 0;
    int doubtedEvents = 0;
    for (JsonNode one : cases) {
      String data = set + ".root:" + one.get("path").asText();
      String model = one.get("model").asText();
      Run run = Run.binfit("fit", "--json", data, "--model", model);
      Fitted fitted =
          new Fitted(run.status() == 1 ? MissingNode.getInstance() : run.json(run.status()));
      boolean doubted = run.status() == 1 || fitted.warningCodes().contains("ambiguous-contents");
      // The reference for weights is a Baker-Cousins fit, whose errors quasi makes smaller.
      if (one.get("kind").asText().equals("weighted")
          && fitted.json().path("method").asText().equals("quasi")) {
        fitted =
            new Fitted(
                Run.binfit("fit", "--json", data, "--model", model, "--method", "bakercousins")
                    .json());
      }
      boolean agrees =
          run.status() == 0 && isRight(fitted.parameter(one.get("parameter").asText()), one);
      boolean ofEvents = one.get("kind").asText().matches("counts|weighted");
      right += agrees ? 1 : 0;
      quietlyWrong += agrees || doubted ? 0 : 1;
      events += ofEvents ? 1 : 0;
      doubtedEvents += ofEvents && doubted ? 1 : 0;
    }
    System.out.printf(
        "of %d: %d right, %d quietly wrong; %d of %d of events doubted%n",
        cases.size(), right, quietlyWrong, doubtedEvents, events);
    assertThat(right).isGreaterThanOrEqualTo((int) Math.ceil(0.65 * cases.size()));
    assertThat(quietlyWrong).isLessThanOrEqualTo((int) (0.02 * cases.size()));
    assertThat(doubtedEvents).isLessThanOrEqualTo((int) (0.02 * events));
  }

  /**
   * The kinds are model-labelled, from the objects' names and contents: efficiencies, and a pi0
   * peak less its background.
   */
  @Test
  void nothingElseInTheCorpusIsTakenForMeasuredValuesOrADensity() throws IOException {
    Path corpus = Path.of(System.getProperty("binfit.corpus"));
    assumeTrue(Files.isDirectory(corpus), "there is no corpus at " + corpus);
    List<String> decided = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(corpus)) {
      for (Path path :
          paths
              .filter(one -> one.toString().matches(".*(?<!binary)\\.(root|yoda|aida)(\\.gz)?"))
              .toList()) {
        try (DataFile file = DataFile.open(path)) {
          for (StoredObject object : file.objects()) {
            if (object.kind() == Kind.HISTOGRAM
                && file.read(object.path()).data() instanceof Histogram bins
                && !Set.of(DataKind.COUNTS, DataKind.WEIGHTED)
                    .contains(Recognition.of(bins).kind)) {
              decided.add(object.path());
            }
          }
        }
      }
    }
    assertThat(decided)
        .hasSize(7)
        .allMatch(path -> path.matches("zvtx_\\w+/zvtx_\\w+_\\d\\d|NICE/NEVSKI/h52"));
  }

  private static boolean isRight(JsonNode found, JsonNode reference) {
    double error = reference.get("error").doubleValue();
    return Math.abs(found.get("value").doubleValue() - reference.get("value").doubleValue())
            <= error
        && Math.abs(Math.log(found.get("error").doubleValue() / error)) <= Math.log(1.5);
  }

  private static void agrees(Fitted fitted, String name, double value, double error) {
    assertThat(fitted.value(name)).isCloseTo(value, within(error / 2));
    assertThat(fitted.parameter(name).get("error").doubleValue())
        .isCloseTo(error, withinPercentage(20));
  }

  private static String message(Run run, String code) {
    List<JsonNode> warnings = run.json(run.status()).get("warnings").findParents("code");
    return warnings.stream()
        .filter(one -> one.get("code").asText().equals(code))
        .map(one -> one.get("message").asText())
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + code + " in " + warnings));
  }

  private static Fitted fit(String command) {
    return new Fitted(run("fit --json", command).json());
  }

  private static Run run(String command, String fileAndOptions) {
    List<Object> words = new ArrayList<>(List.of(command.split(" ")));
    String[] rest = fileAndOptions.split(" ");
    words.add(FILES + "/" + rest[0]);
    words.addAll(List.of(rest).subList(1, rest.length));
    return Run.binfit(words.toArray());
  }
}
