package hep.binfit.plugin.internal;

import hep.aida.IAnalysisFactory;
import hep.aida.IBaseHistogram;
import hep.aida.ICloud;
import hep.aida.IDataPointSet;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.IHistogram;
import hep.binfit.aida.Binfit;
import hep.binfit.aida.BinfitAnalysisFactory;
import hep.binfit.aida.internal.RegisteredMethod;
import hep.binfit.plots.internal.result.FitFigure;
import hep.binfit.plots.internal.result.PlotSettings;
import hep.binfit.plots.internal.result.TestFigure;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.gof.ComparisonResult;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.internal.text.Doubt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** The three dialogs' work: from what was typed to a report and a plot. */
public final class Analyses {
  /** The choice that leaves a test to the data. */
  public static final String AUTOMATIC = "auto";

  private final String common;

  private Analyses(String common) {
    this.common = common;
  }

  /** Works on the bins whose centres lie between two typed numbers; either may be empty. */
  public static Analyses within(String from, String to) {
    return new Analyses(Words.rangeOption(from, to));
  }

  /** Adds an option, such as a fit's pValue or a comparison's test, unless it is automatic. */
  public Analyses choosing(String option, String choice) {
    return choice.equals(AUTOMATIC)
        ? this
        : new Analyses(Words.options(common, option + "=" + choice));
  }

  /**
   * Fits a histogram, a profile, a cloud or a point set with the sum of a model, which may be
   * empty, and templates, which go by their names.
   */
  public Finding fit(
      Object data,
      FitMethod method,
      String model,
      List<ParameterEntry> entries,
      List<IHistogram> templates) {
    if (data instanceof ICloud
        && ((ICloud) data).dimension() > 1
        && !((ICloud) data).isConverted()) {
      throw new BadInputException(
          "this dialog fits clouds of one dimension; convert this one to a histogram, or fit it in a script");
    }
    IFitter fitter = fitter(method);
    List<IFunction> terms = new ArrayList<>();
    if (!model.isEmpty() || templates.isEmpty()) {
      ParameterEntry.of(model, entries).forEach(entry -> entry.applyTo(fitter));
      terms.add(ParameterEntry.function(model, entries));
    }
    templates.forEach(
        template -> terms.add(Binfit.template(AidaObjects.nameOf(template), template)));
    IFitResult result = fit(fitter, data, terms.stream().reduce(Binfit::sum).get(), common);
    List<Warning> warnings = new ArrayList<>(Binfit.warnings(result));
    // The drawing scales unequal bins, so its curve does lie on the data.
    warnings.removeIf(warning -> Doubt.CURVE_OFF_HEIGHTS.is(warning));
    FitResult details = Binfit.details(result);
    return new Finding(
        Report.of(details, warnings),
        settings(data, details.data().dimension()),
        settings -> FitFigure.of(details, settings));
  }

  /** Tests against a model's shape, of which the parameters that are not fixed are fitted. */
  public Finding test(
      IHistogram data, String test, boolean merge, String model, List<ParameterEntry> entries) {
    String free =
        ParameterEntry.of(model, entries).stream()
            .filter(entry -> !entry.fixed)
            .map(entry -> entry.name)
            .collect(Collectors.joining(" ", "free=\"", " \""));
    IFunction function = ParameterEntry.function(model, entries);
    return tested(
        Binfit.goodnessOfFit(data, function, Words.options(options(test, merge), free)), data);
  }

  /** Tests against the shape of a histogram that is taken as exact. */
  public Finding test(IHistogram data, String test, boolean merge, IHistogram expected) {
    return tested(Binfit.goodnessOfFit(data, expected, options(test, merge)), data);
  }

  public Finding compare(IHistogram first, IHistogram second, boolean totals, boolean merge) {
    String options = Words.options(common, "normalization=" + totals, "mergeBins=" + merge);
    ComparisonResult result = Binfit.compare(first, second, options);
    return new Finding(
        Report.of(result, Collections.emptyMap()),
        settings(first, first.dimension())
            .withNames(AidaObjects.nameOf(first), AidaObjects.nameOf(second)),
        settings -> TestFigure.of(result, settings));
  }

  /** Wraps the factory itself, so that the dialogs work even where scripts cannot be hooked. */
  static IFitter fitter(FitMethod method) {
    return new BinfitAnalysisFactory(IAnalysisFactory.create())
        .createFitFactory()
        .createFitter(RegisteredMethod.nameOf(method));
  }

  /** Refuses data that admit no fit, for which a script would get a result without details. */
  static IFitResult fit(IFitter fitter, Object data, IFunction function, String options) {
    IFitResult result =
        data instanceof IDataPointSet
            ? fitter.fit((IDataPointSet) data, function, options)
            : fitter.fit((IBaseHistogram) data, function, options);
    for (Warning warning : Binfit.warnings(result)) {
      if (Doubt.UNFITTABLE.is(warning)) {
        throw new BadInputException(warning.message());
      }
    }
    return result;
  }

  private static PlotSettings settings(Object data, int dimension) {
    Titles titles = AidaObjects.titlesOf(data);
    PlotSettings titled = PlotSettings.DEFAULTS.withTitle(titles.title());
    for (int axis = 0; axis <= dimension; axis++) {
      titled = titles.axis(axis).isEmpty() ? titled : titled.withAxisTitle(axis, titles.axis(axis));
    }
    return dimension > 2 ? titled.withUnrolledBins() : titled;
  }

  private String options(String test, boolean merge) {
    return Words.options(choosing("test", test).common, "mergeBins=" + merge);
  }

  private static Finding tested(GofResult result, IHistogram data) {
    return new Finding(
        Report.of(result, result.parameters()),
        settings(data, data.dimension()),
        settings -> TestFigure.of(result, settings));
  }
}
