package hep.binfit.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SimulatedDataTest {
  private static final Path DATA = Path.of(System.getProperty("binfit.root"), "samples", "data");

  @Test
  void theFilesAreWhatTheGeneratorMakes() {
    var files = SimulatedData.files();
    assertThat(DATA.toFile().list((folder, name) -> !name.startsWith(".")))
        .containsExactlyInAnyOrderElementsOf(files.keySet());
    files.forEach(
        (name, text) -> assertThat(DATA.resolve(name)).usingCharset(UTF_8).hasContent(text));
  }

  @Test
  void everyFileSaysThatItIsSimulated() {
    assertThat(SimulatedData.files().values()).allMatch(text -> text.startsWith("# Simulated: "));
  }
}
