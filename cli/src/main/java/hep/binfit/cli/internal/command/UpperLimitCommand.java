package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.Choices;
import hep.binfit.cli.internal.option.CountingOptions;
import hep.binfit.cli.internal.option.JointOptions;
import hep.binfit.cli.internal.option.OptionValue;
import hep.binfit.cli.internal.option.PlotOptions;
import hep.binfit.cli.internal.option.ToyOptions;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.IgnoredOptions;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.Section;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.formats.internal.report.JsonObject;
import hep.binfit.formats.internal.report.LimitReports;
import hep.binfit.plots.Plot;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.Spelling;
import hep.binfit.stats.limit.LimitMethod;
import hep.binfit.stats.limit.LimitResult;
import hep.binfit.stats.limit.LimitScan;
import hep.binfit.stats.limit.LimitToys;
import hep.binfit.stats.limit.UpperLimit;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.workspace.Workspace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Option;

@Command(
    description =
        "Set a CLs upper limit on a signal: in a fit, a pyhf workspace or a counting experiment.",
    footer = {
      "binfit upper-limit bump.csv --model 'ns*pdf(g)+e' --poi ns --fix mean=140,sigma=2",
      "binfit upper-limit --observed 3 --background 3:1.5"
    },
    customSynopsis = "binfit upper-limit [OPTIONS] [DATA]",
    defaultValueProvider = UpperLimitCommand.OptionalData.class)
final class UpperLimitCommand extends PlottingCommand {

