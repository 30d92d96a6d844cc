package hep.binfit.aida;

import hep.aida.IAnalysisFactory;
import hep.aida.IBaseHistogram;
import hep.aida.ICloud;
import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.IHistogram;
import hep.aida.IProfile;
import hep.binfit.aida.internal.Hook;
import hep.binfit.aida.internal.WarningLog;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.ErrorBars;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.gof.ComparisonResult;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.limit.LimitResult;
import hep.binfit.stats.limit.LimitScan;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.search.Search;
import hep.binfit.stats.search.SearchResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What AIDA has no call for. The AIDA objects that these methods return are the host's own and
 * belong to no tree; a factory's {@code createCopy} puts one into a tree.
 *
 * <pre>{@code
 * IFitter fitter = IAnalysisFactory.create().createFitFactory().createFitter("bakercousins");
 * IFitResult result = fitter.fit(h, "g+p1");
 * double events = Binfit.details(result).yields().get(0).value();
 * IDataPointSet band = Binfit.errorBand(result, 100);
 * }</pre>
 *
 * <p>Templates, efficiencies and limits use the same fitter:
 *
 * <pre>{@code
 * IFitResult shares = fitter.fit(h, Binfit.sum(Binfit.template("s", signal), Binfit.function("p1")));
 * IFitResult turnOn = fitter.fit(Binfit.efficiency(passed, trials), "logistic");
 * fitter.setConstraint("mean = 125");
 * fitter.setConstraint("sigma = 2");
 * double limit = Binfit.upperLimit(fitter, mass, "ns*pdf(g)+e", "ns").upperLimit();
 * }</pre>
 *
 * <p>Tests and searches need none:
 *
 * <pre>{@code
 * double fits = Binfit.goodnessOfFit(h, "g+p1").pValue();
 * double agrees = Binfit.compare(h1, h2).pValue();
 * Search bump = Search.forSignal(Model.parse("e"), Model.parse("g")).withFixed("sigma", 2);
 * double sigma = Binfit.search(mass, bump, Scan.linear("mean", 110, 150, 41)).sigma();
 * }</pre>
 */
public final class Binfit {
  private Binfit() {}

  /**
   * Makes {@code IAnalysisFactory.create()} return binfit's factory from now on, over the one that
   * it returned so far. Only a program that sets the system property {@code
   * hep.aida.IAnalysisFactory} needs this, after it has set it.
   */
  public static void install() {
    Hook.install();
  }

  /**
   * Brings binfit's methods to an object that makes its fitter with {@code new} and keeps it in a
   * field, as DataMelt's {@code HFitter} does. The fitter keeps its method and settings.
   */
  public static void installIn(Object owner) {
    HeldFitters.wrapAllIn(owner);
  }

  /** Tells whether {@code IAnalysisFactory.create()} returns binfit's factory. */
  public static boolean isActive() {
    return Hook.isActive();
  }

  /** Says whether binfit is active, what has bypassed it, and how to mend that. */
  public static String status() {
    return Hook.status();
  }

  /**
   * Returns all that binfit knows of a fit: yields, p-value, pulls, profiles and the printed table.
   *
   * @throws hep.binfit.stats.UnfittableException if the data admitted no fit; such a result is not
   *     valid
   */
  public static FitResult details(IFitResult result) {
    Estimates estimates = BridgeResult.of(result).estimates();
    if (!(estimates instanceof FitResult)) {
      throw new BadInputException(
          "this fit is of several sets; pass one of its sets(), or pass it to Binfit.details as a SimultaneousResult");
    }
    return (FitResult) estimates;
  }

  /** Returns the same of a simultaneous fit, with each set's part. */
  public static JointResult details(SimultaneousResult result) {
    return (JointResult) BridgeResult.of(result).estimates();
  }

  /**
   * Returns every reason to doubt a fit: those of its {@link #details}, and those that concern
   * AIDA.
   */
  public static List<Warning> warnings(IFitResult result) {
    return BridgeResult.of(result).warnings();
  }

  /** Returns any of binfit's models, such as {@code bw+e} or a formula, as a function to fit. */
  public static IFunction function(String model) {
    return function(Model.parse(model));
  }

  /** Returns a model as a function to fit. Parameters that are not set start from the data. */
  public static IFunction function(Model model) {
    return function(FitFunction.of(model));
  }

  /** Returns a histogram as a function whose one parameter, of this name, multiplies it. */
  public static IFunction template(String name, IHistogram histogram) {
    return function(Model.template(name, fromAida(histogram)));
  }

