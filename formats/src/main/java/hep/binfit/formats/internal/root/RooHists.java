package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.root.streamed.StreamedObject;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Titles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the points that RooFit plots for a data set back into the histogram that they show. Each is
 * a bin's content times a nominal width over the bin's own. Pulls, asymmetries and rescaled plots
 * have the same class, and stay points.
 */
final class RooHists {
  /** Relative to a content, wide enough for the rounding of the widths. */
  private static final double SAME = 1e-9;

  private RooHists() {}

  static Data read(StreamedObject stored, List<Warning> warnings) {
    String label = stored.text("_yAxisLabel");
    Points points = Graphs.points(stored, warnings);
    Binning bins =
        label.startsWith("Events") ? bins(points, stored.number("_nominalBinWidth")) : null;
    Histogram histogram = bins == null ? null : histogram(points, bins, stored);
    return histogram == null
        ? points.withTitles(Titles.of(stored.text("fTitle"), "", label))
        : histogram.withTitles(points.titles());
  }

  /** A plot may have shorter errors in x than its bins, or none. Equal bins are known even so. */
  private static @Nullable Binning bins(Points points, double width) {
    int size = points.size();
    boolean equal =
        size > 0
            && width > 0
            && (!points.binning().isPresent()
                || Math.abs(points.binning().get().axis(0).width(0) / width - 1) < SAME)
            && IntStream.range(0, size)
                .mapToDouble(i -> (points.coordinate(i, 0) - points.coordinate(0, 0)) / width - i)
                .allMatch(shift -> Math.abs(shift) < SAME * size);
    if (!equal) {
      return points.binning().orElse(null);
    }
    return Binning.of(
        Axis.uniform(
            size, points.coordinate(0, 0) - width / 2, points.coordinate(size - 1, 0) + width / 2));
  }

  /** Counts have Poisson's unequal errors, or none; sums of weights have equal ones. */
  private static @Nullable Histogram histogram(Points points, Binning bins, StreamedObject stored) {
    double[] contents = new double[points.size()];
    double[] squares = new double[points.size()];
    boolean whole = true;
    boolean symmetric = true;
    for (int i = 0; i < contents.length; i++) {
      double factor = bins.axis(0).width(i) / stored.number("_nominalBinWidth");
      factor = Math.abs(factor - 1) < SAME ? 1 : factor;
      contents[i] = points.value(i) * factor;
      squares[i] = Math.pow(points.errorAbove(i) * factor, 2);
      whole &= Math.abs(contents[i] - Math.rint(contents[i])) <= SAME * contents[i];
      symmetric &= points.errorBelow(i) == points.errorAbove(i);
    }
    double missing = Arrays.stream(contents).sum() - stored.number("_entries");
    if (!(Math.abs(missing) <= SAME * Arrays.stream(contents).map(Math::abs).sum())) {
      return null;
    }
    Histogram histogram =
        Histogram.of(bins, whole ? Arrays.stream(contents).map(Math::rint).toArray() : contents);
    if (symmetric && Arrays.stream(squares).anyMatch(square -> square > 0)) {
      return histogram.withSumsOfSquaredWeights(squares);
    }
    return whole ? histogram : null;
  }
}
