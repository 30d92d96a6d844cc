package hep.binfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the tutorial, with links to the corpus in place of the downloads. The page's Z fit agrees
 * in every digit with iminuit 2.32's, of the rows that uproot finds to have the Type TT.
 */
class TutorialCorpusTest {
  private static final Path CORPUS = Path.of(System.getProperty("binfit.corpus", "corpus"));
  private static final Map<String, String> DOWNLOADS =
      Map.of(
          "Zmumu.root", "root/cms-Zmumu-zlib.root",
          "DoubleMu12.root", "root/cms-4l-data-DoubleMu12.root",
          "ZZ4mu12.root", "root/cms-4l-mc-ZZ4mu12.root",
          "HZZ12.root", "root/cms-4l-mc-HZZ12.root");

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> stepsPrintAndDrawWhatThePageShows() throws IOException {
    assumeTrue(Files.isDirectory(CORPUS));
    for (var download : DOWNLOADS.entrySet()) {
      assertThat(Run.ROOT.resolve("docs/tutorial.md"))
          .content()
          .contains("-o " + download.getKey());
      Files.createSymbolicLink(
          folder.resolve(download.getKey()), CORPUS.resolve(download.getValue()).toRealPath());
    }
    return IllustratedPage.tests("tutorial.md", folder);
  }

  /** JUnit would warn of each link that leads out of the folder. */
  @AfterEach
  void removeTheLinks() throws IOException {
    for (String name : DOWNLOADS.keySet()) {
      Files.deleteIfExists(folder.resolve(name));
    }
  }
}
