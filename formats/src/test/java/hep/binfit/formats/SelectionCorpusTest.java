package hep.binfit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Selections on real trees, against uproot, awkward and NumPy: see selections.py. */
class SelectionCorpusTest {
  private static final Path CORPUS = Path.of(System.getProperty("binfit.corpus", "corpus"));

  @ParameterizedTest
  @CsvFileSource(resources = "/root/selections.tsv", delimiter = '\t')
  void binsEqualUproots(
      String data,
      String define,
      String cut,
      String weight,
      String bins,
      long passed,
      String contents) {
    assumeTrue(Files.isDirectory(CORPUS), "there is no corpus at " + CORPUS);
    ReadOptions options =
        ReadOptions.NONE
            .withCut(cut)
            .withBins(
                Stream.of(bins.split(" ")).map(SelectionCorpusTest::axis).toArray(Axis[]::new));
    options =
        define == null
            ? options
            : options.withDefinition(define.split("=", 2)[0], define.split("=", 2)[1]);
    options = weight == null ? options : options.withWeight(weight);
    Reading reading = DataLocation.parse(CORPUS.resolve("root") + "/" + data).read(options);
    assertThat(((Histogram) reading.data()).contents())
        .containsExactly(numbers(contents, " "), within(1e-10));
    assertThat(reading.cutCounts().orElseThrow().passed()).isEqualTo(passed);
    assertThat(reading.warnings()).isEmpty();
  }

  private static Axis axis(String text) {
    double[] fields = numbers(text, ":");
    return Axis.uniform((int) fields[0], fields[1], fields[2]);
  }

  private static double[] numbers(String text, String separator) {
    return Stream.of(text.split(separator)).mapToDouble(Double::parseDouble).toArray();
  }
}
