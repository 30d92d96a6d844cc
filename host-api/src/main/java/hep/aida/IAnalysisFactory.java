package hep.aida;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

/** The way into a host. Its look-up works here too, so that tests can run without a real one. */
public abstract class IAnalysisFactory {
  private static final String NAME = "hep.aida.IAnalysisFactory";

  public IAnalysisFactory() {}

  /** Makes the factory named by the system property, or a lower-case or usual service entry. */
  public static IAnalysisFactory create() {
    try {
      String name = System.getProperty(NAME);
      return Class.forName(name == null ? serviceEntry() : name)
          .asSubclass(IAnalysisFactory.class)
          .getConstructor()
          .newInstance();
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot create an IAnalysisFactory", e);
    }
  }

  private static String serviceEntry() throws IOException {
    for (String folder : new String[] {"/meta-inf/services/", "/META-INF/services/"}) {
      try (InputStream entry = IAnalysisFactory.class.getResourceAsStream(folder + NAME)) {
        if (entry != null) {
          return new BufferedReader(new InputStreamReader(entry, StandardCharsets.UTF_8))
              .readLine();
        }
      }
    }
    throw new IOException("no host is on the class path");
  }

  public ITreeFactory createTreeFactory() {
    return createTreeFactory("");
  }

  public abstract ITreeFactory createTreeFactory(String options);

  public IHistogramFactory createHistogramFactory(ITree tree) {
    return createHistogramFactory(tree, "");
  }

  public abstract IHistogramFactory createHistogramFactory(ITree tree, String options);

  public IDataPointSetFactory createDataPointSetFactory(ITree tree) {
    return createDataPointSetFactory(tree, "");
  }

  public abstract IDataPointSetFactory createDataPointSetFactory(ITree tree, String options);

  public ITupleFactory createTupleFactory(ITree tree) {
    return createTupleFactory(tree, "");
  }

  public abstract ITupleFactory createTupleFactory(ITree tree, String options);

  public IFunctionFactory createFunctionFactory(ITree tree) {
    return createFunctionFactory(tree, "");
  }

  public abstract IFunctionFactory createFunctionFactory(ITree tree, String options);

  public IPlotterFactory createPlotterFactory() {
    return createPlotterFactory("");
  }

  public abstract IPlotterFactory createPlotterFactory(String options);

  public IFitFactory createFitFactory() {
    return createFitFactory("");
  }

  public abstract IFitFactory createFitFactory(String options);

  public IGenericFactory createGenericFactory(String type) {
    return createGenericFactory(type, "");
  }

  public abstract IGenericFactory createGenericFactory(String type, String options);

  public IGenericFactory createManagedObjectGenericFactory(String type, ITree tree) {
    return createManagedObjectGenericFactory(type, tree, "");
  }

  public abstract IGenericFactory createManagedObjectGenericFactory(
      String type, ITree tree, String options);
}
