package hep.binfit.aida;

import hep.aida.IAnalysisFactory;
import hep.aida.IFitData;
import hep.aida.IFitFactory;
import hep.aida.IFitter;
import hep.binfit.aida.internal.Options;
import hep.binfit.aida.internal.RegisteredMethod;
import hep.binfit.stats.fit.FitMethod;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The host's fit factory, whose fitters also know binfit's methods. */
final class BridgeFitFactory implements IFitFactory {
  private final IFitFactory host;
  private final IAnalysisFactory aida;

  BridgeFitFactory(IFitFactory host, IAnalysisFactory aida) {
    this.host = host;
    this.aida = aida;
  }

  @Override
  public IFitData createFitData() {
    return SourceCopy.keptBeside(host.createFitData());
  }

  @Override
  public IFitter createFitter() {
    MethodChoice choice = MethodChoice.of(null);
    return choice.name == null ? wrap(host.createFitter(), choice, null) : createFitter(null);
  }

  @Override
  public IFitter createFitter(@Nullable String method) {
    return create(method, null, null, (m, e) -> host.createFitter(m));
  }

  @Override
  public IFitter createFitter(@Nullable String method, @Nullable String engine) {
    return create(method, engine, null, host::createFitter);
  }

  @Override
  public IFitter createFitter(
      @Nullable String method, @Nullable String engine, @Nullable String options) {
    return create(method, engine, options, (m, e) -> host.createFitter(m, e, options));
  }

  @Override
  public String[] availableFitMethods() {
    Set<String> names = new LinkedHashSet<>(Arrays.asList(host.availableFitMethods()));
    for (FitMethod method : FitMethod.values()) {
      names.add(RegisteredMethod.nameOf(method));
    }
    return names.toArray(new String[0]);
  }

  @Override
  public String[] availableFitEngines() {
    return host.availableFitEngines();
  }

  /** One overload of the host's {@code createFitter}. */
  private interface Overload {
    IFitter create(@Nullable String method, @Nullable String engine);
  }

  private IFitter create(
      @Nullable String method,
      @Nullable String engine,
      @Nullable String options,
      Overload overload) {
    MethodChoice choice = MethodChoice.of(method);
    try {
      return wrap(
          choice.method == null ? overload.create(choice.name, engine) : standby(engine, options),
          choice,
          options);
    } catch (IllegalArgumentException e) {
      throw choice.explained(e);
    }
  }

  /**
   * Returns the stock fitter that holds the settings, and that {@code setFitMethod} may turn to.
   */
  private IFitter standby(@Nullable String engine, @Nullable String options) {
    boolean named =
        engine != null && !engine.isEmpty() && !engine.equalsIgnoreCase(BridgeResult.ENGINE);
    String stockOptions = Options.ofFitter(options).noClone ? "noClone=true" : "";
    return host.createFitter("chi2", named ? engine : "jminuit", stockOptions);
  }

  private IFitter wrap(IFitter stock, MethodChoice choice, @Nullable String options) {
    return new SwitchingFitter(stock, choice, options, aida);
  }
}
