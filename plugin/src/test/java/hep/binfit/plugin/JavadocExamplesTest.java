package hep.binfit.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every example in the Javadoc, with only the public packages imported. */
class JavadocExamplesTest {
  private static final Path ROOT = Path.of(System.getProperty("binfit.root"));
  private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\{@code\\n(.*?)\\* }</pre>");

  /** What the examples take as given. */
  private static final String GIVEN =
      """
      Histogram histogram, masses, data, simulation, run1, run2; FitResult fit; Workspace workspace; DataSets sets;
      Model model; Map<String, Double> truth; Binning binning;
      IAnalysisFactory factory; IFitter fitter; IHistogram1D h, h1, h2, mass, signal, passed, trials;
      """;

  @Test
  void everyExampleCompiles(@TempDir Path classes) throws IOException {
    Set<String> packages =
        new TreeSet<>(List.of("java.util", "java.nio.file", "java.nio.charset", "hep.aida"));
    Map<String, String> examples = new TreeMap<>();
    for (Path source : publicSources()) {
      packages.add(
          source
              .getParent()
              .toString()
              .replace(File.separatorChar, '.')
              .replaceFirst(".*\\.java\\.", ""));
      for (Matcher example = EXAMPLE.matcher(Files.readString(source)); example.find(); ) {
        examples.put(
            source.getFileName().toString().replaceAll("\\W", "_") + examples.size(),
            example.group(1).replaceAll("(?m)^ *\\*", ""));
      }
    }
    String imports =
        packages.stream().map(name -> "import " + name + ".*;").collect(Collectors.joining());
    List<JavaFileObject> units = new ArrayList<>();
    examples.forEach(
        (name, code) ->
            units.add(
                unit(
                    name,
                    imports
                        + "class "
                        + name
                        + " {"
                        + GIVEN
                        + "void run() throws Exception {"
                        + code
                        + "}}")));
    DiagnosticCollector<JavaFileObject> faults = new DiagnosticCollector<>();
    ToolProvider.getSystemJavaCompiler()
        .getTask(null, null, faults, List.of("-proc:none", "-d", classes.toString()), null, units)
        .call();

    assertThat(examples).hasSizeGreaterThan(30);
    assertThat(faults.getDiagnostics()).isEmpty();
  }

  private static List<Path> publicSources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : List.of("stats", "formats", "aida-bridge", "plots")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src/main/java"))) {
        files
            .filter(
                file ->
                    file.toString().endsWith(".java")
                        && !ROOT.relativize(file).toString().contains("internal"))
            .forEach(sources::add);
      }
    }
    return sources;
  }

  private static JavaFileObject unit(String name, String code) {
    return new SimpleJavaFileObject(
        URI.create("example:/" + name + ".java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return code;
      }
    };
  }
}
