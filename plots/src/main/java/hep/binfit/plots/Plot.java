package hep.binfit.plots;

import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.page.PlotFile;
import hep.binfit.plots.internal.result.DataFigure;
import hep.binfit.plots.internal.result.FitFigure;
import hep.binfit.plots.internal.result.LimitFigure;
import hep.binfit.plots.internal.result.PlotSettings;
import hep.binfit.plots.internal.result.SearchFigure;
import hep.binfit.plots.internal.result.StudyFigure;
import hep.binfit.plots.internal.result.TestFigure;
import hep.binfit.plots.internal.result.TrendFigure;
import hep.binfit.plots.internal.result.WorkspaceFigure;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.Blinding;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.gof.ComparisonResult;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.TestResult;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.limit.LimitResult;
import hep.binfit.stats.limit.LimitScan;
import hep.binfit.stats.search.SearchResult;
import hep.binfit.stats.search.Verdict;
import hep.binfit.stats.toys.StudyResult;
import hep.binfit.stats.toys.ToyPValue;
import hep.binfit.stats.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * The plot of a result, as the command line draws it. It needs no display. Immutable.
 *
 * <pre>{@code
 * Plot.of(Fitter.withDefaults().fit(masses, Model.parse("g+e")))
 *     .withLabel("CMS Open Data  #sqrt{s} = 7 TeV")
 *     .withXTitle("m_{#mu#mu} [GeV]")
 *     .withNames("Signal", "Background")
 *     .write("fit.pdf");
 * }</pre>
 *
 * <p>Every text may hold ROOT's or LaTeX's markup. A setting that does not apply to the kind of
 * result throws a {@link BadInputException}.
 */
public final class Plot {
  private static final int MOST_SETS = 24;

  private final PlotSubject subject;
  private final PlotSettings settings;
  private final String label;
  private final boolean overwrite;

  private Plot(PlotSubject subject) {
    this(subject, PlotSettings.DEFAULTS, "", false);
  }

  private Plot(PlotSubject subject, PlotSettings settings, String label, boolean overwrite) {
    this.subject = subject;
    this.settings = settings;
    this.label = label;
    this.overwrite = overwrite;
  }

  /** Plots data alone, in one or two dimensions. A sample gets bins of a round width. */
  public static Plot of(Data data) {
    return new Plot(
        new PlotSubject(data, settings -> DataFigure.of(data, settings)).withData(data));
  }

  /** Plots a fit in one or two dimensions: the data, the model, the pulls and the estimates. */
  public static Plot of(FitResult fit) {
    return new Plot(
        new PlotSubject(fit, settings -> FitFigure.of(fit, settings))
            .withFits(Collections.singletonList(fit))
            .withEntries(fit.model().componentNames()));
  }

  /** Plots a simultaneous fit of up to 24 data sets, with a panel for each. */
  public static Plot of(JointResult fit) {
    if (fit.sets().size() > MOST_SETS) {
      throw new BadInputException(
          "a plot has room for "
              + MOST_SETS
              + " data sets, and the fit has "
              + fit.sets().size()
              + "; plot each of its sets() alone");
    }
    return new Plot(
        new PlotSubject(fit, settings -> FitFigure.of(fit, settings))
            .withFits(fit.sets())
            .withEntries(FitFigure.components(fit.dataSets())));
  }

  /** Plots the fit of a workspace: each channel's samples, and the nuisance parameters' pulls. */
  public static Plot of(Workspace workspace, JointResult fit) {
    if (!fit.dataSets().parameterNames().equals(workspace.dataSets().parameterNames())
        || fit.sets().size() != workspace.dataSets().sets().size()) {
      throw new BadInputException("the fit is not of this workspace; fit its dataSets()");
    }
    return new Plot(
        new PlotSubject(fit, settings -> WorkspaceFigure.of(workspace, fit, settings))
            .withEntries(WorkspaceFigure.samples(workspace)));
  }

  /** Plots an upper limit, or the CLs of a tested value, against the bands of the expected one. */
  public static Plot of(LimitResult limit) {
    LimitFigure.check(limit);
    return new Plot(new PlotSubject(limit, settings -> LimitFigure.of(limit, settings)));
  }

  /** Plots the observed and expected limits over a scan, above the local significance. */
  public static Plot of(LimitScan scan) {
    LimitFigure.check(scan);
    return new Plot(new PlotSubject(scan, settings -> LimitFigure.of(scan, settings)));
  }

