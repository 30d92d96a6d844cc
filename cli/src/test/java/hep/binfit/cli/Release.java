package hep.binfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a release wrote, as .ci/record-release saved it. */
record Release(Path folder) {
  static List<Release> all() throws IOException {
    try (var entries = Files.list(Run.ROOT.resolve("cli/src/test/resources/releases"))) {
      List<Release> all = entries.filter(Files::isDirectory).sorted().map(Release::new).toList();
      assertThat(all).extracting(Release::toString).contains("0.1.0");
      return all;
    }
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
