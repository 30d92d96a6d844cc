package hep.binfit.testhost;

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

/** The host's way in. It has no plotter and no generic factories. */
public class HostFactory extends IAnalysisFactory {
  public HostFactory() {}

  @Override
  public ITreeFactory createTreeFactory(String options) {
    return new DataFactory(null);
  }

  @Override
  public IHistogramFactory createHistogramFactory(ITree tree, String options) {
    return new DataFactory(tree);
  }

  @Override
  public IDataPointSetFactory createDataPointSetFactory(ITree tree, String options) {
    return new DataFactory(tree);
  }

  @Override
  public ITupleFactory createTupleFactory(ITree tree, String options) {
    return new DataFactory(tree);
  }

  @Override
  public IFunctionFactory createFunctionFactory(ITree tree, String options) {
    return new FunctionFactory();
  }

  @Override
  public IFitFactory createFitFactory(String options) {
    return new FitFactory();
  }

  @Override
  public IPlotterFactory createPlotterFactory(String options) {
    throw new UnsupportedOperationException("no plotter");
  }

  @Override
  public IGenericFactory createGenericFactory(String type, String options) {
    throw new UnsupportedOperationException(type);
  }

  @Override
  public IGenericFactory createManagedObjectGenericFactory(
      String type, ITree tree, String options) {
    throw new UnsupportedOperationException(type);
  }
}
