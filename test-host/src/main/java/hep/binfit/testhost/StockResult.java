package hep.binfit.testhost;

import hep.aida.IFitParameterSettings;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.binfit.stats.fit.FitResult;

/** The stock fitter's result, which like JAIDA's always calls itself valid. */
public final class StockResult implements IFitResult {
  private final FitResult fit;
  private final IFunction function;
  private final IFitter fitter;
  private final String method;
  private final String description;

  StockResult(FitResult fit, IFunction function, IFitter fitter, String description) {
    this.fit = fit;
    this.function = function;
    this.fitter = fitter;
    this.method = fitter.fitMethodName();
    this.description = description;
  }

  @Override
  public boolean isValid() {
    return true;
  }

  @Override
  public int fitStatus() {
    return 3;
  }

  @Override
  public IFunction fittedFunction() {
    return function;
  }

  @Override
  public double quality() {
    return fit.statistic() / ndf();
  }

  @Override
  public int ndf() {
    return fit.ndf();
  }

  @Override
  public double covMatrixElement(int i, int j) {
    return fit.covariance()[i][j];
  }

  @Override
  public String fitMethodName() {
    return method;
  }

  @Override
  public String engineName() {
    return fitter.engineName();
  }

  @Override
  public String dataDescription() {
    return description;
  }

  @Override
  public String[] constraints() {
    return fitter.constraints();
  }

  @Override
  public IFitParameterSettings fitParameterSettings(String name) {
    return fitter.fitParameterSettings(name);
  }

  @Override
  public double[] fittedParameters() {
    return function.parameters();
  }

  @Override
  public String[] fittedParameterNames() {
    return function.parameterNames();
  }

  @Override
  public double fittedParameter(String name) {
    return function.parameter(name);
  }

  @Override
  public double[] errors() {
    return fit.errors();
  }

  @Override
  public double[] errorsPlus() {
    return errors();
  }

  @Override
  public double[] errorsMinus() {
    return errors();
  }
}
