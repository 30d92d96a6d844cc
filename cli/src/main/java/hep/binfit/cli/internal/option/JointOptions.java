package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.formats.DataLocation;
import hep.binfit.formats.WorkspaceFile;
import hep.binfit.formats.internal.FileAccess;
import hep.binfit.stats.fit.DataSet;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** All that a likelihood is made of: one data set, several, or a workspace. */
public final class JointOptions {
  @Mixin public SetOptions first = new SetOptions();

  @Option(
      names = FurtherSet.FLAG,
      paramLabel = "DATA",
      order = 10,
      parameterConsumer = FurtherSet.Splitter.class,
      description =
          "Fit more data at the same time. The model, range and reading options after it are its own. Repeatable.")
  public List<FurtherSet> further = new ArrayList<>();

  @Option(
      names = "--share",
      paramLabel = "A,B",
      order = 11,
      description =
          "Make these parameters of named shapes, such as the mean of g, the same in all data sets. Names that you typed are shared anyway.")
  List<String> shared = new ArrayList<>();

  @Mixin PatchOption patches = new PatchOption();

  /** Tells whether DATA has to be a workspace, and refuses options that contradict each other. */
  public boolean needsWorkspace() {
    if (further.isEmpty() && !shared.isEmpty()) {
      throw new UsageException(
          "--share is for several data sets; add one with --and DATA, or give --tie A=B");
    }
    boolean needs = further.isEmpty() && !first.model.isGiven();
    if (!needs && patches.isGiven()) {
      throw new UsageException(
          "--patch is for a workspace, which is a whole model; give it without --model, --template and --and");
    }
    return needs;
  }

  /** Reads each data set with its model. */
  public DataSets readSets(FitMethod method, Output output) {
    return readSets(method, new BlindOption(), output);
  }

  /** Reads each data set with its model, and without what is blinded. */
  public DataSets readSets(FitMethod method, BlindOption blind, Output output) {
    requireModel(first, 1);
    IntStream.range(0, further.size()).forEach(i -> requireModel(further.get(i).options, i + 2));
    List<DataSet> sets = new ArrayList<>();
    sets.add(first.read(method, blind, output));
    for (FurtherSet set : further) {
      sets.add(
          output.ignored.within(
              "set " + (sets.size() + 1),
              set.parsed(),
              () -> set.options.read(method, blind, output)));
    }
    DataSets all = DataSets.of(sets);
    for (OptionValue name : OptionValue.items("--share", "A,B", shared)) {
      DataSets before = all;
      all = name.quoting(() -> before.withShared(name.parameter()));
    }
    return all;
  }

  /** Reads DATA as a workspace, with its patches. */
  public Workspace readWorkspace(FitMethod method, ParseResult parsed, Output output) {
    Workspace workspace =
        output.inputs.workspace(first.input.location, this::patched, output::warn).workspace();
    if (method != FitMethod.AUTO && method != FitMethod.BAKER_COUSINS) {
      throw new UsageException(
          "--method "
              + method
              + " is not for a workspace, which is a Poisson likelihood; leave it out");
    }
    Set<String> ofSets = CommandSpec.forAnnotatedObject(new FurtherSet()).optionsMap().keySet();
    for (OptionSpec option : parsed.matchedOptions()) {
      String name = option.longestName();
      if ((ofSets.contains(name) && !ModelOptions.OF_PARAMETERS.contains(name))
          || name.equals("--band")) {
        throw new UsageException(
            name + " is not for a workspace, which has its own bins and model; leave it out");
      }
    }
    Set<String> fixed = workspace.dataSets().parameters().fixed().keySet();
    first.settings.noteUnfitted(
        fixed::containsAll, "which the workspace fixes; free it with a patch", output);
    return workspace;
  }

  private WorkspaceFile patched() {
    DataLocation where = DataLocation.parse(first.input.location);
    Optional<WorkspaceFile> file =
        where.path().isEmpty() && where.files().size() == 1
            ? FileAccess.get().findWorkspace(where.file())
            : Optional.empty();
    return patches.apply(file.orElseThrow(ModelArgument::missing));
  }

  private static void requireModel(SetOptions set, int number) {
    if (!set.model.isGiven()) {
      throw new UsageException(
          "the model of set "
              + number
              + " is missing; give --model or --template after each DATA. A workspace is fitted alone");
    }
  }
}
