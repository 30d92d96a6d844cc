package hep.binfit.samples.papers;

import hep.binfit.plots.internal.figure.Series;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;

/** Turns figures into joined points with error bars. */
final class Curves {
  private Curves() {}

  static Series of(String name, int[] x, IntFunction<Estimate> figureAt) {
    return of(name, Arrays.stream(x).asDoubleStream().toArray(), at -> figureAt.apply((int) at));
  }

  static Series of(String name, double[] x, DoubleFunction<Estimate> figureAt) {
    Estimate[] figures = Arrays.stream(x).mapToObj(figureAt).toArray(Estimate[]::new);
    return Series.joinedPoints(name, x, Arrays.stream(figures).mapToDouble(f -> f.value).toArray())
        .withErrors(Arrays.stream(figures).mapToDouble(f -> f.error).toArray());
  }
}
