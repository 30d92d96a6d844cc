package hep.aida;

/** Makes functions. */
public interface IFunctionFactory {
  IFunction createFunctionByName(String path, String model);

  IFunction createFunctionFromScript(
      String path, int dimension, String expression, String parameters, String description);

  IFunction cloneFunction(String path, IFunction function);

  IFunctionCatalog catalog();
}