  /** Returns the sum of templates and any other functions, with copies of their parameters. */
  public static IFunction sum(IFunction first, IFunction... others) {
    HostFunctions host = new HostFunctions(IAnalysisFactory.create());
    FitFunction sum = host.of(first);
    for (IFunction other : others) {
      sum = sum.plus(host.of(other));
    }
    return function(sum);
  }

  /** Returns fit data for the binomial fit of how many of the trials passed in each bin. */
  public static IFitData efficiency(IHistogram passed, IHistogram trials) {
    return SourceCopy.efficiency(
        passed, trials, IAnalysisFactory.create().createFitFactory().createFitData());
  }

  /** Adds a systematic covariance between the bins to a fitter's later fits; null removes it. */
  public static void setSystematics(IFitter fitter, double @Nullable [][] covariance) {
    SwitchingFitter.binfitOf(fitter).setSystematics(covariance);
  }

  /**
   * Starts a simultaneous fit or a limit with a fitter's method, options and parameter settings.
   */
  public static SimultaneousFit simultaneous(IFitter fitter) {
    return new SimultaneousFit(SwitchingFitter.binfitOf(fitter));
  }

  /** Returns the upper limit on one parameter of a model at 95%, with asymptotic CLs. */
  public static LimitResult upperLimit(
      IFitter fitter, IBaseHistogram data, String model, String parameter) {
    return upperLimit(fitter, data, model, parameter, "");
  }

  /** Returns the limit with the options of {@link SimultaneousFit#upperLimit(String, String)}. */
  public static LimitResult upperLimit(
      IFitter fitter,
      IBaseHistogram data,
      String model,
      String parameter,
      @Nullable String options) {
    return simultaneous(fitter).plus(data, model).upperLimit(parameter, options);
  }

  /** Returns a scan's observed limits, to plot. A limit that was not found is NaN. */
  public static IDataPointSet toAida(String name, LimitScan limits) {
    return toAida().observedLimits(name, limits);
  }

  /** Returns a scan's expected limits, with the band of 1 or 2 sigma as their errors. */
  public static IDataPointSet expectedLimits(LimitScan limits, int sigmas) {
    return toAida().expectedLimits(limits, sigmas);
  }

  /** Returns a histogram's counts with Garwood's error bars, to plot. */
  public static IDataPointSet errorBars(IHistogram histogram) {
    return errorBars(histogram, "garwood");
  }

  /** Returns a histogram's counts with the error bars "garwood" or "almeida", to plot. */
  public static IDataPointSet errorBars(IHistogram histogram, String kind) {
    return toAida("error bars", ErrorBars.parse(kind).of(fromAida(histogram)));
  }

  /** Returns an efficiency with Clopper and Pearson's error bars, to plot. */
  public static IDataPointSet errorBars(IHistogram passed, IHistogram trials) {
    return errorBars(passed, trials, "clopper-pearson");
  }

  /** Returns an efficiency with the error bars "clopper-pearson" or "almeida", to plot. */
  public static IDataPointSet errorBars(IHistogram passed, IHistogram trials, String kind) {
    return toAida(
        "efficiency", ErrorBars.parse(kind).of(Efficiency.of(fromAida(passed), fromAida(trials))));
  }

  /**
   * Returns a one-dimensional fitted curve and its error at so many points across the fit's range.
   */
  public static IDataPointSet errorBand(IFitResult result, int points) {
    return toAida("error band", ErrorBand.of(details(result), points));
  }

  /** Tests a histogram against a model's shape, with all its parameters fitted. */
  public static GofResult goodnessOfFit(IHistogram histogram, String model) {
    return goodnessOfFit(histogram, model, "");
  }

  /** Tests against a model with options, such as {@code test=unknown, mergeBins=true}. */
  public static GofResult goodnessOfFit(
      IHistogram histogram, String model, @Nullable String options) {
    return WarningLog.logged(() -> HistogramTests.against(histogram, model, options));
  }

  /** Tests a histogram against a function's shape as it stands. A fit's function is fitted anew. */
  public static GofResult goodnessOfFit(IHistogram histogram, IFunction function) {
    return goodnessOfFit(histogram, function, "");
  }

  /** Tests against a function with options; {@code free="mean,sigma"} fits those parameters. */
  public static GofResult goodnessOfFit(
      IHistogram histogram, IFunction function, @Nullable String options) {
    return WarningLog.logged(() -> HistogramTests.against(histogram, function, options));
  }

  /** Tests a histogram against the shape of another that is taken as exact. */
  public static GofResult goodnessOfFit(IHistogram histogram, IHistogram expected) {
    return goodnessOfFit(histogram, expected, "");
  }

  /** Tests against an exact histogram with options, such as {@code range="(0,5)"}. */
  public static GofResult goodnessOfFit(
      IHistogram histogram, IHistogram expected, @Nullable String options) {
    return WarningLog.logged(() -> HistogramTests.against(histogram, expected, options));
  }

