package hep.binfit.formats;

import static hep.binfit.formats.ReadOptions.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several files by a pattern, with sums that can be followed by hand. */
class FilePatternTest {
  @TempDir Path folder;

  @Test
  void eventsAreJoinedInTheOrderOfTheRuns() throws IOException {
    for (String name : List.of("run10", "run2", "run1", ".run3", "other4")) {
      write(name + ".csv", "x,y\n" + name.replaceAll("\\D", "") + ",1\n0.5,0\n");
    }
    Reading reading = read("*run*.csv:x", NONE.withCut("y > 0"));
    assertThat(((Sample) reading.data()).coordinates(0)).containsExactly(1, 2, 10);
    assertThat(reading.cutCounts().orElseThrow()).hasToString("3 of 6 events passed");
  }

  @Test
  void anyNumberOfThreadsGivesTheSameBits() throws IOException {
    Random random = new Random(1);
    double sum = 0;
    for (int run = 0; run < 20; run++) {
      double weight = Math.exp(10 * random.nextGaussian());
      sum += weight;
      write("day" + run + "/run.csv", "x,w\n0.5," + weight + "\nnan,1\n");
    }
    for (int threads : new int[] {1, 2, 7}) {
      List<Double> shares = new ArrayList<>();
      Reading reading =
          read(
              "day*/run.csv:x",
              NONE.withBins(Axis.uniform(1, 0, 1))
                  .withWeight("w")
                  .withThreads(threads)
                  .withProgress(shares::add));
      assertThat(((Histogram) reading.data()).contents()).containsExactly(sum);
      assertThat(reading.warnings())
          .singleElement()
          .asString()
          .contains("day0", "likewise in 19 more", "1 event at NaN");
      assertThat(shares).isSorted().endsWith(1.0);
    }
  }

  @Test
  void histogramsAndEfficienciesAreAdded() throws IOException {
    write("h1.csv", "low,high,content,sumw2\n0,1,1,0.5\n1,2,2,1\n");
    write("h2.csv", "low,high,content\n0,1,10\n1,2,20\n");
    Histogram sum = (Histogram) read("h?.csv", NONE).data();
    assertThat(sum.contents()).containsExactly(11, 22);
    assertThat(sum.sumsOfSquaredWeights()).containsExactly(10.5, 21);
    write("e1.csv", "low,high,passed,trials\n0,1,1,4\n");
    write("e2.csv", "low,high,passed,trials\n0,1,2,5\n");
    Efficiency both = (Efficiency) read("e[12].csv", NONE).data();
    assertThat(List.of(both.passed().total(), both.trials().total())).containsExactly(3.0, 9.0);
  }

  @Test
  void aFileOfTheVeryNameWins() throws IOException {
    write("h1.csv", "low,high,content\n0,1,1\n");
    write("h[1].csv", "low,high,content\n0,1,7\n");
    assertThat(((Histogram) read("h[1].csv", NONE).data()).contents()).containsExactly(7);
  }

  @Test
  void binsWithOtherLabelsAreNotAdded() throws IOException {
    write("h1.csv", "low,high,content,label\n0,1,10,ee\n1,2,1,mumu\n");
    write("h2.csv", "low,high,content,label\n0,1,20,ee\n1,2,2,mumu\n");
    write("h3.csv", "low,high,content,label\n0,1,3,mumu\n1,2,30,ee\n");
    assertThat(((Histogram) read("h[12].csv", NONE).data()).contents()).containsExactly(30, 3);
    assertThatThrownBy(() -> read("h?.csv", NONE))
        .hasMessageContainingAll("h3.csv cannot be added", "'ee' there is 'mumu' here");
    write("h4.csv", "low,high,content,label\n0,1,3,ee\n1,2,30,emu\n");
    assertThatThrownBy(() -> read("h[14].csv", NONE)).hasMessageContaining("'mumu' there is 'emu'");
  }

  @Test
  void columnsInAnotherOrderMustBeNamed() throws IOException {
    write("t1.csv", "pt,eta\n20,1\n");
    write("t2.csv", "eta,pt\n2,30\n");
    ReadOptions values = NONE.withMeaning(Meaning.VALUES);
    assertThatThrownBy(() -> read("t?.csv", values))
        .hasMessageContaining("[eta, pt], not [pt, eta]");
    assertThat(((Sample) read("t?.csv:pt,eta", values).data()).coordinates(0))
        .containsExactly(20, 30);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aBrokenLinkIsNotPassedOver() throws IOException {
    write("run1.csv", "x\n1\n");
    Files.createSymbolicLink(folder.resolve("run2.csv"), folder.resolve("gone.csv"));
    assertThatThrownBy(() -> read("run*.csv:x", NONE))
        .hasMessageContaining("run2.csv' is a link to a file that does not exist");
  }

  @Test
  void refusalsNameTheFile() throws IOException {
    write("h1.csv", "low,high,content\n0,1,1\n");
    write("h2.csv", "low,high,content\n0,2,1\n");
    write("p1.csv", "x,y,error\n1,2,3\n");
    write("p2.csv", "x,y,error\n1,2,3\n");
    write("t1.csv", "mass,b\n1,2\n");
    write("t2.csv", "mas,b\n1,2\n");
    assertThatThrownBy(() -> read("h*.csv", NONE))
        .hasMessageContainingAll("h2.csv cannot be added to", "h1.csv");
    assertThatThrownBy(() -> read("p*.csv", NONE))
        .hasMessageContainingAll("p2.csv", "cannot be joined");
    assertThatThrownBy(() -> read("t*.csv:mass", NONE))
        .hasMessageContainingAll("t2.csv", "unknown column 'mass'");
    assertThatThrownBy(() -> read("q*.csv:x", NONE))
        .hasMessageContainingAll("no file matches the pattern", "q*.csv'");
  }

  @ParameterizedTest
  @CsvSource({
    "a*, a, true",
    "a*, a/b, false",
    "*/b, a/b, true",
    "a?, a, false",
    "a[0-4x], a3, true",
    "a[0-4x], ax, true",
    "a[!0-4], a3, false",
    "a[!0-4], a5, true",
    "a[^0-4], a3, false",
    "a[^0-4], a5, true",
    "a[, a[, true",
    "a.c, abc, false",
    "*a*b, aab, true"
  })
  void wildcardsAreThoseOfAShell(String pattern, String name, boolean matches) {
    assertThat(new NamePattern(pattern).matches(name)).isEqualTo(matches);
  }

  private Reading read(String location, ReadOptions options) {
    return DataLocation.parse(folder + "/" + location).read(options);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
