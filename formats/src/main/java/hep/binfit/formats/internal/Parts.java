package hep.binfit.formats.internal;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What the writers of formats that have no efficiencies, gaps or labels share. */
public final class Parts {
  private Parts() {}

  /** Returns the objects to write by their paths: the data, or an efficiency's two histograms. */
  public static Map<String, Data> of(
      Data data, String path, String format, List<Warning> warnings) {
    if (!(data instanceof Efficiency)) {
      return Collections.singletonMap(path, data);
    }
    Map<String, Data> parts = new LinkedHashMap<>();
    parts.put(path + "_passed", ((Efficiency) data).passed());
    parts.put(path + "_trials", ((Efficiency) data).trials());
    warnings.add(
        Doubts.notWritten(
            format,
            "an efficiency, so it is written as the histograms "
                + String.join(" and ", parts.keySet())
                + "; a .csv file keeps it whole"));
    return parts;
  }

  /** Warns if bins have labels. */
  public static void warnOfLabels(Binning binning, String format, List<Warning> warnings) {
    if (IntStream.range(0, binning.dimension())
        .anyMatch(d -> !binning.axis(d).labels().isEmpty())) {
      warnings.add(Doubts.notWritten(format, "the bins' labels; a .csv file keeps them"));
    }
  }

  /** Warns if a histogram has gaps. */
  public static void warnOfGaps(Histogram histogram, String format, List<Warning> warnings) {
    if (histogram.gaps().length > 0) {
      warnings.add(
          Doubts.notWritten(
              format,
              "gaps between bins, so they become empty bins; .csv and .yoda files keep them"));
    }
  }

  /** Returns the error below or above a point's position: the reach of its bin, if it has one. */
  public static double reach(Points points, int point, int axis, boolean above) {
    if (!points.binning().isPresent()) {
      return above
          ? points.coordinateErrorAbove(point, axis)
          : points.coordinateErrorBelow(point, axis);
    }
    Binning binning = points.binning().get();
    double edge = binning.axis(axis).edge(binning.index(point, axis) + (above ? 1 : 0));
    return Math.abs(edge - points.coordinate(point, axis));
  }

  /** Returns a cell's centre along an axis, or the axis's end for an outflow. */
  public static double center(Axis axis, int index) {
    return index < 0 ? axis.lower() : index == axis.bins() ? axis.upper() : axis.center(index);
  }

  /** Tells whether an axis is given by its ends and its number of bins, to rounding. */
  public static boolean isRegular(Axis axis) {
    Axis regular = Axis.uniform(axis.bins(), axis.lower(), axis.upper());
    double rounding = 4 * Math.ulp(Math.max(Math.abs(axis.lower()), Math.abs(axis.upper())));
    return IntStream.range(0, axis.bins())
        .allMatch(i -> Math.abs(axis.edge(i) - regular.edge(i)) <= rounding);
  }
}
