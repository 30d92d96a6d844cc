package hep.binfit.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The drawing libraries, as they are relocated in the one jar. */
class PlotsIT {
  private static final String JAR = System.getProperty("binfit.jar");
  private static final Path DATA =
      Path.of(System.getProperty("binfit.root"), "samples/data/peak.csv");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.png", "a.svg", "a.pdf"})
  void theJarDrawsWithoutADisplay(String name) throws Exception {
    assertThat(classesOfFit("--plot", name)).contains("plots.internal.page.Layer");
    assertThat(Files.size(folder.resolve(name))).isGreaterThan(10_000);
  }

  @Test
  void nothingThatDrawsIsLoadedWithoutAPlot() throws Exception {
    assertThat(classesOfFit())
        .contains("FitCommand")
        .doesNotContain("plots.internal.page.Layer", "internal.freehep", "java.awt.");
  }

  @Test
  void aHostFindsNoNewImageWriterOrExporter() throws IOException {
    try (JarFile jar = new JarFile(JAR)) {
      assertThat(jar.stream().map(JarEntry::getName))
          .noneMatch(name -> name.matches("META-INF/services/.*(imageio|ExportFileType).*"));
    }
  }

  /** Runs a fit that must succeed in silence, and returns Java's log of the classes it loaded. */
  private String classesOfFit(String... options) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-Xlog:class+load:file=loaded.txt", "-jar", JAR));
    command.addAll(List.of("fit", DATA.toAbsolutePath().toString(), "--model", "g+p0"));
    command.addAll(List.of(options));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
    Process process = builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    assertThat(process.getErrorStream().readAllBytes()).asString().isEmpty();
    assertThat(process.waitFor()).isZero();
    return Files.readString(folder.resolve("loaded.txt"));
  }
}
