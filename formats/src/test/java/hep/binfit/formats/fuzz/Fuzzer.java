package hep.binfit.formats.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Damages the seeds in turn. A case depends only on its number and the seeds, so it can be rerun.
 */
final class Fuzzer {
  /** A case takes milliseconds, so this is a hang even on a busy machine. */
  private static final int HANG_SECONDS = 60;

  private static final Path KEPT = Path.of("target", "fuzz-findings");

  /** The first case of each distinct failure, by the place that it came from. */
  final Map<String, String> findings = new TreeMap<>();

  long repacked;
  long results;
  long refusals;

  private final List<Seed> seeds;
  private final Path scratch;
  private long cases;

  Fuzzer(List<Seed> seeds, Path scratch) {
    this.seeds = seeds;
    this.scratch = scratch;
  }

  void run(long number) throws IOException, InterruptedException {
    Seed seed = seeds.get((int) (number % seeds.size()));
    Random random = new Random(new SplittableRandom(number).nextLong());
    Seed.Mutant mutant = seed.mutate(random);
    Trial trial = new Trial(mutant, random);
    FutureTask<Trial> task =
        new FutureTask<>(
            () -> {
              trial.readAs(seed.name, scratch);
              return trial;
            });
    Thread worker = new Thread(task);
    worker.setDaemon(true);
    worker.start();
    try {
      task.get(HANG_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      keep(number, seed, mutant, e.getCause());
    } catch (TimeoutException e) {
      e.setStackTrace(worker.getStackTrace());
      keep(number, seed, mutant, e);
      throw new AssertionError("a case hangs: " + findings, e);
    }
    cases++;
    repacked += mutant.repacked() ? 1 : 0;
    results += trial.results;
    refusals += trial.refusals;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%d damaged copies of %d files (%d damaged under their compression) in %d MB: %d results, %d refusals, %d findings",
        cases,
        seeds.size(),
        repacked,
        Runtime.getRuntime().maxMemory() >> 20,
        results,
        refusals,
        findings.size());
  }

  private void keep(long number, Seed seed, Seed.Mutant mutant, Throwable failure)
      throws IOException {
    Throwable shown =
        failure instanceof AssertionError && failure.getCause() != null
            ? failure.getCause()
            : failure;
    String place =
        Arrays.stream(shown.getStackTrace())
            .map(StackTraceElement::toString)
            .filter(frame -> frame.contains("hep.binfit."))
            .limit(3)
            .toList()
            .toString();
    if (!findings.containsKey(place)) {
      Path file = Files.createDirectories(KEPT).resolve(number + "-" + seed.name);
      Files.write(file, mutant.bytes());
      findings.put(place, String.format(Locale.ROOT, "%s: %.300s%n", file, shown));
    }
  }
}
