package hep.aida.ext;

import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import hep.aida.IFitResult;
import hep.aida.IFunction;
import hep.aida.dev.IDevFitter;

/** A fitter that also takes the points' correlations. */
public interface IExtFitter extends IDevFitter {
  IFitResult fit(IFitData data, IFunction function, String options, Object correlations);

  IFitResult fit(IFitData data, String model, String options, Object correlations);

  IFitResult fit(IFitData data, String model, double[] start, String options, Object correlations);

  IFitResult fit(IDataPointSet data, IFunction function, String options, Object correlations);

  IFitResult fit(IDataPointSet data, String model, String options, Object correlations);

  IFitResult fit(
      IDataPointSet data, String model, double[] start, String options, Object correlations);
}
