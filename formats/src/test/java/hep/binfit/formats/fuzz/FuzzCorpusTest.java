package hep.binfit.formats.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Fuzzes real files along with the made ones: each once, or for {@code binfit.fuzz.seconds}. The
 * cases are numbered from {@code binfit.fuzz.first}.
 */
class FuzzCorpusTest {
  @Test
  void damagedFilesGiveResultsOrClearRefusals(@TempDir Path scratch) throws Exception {
    Path corpus = Path.of(System.getProperty("binfit.corpus", "corpus"));
    assumeTrue(Files.isDirectory(corpus), "there is no corpus at " + corpus);
    List<Seed> seeds = MadeSeeds.all();
    try (Stream<Path> paths = Files.walk(corpus)) {
      for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
        if (!path.getParent().equals(corpus)) {
          seeds.add(new Seed(path.getFileName().toString(), Files.readAllBytes(path)));
        }
      }
    }
    Fuzzer fuzzer = new Fuzzer(seeds, scratch);
    long first = Long.getLong("binfit.fuzz.first", 0);
    Instant end = Instant.now().plusSeconds(Long.getLong("binfit.fuzz.seconds", 0));
    for (long done = 0; done < seeds.size() || Instant.now().isBefore(end); done++) {
      fuzzer.run(first + done);
    }
    System.out.println(fuzzer);
    assertThat(fuzzer.findings).isEmpty();
    assertThat(fuzzer.results).isPositive();
  }
}
