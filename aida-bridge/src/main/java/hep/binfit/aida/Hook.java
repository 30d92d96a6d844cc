package hep.binfit.aida;

import hep.aida.IAnalysisFactory;
import hep.binfit.stats.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** How {@code IAnalysisFactory.create()} comes to return binfit's factory, and what that wraps. */
final class Hook {
  private static final String PROPERTY = "hep.aida.IAnalysisFactory";
  private static final String OURS = BinfitAnalysisFactory.class.getName();

  /** The host's factory class, as the property named it before {@link #install}. */
  private static volatile @Nullable String displaced;

  private Hook() {}

  static synchronized void install() {
    if (!isVisibleToAida()) {
      throw new BadInputException("binfit cannot be installed: " + status());
    }
    String named = System.getProperty(PROPERTY);
    if (!OURS.equals(named)) {
      displaced = named;
      System.setProperty(PROPERTY, OURS);
    }
  }

  static boolean isActive() {
    return IAnalysisFactory.create() instanceof BinfitAnalysisFactory;
  }

  static String status() {
    IAnalysisFactory factory = IAnalysisFactory.create();
    if (factory instanceof BinfitAnalysisFactory) {
      return "active, over " + ((BinfitAnalysisFactory) factory).host().getClass().getName();
    }
    if (!isVisibleToAida()) {
      return "not active, because the class loader of the AIDA jar does not see binfit.jar; put both on the same class path, or use new BinfitAnalysisFactory(factory)";
    }
    return "not active, because "
        + (System.getProperty(PROPERTY) == null
            ? "a service entry ahead of binfit's"
            : "the system property " + PROPERTY)
        + " names "
        + factory.getClass().getName()
        + "; call Binfit.install() before IAnalysisFactory.create()";
  }

  static IAnalysisFactory newHostFactory() {
    String name = displaced;
    if (name == null) {
      name = hostServiceEntry();
    }
    try {
      return Class.forName(name, true, aidaLoader())
          .asSubclass(IAnalysisFactory.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot create the AIDA host's factory " + name, e);
    }
  }

  private static String hostServiceEntry() {
    try {
      // The order in which AIDA itself would look, were binfit not there.
      for (String folder : new String[] {"meta-inf/services/", "META-INF/services/"}) {
        for (URL entry : Collections.list(aidaLoader().getResources(folder + PROPERTY))) {
          String name = firstLine(entry);
          if (!name.isEmpty() && !name.equals(OURS)) {
            return name;
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the AIDA host's service entry", e);
    }
    throw new IllegalStateException(
        "binfit found no AIDA host; put JAIDA's jars on the class path");
  }

  private static String firstLine(URL entry) throws IOException {
    try (BufferedReader reader =
        new BufferedReader(new InputStreamReader(entry.openStream(), StandardCharsets.UTF_8))) {
      String line = reader.readLine();
      return line == null ? "" : line.trim();
    }
  }

  private static boolean isVisibleToAida() {
    try {
      return Class.forName(OURS, false, aidaLoader()) == BinfitAnalysisFactory.class;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  private static ClassLoader aidaLoader() {
    ClassLoader loader = IAnalysisFactory.class.getClassLoader();
    return loader == null ? ClassLoader.getSystemClassLoader() : loader;
  }
}
