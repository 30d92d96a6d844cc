package hep.binfit.cli;

import static hep.binfit.cli.Fitted.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Real files, each fitted by one command with no start values. Expected values are from SciPy 1.17
 * (Nelder-Mead on closed-form bin integrals, errors from a numerical Hessian).
 */
class FitCorpusTest {
  private static final Path CORPUS = Path.of(System.getProperty("binfit.corpus"));
  private static final String FOUR_MUONS = ".root:demo/mass4mu_8TeV_low";

  @BeforeEach
  void requireTheCorpus() {
    assumeTrue(Files.isDirectory(CORPUS), "there is no corpus at " + CORPUS);
  }

  @Test
  void theZInTheSparseFourMuonMass() {
    fit(file("root/cms-4l-data-DoubleMu12") + FOUR_MUONS, "--model", "g+p0")
        .yields(0, 22.245, 5.04)
        .has("mean", 90.117, 0.685)
        .has("sigma", 2.743, 0.532)
        .yields(1, 19.755, 4.79)
        .hasStatistic(37.277, 33);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bakercousins", "liwls"})
  void theFourMuonMassAgainstItsSimulatedTemplates(String method) {
    Fitted fitted =
        fit(
            file("root/cms-4l-data-DoubleMu12") + FOUR_MUONS,
            "--template=zz=" + file("root/cms-4l-mc-ZZ4mu12") + FOUR_MUONS,
            "--template=higgs=" + file("root/cms-4l-mc-HZZ12") + FOUR_MUONS,
            "--method=" + method);
    assertThat(fitted.value("zz")).isBetween(0.001235, 0.001239);
    assertThat(fitted.value("higgs")).isBetween(0.000139, 0.000143);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zstd", "zlib", "lzma"})
  void theZInATreeOfMuonPairs(String compression) {
    String branch = file("root/cms-Zmumu-" + compression + ".root:events/M");
    fit(branch, "--bins", "60:60:120", "--model", "bw+e")
        .has("mean", 90.73372, 0.06484)
        .has("width", 3.881245, 0.1398)
        .hasStatistic(220.877, 55);
  }

  @Test
  void hitsInAGeant4DriftChamber() {
    fit(file("aida/geant4-A01-gzip.aida:Drift Chamber 1 # Hits"), "--model", "g")
        .has("mean", 5.70444, 0.04471)
        .has("sigma", 0.554509, 0.03103)
        .hasStatistic(173.727, 7);
  }

  @ParameterizedTest
  @CsvSource({
    "657:687, 672.2752, 0.005079, 216.637",
    "933:963, 948.3061, 0.002764, 720.704",
    "3882:3912, 3896.79256, 0.008102, 1315.76"
  })
  void narrowGermaniumPeaks(String range, double mean, double error, double deviance) {
    fit(file("text/gamma-hpge-counts.csv"), "--as", "counts", "--model", "g+p1", "--range", range)
        .has("mean", mean, error)
        .hasStatistic(deviance, 26);
  }

  @Test
  void anEfficiencyWithEmptyBins() {
    fit(file("root/efficiency.root"), "--model", "moyal")
        .has("amplitude", 1.485908, 0.01715)
        .has("mean", 252.3159, 2.403)
        .hasStatistic(29.2778, 9);
  }

  @Test
  void aWeightedZ() {
    fit(file("yoda/v2-z-negative-weights.yoda.gz:/MC_ZINC_EL_BARE/Z_mass"), "--model", "bw")
        .has("mean", 91.28554, 0.1291)
        .has("width", 2.544888, 0.2427);
  }

  private static String file(String location) {
    return CORPUS + "/" + location;
  }

  /**
   * From iminuit 2.32: Template without limits and with the method da, whose difference is slight
   * on such full templates.
   */
  @Test
  void theFourMuonMassAgainstTemplatesWithTheirOwnErrors() {
    Fitted fitted =
        fit(
            file("root/cms-4l-data-DoubleMu12") + FOUR_MUONS,
            "--template=zz=" + file("root/cms-4l-mc-ZZ4mu12") + FOUR_MUONS,
            "--template=higgs=" + file("root/cms-4l-mc-HZZ12") + FOUR_MUONS);
    assertThat(fitted.json().get("method").asText()).isEqualTo("barlowbeeston");
    fitted.has("zz", 0.0012373, 0.0001996).has("higgs", 0.00014062, 0.0001754);
  }
}
