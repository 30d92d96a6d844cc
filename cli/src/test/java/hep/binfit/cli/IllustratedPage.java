package hep.binfit.cli;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;

/**
 * Tests a page of the manual whose commands draw its pictures. With {@code -Dbinfit.redraw} what
 * they drew replaces the files in docs/images. The files are not compared, since their layout
 * depends on the machine's fonts.
 */
final class IllustratedPage {
  private static final Path DOCS = Run.ROOT.resolve("docs");
  private static final Pattern PICTURE = Pattern.compile("]\\(images/([^)]+)\\)");

  private IllustratedPage() {}

  /** Returns a test for each command, and then one for each picture. */
  static List<DynamicTest> tests(String name, Path folder) throws IOException {
    Path page = DOCS.resolve(name);
    List<DynamicTest> tests = new ArrayList<>(ConsoleExamplesTest.examplesOf(page, folder));
    List<String> pictures =
        PICTURE.matcher(Files.readString(page)).results().map(link -> link.group(1)).toList();
    assertThat(pictures).isNotEmpty();
    for (String picture : pictures) {
      tests.add(dynamicTest(picture, () -> check(folder.resolve(picture))));
    }
    return tests;
  }

  private static void check(Path drawn) throws IOException {
    assertThat(drawn).as("the picture that a command of the page draws").isNotEmptyFile();
    Path shown = DOCS.resolve("images").resolve(drawn.getFileName());
    if (Boolean.getBoolean("binfit.redraw")) {
      Files.copy(drawn, shown, REPLACE_EXISTING);
    }
    assertThat(shown).as("the picture in the manual; -Dbinfit.redraw writes it").isNotEmptyFile();
  }
}
