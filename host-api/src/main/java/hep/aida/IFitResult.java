package hep.aida;

/** The outcome of a fit. */
public interface IFitResult {
  boolean isValid();

  int fitStatus();

  IFunction fittedFunction();

  double quality();

  int ndf();

  double covMatrixElement(int i, int j);

  String fitMethodName();

  String engineName();

  String dataDescription();

  String[] constraints();

  IFitParameterSettings fitParameterSettings(String name);

  double[] fittedParameters();

  String[] fittedParameterNames();

  double fittedParameter(String name);

  double[] errors();

  double[] errorsPlus();

  double[] errorsMinus();
}
