package hep.aida.ext;

import hep.aida.IFunction;
import hep.aida.dev.IDevFitDataIterator;

/** The service that adds a fit method. */
public interface IFitMethod {
  int BINNED_FIT = 0;
  int UNBINNED_FIT = 1;

  int fitType();

  double evaluate(IDevFitDataIterator data, IFunction function);

  double evaluateSumElement(IDevFitDataIterator data, IFunction function);

  double[] evaluateGradient(int dimension, IDevFitDataIterator data, IFunction function);

  double[] evaluateGradientSumElement(IDevFitDataIterator data, IFunction function);

  String[] fitMethodNames();

  void clear();

  void setCorrelationObject(Object correlations);

  Object correlationObject();
}
