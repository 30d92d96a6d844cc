package hep.binfit.formats.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The quick run of the fuzzer, on files of every format that are made here. */
class FuzzTest {
  @Test
  void everySeedIsReadableBeforeItIsDamaged(@TempDir Path scratch) throws IOException {
    for (Seed seed : MadeSeeds.all()) {
      Trial trial = new Trial(new Seed.Mutant(seed.bytes, "", false), new Random(1));
      trial.readAs(seed.name, scratch);
      assertThat(trial.results).as(seed.name).isPositive();
    }
  }

  @Test
  void damagedFilesGiveResultsOrClearRefusals(@TempDir Path scratch) throws Exception {
    Fuzzer fuzzer = new Fuzzer(MadeSeeds.all(), scratch);
    for (int number = 0; number < 2000; number++) {
      fuzzer.run(number);
    }
    assertThat(fuzzer.findings).isEmpty();
    assertThat(fuzzer.results).isGreaterThan(1000);
    assertThat(fuzzer.refusals).isGreaterThan(1000);
    assertThat(fuzzer.repacked).isGreaterThan(200);
  }
}
