package hep.binfit.formats.internal;

import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An object's size and title, for a listing. */
public final class Summary {
  /** Stands for an object that has neither, or cannot be read. */
  public static final Summary NONE = new Summary("", "", "");

  /** What is counted: "entries", "points" or "bins". */
  public final String unit;

  public final String title;

  private final String singular;
  private final long[] counts;

  private Summary(String singular, String unit, String title, long... counts) {
    this.singular = singular;
    this.unit = unit;
    this.title = title;
    this.counts = counts;
  }

  public static Summary ofEntries(long entries, String title) {
    return new Summary("entry", "entries", title, entries);
  }

  public static Summary ofBins(long[] bins, String title) {
    return new Summary("bin", "bins", title, bins);
  }

  private static Summary ofBins(Binning binning, String title) {
    return ofBins(
        IntStream.range(0, binning.dimension()).mapToLong(d -> binning.axis(d).bins()).toArray(),
        title);
  }

  static Summary of(Data data) {
    String title = data.titles().title();
    if (data instanceof Histogram) {
      return ofBins(((Histogram) data).binning(), title);
    } else if (data instanceof Efficiency) {
      return ofBins(((Efficiency) data).binning(), title);
    } else if (data instanceof Sample) {
      return ofEntries(((Sample) data).size(), title);
    }
    Points points = (Points) data;
    return points.binning().isPresent()
        ? ofBins(points.binning().get(), title)
        : new Summary("point", "points", title, points.size());
  }

  /** Returns the bins along each axis, or else the one count, if it is known. */
  public long[] counts() {
    return counts.clone();
  }

  /** Returns a text such as "40 x 40 bins: py vs px". */
  @Override
  public String toString() {
    String size = Arrays.stream(counts).mapToObj(Long::toString).collect(Collectors.joining(" x "));
    return (size + " " + (size.equals("1") ? singular : unit)).trim()
        + (title.isEmpty() ? "" : ": " + title);
  }
}
