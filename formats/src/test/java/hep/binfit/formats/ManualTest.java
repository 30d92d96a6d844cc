package hep.binfit.formats;

import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example of reading a file in docs/java.md. */
class ManualTest {
  @Test
  void joinsAndSelects(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("run1.csv"), "px,py\n3,4\n30,40\n");
    Files.writeString(folder.resolve("run2.csv"), "px,py\n20,21\n");
    ReadOptions options =
        ReadOptions.NONE.withDefinition("pt", "sqrt(px^2+py^2)").withCut("pt > 20");
    Reading runs = DataLocation.parse(folder + "/run*.csv:pt").read(options);
    assertThat(((Sample) runs.data()).coordinates(0)).containsExactly(50, 29);
  }

  @Test
  void readsBinsAndWrites(@TempDir Path folder) throws IOException {
    Path events = Files.writeString(folder.resolve("events.csv"), "mass,weight\n81,2\n95,0.5\n");
    Path out = folder.resolve("mass.yoda");

    try (DataFile file = DataFile.open(events)) {
      ReadOptions options = ReadOptions.NONE.withBins(Axis.uniform(2, 80, 100));
      Reading mass = file.read("table/mass", options.withWeight("weight"));
      mass.warnings().forEach(System.err::println);
      OutputFormat.of(out).write(mass.data(), "mass", OutputFile.of(out, false));
    }

    Data copy = DataLocation.parse(out + ":mass").read(ReadOptions.NONE).data();
    assertThat(((Histogram) copy).contents()).containsExactly(2, 0.5);
  }
}