  /** Plots a goodness-of-fit test in one or two dimensions: data, expected shape and residuals. */
  public static Plot of(GofResult test) {
    return new Plot(
        new PlotSubject(test, settings -> TestFigure.of(test, settings))
            .withData(test.histogram())
            .withEntries(Arrays.asList("the data", "the expected shape")));
  }

  /** Plots a comparison in one or two dimensions: both histograms, their ratio, the residuals. */
  public static Plot of(ComparisonResult test) {
    return new Plot(
        new PlotSubject(test, settings -> TestFigure.of(test, settings))
            .withData(test.first())
            .withData(test.second())
            .withEntries(Arrays.asList("the first histogram", "the second")));
  }

  /** Plots a search: the data under both hypotheses, and the statistic over the scan. */
  public static Plot of(SearchResult search) {
    return ofSearch(search, settings -> SearchFigure.of(search, settings));
  }

  /** Plots a search in both directions. */
  public static Plot of(Verdict verdict) {
    return ofSearch(verdict.forward(), settings -> SearchFigure.of(verdict, settings));
  }

  /** Plots a study: each method's bias, pull width, coverage and estimates. */
  public static Plot of(StudyResult study) {
    return new Plot(
        new PlotSubject(study, settings -> StudyFigure.of(study, settings)).withAxes(0));
  }

  /**
   * Plots some sets of one-dimensional points, such as parameters against a slice, each in a chart
   * with its own titles.
   */
  public static Plot ofTrends(List<Points> trends) {
    if (trends.isEmpty() || trends.stream().anyMatch(points -> points.dimension() != 1)) {
      throw new BadInputException(
          "a plot of trends needs at least one quantity, each with one coordinate");
    }
    List<Points> copy = new ArrayList<>(trends);
    return new Plot(new PlotSubject(copy, settings -> TrendFigure.of(copy, settings)).withAxes(1));
  }

  /** Puts the contents on a logarithmic axis or colour scale. */
  public Plot withLogScale() {
    return with(settings.withLogScale());
  }

  /** States a fit's profile errors in place of the symmetric ones, if its method has a profile. */
  public Plot withProfileErrors() {
    require(subject.result instanceof Estimates, "profile errors are for the plot of a fit");
    return with(settings.withProfileErrors());
  }

  /** States the p-value that toys gave for a fit or a test in place of the asymptotic one. */
  public Plot withToys(ToyPValue pValue) {
    require(
        subject.result instanceof Estimates || subject.result instanceof TestResult,
        "a p-value from toys is for the plot of a fit or a test");
    return with(settings.withToys(pValue));
  }

  /** Replaces the title above the plot. An empty one removes it. */
  public Plot withTitle(String title) {
    return with(settings.withTitle(title));
  }

  /** Replaces the title of the x axis. A unit at its end, as in "m [GeV]", goes into that of y. */
  public Plot withXTitle(String title) {
    return withAxisTitle(0, title);
  }

  /** Replaces the title of the y axis: of the contents, or of a map's second coordinate. */
  public Plot withYTitle(String title) {
    return withAxisTitle(1, title);
  }

  /**
   * Replaces several titles at once.
   *
   * @param axes the title of each coordinate and then that of the contents; any may be left off
   */
  public Plot withTitles(String title, String... axes) {
    Plot plot = withTitle(title);
    for (int axis = 0; axis < axes.length; axis++) {
      plot = axes[axis].isEmpty() ? plot : plot.withAxisTitle(axis, axes[axis]);
    }
    return plot;
  }

  /**
   * Sets the experiment's line above the frame, such as "CMS Open Data #sqrt{s} = 7 TeV". The first
   * word is bold and the words after it are italic. What follows a comma, two spaces or the last
   * plain word stands flush right. It takes the place of the title, unless one is given.
   */
  public Plot withLabel(String text) {
    return new Plot(subject, settings, text, overwrite);
  }

  /**
   * Names the entries of the legend, in order: a fit's components, a workspace's samples, the two
   * sides of a test, or a search's null and best fits. An empty name leaves its entry as it is.
   */
  public Plot withNames(String... names) {
    List<String> entries = subject.entries;
    require(!entries.isEmpty(), "this plot's legend has nothing to name");
    if (names.length != entries.size()) {
      throw new BadInputException(
          "the plot takes "
              + Numbers.counted(entries.size(), "name")
              + ", not "
              + names.length
              + "; give one for each of: "
              + String.join(", ", entries));
    }
    return with(settings.withNames(names));
  }

