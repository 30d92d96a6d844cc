package hep.binfit.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every sample script on a real host. The three languages must print the same, and the last
 * line must agree with the truth from which the script simulated its data.
 */
class ScriptsTest {
  private static final Path SAMPLES = Path.of(System.getProperty("binfit.root"), "samples");

  /** What each fit's last line estimates, as a value and an error. */
  private static final Map<String, Double> TRUTHS =
      Map.of(
          "PeakFit",
          120.0,
          "EfficiencyFit",
          0.95,
          "WeightedFit",
          -0.5,
          "TemplateFit",
          150.0,
          "UnbinnedFit",
          2.2,
          "TagAndProbe",
          0.85,
          "ReadFile",
          91.0);

  @TempDir Path classes;

  static List<String> scripts() throws IOException {
    return namesIn("java");
  }

  @Test
  void everyScriptExistsInEachLanguage() throws IOException {
    assertThat(scripts())
        .containsAll(TRUTHS.keySet())
        .isEqualTo(namesIn("jython"))
        .isEqualTo(namesIn("groovy"));
  }

  @ParameterizedTest
  @MethodSource("scripts")
  @EnabledIfSystemProperty(named = "aida.home", matches = ".+")
  void runsAndFindsItsTruth(String name) throws Exception {
    List<String> printed = java("java", name, classes);
    assertThat(script("groovy", "groovy/" + name + ".groovy")).isEqualTo(printed);
    assertThat(script("jython", "jython/" + name + ".py")).isEqualTo(printed);
    double[] last =
        Pattern.compile("-?\\d+\\.\\d+")
            .matcher(printed.get(printed.size() - 1))
            .results()
            .mapToDouble(number -> Double.parseDouble(number.group()))
            .toArray();
    if (TRUTHS.containsKey(name)) {
      assertThat(last[0]).isCloseTo(TRUTHS.get(name), within(3 * last[1]));
      assertThat(last[1]).isLessThan(Math.abs(last[0]) / 4);
    } else if (name.equals("BumpSearch")) {
      assertThat(last[0]).isCloseTo(125, within(2.0));
      assertThat(last[1]).isGreaterThan(3);
    } else if (name.equals("PeakLimit")) {
      // With 20 events a bin the asymptotic formulae hold; 1000 toys leave about 50 in the tail.
      assertThat(last[0]).isCloseTo(last[1], within(0.15 * last[1]));
    } else {
      assertThat(last[0]).as("the true hypothesis").isGreaterThan(0.01);
      assertThat(last[1]).as("the false one").isLessThan(0.01);
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "aida.home", matches = ".+")
  void theManualsJythonRunsAsPrinted() throws Exception {
    assertThat(evaluated("jython", example("jas3.md")))
        .isNotEmpty()
        .isEqualTo(script("jython", "jython/PeakFit.py"));
  }

  @Test
  @EnabledIfSystemProperty(named = "aida.home", matches = ".+")
  void aScriptWritesThePlotOfItsFit() throws Exception {
    String added = example("plots.md");
    assertThat(added)
        .isEqualTo(
            """
            from hep.binfit.plots import Plot

            Plot.of(Binfit.details(result)).withTitles("Peak", "m [GeV]").withOverwrite().write("peak.svg")
            """);
    Path file = Path.of("peak.svg");
    Files.deleteIfExists(file);
    evaluated("jython", example("jas3.md") + added);
    assertThat(file).content().contains(">Peak<", ">Events / 1 GeV<", ">Fit: g+p0<");
  }

  /** Returns the one block of Jython on a page of the manual. */
  private static String example(String page) throws IOException {
    String[] parts = Files.readString(SAMPLES.resolveSibling("docs/" + page)).split("```python\n");
    assertThat(parts).hasSize(2);
    return parts[1].substring(0, parts[1].indexOf("```"));
  }

  /** Compiles a class in a folder of samples, runs it, and returns what it printed. */
  static List<String> java(String folder, String name, Path classes, String... args)
      throws Exception {
    String source = SAMPLES.resolve(folder + "/" + name + ".java").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "--release",
                    "8",
                    "-d",
                    classes.toString(),
                    source))
        .isZero();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) args);
    } finally {
      System.setOut(console);
    }
    return printed.toString(UTF_8).lines().toList();
  }

  private static List<String> script(String language, String file) throws Exception {
    return evaluated(language, Files.readString(SAMPLES.resolve(file)));
  }

  private static List<String> evaluated(String language, String source) throws Exception {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName(language);
    StringWriter printed = new StringWriter();
    engine.getContext().setWriter(new PrintWriter(printed));
    engine.eval(source);
    return printed.toString().lines().toList();
  }

  private static List<String> namesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.list(SAMPLES.resolve(folder))) {
      return files
          .map(file -> file.getFileName().toString().replaceAll("\\.\\w+$", ""))
          .sorted()
          .toList();
    }
  }
}
