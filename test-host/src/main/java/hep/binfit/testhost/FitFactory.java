package hep.binfit.testhost;

import hep.aida.IFitData;
import hep.aida.IFitFactory;
import hep.aida.IFitter;
import hep.aida.ext.IFitMethod;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Makes the stock fitter, and lists the methods that services add. */
public final class FitFactory implements IFitFactory {
  FitFactory() {}

  static Stream<IFitMethod> services() {
    return ServiceLoader.load(IFitMethod.class).stream().map(ServiceLoader.Provider::get);
  }

  @Override
  public IFitData createFitData() {
    return new ReducedData();
  }

  @Override
  public IFitter createFitter() {
    return createFitter("chi2");
  }

  @Override
  public IFitter createFitter(String method) {
    return createFitter(method, "jminuit");
  }

  @Override
  public IFitter createFitter(String method, String engine) {
    return new StockFitter(method, engine);
  }

  @Override
  public IFitter createFitter(String method, String engine, String options) {
    return createFitter(method, engine);
  }

  @Override
  public String[] availableFitMethods() {
    return Stream.concat(Stream.of("chi2"), services().map(m -> m.fitMethodNames()[0]))
        .toArray(String[]::new);
  }

  @Override
  public String[] availableFitEngines() {
    return new String[] {"jminuit"};
  }
}