  @Mixin JointOptions joint = new JointOptions();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      order = 3,
      completionCandidates = Choices.LimitMethods.class,
      description =
          "With DATA, the fit's method, as for 'binfit fit'. With --observed, cls (the default) or feldmancousins.")
  @Nullable String method;

  @Option(
      names = "--poi",
      paramLabel = "NAME",
      order = 20,
      description =
          "The parameter of interest, which is 0 without a signal. A workspace names its own.")
  @Nullable String interest;

  @Option(
      names = "--level",
      paramLabel = "L",
      order = 21,
      description = "The confidence level. Default: 0.95.")
  String level = "0.95";

  @Option(
      names = "--at",
      paramLabel = "VALUE",
      order = 22,
      description = "Give the CLs of this value, in place of the limits.")
  @Nullable String tested;

  @Option(
      names = "--scan",
      paramLabel = OptionValue.SCAN,
      order = 23,
      description = "Give a limit at each value of another parameter, such as a mass.")
  @Nullable String scan;

  @Mixin CountingOptions counting = new CountingOptions();

  @Mixin ToyOptions toys = new ToyOptions();

  /** A counting experiment has no DATA, and picocli requires no argument that has a default. */
  static final class OptionalData implements IDefaultValueProvider {
    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
      return argument.isPositional() ? "" : null;
    }
  }

  @Override
  public ExitStatus run(Output output) throws IOException {
    plot.claim(output);
    plot.refuse("a limit", "--names", "--panels");
    if (scan == null) {
      plot.refuse("a single limit", PlotOptions.OMIT_PULLS);
    }
    double confidence = OptionValue.of("--level", "0.95", level).number();
    Optional<Double> at =
        Optional.ofNullable(tested).map(text -> OptionValue.of("--at", "VALUE", text).number());
    if (counting.isGiven()) {
      counting.check(joint, parsed());
      return print(counting.limit(method, confidence, at), Collections.emptyList(), output);
    }
    if (joint.first.input.location.isEmpty()) {
      throw new UsageException(
          "the data are missing; give DATA with a model, a workspace, or --observed N --background B");
    }
    toys.check();
    Optional<Scan> along =
        Optional.ofNullable(scan)
            .map(text -> OptionValue.of("--scan", OptionValue.SCAN, text).scan());
    Fitter fitter = Fitter.of(fitMethod()).withParameters(joint.first.settings.parameters());
    Workspace workspace =
        joint.needsWorkspace() ? joint.readWorkspace(fitter.method(), parsed(), output) : null;
    UpperLimit plain =
        UpperLimit.on(parameterOfInterest(workspace)).withFitter(fitter).withLevel(confidence);
    UpperLimit limit = at.map(plain::at).orElse(plain);
    DataSets sets =
        workspace == null ? joint.readSets(fitter.method(), output) : workspace.dataSets();
    joint.first.settings.noteIgnored(output);
    return along.isPresent() ? scan(limit, along.get(), sets, output) : find(limit, sets, output);
  }

  private ExitStatus find(UpperLimit limit, DataSets sets, Output output) throws IOException {
    LimitResult asymptotic = limit.find(sets);
    if (!toys.areDue(asymptotic.isValid(), output)) {
      return print(asymptotic, Collections.emptyList(), output);
    }
    LimitToys experiment = limit.toys(sets);
    Optional<List<Tally>> tallies = toys.run(output, Collections.singletonList(experiment));
    return tallies.isPresent()
        ? print(experiment.result(tallies.get().get(0)), about(tallies.get()), output)
        : ExitStatus.DONE;
  }

  private ExitStatus scan(UpperLimit limit, Scan along, DataSets sets, Output output)
      throws IOException {
    joint.first.settings.noteUnfitted(
        names -> names.contains(along.parameter()), "which is scanned; leave it out", output);
    if (joint.first.settings.parameters().constraints().containsKey(along.parameter())) {
      output.ignored.add(
          "on the limits, since " + along.parameter() + " is scanned; leave it out", "--constrain");
    }
    LimitScan asymptotic = limit.scan(along, sets);
    if (!toys.areDue(isValid(asymptotic), output)) {
      return print(asymptotic, Collections.emptyList(), output);
    }
    List<LimitToys> experiments = limit.toys(along, sets);
    Optional<List<Tally>> tallies = toys.run(output, experiments);
    if (!tallies.isPresent()) {
      return ExitStatus.DONE;
    }
    List<LimitResult> results = new ArrayList<>();
    experiments.forEach(one -> results.add(one.result(tallies.get().get(results.size()))));
    return print(LimitScan.of(along, results), about(tallies.get()), output);
  }

  private FitMethod fitMethod() {
    for (LimitMethod other : Choices.LimitMethods.ofCounting()) {
      if (method != null && Spelling.folded(method).equals(other.toString())) {
        throw new UsageException(
            "--method "
                + method
                + " is for --observed; with DATA the limit is always CLs, and --method is the fit's");
      }
    }
    return method == null ? FitMethod.AUTO : FitMethod.parse(method);
  }

  private String parameterOfInterest(@Nullable Workspace workspace) {
    if (interest != null) {
      return OptionValue.of("--poi", "NAME", interest).parameter();
    } else if (workspace == null) {
      throw new UsageException(
          "the parameter of interest is missing; give --poi NAME, such as ns of 'ns*pdf(g)+e'");
    }
    try {
      return workspace.parameterOfInterest();
    } catch (BadInputException e) {
      throw new BadInputException(joint.first.input.location + ": " + e.getMessage(), e);
    }
  }

  private List<Section> about(List<Tally> tallies) {
    long count = tallies.get(0).toys();
    long failed = tallies.stream().mapToLong(Tally::failed).sum();
    return Collections.singletonList(
        new Section(
            () ->
                JsonObject.EMPTY.with(
                    "toys",
                    JsonObject.EMPTY
                        .with("count", count)
                        .with("failed", failed)
                        .with("seed", toys.seed())),
            out ->
                out.write(
                    Numbers.counted(count, "toy")
                        + " at each value (seed "
                        + toys.seed()
                        + "); "
                        + failed
                        + " failed\n")));
  }

  private ExitStatus print(LimitResult result, List<Section> sections, Output output)
      throws IOException {
    if (!result.isValid()) {
      output.ignored.add(IgnoredOptions.NOT_VALID, "--plot");
    }
    Section.print(output, () -> LimitReports.of(result), out -> out.write(result + "\n"), sections);
    if (!result.isValid()) {
      output.note("binfit: there is no limit; see the warnings");
      return ExitStatus.NO_VALID_RESULT;
    }
    plot.write(() -> Plot.of(result));
    return ExitStatus.DONE;
  }

  private ExitStatus print(LimitScan result, List<Section> sections, Output output)
      throws IOException {
    boolean hasAny = result.results().stream().anyMatch(LimitResult::isValid);
    if (!hasAny) {
      output.ignored.add(IgnoredOptions.NOT_VALID, "--plot");
    }
    Section.print(output, () -> LimitReports.of(result), out -> out.write(result + "\n"), sections);
    if (hasAny) {
      plot.write(() -> Plot.of(result));
    }
    if (!isValid(result)) {
      output.note("binfit: there is no limit at some scanned values; see the warnings");
      return ExitStatus.NO_VALID_RESULT;
    }
    return ExitStatus.DONE;
  }

  private static boolean isValid(LimitScan scan) {
    return scan.results().stream().allMatch(LimitResult::isValid);
  }
}
