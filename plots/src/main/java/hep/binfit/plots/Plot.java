package hep.binfit.plots;

import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.page.PlotFile;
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
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.gof.ComparisonResult;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.TestResult;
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
import java.util.List;
import java.util.function.Function;

/**
 * The plot of a result, as the command line draws it. It needs no display. Immutable.
 *
 * <pre>{@code
 * Plot.of(result).withLogScale().write("fit.pdf");
 * }</pre>
 *
 * <p>A setting that does not apply to the kind of result throws a {@link BadInputException}.
 */
public final class Plot {
  private static final int MOST_SETS = 24;

  private final Object result;
  private final Function<PlotSettings, Figure> figure;
  private final PlotSettings settings;
  private final boolean overwrite;

  private Plot(Object result, Function<PlotSettings, Figure> figure) {
    this(result, figure, PlotSettings.DEFAULTS, false);
  }

  private Plot(
      Object result,
      Function<PlotSettings, Figure> figure,
      PlotSettings settings,
      boolean overwrite) {
    this.result = result;
    this.figure = figure;
    this.settings = settings;
    this.overwrite = overwrite;
  }

  /** Plots a fit in one or two dimensions: the data, the model, the pulls and the estimates. */
  public static Plot of(FitResult fit) {
    checkDimension(fit.data());
    return new Plot(fit, settings -> FitFigure.of(fit, settings));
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
    fit.sets().forEach(set -> checkDimension(set.data()));
    return new Plot(fit, settings -> FitFigure.of(fit, settings));
  }

  /** Plots the fit of a workspace: each channel's samples, and the nuisance parameters' pulls. */
  public static Plot of(Workspace workspace, JointResult fit) {
    if (!fit.dataSets().parameterNames().equals(workspace.dataSets().parameterNames())
        || fit.sets().size() != workspace.dataSets().sets().size()) {
      throw new BadInputException("the fit is not of this workspace; fit its dataSets()");
    }
    return new Plot(fit, settings -> WorkspaceFigure.of(workspace, fit, settings));
  }

  /** Plots an upper limit, or the CLs of a tested value, against the bands of the expected one. */
  public static Plot of(LimitResult limit) {
    LimitFigure.check(limit);
    return new Plot(limit, settings -> LimitFigure.of(limit, settings));
  }

  /** Plots the observed and expected limits over a scan, above the local significance. */
  public static Plot of(LimitScan scan) {
    LimitFigure.check(scan);
    return new Plot(scan, settings -> LimitFigure.of(scan, settings));
  }

  /** Plots a goodness-of-fit test in one or two dimensions: data, expected shape and residuals. */
  public static Plot of(GofResult test) {
    checkDimension(test.histogram());
    return new Plot(test, settings -> TestFigure.of(test, settings));
  }

  /** Plots a comparison in one or two dimensions: both histograms, and the residuals. */
  public static Plot of(ComparisonResult test) {
    checkDimension(test.first());
    return new Plot(test, settings -> TestFigure.of(test, settings));
  }

  /** Plots a search: the data under both hypotheses, and the statistic over the scan. */
  public static Plot of(SearchResult search) {
    return new Plot(search, settings -> SearchFigure.of(search, settings));
  }

  /** Plots a search in both directions. */
  public static Plot of(Verdict verdict) {
    return new Plot(verdict, settings -> SearchFigure.of(verdict, settings));
  }

  /** Plots a study: each method's bias, pull width, coverage and estimates. */
  public static Plot of(StudyResult study) {
    return new Plot(study, settings -> StudyFigure.of(study, settings));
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
    return new Plot(copy, settings -> TrendFigure.of(copy, settings));
  }

  /** Puts the contents on a logarithmic axis or colour scale. */
  public Plot withLogScale() {
    return with(settings.withLogScale());
  }

  /** States a fit's profile errors in place of the symmetric ones, if its method has a profile. */
  public Plot withProfileErrors() {
    require(result instanceof Estimates, "profile errors are for the plot of a fit");
    return with(settings.withProfileErrors());
  }

  /** States the p-value that toys gave for a fit or a test in place of the asymptotic one. */
  public Plot withToys(ToyPValue pValue) {
    require(
        result instanceof Estimates || result instanceof TestResult,
        "a p-value from toys is for the plot of a fit or a test");
    return with(settings.withToys(pValue));
  }

  /**
   * Replaces the data's titles. They may hold ROOT's or LaTeX's markup.
   *
   * @param axes the title of each coordinate and then that of the contents; any may be left off
   */
  public Plot withTitles(String title, String... axes) {
    require(
        !(result instanceof StudyResult), "titles are for the plot of data, which a study lacks");
    require(!(result instanceof List), "trends take their titles from their points");
    return with(settings.withTitles(Titles.of(title, axes)));
  }

  /** Names the two histograms of a comparison, in place of "First" and "Second". */
  public Plot withNames(String first, String second) {
    require(result instanceof ComparisonResult, "two names are for the plot of a comparison");
    return with(settings.withNames(first, second));
  }

  /** Lets {@link #write(Path)} replace a file that exists. */
  public Plot withOverwrite() {
    return new Plot(result, figure, settings, true);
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
    PlotFile.of(file, overwrite).write(figure.apply(settings));
  }

  /** Writes the plot to the file of this name, as {@link #write(Path)} does. */
  public void write(String file) {
    write(Paths.get(file));
  }

  private Plot with(PlotSettings changed) {
    return new Plot(result, figure, changed, overwrite);
  }

  private static void require(boolean applies, String purpose) {
    if (!applies) {
      throw new BadInputException(purpose + "; leave this setting out");
    }
  }

  private static void checkDimension(Data data) {
    if (data.dimension() > 2) {
      throw new BadInputException(
          "a plot shows one or two dimensions, and the data have "
              + data.dimension()
              + "; look at each bin's pull or residual instead");
    }
  }
}
