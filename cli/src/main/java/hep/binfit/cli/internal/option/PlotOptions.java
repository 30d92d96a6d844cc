package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.plots.Plot;
import hep.binfit.plots.internal.page.PlotFile;
import hep.binfit.plots.internal.result.FitFigure;
import hep.binfit.plots.internal.result.WorkspaceFigure;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that can plot. Without --plot, nothing that draws is loaded. */
public final class PlotOptions {
  /** What {@link #refuse} takes for a plot without pulls. */
  public static final String OMIT_PULLS = "--omit pulls";

  /** The options that say how a plot looks. */
  static final List<String> LOOKS =
      Arrays.asList(
          "--log", "--title", "--x-title", "--y-title", "--label", "--names", "--panels", "--omit");

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      order = 600,
      description = "Draw the result into a file whose name ends in .png, .svg or .pdf.")
  @Nullable Path path;

  @Option(names = "--log", order = 601, description = "Give the plot a logarithmic scale.")
  boolean log;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      order = 602,
      description =
          "The plot's title. Texts may hold ROOT's or LaTeX's markup: 'Z #rightarrow #mu#mu'.")
  @Nullable String title;

  @Option(
      names = "--x-title",
      paramLabel = "TEXT",
      order = 603,
      description = "The title of the x axis, with its unit: 'm_{#mu#mu} [GeV]'.")
  @Nullable String xTitle;

  @Option(
      names = "--y-title",
      paramLabel = "TEXT",
      order = 604,
      description = "The title of the y axis.")
  @Nullable String yTitle;

  @Option(
      names = "--label",
      paramLabel = "TEXT",
      order = 605,
      description = "The experiment's line above the frame: 'CMS Open Data  #sqrt{s} = 7 TeV'.")
  @Nullable String label;

  @Option(
      names = "--names",
      paramLabel = "A,B",
      order = 606,
      description =
          "Names for the legend, in order: of a fit's components, the two sides of a test, "
              + "or a search's null and best fits.")
  @Nullable String names;

  @Option(
      names = "--panels",
      paramLabel = "A,B",
      order = 607,
      description = "Titles for the panels of a simultaneous fit or a workspace.")
  @Nullable String panels;

  @Option(
      names = "--omit",
      paramLabel = "PARTS",
      split = ",",
      order = 608,
      description = "Leave these out of the plot: results, pulls.")
  List<String> omitted = new ArrayList<>();

  @Mixin ForceOption force = new ForceOption();

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  /** Refuses a plot that could not be written. Call this before the work. */
  public void claim(Output output) {
    for (String option : LOOKS) {
      if (path == null && (option.equals("--log") ? log : isGiven(option))) {
        throw new UsageException(option + " is for a plot; give --plot FILE too");
      }
    }
    for (String part : omitted) {
      if (!part.equals("results") && !part.equals("pulls")) {
        throw new UsageException("--omit takes results, pulls or both, not '" + part + "'");
      }
    }
    if (path != null) {
      if (isGiven("--shard")) {
        throw new UsageException("a shard has no result to draw; give --plot to 'binfit merge'");
      }
      PlotFile.of(path, force.force);
    } else {
      output.ignored.add("without a file to replace; give --plot FILE", "--force");
    }
  }

  /** Refuses options that the plot of something has no place for. Call this before the work. */
  public void refuse(String plotted, String... options) {
    for (String option : options) {
      if (path != null
          && (option.equals(OMIT_PULLS) ? omitted.contains("pulls") : isGiven(option))) {
        throw new UsageException(option + " is not for the plot of " + plotted + "; leave it out");
      }
    }
  }

  /** Refuses names that are not one for each of a model's components, and titles of panels. */
  public void check(Model model) {
    refuse("one data set", "--panels");
    checkNames("component", model::componentNames);
  }

  /** Refuses names that are not one for each of two curves, and titles of panels. */
  public void checkPair(String plotted, String first, String second) {
    refuse(plotted, "--panels");
    checkNames("side", () -> Arrays.asList(first, second));
  }

  /** Refuses names and titles that do not suit several data sets, which may be a workspace's. */
  public void check(DataSets sets, @Nullable Workspace workspace) {
    if (workspace == null) {
      checkNames("component", () -> FitFigure.components(sets));
    } else {
      checkNames("sample", () -> WorkspaceFigure.samples(workspace));
    }
    if (panels != null && split(panels).length != sets.sets().size()) {
      throw new UsageException(
          "--panels needs one title for each of the "
              + sets.sets().size()
              + " data sets, between commas");
    }
  }

  private void checkNames(String kind, Supplier<List<String>> wanted) {
    if (names != null && split(names).length != wanted.get().size()) {
      throw new UsageException(
          "--names needs one name for each "
              + kind
              + ", between commas: "
              + String.join(", ", wanted.get()));
    }
  }

  /** Refuses data that cannot be drawn. Call this before the work. */
  public void check(Data data) {
    if (path != null && data.dimension() > 2) {
      throw new BadInputException(
          "a plot shows one or two dimensions, and the data have "
              + data.dimension()
              + "; leave out --plot, and print each bin: in a fit with --pulls, in a test with"
              + " --residuals");
    }
  }

  /** Writes the plot, if one was asked for. */
  public void write(Supplier<Plot> ofResult) {
    if (path != null) {
      Plot plot = log ? ofResult.get().withLogScale() : ofResult.get();
      plot = title == null ? plot : plot.withTitle(title);
      plot = xTitle == null ? plot : plot.withXTitle(xTitle);
      plot = yTitle == null ? plot : plot.withYTitle(yTitle);
      plot = label == null ? plot : plot.withLabel(label);
      plot = names == null ? plot : plot.withNames(split(names));
      plot = panels == null ? plot : plot.withPanels(split(panels));
      plot = omitted.contains("results") ? plot.withoutResults() : plot;
      plot = omitted.contains("pulls") ? plot.withoutPulls() : plot;
      (force.force ? plot.withOverwrite() : plot).write(path);
    }
  }

  private boolean isGiven(String option) {
    return command != null && command.commandLine().getParseResult().hasMatchedOption(option);
  }

  /** A comma within brackets or dollar signs is part of a name. */
  private static String[] split(String text) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    boolean math = false;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 && depth > 0 ? -1 : 0;
      math ^= c == '$';
      if (c == ',' && depth == 0 && !math) {
        parts.add(text.substring(start, i).trim());
        start = i + 1;
      }
    }
    parts.add(text.substring(start).trim());
    return parts.toArray(new String[0]);
  }
}
