package hep.binfit.aida.internal;

import hep.aida.IAnalysisFactory;
import hep.binfit.aida.BinfitAnalysisFactory;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Doubt;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How {@code IAnalysisFactory.create()} comes to return binfit's factory, and what that wraps. */
public final class Hook {
  /** The system property that names the method of a fitter made without one. */
  public static final String DEFAULT_PROPERTY = "binfit.default";

  private static final String HOST_PROPERTY = "binfit.host";
  private static final String PROPERTY = "hep.aida.IAnalysisFactory";
  private static final String OURS = BinfitAnalysisFactory.class.getName();

  /** The host's factory class, as the property named it before {@link #install}. */
  private static volatile @Nullable String displaced;

  /** Whether a fitter of the host's own has turned up although binfit was active. */
  private static volatile boolean bypassed;

  private Hook() {}

  public static synchronized void install() {
    if (!isVisibleToAida()) {
      throw new BadInputException("binfit cannot be installed: " + status());
    }
    String named = System.getProperty(PROPERTY);
    if (!OURS.equals(named)) {
      displaced = named;
      System.setProperty(PROPERTY, OURS);
    }
  }

  public static boolean isActive() {
    return IAnalysisFactory.create() instanceof BinfitAnalysisFactory;
  }

  public static String status() {
    IAnalysisFactory factory = IAnalysisFactory.create();
    if (factory instanceof BinfitAnalysisFactory) {
      return "active, over "
          + ((BinfitAnalysisFactory) factory).host().getClass().getName()
          + (bypassed
              ? ", but not in a fitter that was made with new or by a factory older than Binfit.install(); call Binfit.installIn(owner) on the object that holds it, such as DataMelt's HFitter, or make it with new BinfitAnalysisFactory(factory)"
              : "");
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
        + "; call Binfit.install() before IAnalysisFactory.create(), or name that class in -D"
        + HOST_PROPERTY
        + " instead (for lcsim: in place of -b)";
  }

  /** Returns the status, which from now on accounts for a fitter that binfit did not make. */
  public static String statusAfterBypass() {
    if (isActive()) {
      bypassed = true;
    }
    return status();
  }

  /** Warns if the host is making a fitter on its own, which the default method cannot reach. */
  static void checkDefaultIsHeard() {
    String method = System.getProperty(DEFAULT_PROPERTY, "").trim();
    if (!method.isEmpty() && !isCalledByBridge()) {
      WarningLog.report(
          "createFitter",
          "Binfit.status() says the same",
          Collections.singletonList(
              Doubt.DEFAULT_IGNORED.because(
                  "-D"
                      + DEFAULT_PROPERTY
                      + "="
                      + method
                      + " has no effect on a fitter of the host's own",
                  "binfit is " + statusAfterBypass())));
    }
  }

  private static boolean isCalledByBridge() {
    return Stream.of(new Throwable().getStackTrace())
        .map(StackTraceElement::getClassName)
        .anyMatch(name -> name.matches("hep\\.binfit\\.aida\\.(BridgeFitFactory|SwitchingFitter)"));
  }

  public static IAnalysisFactory newHostFactory() {
    String name = displaced;
    if (name == null) {
      name = System.getProperty(HOST_PROPERTY, "").trim();
    }
    if (name.isEmpty() || name.equals(OURS)) {
      name = hostServiceEntry();
    }
    try {
      return Class.forName(name, true, aidaLoader())
          .asSubclass(IAnalysisFactory.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new IllegalStateException(
          "cannot create the AIDA host's factory "
              + name
              + "; check the class path, and -D"
              + HOST_PROPERTY
              + " if it is set",
          e);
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
