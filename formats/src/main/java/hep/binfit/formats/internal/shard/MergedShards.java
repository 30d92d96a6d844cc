package hep.binfit.formats.internal.shard;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.toys.Tally;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Every shard of one run, each exactly once, added up. Files are read one at a time. */
public final class MergedShards {
  private static final int MOST_NAMED = 20;

  private final Path firstPath;
  private final ShardFile first;
  private final List<Tally> tallies;
  private final Map<Integer, List<String>> files = new TreeMap<>();
  private RunSetup setup;

  private MergedShards(Path path, ShardFile file) {
    firstPath = path;
    first = file;
    setup = file.setup;
    tallies = new ArrayList<>(Collections.nCopies(file.tallies.size(), Tally.EMPTY));
  }

  /** Reads shards, refusing a mixture of set-ups and naming those missing or repeated. */
  public static MergedShards read(List<Path> paths) throws IOException {
    MergedShards merged = new MergedShards(paths.get(0), ShardFile.read(paths.get(0)));
    merged.add(merged.firstPath, merged.first);
    for (Path path : paths.subList(1, paths.size())) {
      merged.add(path, ShardFile.read(path));
    }
    merged.requireEachOnce();
    return merged;
  }

  /** Returns the set-up, with its data. */
  public RunSetup setup() {
    return setup;
  }

  /** Returns the whole run's tally for each experiment. */
  public List<Tally> tallies() {
    return Collections.unmodifiableList(tallies);
  }

  private void add(Path path, ShardFile file) {
    Optional<String> difference = first.setup.difference(file.setup);
    if (!difference.isPresent()
        && (file.shard.total() != first.shard.total() || file.tallies.size() != tallies.size())) {
      difference = Optional.of("shard " + first.shard + " against " + file.shard);
    }
    if (difference.isPresent()) {
      throw new BadInputException(
          firstPath
              + " and "
              + path
              + " have different set-ups ("
              + difference.get()
              + "); merge only the shards of one run");
    }
    files.computeIfAbsent(file.shard.number(), number -> new ArrayList<>()).add(path.toString());
    setup = file.shard.number() == 1 ? file.setup : setup;
    for (int i = 0; i < tallies.size(); i++) {
      tallies.set(i, tallies.get(i).plus(file.tallies.get(i)));
    }
  }

  private void requireEachOnce() {
    int total = first.shard.total();
    List<String> faults = new ArrayList<>();
    files.forEach(
        (number, names) -> {
          if (names.size() > 1 && faults.size() < MOST_NAMED) {
            faults.add(
                "shard "
                    + number
                    + " of "
                    + total
                    + " is repeated ("
                    + String.join(", ", names)
                    + ")");
          }
        });
    List<String> mends = new ArrayList<>();
    if (!faults.isEmpty()) {
      mends.add("give each shard once");
    }
    if (files.size() < total) {
      boolean one = files.size() == total - 1;
      faults.add(
          (one ? "shard " : "shards ")
              + missing(total)
              + " of "
              + total
              + (one ? " is" : " are")
              + " missing");
      mends.add("run what is missing with --shard I/" + total);
    }
    if (!faults.isEmpty()) {
      throw new BadInputException(String.join(", ", faults) + "; " + String.join(", and ", mends));
    }
  }

  /** Returns the missing numbers as a job array takes them: 2,5-7. */
  private String missing(int total) {
    List<Long> present = new ArrayList<>();
    files.keySet().forEach(number -> present.add((long) number));
    present.add(total + 1L);
    List<String> runs = new ArrayList<>();
    long from = 1;
    for (long number : present) {
      if (number > from) {
        runs.add(number == from + 1 ? Long.toString(from) : from + "-" + (number - 1));
      }
      from = number + 1;
    }
    return String.join(",", runs);
  }
}
