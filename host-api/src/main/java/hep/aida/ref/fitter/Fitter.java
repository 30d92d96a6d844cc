package hep.aida.ref.fitter;

import hep.aida.IDataPointSet;
import hep.aida.IFitResult;
import hep.aida.IFunction;
import hep.aida.ext.IExtFitter;
import hep.aida.ext.IOptimizer;

/** JAIDA's fitter. Only this declaration of it is abstract. */
public abstract class Fitter implements IExtFitter {
  /** Sets the method and the engine through their setters, as JAIDA does. */
  public Fitter(String method, String engine, String options) {
    setFitMethod(method);
    setEngine(engine);
  }

  public abstract IOptimizer optimizer();

  public abstract IFitResult fit(IDataPointSet data, IFunction function, double[] start);

  public abstract IFitResult fit(
      IDataPointSet data, IFunction function, double[] start, String options, Object correlations);
}
