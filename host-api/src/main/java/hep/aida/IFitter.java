package hep.aida;

/** Fits functions to data. */
public interface IFitter {
  IFitResult fit(IFitData data, IFunction function);

  IFitResult fit(IFitData data, IFunction function, String options);

  IFitResult fit(IFitData data, String model);

  IFitResult fit(IFitData data, String model, String options);

  IFitResult fit(IFitData data, String model, double[] start);

  IFitResult fit(IFitData data, String model, double[] start, String options);

  IFitResult fit(IBaseHistogram data, IFunction function);

  IFitResult fit(IBaseHistogram data, IFunction function, String options);

  IFitResult fit(IBaseHistogram data, String model);

  IFitResult fit(IBaseHistogram data, String model, String options);

  IFitResult fit(IBaseHistogram data, String model, double[] start);

  IFitResult fit(IBaseHistogram data, String model, double[] start, String options);

  IFitResult fit(IDataPointSet data, IFunction function);

  IFitResult fit(IDataPointSet data, IFunction function, String options);

  IFitResult fit(IDataPointSet data, String model);

  IFitResult fit(IDataPointSet data, String model, String options);

  IFitResult fit(IDataPointSet data, String model, double[] start);

  IFitResult fit(IDataPointSet data, String model, double[] start, String options);

  void setEngine(String name);

  String engineName();

  IFitParameterSettings fitParameterSettings(String name);

  String[] listParameterSettings();

  void resetParameterSettings();

  void setConstraint(String expression);

  String[] constraints();

  void resetConstraints();

  void setFitMethod(String name);

  String fitMethodName();

  IDataPointSet createScan1D(
      IFitData data, IFunction function, String parameter, int points, double lower, double upper);

  IDataPointSet createContour(
      IFitData data, IFitResult result, String first, String second, int points, double rise);

  void setUseFunctionGradient(boolean use);

  boolean useFunctionGradient();
}