  /** Tests a histogram against one positive probability for each bin, the last axis fastest. */
  public static GofResult goodnessOfFit(IHistogram histogram, double[] probabilities) {
    return goodnessOfFit(histogram, probabilities, "");
  }

  /** Tests against probabilities with options, such as {@code test=known}. */
  public static GofResult goodnessOfFit(
      IHistogram histogram, double[] probabilities, @Nullable String options) {
    return WarningLog.logged(() -> HistogramTests.against(histogram, probabilities, options));
  }

  /** Tests whether two independent histograms, weighted or not, have the same shape. */
  public static ComparisonResult compare(IHistogram first, IHistogram second) {
    return compare(first, second, "");
  }

  /** Compares with options, such as {@code test=chi2, normalization=true}. */
  public static ComparisonResult compare(
      IHistogram first, IHistogram second, @Nullable String options) {
    return WarningLog.logged(() -> HistogramTests.compare(first, second, options));
  }

  /**
   * Tests a null model or a background against an alternative or a signal, and returns T at equal
   * steps of one of the alternative's parameters. Its others keep their values. The annotation
   * holds {@code best}, {@code statistic}, {@code localSigma}, the global {@code pValue} and {@code
   * sigma}, and a {@code summary} to print.
   */
  public static IDataPointSet search(
      IBaseHistogram data,
      IFunction nullModel,
      IFunction alternative,
      String parameter,
      double lower,
      double upper,
      int points) {
    return search(data, nullModel, alternative, parameter, lower, upper, points, "");
  }

  /** Searches with the option {@code formula=steps} or {@code formula=paper}, the default here. */
  public static IDataPointSet search(
      IBaseHistogram data,
      IFunction nullModel,
      IFunction alternative,
      String parameter,
      double lower,
      double upper,
      int points,
      @Nullable String options) {
    FunctionSearch made =
        new FunctionSearch(
            new HostFunctions(IAnalysisFactory.create()), nullModel, alternative, parameter);
    return toAida(
        "search",
        search(data, made.with(options), Scan.linear(made.scanned, lower, upper, points)));
  }

  /** Runs any search on a histogram or a cloud. The result can run toys, and become a point set. */
  public static SearchResult search(IBaseHistogram data, Search search, Scan scan) {
    return FunctionSearch.run(data, search, scan);
  }

  /** Returns the search between two functions, to be given a range, limits or a background. */
  public static Search searchOf(IFunction nullModel, IFunction alternative, String scanned) {
    return new FunctionSearch(
            new HostFunctions(IAnalysisFactory.create()), nullModel, alternative, scanned)
        .search;
  }

  /** Returns a search's T over its scan, with the significance in the annotation. */
  public static IDataPointSet toAida(String name, SearchResult result) {
    return FunctionSearch.toPoints(toAida(), name, result);
  }

  /** Copies a histogram, with its sums of squared weights, entries, outflows and titles. */
  public static Histogram fromAida(IHistogram histogram) {
    return FromAida.wholeHistogram(histogram);
  }

  /** Copies a profile. An empty bin becomes a point without errors, which fits leave out. */
  public static Points fromAida(IProfile profile) {
    return FromAida.points(profile, FromAida.sameOrder(profile.dimension()))
        .withTitles(FromAida.titles(profile));
  }

  /** Copies a cloud that has not been converted, with its weights. */
  public static Sample fromAida(ICloud cloud) {
    return FromAida.sample(cloud, FromAida.sameOrder(cloud.dimension()))
        .withTitles(FromAida.titles(cloud));
  }

  /** Copies a point set, whose last coordinate is the value. */
  public static Points fromAida(IDataPointSet points) {
    return FromAida.points(points);
  }

  /** Returns a histogram as an {@code IHistogram1D}, {@code 2D} or {@code 3D}. */
  public static IHistogram toAida(String name, Histogram histogram) {
    return toAida().histogram(name, histogram);
  }

  /** Returns points as a point set. Those made from bins get half the width as their x error. */
  public static IDataPointSet toAida(String name, Points points) {
    return toAida().points(name, points);
  }

  /**
   * Returns a sample as an {@code ICloud1D}, {@code 2D} or {@code 3D} that never converts itself.
   */
  public static ICloud toAida(String name, Sample sample) {
    return toAida().cloud(name, sample);
  }

  private static IFunction function(FitFunction source) {
    return new BinfitFunction(source, source.names, new HostFunctions(IAnalysisFactory.create()));
  }

  private static ToAida toAida() {
    return new ToAida(IAnalysisFactory.create());
  }
}
