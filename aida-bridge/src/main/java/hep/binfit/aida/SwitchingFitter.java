package hep.binfit.aida;

import hep.aida.IAnalysisFactory;
import hep.aida.IBaseHistogram;
import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import hep.aida.IFitParameterSettings;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.ext.IExtFitter;
import hep.aida.ext.IOptimizer;
import hep.binfit.aida.internal.Hook;
import hep.binfit.stats.BadInputException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sends each call to binfit or, unchanged, to the host's fitter, by the method that is set. The
 * host's fitter keeps the parameter settings for both, so they outlast a change of method. It
 * extends JAIDA's fitter only to be cast to it.
 */
final class SwitchingFitter extends hep.aida.ref.fitter.Fitter {
  private final IFitter stock;
  private final BinfitFitter binfit;

  SwitchingFitter(
      IFitter stock, MethodChoice choice, @Nullable String options, IAnalysisFactory aida) {
    super("", "", "");
    this.stock = stock;
    binfit = new BinfitFitter(stock, choice, options, aida);
  }

  /** Returns binfit's half of a fitter, or refuses one that has none. */
  static BinfitFitter binfitOf(IFitter fitter) {
    if (!(fitter instanceof SwitchingFitter)) {
      throw new BadInputException(
          "this fitter is the host's own; binfit is " + Hook.statusAfterBypass());
    }
    return ((SwitchingFitter) fitter).binfit;
  }

  @Override
  public void setFitMethod(@Nullable String name) {
    if (isBeingBuilt()) {
      return;
    }
    MethodChoice next = MethodChoice.of(name);
    if (next.method == null) {
      binfit.handOverToHost();
      try {
        stock.setFitMethod(next.name);
      } catch (IllegalArgumentException e) {
        throw next.explained(e);
      }
    }
    binfit.choice = next;
  }

  @Override
  public String fitMethodName() {
    return binfit.methodName();
  }

  @Override
  public void setEngine(String name) {
    if (!isBeingBuilt() && (isStock() || !BridgeResult.ENGINE.equalsIgnoreCase(name))) {
      stock.setEngine(name);
    }
  }

  @Override
  public String engineName() {
    return isStock() ? stock.engineName() : BridgeResult.ENGINE;
  }

  @Override
  public IFitParameterSettings fitParameterSettings(String name) {
    return stock.fitParameterSettings(name);
  }

  @Override
  public String[] listParameterSettings() {
    return stock.listParameterSettings();
  }

  @Override
  public void resetParameterSettings() {
    stock.resetParameterSettings();
  }

  @Override
  public void setConstraint(String expression) {
    if (isStock()) {
      stock.setConstraint(expression);
    } else {
      binfit.rules.addConstraint(expression);
    }
  }

  @Override
  public String[] constraints() {
    return binfit.rules.constraints();
  }

  @Override
  public void resetConstraints() {
    binfit.rules.resetConstraints();
  }

  @Override
  public void setUseFunctionGradient(boolean use) {
    stock.setUseFunctionGradient(use);
  }

  @Override
  public boolean useFunctionGradient() {
    return stock.useFunctionGradient();
  }

  @Override
  public IDataPointSet createScan1D(
      IFitData data, IFunction function, String parameter, int points, double lower, double upper) {
    if (isStock()) {
      return stock.createScan1D(
          SourceCopy.forHost(data), function, parameter, points, lower, upper);
    }
    return binfit.scan(data, function, parameter, points, lower, upper);
  }

  @Override
  public IDataPointSet createContour(
      IFitData data, IFitResult result, String first, String second, int points, double rise) {
    if (isStock()) {
      return stock.createContour(SourceCopy.forHost(data), result, first, second, points, rise);
    }
    return binfit.contour(data, result, first, second, points, rise);
  }

  @Override
  public IFitResult fit(IBaseHistogram data, IFunction function) {
    return isStock() ? stock.fit(data, function) : binfit.fit(data, function, null);
  }

  @Override
  public IFitResult fit(IBaseHistogram data, IFunction function, @Nullable String options) {
    return isStock() ? stock.fit(data, function, options) : binfit.fit(data, function, options);
  }

  @Override
  public IFitResult fit(IBaseHistogram data, String model) {
    return isStock() ? stock.fit(data, model) : binfit.fit(data, model, null, null);
  }

  @Override
  public IFitResult fit(IBaseHistogram data, String model, @Nullable String options) {
    return isStock() ? stock.fit(data, model, options) : binfit.fit(data, model, null, options);
  }

  @Override
  public IFitResult fit(IBaseHistogram data, String model, double[] start) {
    return isStock() ? stock.fit(data, model, start) : binfit.fit(data, model, start, null);
  }

  @Override
  public IFitResult fit(
      IBaseHistogram data, String model, double[] start, @Nullable String options) {
    return isStock()
        ? stock.fit(data, model, start, options)
        : binfit.fit(data, model, start, options);
  }

  @Override
  public IFitResult fit(IDataPointSet data, IFunction function) {
    return isStock() ? stock.fit(data, function) : binfit.fit(data, function, null);
  }

  @Override
  public IFitResult fit(IDataPointSet data, IFunction function, @Nullable String options) {
    return isStock() ? stock.fit(data, function, options) : binfit.fit(data, function, options);
  }

