package hep.binfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.stats.internal.text.Doubt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks the manual's links, and that its index of warnings is complete. */
class ManualPagesTest {
  private static final Path DOCS = Run.ROOT.resolve("docs");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern CODE = Pattern.compile("`([^`\\n]+)`");
  private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  @Test
  void theIndexHasEveryWarningOnceAndNoOther() throws IOException {
    List<String> listed = new ArrayList<>();
    for (String line : Files.readAllLines(DOCS.resolve("warnings.md"))) {
      if (line.matches("\\| \\**`.*")) {
        assertThat(line).as("a code, a meaning and a remedy").matches("\\|( [^|]+ \\|){3}");
        listed.addAll(groups(CODE, line.substring(0, line.indexOf('|', 1))));
      }
    }
    assertThat(listed)
        .as("the codes in docs/warnings.md")
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(Doubt.values()).map(doubt -> doubt.because("").code()).toList());
  }

  @Test
  void noLinkIsBroken() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path folder : List.of(Run.ROOT, DOCS)) {
      for (Path page : pagesIn(folder)) {
        brokenLinks(page).forEach(link -> broken.add(page.getFileName() + ": " + link));
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void aLinkNeedsItsFileAndItsHeading(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("a.md");
    Files.writeString(
        page,
        """
        # ROOT's `fit`, p-values
        [a](a.md#roots-fit-p-values) [b](#other) [c](b.md) [d](https://example.org) `f[0](x)`
        """);
    assertThat(brokenLinks(page)).containsExactly("#other", "b.md");
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : groups(LINK, CODE.matcher(withoutBlocks(page)).replaceAll(""))) {
      if (link.contains("://")) {
        continue;
      }
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      if (!Files.exists(target) || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
        broken.add(link);
      }
    }
    return broken;
  }

  /** Returns the headings as GitHub turns them into anchors. */
  private static List<String> anchors(Path page) throws IOException {
    return groups(HEADING, withoutBlocks(page)).stream()
        .map(text -> text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", ""))
        .map(text -> text.replace(' ', '-'))
        .toList();
  }

  private static String withoutBlocks(Path page) throws IOException {
    return BLOCK.matcher(Files.readString(page)).replaceAll("");
  }

  private static List<String> groups(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static List<Path> pagesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }
}
