package hep.binfit.cli.internal.output;

import hep.binfit.formats.Reading;
import hep.binfit.formats.WorkspaceFile;
import hep.binfit.formats.internal.shard.MergedShards;
import hep.binfit.formats.internal.shard.SavedInput;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.toys.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that a command reads. A shard saves it; a merge runs the command again and answers from the
 * shards, so no file is opened and no toy is run twice.
 */
public final class Inputs {
  private final List<Supplier<SavedInput>> read = new ArrayList<>();
  private @Nullable MergedShards shards;

  /** From now on, answers from these shards. */
  public void replay(MergedShards merged) {
    shards = merged;
  }

  public Reading reading(String location, Supplier<Reading> file) {
    return next(location, file, SavedInput::of, SavedInput::reading);
  }

  public double[][] matrix(String location, Supplier<double[][]> file) {
    return next(location, file, SavedInput::of, SavedInput::matrix);
  }

  /** Returns a workspace, and hands over the doubts about its patches. */
  public WorkspaceFile workspace(
      String location, Supplier<WorkspaceFile> file, Consumer<Warning> doubts) {
    WorkspaceFile workspace =
        next(location, file, SavedInput::of, saved -> saved.workspace(doubts));
    workspace.warnings().forEach(doubts);
    return workspace;
  }

  /** Returns what was read so far. */
  public List<SavedInput> saved() {
    return read.stream().map(Supplier::get).collect(Collectors.toList());
  }

  /** Returns the tallies of so many experiments, if this is a merge. */
  public Optional<List<Tally>> tallies(int experiments) {
    if (shards != null && shards.tallies().size() != experiments) {
      throw foreign();
    }
    return Optional.ofNullable(shards).map(MergedShards::tallies);
  }

  private <T> T next(
      String location,
      Supplier<T> file,
      BiFunction<String, T, SavedInput> save,
      Function<SavedInput, T> restore) {
    T value = shards == null ? file.get() : restore.apply(savedAt(shards, location));
    read.add(() -> save.apply(location, value));
    return value;
  }

  private SavedInput savedAt(MergedShards merged, String location) {
    List<SavedInput> saved = merged.setup().inputs();
    if (read.size() >= saved.size() || !saved.get(read.size()).location().equals(location)) {
      throw foreign();
    }
    return saved.get(read.size());
  }

  public static BadInputException foreign() {
    return new BadInputException(
        "the shards do not hold what their command needs; run them again with this binfit");
  }
}
