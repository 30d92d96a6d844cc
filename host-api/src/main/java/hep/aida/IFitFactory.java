package hep.aida;

/** Makes fitters and their data. */
public interface IFitFactory {
  IFitData createFitData();

  IFitter createFitter();

  IFitter createFitter(String method);

  IFitter createFitter(String method, String engine);

  IFitter createFitter(String method, String engine, String options);

  String[] availableFitMethods();

  String[] availableFitEngines();
}
