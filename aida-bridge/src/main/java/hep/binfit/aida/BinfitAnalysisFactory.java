package hep.binfit.aida;

import hep.aida.IAnalysisFactory;
import hep.aida.IDataPointSetFactory;
import hep.aida.IFitFactory;
import hep.aida.IFunctionFactory;
import hep.aida.IGenericFactory;
import hep.aida.IHistogramFactory;
import hep.aida.IPlotterFactory;
import hep.aida.ITree;
import hep.aida.ITreeFactory;
import hep.aida.ITupleFactory;
import hep.binfit.aida.internal.Hook;

/**
 * The host's factory, with binfit's methods added to its fitters. {@code IAnalysisFactory.create()}
 * returns one when the jar is on the class path. A program that has its factory from elsewhere
 * wraps that:
 *
 * <pre>{@code
 * IFitter fitter = new BinfitAnalysisFactory(factory).createFitFactory().createFitter("bakercousins");
 * }</pre>
 *
 * <p>Each overload goes to the same one of the host, since JAS3 overrides only some of them.
 */
public final class BinfitAnalysisFactory extends IAnalysisFactory {
  private final IAnalysisFactory host;

  /** Wraps a new factory of the host on the class path. */
  public BinfitAnalysisFactory() {
    this(Hook.newHostFactory());
  }

  /** Wraps a factory that exists already. */
  public BinfitAnalysisFactory(IAnalysisFactory host) {
    this.host = host instanceof BinfitAnalysisFactory ? ((BinfitAnalysisFactory) host).host : host;
  }

  /** Returns the host's own factory, for code that casts what it makes to the host's classes. */
  public IAnalysisFactory host() {
    return host;
  }

  @Override
  public IFitFactory createFitFactory() {
    return new BridgeFitFactory(host.createFitFactory(), host);
  }

  @Override
  public IFitFactory createFitFactory(String options) {
    return new BridgeFitFactory(host.createFitFactory(options), host);
  }

  @Override
  public ITreeFactory createTreeFactory() {
    return host.createTreeFactory();
  }

  @Override
  public ITreeFactory createTreeFactory(String options) {
    return host.createTreeFactory(options);
  }

  @Override
  public IHistogramFactory createHistogramFactory(ITree tree) {
    return host.createHistogramFactory(tree);
  }

  @Override
  public IHistogramFactory createHistogramFactory(ITree tree, String options) {
    return host.createHistogramFactory(tree, options);
  }

  @Override
  public IDataPointSetFactory createDataPointSetFactory(ITree tree) {
    return host.createDataPointSetFactory(tree);
  }

  @Override
  public IDataPointSetFactory createDataPointSetFactory(ITree tree, String options) {
    return host.createDataPointSetFactory(tree, options);
  }

  @Override
  public ITupleFactory createTupleFactory(ITree tree) {
    return host.createTupleFactory(tree);
  }

  @Override
  public ITupleFactory createTupleFactory(ITree tree, String options) {
    return host.createTupleFactory(tree, options);
  }

  @Override
  public IFunctionFactory createFunctionFactory(ITree tree) {
    return host.createFunctionFactory(tree);
  }

  @Override
  public IFunctionFactory createFunctionFactory(ITree tree, String options) {
    return host.createFunctionFactory(tree, options);
  }

  @Override
  public IPlotterFactory createPlotterFactory() {
    return host.createPlotterFactory();
  }

  @Override
  public IPlotterFactory createPlotterFactory(String options) {
    return host.createPlotterFactory(options);
  }

  @Override
  public IGenericFactory createGenericFactory(String type) {
    return host.createGenericFactory(type);
  }

  @Override
  public IGenericFactory createGenericFactory(String type, String options) {
    return host.createGenericFactory(type, options);
  }

  @Override
  public IGenericFactory createManagedObjectGenericFactory(String type, ITree tree) {
    return host.createManagedObjectGenericFactory(type, tree);
  }

  @Override
  public IGenericFactory createManagedObjectGenericFactory(
      String type, ITree tree, String options) {
    return host.createManagedObjectGenericFactory(type, tree, options);
  }
}
