package hep.binfit.samples.papers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateTest {
  private record Outcome(int status, String out, String err) {}

  @TempDir Path folder;

  @Test
  void theSeedAloneDecidesTheFigures() {
    Outcome first = dembinski("--threads", "1", "--seed", "7");
    assertThat(first.status).isZero();
    assertThat(first.out).contains("20 toys, seed 7", "paper's median");
    assertThat(folder.resolve("plot.svg")).content(UTF_8).contains("<svg");
    assertThat(dembinski("--threads", "3", "--seed", "7", "--force").out).isEqualTo(first.out);
    assertThat(dembinski("--force").out.replace("seed 1", "seed 7")).isNotEqualTo(first.out);
  }

  @Test
  void aPlotThatIsThereIsRefusedBeforeAnyToyRuns() throws IOException {
    Path plot = Files.writeString(folder.resolve("plot.svg"), "mine");
    Outcome outcome = dembinski("--seed", "1");
    assertThat(outcome.status).isEqualTo(1);
    assertThat(outcome.err).contains("--force").doesNotContain("progress");
    assertThat(plot).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "fisher, is not a paper",
    "algeri --toys, needs a value",
    "algeri --toys many, takes a whole number",
    "algeri --toys 1, at least 20",
    "algeri --threads 4294967297, threads; give from 1",
    "algeri --json, is not an option"
  })
  void badUsageIsExplained(String line, String message) {
    Outcome outcome = run(List.of(line.split(" ")));
    assertThat(outcome.status).isEqualTo(2);
    assertThat(outcome.err).contains(message, "usage:");
    assertThat(outcome.out).isEmpty();
  }

  @Test
  void anErrorIsWrittenInTheLastDigits() {
    assertThat(Estimate.rate(500, 10_000)).hasToString("0.0500(22)");
    assertThat(Estimate.rate(0, 500)).hasToString("0.0000(20)");
    assertThat(Estimate.rate(500, 10_000).map(rate -> -100 * rate)).hasToString("-5.00(22)");
    assertThat(Estimate.exact(4.038)).hasToString("4.038");
  }

  private Outcome dembinski(String... options) {
    String plot = folder.resolve("plot.svg").toString();
    var line = new ArrayList<>(List.of("dembinski", "--toys", "20", "--plot", plot));
    line.addAll(List.of(options));
    return run(line);
  }

  private static Outcome run(List<String> line) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status =
        Validate.run(line, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
