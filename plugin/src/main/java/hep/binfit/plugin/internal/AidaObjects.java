package hep.binfit.plugin.internal;

import hep.aida.IAnnotation;
import hep.aida.IBaseHistogram;
import hep.aida.IDataPointSet;
import hep.aida.IHistogram;
import hep.aida.IManagedObject;
import hep.aida.ITree;
import hep.binfit.aida.Binfit;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Titles;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Finds the AIDA objects in JAS3's tree and behind its plots, and what they are called. */
public final class AidaObjects {
  private AidaObjects() {}

  /** Returns, by their paths, a tree's other histograms that have the same bins as this one. */
  public static Map<String, IHistogram> alike(IHistogram histogram, ITree tree) {
    Binning bins = Binfit.fromAida(histogram).binning();
    Map<String, IHistogram> found = new LinkedHashMap<>();
    for (String path : tree.listObjectNames("/", true)) {
      Object other = path.endsWith("/") ? null : tree.find(path);
      if (other instanceof IHistogram
          && !other.equals(histogram)
          && hasBins((IHistogram) other, bins)) {
        found.put(path, (IHistogram) other);
      }
    }
    return found;
  }

  public static String nameOf(Object data) {
    return data instanceof IManagedObject ? ((IManagedObject) data).name() : "data";
  }

  /**
   * Returns the AIDA object that a plot's data source shows. The source offers a fitter only evenly
   * spaced points, which lose unequal bins, weights and the ends of a zoomed axis.
   */
  public static Object objectBehind(Object source) {
    return findBehind(source)
        .orElseThrow(
            () ->
                new BadInputException(
                    "binfit fits only AIDA objects; choose another fitter for these data"));
  }

  /** Returns the AIDA object of a data source, if it has one. */
  public static Optional<Object> findBehind(Object source) {
    for (Class<?> type = source.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (IBaseHistogram.class.isAssignableFrom(field.getType())
            || field.getType() == IDataPointSet.class) {
          return Optional.ofNullable(valueOf(field, source));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns a cloud as its plot bins it, so that the fitted curve lies on the bars. */
  public static IHistogram binned(double[] centres, double[] heights, double[] errors) {
    int bins = centres.length;
    if (bins < 2) {
      throw new BadInputException("the plot has fewer than 2 bins; give its x axis more");
    }
    double half = (centres[bins - 1] - centres[0]) / (bins - 1) / 2;
    Axis axis = Axis.uniform(bins, centres[0] - half, centres[bins - 1] + half);
    double[] squares = DoubleStream.of(errors).map(error -> error * error).toArray();
    return Binfit.toAida("cloud", Histogram.of(axis, heights).withSumsOfSquaredWeights(squares));
  }

  static Titles titlesOf(Object data) {
    IAnnotation notes =
        data instanceof IDataPointSet
            ? ((IDataPointSet) data).annotation()
            : ((IBaseHistogram) data).annotation();
    String title =
        data instanceof IDataPointSet
            ? ((IDataPointSet) data).title()
            : ((IBaseHistogram) data).title();
    return Titles.of(
        title == null || title.isEmpty() ? nameOf(data) : title,
        Stream.of("xAxisLabel", "yAxisLabel", "zAxisLabel")
            .map(key -> notes.hasKey(key) ? notes.value(key) : "")
            .toArray(String[]::new));
  }

  private static boolean hasBins(IHistogram histogram, Binning bins) {
    try {
      return histogram.dimension() == bins.dimension()
          && Binfit.fromAida(histogram).binning().matches(bins);
    } catch (BadInputException e) {
      // One histogram that binfit refuses must not hide the others.
      return false;
    }
  }

  private static Object valueOf(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot reach the plotted object", e);
    }
  }
}
