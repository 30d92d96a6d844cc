package hep.binfit.formats.internal.numpy;

import hep.binfit.formats.internal.BinEdges;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.text.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The arrays that {@code numpy.histogram} and its kin return: contents, and edges for each axis.
 */
final class ArrayHistogram {
  private static final Pattern SQUARES = Pattern.compile("(?i)sumw2|variances?");
  private static final Pattern ERRORS = Pattern.compile("(?i)err(ors?)?|yerr");

  /** Such as x, xedges, x_bins or edges_x, but not zenith. */
  private static final Pattern AXIS =
      Pattern.compile("(?i)([xyz])(?:_.*|(?:bins?)?_?(?:edges?|e)?)|.*(?:_|edges?|bins?)([xyz])");

  /** The name of the contents. */
  final String name;

  private final Map<String, NpyArray> arrays;
  private final List<String> edges;

  /** The name of the errors or their squares, or the empty text. */
  private final String spread;

  private ArrayHistogram(
      String name, Map<String, NpyArray> arrays, List<String> edges, String spread) {
    this.name = name;
    this.arrays = arrays;
    this.edges = edges;
    this.spread = spread;
  }

  /** Returns the histogram that some arrays are, apart from single values, or null. */
  static @Nullable ArrayHistogram of(Map<String, NpyArray> all) {
    Map<String, NpyArray> arrays = new LinkedHashMap<>(all);
    arrays.values().removeIf(array -> array.shape.length == 0);
    List<String> names = new ArrayList<>(arrays.keySet());
    String spread =
        names.stream()
            .filter(name -> SQUARES.matcher(name).matches() || ERRORS.matcher(name).matches())
            .findFirst()
            .orElse("");
    names.remove(spread);
    if (names.size() < 2
        || names.size() > 4
        || !arrays.values().stream().allMatch(NpyArray::isPlain)) {
      return null;
    }
    for (String contents : names) {
      List<String> edges = new ArrayList<>(names);
      edges.remove(contents);
      if (edges.stream().noneMatch(name -> axisOf(name).isEmpty())) {
        edges.sort(Comparator.comparing(ArrayHistogram::axisOf));
      }
      ArrayHistogram histogram = new ArrayHistogram(contents, arrays, edges, spread);
      if (histogram.shapesFit()) {
        return histogram;
      }
    }
    return null;
  }

  Histogram read() throws IOException {
    Limits.BINS.check(NpyArray.size(array(name).shape));
    Axis[] axes = new Axis[edges.size()];
    for (int d = 0; d < axes.length; d++) {
      double[] values = array(edges.get(d)).values();
      if (!BinEdges.increases(values)) {
        throw new BadInputException(
            "'"
                + edges.get(d)
                + "' is as long as the edges of '"
                + name
                + "' would be, but does not increase; save the edges, or each sample in a file of its own");
      }
      axes[d] = Axis.of(values);
    }
    Histogram histogram =
        Histogram.of(Binning.of(axes), array(name).values())
            .withTitles(Titles.of(name, edges.toArray(new String[0])));
    if (spread.isEmpty()) {
      return histogram;
    }
    boolean squared = SQUARES.matcher(spread).matches();
    return histogram.withSumsOfSquaredWeights(
        Arrays.stream(array(spread).values())
            .map(value -> squared ? value : value * value)
            .toArray());
  }

  /** Returns the letter of the axis that an array of edges is named for, or the empty text. */
  private static String axisOf(String name) {
    Matcher axis = AXIS.matcher(name);
    return axis.matches() ? axis.group(axis.group(1) == null ? 2 : 1).toLowerCase(Locale.ROOT) : "";
  }

  private boolean shapesFit() {
    int[] bins = array(name).shape;
    return bins.length == edges.size()
        && (spread.isEmpty() || Arrays.equals(array(spread).shape, bins))
        && IntStream.range(0, bins.length)
            .allMatch(d -> Arrays.equals(array(edges.get(d)).shape, new int[] {bins[d] + 1}));
  }

  private NpyArray array(String key) {
    return Objects.requireNonNull(arrays.get(key));
  }
}
