package hep.binfit.plots.internal.result;

import hep.binfit.stats.data.Binning;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;

/** The round width to which the contents of unequal bins are scaled. */
final class BinUnit {
  private static final double SAME = 1e-6;

  private BinUnit() {}

  /**
   * Returns the round width nearest to the commonest one along an axis, or among several as common
   * to the narrowest. Most points then show about the events that they hold.
   */
  static double along(Binning binning, int axis, int[] bins) {
    double[] widths =
        Arrays.stream(bins)
            .mapToDouble(bin -> binning.axis(axis).width(binning.index(bin, axis)))
            .sorted()
            .toArray();
    double commonest = 1;
    int most = 0;
    for (int from = 0, to = 0; from < widths.length; from = to) {
      while (to < widths.length && widths[to] <= widths[from] * (1 + SAME)) {
        to++;
      }
      if (to - from > most) {
        most = to - from;
        commonest = widths[from];
      }
    }
    return near(commonest)[0];
  }

  /** Returns 1, 2, 2.5 and 5 times the powers of ten around a width, the nearest first. */
  static double[] near(double width) {
    double decade = Math.pow(10, Math.floor(Math.log10(width)));
    return DoubleStream.of(1, 2, 2.5, 5, 10)
        .mapToObj(digits -> digits * decade)
        .sorted(Comparator.comparingDouble(round -> Math.abs(Math.log(round / width))))
        .mapToDouble(Double::doubleValue)
        .toArray();
  }
}
