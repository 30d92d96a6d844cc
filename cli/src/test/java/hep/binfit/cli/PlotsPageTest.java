package hep.binfit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class PlotsPageTest {
  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> examplesPrintAndDrawWhatThePageShows() throws IOException {
    return IllustratedPage.tests("plots.md", folder);
  }
}
