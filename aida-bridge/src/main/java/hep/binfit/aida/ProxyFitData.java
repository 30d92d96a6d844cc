package hep.binfit.aida;

import hep.aida.IBaseHistogram;
import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Does the work of {@link RememberingFitData} on a host that lacks the class which that extends.
 */
final class ProxyFitData implements InvocationHandler {
  private final IFitData host;
  private final SourceCopy source;

  private ProxyFitData(IFitData host, SourceCopy source) {
    this.host = host;
    this.source = source;
  }

  static SourceCopy.Keeper of(IFitData host, SourceCopy source) {
    return (SourceCopy.Keeper)
        Proxy.newProxyInstance(
            SourceCopy.class.getClassLoader(),
            new Class<?>[] {SourceCopy.Keeper.class},
            new ProxyFitData(host, source));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    switch (method.getName()) {
      case "source":
        return source;
      case "dataDescription":
        return source.description();
      case "dataIterator":
        return source.iterator();
      case "equals":
        return proxy == arguments[0];
      default:
        return forward(method, arguments);
    }
  }

  private @Nullable Object forward(Method method, Object[] arguments) throws Throwable {
    Object answer;
    try {
      answer = method.invoke(host, arguments);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
    boolean connects = method.getName().endsWith("Connection");
    if (connects && arguments[0] instanceof IBaseHistogram) {
      IBaseHistogram data = (IBaseHistogram) arguments[0];
      int[] order = FromAida.sameOrder(data.dimension());
      if (arguments.length > 1) {
        Arrays.setAll(order, d -> (Integer) arguments[d + 1]);
      }
      source.remember(data, order);
    } else if (connects && arguments[0] instanceof IDataPointSet) {
      int last = arguments.length - 1;
      int[] coordinates =
          arguments[1] instanceof int[]
              ? (int[]) arguments[1]
              : IntStream.range(1, last).map(d -> (Integer) arguments[d]).toArray();
      source.remember((IDataPointSet) arguments[0], coordinates, (Integer) arguments[last]);
    } else if (connects || method.getName().equals("reset")) {
      source.forget();
    }
    return answer;
  }
}
