package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static hep.binfit.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Options that settle, exclude or do not reach each other. */
class CombinedOptionsTest {
  @TempDir Path folder;

  @Test
  void anUnbinnedFitTakesABareColumnAsValues() throws IOException {
    Path column = file("1\n2\n2\n5\n7\n");
    JsonNode fit = run("fit --model p0 --range 0:10 --method unbinned --json", column).json();
    // Five events over a width of ten.
    assertThat(fit.at("/parameters/0/value").asDouble()).isCloseTo(0.5, within(1e-6));
    assertThat(codes(fit)).isEmpty();
    run("fit --model p0", column).refuses(1, "--as counts or --as values");
    run("fit --model p0 --method unbinned --as counts", column)
        .refuses(1, "cannot fit a histogram");
    run("fit --model p0 --method unbinned", file("1,2\n3,4\n")).refuses(1, "2 columns");
  }

  @Test
  void aSearchTakesABareColumnOfFractionsAsValues() throws IOException {
    String search =
        "search --background p0 --signal g --fix sigma=1 --scan mean=2:8:7 --range 0:10 --json";
    Path column = file("0.5\n2\n4.9\n5\n5.2\n7\n9.5\n");
    JsonNode guessed = run(search, column).json();
    JsonNode told = run(search + " --as values", column).json();
    assertThat(guessed.get("events").asInt()).isEqualTo(7);
    assertThat(guessed.get("scan")).isEqualTo(told.get("scan"));
    assertThat(codes(guessed)).contains("ambiguous-contents");
    assertThat(codes(told)).doesNotContain("ambiguous-contents");
    run(search, file("1\n2\n5\n")).refuses(1, "--as counts or --as values");
  }

  @Test
  void toysAndMergingExcludeEachOtherWhateverTheData() {
    Path full = sample("mixture.csv");
    Path shape = sample("background.csv");
    run("compare --merge-bins --toys 100", full, shape).refuses(2, "--toys", "--merge-bins");
    run("gof --model e --merge-bins --toys 100", full).refuses(2, "--toys", "--merge-bins");
  }

  @Test
  void samplingIsRefusedWhereItWouldDoNothing() {
    run("fit --model e --sampling center", sample("lifetimes.csv")).refuses(1, "--sampling");
    run("gof --sampling center", sample("mixture.csv"), "--expected", sample("background.csv"))
        .refuses(2, "--sampling");
  }

  @Test
  void aSampleThatTheWeightDoesNotReachSaysSo() throws IOException {
    String events = sample("events.csv") + ":mass";
    String gof = "gof --bins 5:70:110 --weight weight --json";
    assertThat(codes(run(gof, events, "--expected", events).json()))
        .contains("weights-not-applied")
        .doesNotContain("unused-column");
    String named = file("m,w\n1,2\n1,3\n3,1\n") + ":m";
    String fit = "fit --bins 2:0:4 --json";
    assertThat(codes(run(fit + " --weight w", named, "--template", "a=" + named).json()))
        .contains("weights-not-applied");
    assertThat(codes(run(fit, named, "--template", "a=" + named).json()))
        .doesNotContain("weights-not-applied");
  }

  @Test
  void aDashIsPointedToStandardInput() {
    run("show -").refuses(1, "/dev/stdin");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "data", ".txt"), text);
  }

  private static Run run(String words, Object... more) {
    return binfit(Stream.concat(Stream.of(words.split(" ", -1)), Stream.of(more)).toArray());
  }

  private static List<String> codes(JsonNode result) {
    return result.get("warnings").findValuesAsText("code");
  }
}