  @Override
  public IFitResult fit(IDataPointSet data, String model) {
    return isStock() ? stock.fit(data, model) : binfit.fit(data, model, null, null);
  }

  @Override
  public IFitResult fit(IDataPointSet data, String model, @Nullable String options) {
    return isStock() ? stock.fit(data, model, options) : binfit.fit(data, model, null, options);
  }

  @Override
  public IFitResult fit(IDataPointSet data, String model, double[] start) {
    return isStock() ? stock.fit(data, model, start) : binfit.fit(data, model, start, null);
  }

  @Override
  public IFitResult fit(
      IDataPointSet data, String model, double[] start, @Nullable String options) {
    return isStock()
        ? stock.fit(data, model, start, options)
        : binfit.fit(data, model, start, options);
  }

  @Override
  public IFitResult fit(IFitData data, IFunction function) {
    return isStock()
        ? stock.fit(SourceCopy.forHost(data), function)
        : binfit.fit(data, function, null);
  }

  @Override
  public IFitResult fit(IFitData data, IFunction function, @Nullable String options) {
    return isStock()
        ? stock.fit(SourceCopy.forHost(data), function, options)
        : binfit.fit(data, function, options);
  }

  @Override
  public IFitResult fit(IFitData data, String model) {
    return isStock()
        ? stock.fit(SourceCopy.forHost(data), model)
        : binfit.fit(data, model, null, null);
  }

  @Override
  public IFitResult fit(IFitData data, String model, @Nullable String options) {
    return isStock()
        ? stock.fit(SourceCopy.forHost(data), model, options)
        : binfit.fit(data, model, null, options);
  }

  @Override
  public IFitResult fit(IFitData data, String model, double[] start) {
    return isStock()
        ? stock.fit(SourceCopy.forHost(data), model, start)
        : binfit.fit(data, model, start, null);
  }

  @Override
  public IFitResult fit(IFitData data, String model, double[] start, @Nullable String options) {
    return isStock()
        ? stock.fit(SourceCopy.forHost(data), model, start, options)
        : binfit.fit(data, model, start, options);
  }

  @Override
  public IFitResult fit(
      IDataPointSet data,
      IFunction function,
      @Nullable String options,
      @Nullable Object correlations) {
    return isStock()
        ? extended().fit(data, function, options, correlations)
        : fit(uncorrelated(data, correlations), function, options);
  }

  @Override
  public IFitResult fit(
      IDataPointSet data, String model, @Nullable String options, @Nullable Object correlations) {
    return isStock()
        ? extended().fit(data, model, options, correlations)
        : fit(uncorrelated(data, correlations), model, options);
  }

  @Override
  public IFitResult fit(
      IDataPointSet data,
      String model,
      double[] start,
      @Nullable String options,
      @Nullable Object correlations) {
    return isStock()
        ? extended().fit(data, model, start, options, correlations)
        : fit(uncorrelated(data, correlations), model, start, options);
  }

  @Override
  public IFitResult fit(
      IFitData data, IFunction function, @Nullable String options, @Nullable Object correlations) {
    return isStock()
        ? extended().fit(SourceCopy.forHost(data), function, options, correlations)
        : fit(uncorrelated(data, correlations), function, options);
  }

  @Override
  public IFitResult fit(
      IFitData data, String model, @Nullable String options, @Nullable Object correlations) {
    return isStock()
        ? extended().fit(SourceCopy.forHost(data), model, options, correlations)
        : fit(uncorrelated(data, correlations), model, options);
  }

  @Override
  public IFitResult fit(
      IFitData data,
      String model,
      double[] start,
      @Nullable String options,
      @Nullable Object correlations) {
    return isStock()
        ? extended().fit(SourceCopy.forHost(data), model, start, options, correlations)
        : fit(uncorrelated(data, correlations), model, start, options);
  }

  @Override
  public IFitResult fit(IDataPointSet data, IFunction function, double[] start) {
    return fit(data, startedAt(function, start));
  }

  @Override
  public IFitResult fit(
      IDataPointSet data,
      IFunction function,
      double @Nullable [] start,
      @Nullable String options,
      @Nullable Object correlations) {
    return fit(data, startedAt(function, start), options, correlations);
  }

  /** Like JAIDA, this writes the start values into the function that was passed. */
  private static IFunction startedAt(IFunction function, double @Nullable [] start) {
    if (start != null) {
      FitFunction.checkCount(start, Arrays.asList(function.parameterNames()));
      function.setParameters(start);
    }
    return function;
  }

  @Override
  public IOptimizer optimizer() {
    if (!isStock() || !(stock instanceof hep.aida.ref.fitter.Fitter)) {
      throw new BadInputException(
          "this fitter ("
              + fitMethodName()
              + ") has no IOptimizer to configure; leave the call out");
    }
    return ((hep.aida.ref.fitter.Fitter) stock).optimizer();
  }

  /** JAIDA's constructor sets a method and an engine before any field here has its value. */
  private boolean isBeingBuilt() {
    return stock == null;
  }

  private boolean isStock() {
    return binfit.choice.method == null;
  }

  private IExtFitter extended() {
    return (IExtFitter) stock;
  }

  private static <T> T uncorrelated(T data, @Nullable Object correlations) {
    if (correlations != null) {
      throw new BadInputException(
          "binfit's methods take no correlation object; give a covariance with Binfit.setSystematics");
    }
    return data;
  }
}
