package hep.binfit.benchmarks;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * JMinuit's MIGRAD on a function in Java. It is reached by reflection, since JMinuit comes with
 * JAIDA and is in no public repository.
 */
final class Minuit {
  private static final String PACKAGE = "org.freehep.math.minuit.";

  /** MIGRAD reports each difficulty. A logger keeps its level only while it is held. */
  private static final Logger LOG = Logger.getLogger("org.freehep");

  /** Where MIGRAD ended, and how often it called the function. */
  record Result(List<Double> point, double value, int calls) {}

  private Minuit() {}

  /** Says that JAIDA is missing, if it is. */
  static Optional<String> lack() {
    return ClassLoader.getSystemResource(PACKAGE.replace('.', '/') + "MnMigrad.class") == null
        ? Optional.of("-Daida.home")
        : Optional.empty();
  }

  /**
   * Minimises a function on the chi-square scale.
   *
   * @param parameters for each: its start value, its first step, and perhaps its two limits
   */
  static Result minimize(ToDoubleFunction<double[]> function, double[]... parameters) {
    LOG.setLevel(Level.SEVERE);
    try {
      Class<?> callback = Class.forName(PACKAGE + "FCNBase");
      Object proxy =
          Proxy.newProxyInstance(
              callback.getClassLoader(),
              new Class<?>[] {callback},
              (self, method, arguments) -> function.applyAsDouble((double[]) arguments[0]));
      Object settings = settings(parameters);
      Object migrad =
          Class.forName(PACKAGE + "MnMigrad")
              .getConstructor(callback, settings.getClass())
              .newInstance(proxy, settings);
      Object minimum = call(migrad, "minimize");
      Object fitted = call(minimum, "userParameters");
      List<Double> point = new ArrayList<>();
      for (int k = 0; k < parameters.length; k++) {
        point.add((Double) fitted.getClass().getMethod("value", int.class).invoke(fitted, k));
      }
      return new Result(point, (Double) call(minimum, "fval"), (Integer) call(minimum, "nfcn"));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("JMinuit failed", e);
    }
  }

  private static Object settings(double[][] parameters) throws ReflectiveOperationException {
    Object settings = Class.forName(PACKAGE + "MnUserParameters").getConstructor().newInstance();
    for (int k = 0; k < parameters.length; k++) {
      Class<?>[] types = new Class<?>[1 + parameters[k].length];
      Arrays.fill(types, double.class);
      types[0] = String.class;
      Object[] arguments =
          Stream.concat(Stream.of("p" + k), Arrays.stream(parameters[k]).boxed()).toArray();
      settings.getClass().getMethod("add", types).invoke(settings, arguments);
    }
    return settings;
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }
}
