package hep.binfit.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tutorial's script on the stand-in host, or with {@code -Daida.home} on a real one. */
class TutorialScriptCorpusTest {
  private static final Path CORPUS = Path.of(System.getProperty("binfit.corpus"));

  /**
   * The values are iminuit 2.32's, for SciPy's Voigt profile and the pairs of opposite charge that
   * uproot finds to have the Type TT.
   */
  @Test
  void theScriptFitsTheZ(@TempDir Path classes) throws Exception {
    assumeTrue(Files.isDirectory(CORPUS));
    String file = CORPUS.resolve("root/cms-Zmumu-zlib.root").toString();
    assertThat(ScriptsTest.java("tutorial", "FitZ", classes, file))
        .map(line -> line.replaceAll(" +", " "))
        .contains(
            "nz 459 23", "mean 90.80 0.14", "sigma 1.55 0.18", "nb 42 10", "exponent -0.056 0.018")
        .anyMatch(line -> line.startsWith("statistic 60.0008, ndf 55"))
        .noneMatch(line -> line.startsWith("warning"));
  }
}