  /** Titles the panels of a simultaneous fit or a workspace. An empty title changes nothing. */
  public Plot withPanels(String... titles) {
    require(
        subject.result instanceof JointResult, "panels are titled in a fit of several data sets");
    int sets = ((JointResult) subject.result).sets().size();
    if (titles.length != sets) {
      throw new BadInputException(
          "the fit has " + Numbers.counted(sets, "data set") + "; give a title for each");
    }
    return with(settings.withPanels(titles));
  }

  /**
   * Leaves out the column of results and warnings. The legend of a single frame moves into it, if
   * there is room. A result that is not valid still says so.
   */
  public Plot withoutResults() {
    return with(settings.withoutResults());
  }

  /** Leaves out a fit's pulls, a test's residuals, or the local significance under a limit scan. */
  public Plot withoutPulls() {
    Object result = subject.result;
    require(
        result instanceof Estimates || result instanceof TestResult || result instanceof LimitScan,
        "this plot has no pulls");
    return with(settings.withoutPulls());
  }

  /**
   * Marks a window and states the fitted yields in it. A simultaneous fit takes one for each set,
   * with {@code Range.ALL} for none.
   */
  public Plot withWindow(Range... windows) {
    List<FitResult> fits = subject.fits;
    require(!fits.isEmpty(), "a window is for the plot of a fit to data sets");
    if (windows.length != fits.size()) {
      throw new BadInputException(
          "the fit has " + Numbers.counted(fits.size(), "data set") + "; give a window for each");
    }
    for (int set = 0; set < windows.length; set++) {
      // A fit refuses a window in which it has no yields.
      fits.get(set).yields(windows[set]);
    }
    return with(settings.withWindows(Arrays.asList(windows)));
  }

  /** Marks the window that was hidden from a fit or a test. A fit's curve runs through it. */
  public Plot withBlinding(Blinding blinding) {
    require(!subject.data.isEmpty(), "a blinded window is for the plot of data, a fit or a test");
    if (!subject.fits.stream().allMatch(blinding::isHiddenFrom)
        || !subject.data.stream().allMatch(blinding::isHiddenIn)) {
      throw new BadInputException(
          "this result is not blind to "
              + blinding.window()
              + "; get it from the blinding's fit, or from its hide and sideBands");
    }
    return with(settings.withBlinded(blinding::window));
  }

  /** Lets {@link #write(Path)} replace a file that exists. */
  public Plot withOverwrite() {
    return new Plot(subject, settings, label, true);
  }

  /**
   * Writes the plot, whole or not at all, to a file whose name ends in .png, .svg or .pdf.
   *
   * @throws BadInputException if the file cannot be written, or exists and may not be replaced
   */
  public void write(Path file) {
    if (!overwrite && Files.isRegularFile(file)) {
      throw new BadInputException(
          file
              + " exists already; choose another name, or replace it: withOverwrite() in a script,"
              + " --force on the command line");
    }
    PlotSettings titled =
        settings.hasTitle() || label.isEmpty() ? settings : settings.withTitle("");
    PlotFile.of(file, overwrite)
        .write(titled.trimmed(subject.figure.apply(titled)).withExperiment(label));
  }

  /** Writes the plot to the file of this name, as {@link #write(Path)} does. */
  public void write(String file) {
    write(Paths.get(file));
  }

  /** The data of a search in more dimensions than one are not drawn. */
  private static Plot ofSearch(SearchResult search, Function<PlotSettings, Figure> figure) {
    PlotSubject subject = new PlotSubject(search, figure);
    return new Plot(
        search.data().dimension() == 1
            ? subject.withEntries(Arrays.asList("the null hypothesis", "the best fit"))
            : subject.withAxes(0));
  }

  private Plot withAxisTitle(int axis, String title) {
    require(
        axis < subject.axes,
        "this plot has no single " + (axis < 2 ? "xy".charAt(axis) : "further") + " axis to title");
    return with(settings.withAxisTitle(axis, title));
  }

  private Plot with(PlotSettings changed) {
    return new Plot(subject, changed, label, overwrite);
  }

  private static void require(boolean applies, String purpose) {
    if (!applies) {
      throw new BadInputException(purpose + "; leave this setting out");
    }
  }
}
