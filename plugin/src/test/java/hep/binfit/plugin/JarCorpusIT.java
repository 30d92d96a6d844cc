package hep.binfit.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar keeps what each codec and each parser needs of its library. */
class JarCorpusIT {
  private static final Path CORPUS = Path.of(System.getProperty("binfit.corpus"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "root/HZZ-lz4.root:events/NJet",
        "root/cms-Zmumu-lzma.root:events/Run",
        "root/cms-Zmumu-zstd.root:events/Run",
        "yoda/v2-cms-asymmetry.yoda.gz:/CMS_2013_I1122847/d01-x01-y01",
        "text/hepdata-atlas-zz-table3.yaml",
        "uhi/2d.json:main",
        "aida/geant4-A01-gzip.aida:/Drift Chamber 1 # Hits",
        "text/gamma-channels-counts.csv:table",
      })
  void theJarReads(String location) throws Exception {
    assumeTrue(Files.isDirectory(CORPUS), "there is no corpus");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "-jar", System.getProperty("binfit.jar"), "show", location, "--json")
            .directory(CORPUS.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(process.getInputStream().readAllBytes()).asString().contains("\"binfit-show\"");
    assertThat(process.waitFor()).isZero();
  }
}
