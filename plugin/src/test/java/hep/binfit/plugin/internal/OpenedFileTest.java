package hep.binfit.plugin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.aida.ICloud1D;
import hep.aida.IHistogram1D;
import hep.binfit.formats.OutputFile;
import hep.binfit.formats.OutputFormat;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Titles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenedFileTest {
  @TempDir Path folder;

  @Test
  void onlyTheThreeFormatsAreClaimed() {
    assertThat(List.of("a.root", "A.ROOT", "a.yoda", "a.yoda.gz", "a.json"))
        .allMatch(OpenedFile::hasKnownEnding);
    assertThat(List.of("a.aida", "a.py", "root", "a.root.txt"))
        .noneMatch(OpenedFile::hasKnownEnding);
  }

  @Test
  void aFilesTextCannotBecomeHtmlInTheHostsLabels() throws IOException {
    Path path = folder.resolve("a.yoda");
    Histogram counts =
        Histogram.of(Axis.uniform(2, 0, 2), 3, 4).withTitles(Titles.of("<HTML><b>m"));
    OutputFormat.YODA.write(counts, "<html>h", OutputFile.of(path, false));
    OpenedFile opened = OpenedFile.open(path.toFile());
    IHistogram1D h = (IHistogram1D) opened.tree.find("/_<html>h");
    assertThat(h.binHeight(1)).isEqualTo(4);
    assertThat(h.title()).isEqualTo(" <HTML><b>m");
  }

  @Test
  void columnsBecomeCloudsAndWhatIsLeftOutIsSaid() throws IOException {
    String tuple =
        """
        <?xml version="1.0"?>
        <aida version="3.3"><tuple name="t" path="/"><columns>
        <column name="m" type="double"/><column name="tag" type="java.lang.String"/></columns>
        <rows><row><entry value="1.5"/><entry value="a"/></row></rows></tuple></aida>
        """;
    OpenedFile opened =
        OpenedFile.open(Files.writeString(folder.resolve("t.aida"), tuple).toFile());
    assertThat(((ICloud1D) opened.tree.find("/t/m")).value(0)).isEqualTo(1.5);
    assertThat(opened.remarks).contains("left out: 1 column", "such as tag");
  }

  @Test
  void aBrokenFileIsAMessage() throws IOException {
    File file = Files.writeString(folder.resolve("a.root"), "root").toFile();
    assertThatThrownBy(() -> OpenedFile.open(file))
        .satisfies(
            e -> assertThat(Job.message(e)).contains("a.root").doesNotContain("unexpectedly"));
  }
}
