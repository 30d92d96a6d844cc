package hep.binfit.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs ./binfit in a copy of the project's outline, where a script stands in for Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final Path ROOT = Path.of(System.getProperty("binfit.root"));
  private static final String JAR = System.getProperty("binfit.jar");
  private static final String BUILDS = "echo maven speaks; cp '" + JAR + "' plugin/target/";

  @TempDir Path home;
  private Path project;
  private Path source;

  private record Ended(int status, String out, String err) {}

  @BeforeEach
  void outline() throws IOException {
    project = Files.createDirectories(home.resolve("my projects/bin fit"));
    Files.copy(
        ROOT.resolve("binfit"), project.resolve("binfit"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.writeString(project.resolve("pom.xml"), "");
    source = Files.createDirectories(project.resolve("stats/src/main")).resolve("A.java");
    Files.writeString(source, "");
    Path bin = Files.createDirectories(home.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("link"), Path.of("../my projects/bin fit/binfit"));
    Files.createSymbolicLink(bin.resolve("binfit"), bin.resolve("link"));
    script("mvn", BUILDS);
  }

  @Test
  void fitsThroughLinksFromElsewhereInAGermanLocale() throws Exception {
    Path data = Files.createDirectories(project.resolve("samples/data")).resolve("peak.csv");
    Files.copy(ROOT.resolve("samples/data/peak.csv"), data);
    Files.copy(data, home.resolve("my peak.csv"));
    Map<String, String> german = Map.of("BINFIT_OPTS", "-Duser.language=de -Duser.country=DE");

    Ended first = end(start(german, "fit", "my peak.csv", "--model", "g + p0", "--json"));
    assertThat(first.status()).as(first.err()).isZero();
    assertThat(first.err()).contains("building", "maven speaks");
    assertThat(first.out()).startsWith("{").contains("\"valid\": true").doesNotContain("maven");

    // -Xshare:on makes Java fail if it cannot use the launcher's archive of classes.
    assertThat(project.resolve("plugin/target"))
        .isDirectoryContaining(f -> f.toString().endsWith(".jsa") && f.toFile().length() > 0);
    Map<String, String> shared = Map.of("BINFIT_OPTS", "-Xshare:on");
    assertThat(end(start(shared, "fit", "my peak.csv", "--model", "g + p0", "--json")))
        .isEqualTo(new Ended(0, first.out(), ""));
  }

  @Test
  void buildsAgainOnlyWhenASourceIsNewer() throws Exception {
    Map<String, String> noJava = standInJava();
    assertThat(end(start(noJava)).err()).contains("building");
    assertThat(end(start(noJava))).isEqualTo(new Ended(3, "", ""));
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
    assertThat(end(start(noJava)).err()).contains("building");
  }

  @Test
  void commandsThatStartTogetherBuildOnce() throws Exception {
    script("mvn", "echo once >> builds; sleep 1; " + BUILDS);
    Map<String, String> noJava = standInJava();
    for (Process process : List.of(start(noJava), start(noJava), start(noJava))) {
      assertThat(end(process).status()).isEqualTo(3);
    }
    assertThat(project.resolve("builds")).hasContent("once");
  }

  @Test
  void aFailedBuildLeavesNoJarToRun() throws Exception {
    script("mvn", "echo half > plugin/target/binfit.jar; exit 1");
    Ended ended = end(start(Map.of(), "--version"));
    assertThat(ended.status()).isEqualTo(1);
    assertThat(ended.err()).contains("the build failed");
    assertThat(project.resolve("plugin/target")).isEmptyDirectory();
  }

  private Map<String, String> standInJava() throws IOException {
    script("java", "exit 3");
    return Map.of("JAVA_HOME", home.toString());
  }

  private void script(String name, String text) throws IOException {
    Path file = Files.writeString(home.resolve("bin").resolve(name), "#!/bin/sh\n" + text + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Process start(Map<String, String> variables, String... words) throws IOException {
    List<String> command = new ArrayList<>(List.of("bin/binfit"));
    command.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    Map<String, String> environment = builder.environment();
    environment.clear();
    environment.put("PATH", home.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.putAll(variables);
    return builder.start();
  }

  private static Ended end(Process process) throws Exception {
    assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    return new Ended(
        process.exitValue(),
        new String(process.getInputStream().readAllBytes()),
        new String(process.getErrorStream().readAllBytes()));
  }
}
