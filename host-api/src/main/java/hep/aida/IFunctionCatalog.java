package hep.aida;

/** The functions that have names. */
public interface IFunctionCatalog {
  String[] list();

  boolean add(String name, IFunction function);
}
