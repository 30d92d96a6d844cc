package hep.binfit.aida;

import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where data lie along their first axis. */
final class Extent {
  private Extent() {}

  /** Returns the interval from the first to the last of the data, cut to a range's outer ends. */
  static Interval of(Data data, Range range) {
    Interval whole = whole(data);
    double lower =
        range.intervals(0).stream()
            .mapToDouble(Interval::lower)
            .min()
            .orElse(Double.NEGATIVE_INFINITY);
    double upper =
        range.intervals(0).stream()
            .mapToDouble(Interval::upper)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    return Interval.of(Math.max(lower, whole.lower()), Math.min(upper, whole.upper()));
  }

  private static Interval whole(Data data) {
    if (data instanceof Sample) {
      return spanned(DoubleStream.of(((Sample) data).coordinates(0)));
    }
    if (data instanceof Points) {
      Points points = (Points) data;
      return points
          .binning()
          .map(Extent::spanned)
          .orElseGet(
              () ->
                  spanned(
                      IntStream.range(0, points.size()).mapToDouble(i -> points.coordinate(i, 0))));
    }
    return spanned(
        data instanceof Histogram ? ((Histogram) data).binning() : ((Efficiency) data).binning());
  }

  private static Interval spanned(Binning binning) {
    return Interval.of(binning.axis(0).lower(), binning.axis(0).upper());
  }

  private static Interval spanned(DoubleStream values) {
    DoubleSummaryStatistics ends = values.filter(Double::isFinite).summaryStatistics();
    return ends.getCount() == 0 ? Interval.ALL : Interval.of(ends.getMin(), ends.getMax());
  }
}
