package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static hep.binfit.cli.Run.numbers;
import static hep.binfit.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that make histograms of events and reshape them, on numbers to follow by hand. */
class EventCommandsTest {
  @TempDir Path folder;
  private Path events;
  private Path counts;
  private Path map;

  @BeforeEach
  void writeFiles() throws IOException {
    events =
        write(
            "run1.csv",
            "x,y,fired\n0.5,0.5,1\n0.5,1.5,0\n1.5,0.5,1\n2.5,1.5,1\n3.5,0.5,0\n3.5,9,1\n");
    write("run2.csv", "x,y,fired\n0.5,0.5,1\n");
    counts = write("counts.csv", "low,high,content\n0,1,10\n1,2,20\n2,3,30\n3,4,40\n");
    map =
        write(
            "map.csv",
            "xlow,xhigh,ylow,yhigh,content\n0,1,0,1,1\n0,1,1,2,2\n1,2,0,1,4\n1,2,1,2,8\n");
  }

  @Test
  void theOutputSaysHowManyEventsOfAllFilesPassed() {
    Object[] command = {
      "show",
      folder + "/run*.csv:x",
      "--bins",
      "2:0:4",
      "--define",
      "r=2*y",
      "--cut",
      "r<4",
      "--cut",
      "fired",
      "--weight",
      "r",
      "--threads",
      "3"
    };
    assertThat(binfit(command).err()).endsWith("run*.csv:x: 4 of 7 events passed\n");
    JsonNode json = binfit(Stream.concat(Stream.of(command), Stream.of("--json")).toArray()).json();
    assertThat(numbers(json.get("contents"))).containsExactly(3, 3);
    assertThat(json.at("/selections/0/passed").asInt()).isEqualTo(4);
    assertThat(json.at("/selections/0/events").asInt()).isEqualTo(7);
    assertThat(json.get("warnings")).isEmpty();
    assertThat(binfit("show", counts, "--threads", 2).err())
        .contains("--threads has no effect on one file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      counts.csv --rebin 2                 ; 30 70
      counts.csv --rebin 1,2,4             ; 20 70
      map.csv --project x                  ; 3 12
      map.csv --project y:x=1:2            ; 4 8
      map.csv --project y,x                ; 1 4 2 8
      map.csv --rebin y=2                  ; 3 12
      map.csv --project y --rebin 2        ; 15
      """)
  void binsAreJoinedAndSummed(String words, String contents) {
    assertThat(numbers(show(words).json().get("contents")))
        .containsExactly(Stream.of(contents.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  @Test
  void dataAreScaledBeforeTheSubtractionAndTheErrorsAdd() {
    JsonNode json = show("counts.csv --rebin 2 --scale 3 --subtract " + counts).json();
    assertThat(numbers(json.get("contents"))).containsExactly(60, 140);
    assertThat(numbers(json.get("sumw2"))).containsExactly(300, 700);
    assertThat(
            binfit("fit", counts, "--scale", 3, "--subtract", counts, "--model", "p1", "--json")
                .json()
                .get("takenAs")
                .asText())
        .isEqualTo("subtracted");
  }

  @Test
  void eventsMayHaveAStoredHistogramSubtracted() {
    JsonNode json = show("run1.csv:x --bins 4:0:4 --cut fired --subtract " + counts).json();
    assertThat(numbers(json.get("contents"))).containsExactly(-9, -19, -29, -39);
  }

  @Test
  void bothSidesOfAnEfficiencyAreCutAndRebinned() {
    JsonNode passed = show("run1.csv:x --bins 4:0:4 --cut y<2 --passed fired --rebin 2").json();
    assertThat(numbers(passed.get("passed"))).containsExactly(2, 1);
    assertThat(numbers(passed.get("trials"))).containsExactly(3, 2);
    JsonNode trials = show("run1.csv:x --bins 4:0:4 --cut y<2 --rebin 2 --trials " + counts).json();
    assertThat(numbers(trials.get("passed"))).containsExactly(3, 2);
    assertThat(numbers(trials.get("trials"))).containsExactly(30, 70);
  }

  /** The best factor of one template is the ratio of the totals. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      %run1.csv:x --bins 4:0:4 --cut fired --rebin 2 ; %counts.csv   ; 0.04 ; 1e-4
      %run1.csv:x --bins 4:0:4 --cut fired --rebin 2 ; %run*.csv:x   ; 0.8  ; 1e-3
      %map.csv --project x:y=0:1                     ; %run1.csv:x,y ; 2.5  ; 1e-3
      """)
  void templatesGetTheCutsAndTheNewBins(
      String data, String template, double factor, double tolerance) {
    JsonNode fit =
        new Words(folder).json("fit " + data + " --method bakercousins --template a=" + template);
    assertThat(fit.at("/parameters/0/value").asDouble()).isCloseTo(factor, within(tolerance));
  }

  @Test
  void theTrialsOfAnEfficiencyAreCountedOnlyIfTheyHaveCuts() {
    String efficiency = "show %run1.csv:x --bins 2:0:4 --passed fired";
    Words words = new Words(folder);
    assertThat(words.run(efficiency).err().lines())
        .containsExactly(events + ":x: 4 of 6 events passed");
    assertThat(words.run(efficiency + " --cut y<2").err().lines())
        .containsExactly(events + ":x: 3 of 6 events passed", events + ":x: 5 of 6 events passed");
  }

  @Test
  void eventsAreShownUnderTheirColumnsNames() {
    assertThat(binfit("show", events + ":fired,x").text()).containsPattern("(?m)^ *fired +x$");
  }

  @Test
  void aListingSaysWhichOfAPatternsFilesItIsOf() {
    assertThat(binfit("ls", folder + "/run*.csv").err())
        .contains("run1.csv is listed, the first of the 2 files");
    assertThat(binfit("ls", events).err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fit %counts.csv --model p0+2e-4*h",
        "fit %counts.csv --model h+2e-4*h",
        "search %counts.csv --background 2*h --signal g --scan mean=1:3:3"
      })
  void aTemplateInAFormulaIsRefusedWithTheWayToScaleIt(String command) {
    new Words(folder)
        .run(command + " --template h=%counts.csv")
        .refuses(1, "can only be added", "convert --scale");
  }

  @Test
  void shardsMergeToTheSameResultWithoutTheFiles() throws IOException {
    Path copy = Files.copy(sample("events.csv"), folder.resolve("day1.csv"));
    Path second = Files.copy(sample("events.csv"), folder.resolve("day2.csv"));
    String command =
        "fit "
            + folder
            + "/day*.csv:mass --bins 40:70:110 --cut pt>5 --rebin 2 --model g+p0 --toys 20 --json";
    JsonNode whole = binfit((Object[]) command.split(" ")).json();
    Path one = write("1.json", binfit((Object[]) (command + " --shard 1/2").split(" ")).text());
    Path two = write("2.json", binfit((Object[]) (command + " --shard 2/2").split(" ")).text());
    Files.delete(copy);
    Files.delete(second);
    assertThat(whole.has("selections")).isTrue();
    assertThat(binfit("merge", one, two, "--json").json()).isEqualTo(whole);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      counts.csv --rebin 0,1.5,4                      ; 1 ; 1.5
      counts.csv --rebin two                          ; 2 ; is not a number
      counts.csv --project y                          ; 1 ; no axis y
      map.csv --project x:0:1                         ; 2 ; x:y=LO:HI
      run1.csv:x --rebin 2                            ; 1 ; bin them with --bins
      run1.csv:x --define r                           ; 2 ; NAME=EXPR
      run1.csv:x --cut fierd                          ; 1 ; did you mean
      counts.csv --cut x>1                            ; 1 ; only a branch or a column takes --cut
      run1.csv:x --bins 2:0:4 --passed y>1 --scale 2  ; 1 ; not for an efficiency
      walk*.csv:x                                     ; 1 ; no file matches
      """)
  void refusalsNameTheCause(String words, int status, String message) {
    show(words).refuses(status, message);
  }

  private Run show(String words) {
    return binfit((Object[]) ("show --json " + folder + "/" + words).split(" "));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
