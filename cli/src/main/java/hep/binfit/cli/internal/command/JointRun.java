package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.JointOptions;
import hep.binfit.cli.internal.option.ModelOptions;
import hep.binfit.cli.internal.option.WindowOption;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.Section;
import hep.binfit.formats.internal.report.FitFields;
import hep.binfit.formats.internal.report.JsonObject;
import hep.binfit.formats.internal.report.JsonReport;
import hep.binfit.plots.Plot;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.DataSet;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.toys.ToyTest;
import hep.binfit.stats.workspace.Workspace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code fit} does with several data sets, or with a workspace's channels. */
final class JointRun {
  private final FitCommand command;
  private final Output output;
  private final @Nullable Workspace workspace;
  private final DataSets sets;
  private final List<Range> windows = new ArrayList<>();

  JointRun(FitCommand command, FitMethod method, Output output) {
    this.command = command;
    this.output = output;
    JointOptions joint = command.joint;
    if (joint.needsWorkspace()) {
      command.blind.refuse("a workspace, whose bins have no axis; remove a channel with --patch");
    }
    workspace =
        joint.needsWorkspace() ? joint.readWorkspace(method, command.parsed(), output) : null;
    sets = workspace == null ? joint.readSets(method, command.blind, output) : workspace.dataSets();
    for (DataSet set : sets.sets()) {
      int index = windows.size();
      WindowOption window =
          index == 0 || workspace != null
              ? command.windowOption
              : joint.further.get(index - 1).window;
      windows.add(window.window(set.data()));
      command.plot.check(set.data());
    }
    command.plot.check(sets, workspace);
  }

  ExitStatus run(Fitter fitter) throws IOException {
    List<Function<Estimates, Section>> ofWhole = command.details.planWhole(output);
    List<List<Function<FitResult, Section>>> ofSets =
        sets.sets().stream()
            .map(set -> command.details.planSet(set.data()))
            .collect(Collectors.toList());
    ModelOptions settings = command.joint.first.settings;
    JointResult result =
        command.pValueMethod.configure(fitter).withParameters(settings.parameters()).fit(sets);
    settings.noteIgnored(output);
    if (result.sets().stream().anyMatch(set -> set.data() instanceof Sample)) {
      output.ignored.add("with a sample, which has no p-value; give --bins N:LO:HI", "--p-value");
    }

    List<Section> sections = new ArrayList<>();
    List<JsonObject> fields =
        new ArrayList<>(Collections.nCopies(windows.size(), JsonObject.EMPTY));
    for (int i = 0; i < windows.size(); i++) {
      // A window is refused before any toys run.
      result.sets().get(i).yields(windows.get(i));
    }
    if (result.isValid()) {
      ofWhole.forEach(step -> sections.add(step.apply(result)));
      for (int i = 0; i < windows.size(); i++) {
        for (Function<FitResult, Section> step : ofSets.get(i)) {
          Section section = step.apply(result.sets().get(i));
          fields.set(i, fields.get(i).withAll(section.fields()));
          sections.add(section.paragraph(FitFields.nameOf(result, i)));
        }
      }
    }
    return command.conclude(
        result, sections, () -> ToyTest.of(result), () -> print(result, fields, sections), output);
  }

  private void print(JointResult result, List<JsonObject> fields, List<Section> sections)
      throws IOException {
    Workspace model = workspace;
    boolean profile = command.profile;
    JsonObject likelihood =
        model == null
            ? JsonObject.EMPTY
            : JsonObject.EMPTY.with("twiceNll", model.twiceNll(result));
    Section.print(
        output,
        () -> JsonReport.of(result, profile, windows, fields).withFields(likelihood),
        out ->
            out.write(
                model == null
                    ? result.toString(profile, windows) + "\n"
                    : new WorkspaceTable(result, profile)
                        .text(model.twiceNll(result), command.details.pulls)),
        sections);
    command.draw(
        () ->
            model == null
                ? Plot.of(result).withWindow(windows.toArray(new Range[0]))
                : Plot.of(model, result));
  }
}
