package hep.binfit.formats.internal;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.List;

/** Axes from what tables give in place of them. */
public final class BinEdges {
  /** Two printed edges that differ by less than this part of a bin are one edge. */
  static final double SAME_EDGE = 1e-3;

  private BinEdges() {}

  /** Returns bins of width 1 around the channels 0, 1, 2 and so on. */
  public static Axis channels(int count) {
    return Axis.uniform(count, -0.5, count - 0.5);
  }

  /** Tells whether each number is greater than the one before. */
  public static boolean increases(double[] values) {
    for (int i = 1; i < values.length; i++) {
      if (!(values[i] > values[i - 1])) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a bin's lower edge is the upper edge of the bin before, as far as printed. */
  private static boolean touches(double[] low, double[] high, int bin) {
    double width = Math.min(high[bin] - low[bin], high[bin - 1] - low[bin - 1]);
    return Math.abs(low[bin] - high[bin - 1]) <= SAME_EDGE * width;
  }

  /** Returns the axis of bins that follow each other without gaps. */
  public static Axis adjacent(double[] low, double[] high) {
    if (low.length == 0) {
      throw new BadInputException("there are no bins; give one row for each");
    }
    double[] edges = new double[low.length + 1];
    for (int i = 0; i < low.length; i++) {
      if (i > 0 && !touches(low, high, i)) {
        throw new BadInputException(
            "a bin starts at "
                + Numbers.text(low[i])
                + " but the one before ends at "
                + Numbers.text(high[i - 1])
                + "; give each bin's two edges, in increasing order");
      }
      edges[i] = low[i];
    }
    edges[low.length] = high[low.length - 1];
    return Axis.of(edges);
  }

  /** Returns bins whose edges lie halfway between their centres, and says so. */
  public static Axis aroundCenters(double[] centers, List<Warning> warnings) {
    int bins = centers.length;
    if (bins < 2 || !increases(centers)) {
      throw new BadInputException(
          "bins need at least 2 centres, in increasing order; sort the rows, or give each bin's"
              + " edges as the columns low and high");
    }
    double[] edges = new double[bins + 1];
    for (int i = 1; i < bins; i++) {
      edges[i] = 0.5 * (centers[i - 1] + centers[i]);
    }
    edges[0] = 2 * centers[0] - edges[1];
    edges[bins] = 2 * centers[bins - 1] - edges[bins - 1];
    warnings.add(
        Doubt.ASSUMED_EDGES.because(
            "the positions are taken as bin centres, with edges halfway between them",
            "if they are not, give each bin's edges as the columns low and high"));
    return Axis.of(edges);
  }

  /** Returns the bins of points on one axis: their errors in x if they have any. */
  public static Binning around(Points points, List<Warning> warnings) {
    if (points.dimension() != 1) {
      throw new BadInputException("these points do not fill a grid of bins; leave out --as");
    }
    double[] centers = new double[points.size()];
    double[] low = new double[centers.length];
    double[] high = new double[centers.length];
    boolean wide = true;
    for (int i = 0; i < centers.length; i++) {
      centers[i] = points.coordinate(i, 0);
      low[i] = centers[i] - points.coordinateErrorBelow(i, 0);
      high[i] = centers[i] + points.coordinateErrorAbove(i, 0);
      wide &= high[i] > low[i];
    }
    return Binning.of(wide ? adjacent(low, high) : aroundCenters(centers, warnings));
  }
}
