package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two sets of files differ only between 8.5 and 11.5, or in the bins that reach in there. */
class BlindTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fit @counts --model e --window 8.5:11.5 --pulls --profile --band 0:20:5
          fit @counts --model g+e
          fit @counts --model e --toys 20 --range 2:12
          fit @counts --model e --rebin 5
          fit @counts --template t=@template
          fit @scaled --model e --window 8:12
          fit @weighted --model e
          fit @density --model e --window 8:12
          fit @passed --trials @counts --model p0
          fit @points --model e --pulls
          fit @bars --model e --pulls
          fit @events:x --model e --window 8.5:11.5
          fit @events:x --model e --range 0:20 --weight w --cut x>1
          fit @events:x --model e --bins 20:0:20 --cut x>1
          fit @counts --model e --and @events:x --model e --range 0:20 --share exponent
          gof @counts --model e --residuals
          gof @counts --model e --merge-bins
          gof @events:x --bins 20:0:20 --weight w --model e
          gof @counts --expected @template --toys 20
          compare @counts @weighted --residuals
          compare @counts @passed --merge-bins
          show @counts
          show @scaled
          show @points
          show @events:x --cut x>1
          show @events:x --bins 20:0:20
          """)
  void nothingPrintedOrDrawnDependsOnTheWindow(String command) throws IOException {
    Path plot = folder.resolve("plot.svg");
    String drawn = command.startsWith("show") ? "" : " --force --plot " + plot;
    List<List<Object>> seen = new ArrayList<>();
    for (boolean signal : new boolean[] {false, true}) {
      write(signal);
      Run text = run(command + " --blind 8.5:11.5" + drawn);
      assertThat(text.status()).as(text.err()).isIn(0, 3);
      assertThat(text.out()).isNotEmpty();
      String picture = drawn.isEmpty() ? "" : Files.readString(plot);
      assertThat(picture.isEmpty() || picture.contains(">Blinded<")).isTrue();
      Run open = run(command.replace("--profile", "").replace("--toys 20", ""));
      JsonNode json = run(command + " --blind 8.5:11.5 --json").json(text.status());
      seen.add(List.of(text, picture, json.toString(), open));
    }
    assertThat(seen.get(1).subList(0, 3)).isEqualTo(seen.get(0).subList(0, 3));
    assertThat(seen.get(1).get(3)).as("without --blind").isNotEqualTo(seen.get(0).get(3));
  }

  /** A constant's yield in a window is the side bands' events times the ratio of the widths. */
  @Test
  void theWindowsYieldComesFromTheSideBands() throws IOException {
    write(true);
    JsonNode binned =
        run("fit @template --model p0 --blind 8.5:11.5 --window 8.5:11.5 --json").json();
    assertThat(binned.get("blinded")).hasToString("[[8.5,11.5]]");
    assertThat(binned.get("binsUsed").intValue()).isEqualTo(16);
    // The bins 0 to 7 and 12 to 19 hold 200 - 5 i each.
    assertThat(binned.at("/windowYields/0/value").doubleValue())
        .isCloseTo(2440 * 3.0 / 16, within(1e-3));
    JsonNode events =
        run("fit @events:x --model p0 --range 0:20 --blind 8.5:11.5 --window 8.5:11.5 --json")
            .json();
    assertThat(events.at("/windowYields/0/value").doubleValue())
        .isCloseTo(events.get("binsUsed").intValue() * 3.0 / 17, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          search @counts --background e --signal g --scan mean=2:18:5 --blind 8:12 | 2 | needs all its data
          upper-limit @counts --model g+e --poi amplitude --blind 8:12 | 2 | needs all its data
          fit @counts --model e --each --blind 8:12 | 2 | one channel at a time
          fit @counts --blind 8:12 | 2 | a workspace
          fit @counts --model e --toys 4 --shard 1/2 --blind 8:12 | 2 | holds all the data
          fit @events:x,w --model p0 --blind 8:12 | 1 | one axis
          fit @counts --model e --blind y=8:12 | 1 | along x
          fit @counts --model e --blind 8000:12000 | 1 | hides none
          fit @counts --model e --blind 0.5:19.5 | 1 | hides all
          fit @counts --model e --blind 8:8 | 1 | two different ends
          fit @counts --model e --blind 8:12 --range 9:11 | 1 | leaves nothing
          """)
  void whatCannotBeBlindIsRefused(String command, int status, String cause) throws IOException {
    write(false);
    run(command).refuses(status, cause);
  }

  private Run run(String command) {
    return binfit(
        Arrays.stream(command.trim().split(" +"))
            .map(word -> word.replaceAll("@(\\w+)", "@$1.csv").replace("@", folder + "/"))
            .toArray());
  }

  /** The signal also breaks the pattern by which each kind of contents is recognised. */
  private void write(boolean signal) throws IOException {
    String bins = "low,high,content";
    table("counts", bins, signal, (i, n) -> edges(i) + n, "70000.5");
    table("passed", bins, signal, (i, n) -> edges(i) + n / 2, "3");
    table("template", bins, false, (i, n) -> edges(i) + (200 - 5 * i), "");
    table("scaled", bins + ",sumw2", signal, (i, n) -> edges(i) + n / 4.0 + "," + n / 16.0, "9,70");
    table("weighted", bins + ",sumw2", signal, (i, n) -> edges(i) + n + "," + (n + 7 * i), "-5,1");
    table(
        "density",
        bins + ",sumw2",
        signal,
        (i, n) -> {
          double width = i < 16 ? 1 : 2;
          double low = i < 16 ? i : 2 * i - 16;
          return low + "," + (low + width) + "," + n / width + "," + n / (width * width);
        },
        "900,3");
    table("points", "x,y,error", signal, (i, n) -> (i * 0.9 + 1.45) + "," + n + ",9", "900,0");
    table("bars", "x,xerror,y,error", signal, (i, n) -> i + 0.5 + ",0.2," + n + ",9", "900,1");
    Random random = new Random(1);
    StringBuilder events = new StringBuilder("x,w\n");
    for (int i = 0; i < 400; i++) {
      double x = -10 * Math.log(1 - 0.86 * random.nextDouble());
      double weight = 0.5 + random.nextDouble();
      events.append(
          signal && x > 8.5 && x < 11.5 ? "10,-2\n8.5,7\n9,40\n" : x + "," + weight + "\n");
    }
    Files.writeString(folder.resolve("events.csv"), events);
  }

  /** Writes 20 rows. A signal replaces the last cells of the rows 8 to 11. */
  private void table(
      String name,
      String header,
      boolean signal,
      BiFunction<Integer, Integer, String> row,
      String cells)
      throws IOException {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int i = 0; i < 20; i++) {
      String line = row.apply(i, (int) (150 * Math.exp(-i / 8.0)) + i * i % 7);
      String last = "(,[^,]*){" + cells.split(",", -1).length + "}$";
      text.append(signal && i >= 8 && i <= 11 ? line.replaceFirst(last, "," + cells) : line);
      text.append('\n');
    }
    Files.writeString(folder.resolve(name + ".csv"), text);
  }

  private static String edges(int bin) {
    return bin + "," + (bin + 1) + ",";
  }
}
