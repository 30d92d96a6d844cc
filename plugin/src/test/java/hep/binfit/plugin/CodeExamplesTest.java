package hep.binfit.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the manual's code to tested code. The lines of a java, python or groovy block must all
 * appear, in order, in one test source or sample; indentation and blank lines do not count.
 */
class CodeExamplesTest {
  private static final Path ROOT = Path.of(System.getProperty("binfit.root"));
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\\n(.*?)^ *```");
  private static final Map<String, String> EXTENSIONS =
      Map.of("java", ".java", "python", ".py", "groovy", ".groovy");

  @Test
  void everyBlockOfCodeIsInATestedSource() throws IOException {
    List<Path> sources = testedSources();
    List<String> untested = new ArrayList<>();
    for (Path page : pages()) {
      for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
        String extension = EXTENSIONS.get(block.group(1));
        if (extension != null && !isInOneOf(block.group(2), sources, extension)) {
          untested.add(page.getFileName() + ":\n" + block.group(2));
        }
      }
    }
    assertThat(untested).isEmpty();
  }

  @Test
  void everyBlockSaysWhatItHolds() throws IOException {
    for (Path page : pages()) {
      assertThat(BLOCK.matcher(Files.readString(page)).results().map(block -> block.group(1)))
          .as("the kinds of block in %s", page.getFileName())
          .isSubsetOf("console", "java", "python", "groovy", "sh", "text", "xml", "json", "csv");
    }
  }

  @Test
  void linesMustAllAppearAndInOrder() {
    assertThat(appears("a();\n\nc();", "  a();\n  b();\n  c();")).isTrue();
    assertThat(appears("c();\na();", "a();\nc();")).isFalse();
    assertThat(appears("a(1);", "a(2);")).isFalse();
  }

  private static boolean isInOneOf(String block, List<Path> sources, String extension)
      throws IOException {
    for (Path source : sources) {
      String name = source.toString();
      // A Java test may hold a script as a text block.
      if ((name.endsWith(extension) || name.endsWith(".java"))
          && appears(block, Files.readString(source))) {
        return true;
      }
    }
    return false;
  }

  private static boolean appears(String block, String source) {
    Iterator<String> lines = source.lines().map(String::strip).iterator();
    for (String wanted : block.lines().map(String::strip).filter(s -> !s.isEmpty()).toList()) {
      boolean found = false;
      while (!found && lines.hasNext()) {
        found = lines.next().equals(wanted);
      }
      if (!found) {
        return false;
      }
    }
    return true;
  }

  private static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(children(ROOT));
    pages.addAll(children(ROOT.resolve("docs")));
    pages.removeIf(page -> !page.toString().endsWith(".md"));
    return pages;
  }

  private static List<Path> testedSources() throws IOException {
    List<Path> folders = new ArrayList<>(children(ROOT.resolve("samples")));
    folders.removeIf(folder -> folder.endsWith("target"));
    children(ROOT).forEach(module -> folders.add(module.resolve("src/test")));
    List<Path> sources = new ArrayList<>();
    for (Path folder : folders) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.walk(folder)) {
          files.filter(Files::isRegularFile).forEach(sources::add);
        }
      }
    }
    return sources;
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    }
  }
}
