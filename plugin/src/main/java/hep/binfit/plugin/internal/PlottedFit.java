package hep.binfit.plugin.internal;

import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.binfit.aida.Binfit;
import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Model;
import java.util.ArrayList;
import java.util.List;

/** A fit from a plot's own menu: of the function drawn there, to the object behind the bars. */
public final class PlottedFit {
  public final FitResult result;
  public final Report report;

  private PlottedFit(IFitResult fitted) {
    result = Binfit.details(fitted);
    List<Warning> warnings = new ArrayList<>(Binfit.warnings(fitted));
    // The bridge's wording names an option, which a menu cannot give.
    warnings.replaceAll(
        warning ->
            Doubt.CURVE_OFF_HEIGHTS.is(warning)
                ? new Warning(
                    warning.code(),
                    "the bins are unequal, and the curve gives the content of a bin of width "
                        + Numbers.text(result.referenceWidth())
                        + ", so it lies below the wider bars; \"Fit with binfit\" in the tree draws both in one unit")
                : warning);
    report = Report.of(result, warnings);
  }

  /**
   * Fits from the function's present values, which it keeps. If that fails for one of the menu's
   * shapes, which JAS3 draws without a look at the data, the start values come from the data.
   *
   * @param places where the data are plotted
   */
  public static PlottedFit of(
      FitMethod method,
      Object data,
      ShownRange range,
      IFunction drawn,
      boolean[] free,
      double[] places) {
    Model shapes = MenuShapes.modelOf(drawn, places).orElse(null);
    if (shapes == null) {
      return fit(method, data, range, drawn, free);
    }
    IFunction started = Binfit.function(shapes);
    IFunction unstarted = Binfit.function(shapes);
    started.setParameters(drawn.parameters());
    for (int i = 0; i < free.length; i++) {
      if (!free[i]) {
        unstarted.setParameter(shapes.parameterNames().get(i), drawn.parameters()[i]);
      }
    }
    PlottedFit first = fit(method, data, range, started, free);
    return first.result.isValid() ? first : fit(method, data, range, unstarted, free);
  }

  private static PlottedFit fit(
      FitMethod method, Object data, ShownRange range, IFunction function, boolean[] free) {
    IFitter fitter = Analyses.fitter(method);
    String[] names = function.parameterNames();
    for (int i = 0; i < names.length; i++) {
      fitter.fitParameterSettings(names[i]).setFixed(!free[i]);
    }
    return new PlottedFit(
        Analyses.fit(fitter, data, function, Words.rangeOption(range.from, range.to)));
  }
}
