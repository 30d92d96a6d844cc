package hep.binfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the console blocks of the README and the manual.
 *
 * <p>A block holds lines {@code $ ./binfit ...} or {@code $ cat FILE}, each followed by what a
 * terminal shows: standard output and standard error together. A line {@code ...} stands for any
 * lines. A command may go on after a backslash, and may end in {@code > FILE}. A file name without
 * a folder lies in a temporary folder, which the examples of one page share.
 */
class ConsoleExamplesTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\\n(.*?)^```");
  private static final Pattern WORD = Pattern.compile("(?:[^\\s'\"]|'[^']*'|\"[^\"]*\")+");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
  private static final Pattern SCRATCH_FILE =
      Pattern.compile("(^|=)([\\w.-]+\\.(root|csv|txt|json|aida|yoda|gz|png|svg|pdf))(?=$|:)");

  /** The pages that have tests of their own, which also draw their pictures. */
  private static final List<String> TESTED_APART = List.of("tutorial.md", "recipes.md", "plots.md");

  @TempDir static Path scratch;

  @TestFactory
  List<DynamicTest> examplesPrintWhatThePagesSay() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      if (!TESTED_APART.contains(page.getFileName().toString())) {
        tests.addAll(examplesOf(page, Files.createTempDirectory(scratch, "page")));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  /** Returns a test for each command of a page. They must run in order, and work in the folder. */
  static List<DynamicTest> examplesOf(Path page, Path folder) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
      assertThat(block.group(1)).as("a console block of %s", page).startsWith("$ ");
      for (String example : block.group(1).replace("\\\n", " ").split("(?m)^(?=\\$ )")) {
        String[] parts = example.substring(2).split("\n", 2);
        String name = page.getFileName() + ": " + parts[0];
        tests.add(
            dynamicTest(name, () -> compare(name, parts[1], run(parts[0], parts[1], folder))));
      }
    }
    return tests;
  }

  @Test
  void dotsStandForAnyLinesAndNothingElseDoes() {
    assertThat(matches("a\n...\nd\n", "a\nb\nc\nd\n")).isTrue();
    assertThat(matches("a\n...\nd\n", "a\nd\n")).isTrue();
    assertThat(matches("a\n...\nd\n", "a\nb\nd\ne\n")).isFalse();
    assertThat(matches("a 1.5\n", "a 105\n")).isFalse();
  }

  @Test
  void aWordThatAShellWouldChangeMustBeQuoted() {
    assertThat(isPlain("--model 'n*exp(-x)' --range -1:1")).isTrue();
    assertThat(isPlain("--model n*exp(-x)")).isFalse();
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Run.ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  /** A command may fail only if the page shows that. */
  private static String run(String command, String written, Path folder) throws IOException {
    assertThat(isPlain(command)).as("%s needs quotes", command).isTrue();
    List<String> words =
        WORD.matcher(command).results().map(word -> located(word.group(), folder)).toList();
    if (words.get(0).equals("cat")) {
      return Files.readString(Path.of(words.get(1)));
    }
    assertThat(words.get(0)).isEqualTo("./binfit");
    boolean redirected = words.get(Math.max(0, words.size() - 2)).equals(">");
    var terminal = new StringWriter();
    var out = redirected ? new StringWriter() : terminal;
    int end = words.size() - (redirected ? 2 : 0);
    int status = Main.run(words.subList(1, end).toArray(String[]::new), out, terminal);
    assertThat(status == 0 || written.contains("NOT VALID") || written.contains("binfit: "))
        .withFailMessage("%s ends with the status %d:%n%s", command, status, terminal)
        .isTrue();
    if (redirected) {
      Files.writeString(Path.of(words.get(end + 1)), out.toString());
    }
    return terminal
        .toString()
        .replaceAll("(?m)^progress: .*\n", "")
        .replace(folder + File.separator, "")
        .replace(Run.ROOT + File.separator, "");
  }

  private static boolean isPlain(String command) {
    return !QUOTED.matcher(command).replaceAll("").matches(".*[*?()\\[\\]|&;<$`].*");
  }

  private static String located(String word, Path folder) {
    String bare = QUOTED.matcher(word).replaceAll("$1$2");
    return SCRATCH_FILE
        .matcher(bare)
        .replaceFirst("$1" + Matcher.quoteReplacement(folder + File.separator) + "$2")
        .replaceFirst(
            "(^|=)(samples|formats)/",
            "$1" + Matcher.quoteReplacement(Run.ROOT + File.separator) + "$2/");
  }

  private static void compare(String name, String written, String printed) {
    assertThat(matches(written, printed))
        .withFailMessage("%s%nprints%n%s%nbut the page says%n%s", name, printed, written)
        .isTrue();
  }

  private static boolean matches(String written, String printed) {
    String pattern =
        written
            .stripTrailing()
            .lines()
            .map(line -> line.strip().equals("...") ? "(?s:.*\n)??" : Pattern.quote(line) + "\n")
            .collect(Collectors.joining());
    return (printed.isBlank() ? "" : printed.stripTrailing() + "\n").matches(pattern);
  }
}
