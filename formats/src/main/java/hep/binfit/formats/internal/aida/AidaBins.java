package hep.binfit.formats.internal.aida;

import hep.binfit.formats.internal.BinGrid;
import hep.binfit.formats.internal.BinMeans;
import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Doubles;
import hep.binfit.formats.internal.EntryNotes;
import hep.binfit.formats.listing.Kind;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.bins.BinContents;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** A histogram or a profile as AIDA stores it: axes, and the cells that are not empty. */
final class AidaBins {
  private static final String[] BIN_NUMBERS = {"binNumX", "binNumY", "binNumZ"};
  private static final int NUMBERS_PER_CELL = 4;

  /** The square of an error printed with six digits is this close to what it was. */
  private static final double PRINTED = 1e-5;

  /** A bin must miss what weights allow by far more than the rounding of its numbers. */
  private static final double NO_SUM_MARGIN = 100 * PRINTED;

  private final Heading heading;
  private final boolean isProfile;
  private final boolean isRatio;
  private final Map<Integer, Supplier<Axis>> axes = new HashMap<>();
  private final int[] bins;

  /** For each cell: its indices, entries, height, error (or NaN), and its rms or lower error. */
  private final Doubles cells = new Doubles();

  private boolean asymmetric;

  /** Reads the element that the XML is at. */
  AidaBins(Elements xml, Heading heading) {
    this.heading = heading;
    isProfile = xml.name().startsWith("profile");
    isRatio = xml.text("options").matches("(?is).*type\\s*=\\s*efficiency.*");
    bins = new int[heading.dimension()];
    for (int depth = xml.depth(); heading.nextChild(xml, depth); ) {
      if (xml.name().equals("axis")) {
        readAxis(xml);
      } else if (xml.name().startsWith("data")) {
        checkAxes();
        while (xml.nextChild(depth + 1)) {
          readCell(xml);
        }
      }
    }
    checkAxes();
  }

  Kind kind() {
    return isProfile ? Kind.PROFILE : isRatio || asymmetric ? Kind.POINTS : Kind.HISTOGRAM;
  }

  Data decode(List<Warning> warnings) {
    Axis[] made = new Axis[bins.length];
    Arrays.setAll(made, d -> Objects.requireNonNull(axes.get(d)).get());
    Binning binning = Binning.of(made);
    Data data = kind() == Kind.HISTOGRAM ? histogram(binning, warnings) : means(binning, warnings);
    return data.withTitles(heading.titles());
  }

  private void checkAxes() {
    if (axes.size() != bins.length) {
      throw new BadInputException(
          "it has " + axes.size() + " of its " + bins.length + " axes before its bins");
    }
  }

  private void readAxis(Elements xml) {
    String direction = xml.text("direction").toLowerCase(Locale.ROOT);
    int d = direction.isEmpty() ? axes.size() : Arrays.asList("x", "y", "z").indexOf(direction);
    if (d < 0 || d >= bins.length || axes.containsKey(d)) {
      throw xml.refusal("has the direction " + Decimals.quoted(direction) + ", which does not fit");
    }
    int count = Limits.BINS.check(xml.count("numberOfBins"));
    double upper = xml.number("max");
    Doubles edges = new Doubles();
    edges.add(xml.number("min"));
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      edges.add(xml.number("value"));
    }
    edges.add(upper);
    if (edges.size() > 2 && edges.size() != count + 1) {
      throw new BadInputException(
          "an axis of " + count + " bins has " + (edges.size() - 2) + " inner edges");
    }
    bins[d] = count;
    axes.put(
        d,
        () ->
            edges.size() > 2 ? Axis.of(edges.toArray()) : Axis.uniform(count, edges.get(0), upper));
  }

  private void readCell(Elements xml) {
    if (!xml.name().startsWith("bin")) {
      throw xml.refusal("stands among the bins");
    }
    for (int d = 0; d < bins.length; d++) {
      cells.add(index(xml, bins.length == 1 ? "binNum" : BIN_NUMBERS[d], bins[d]));
    }
    double height = xml.number("height", Double.NaN);
    boolean counted = Double.isNaN(height) && !xml.has("height");
    double entries = counted ? xml.number("entries") : xml.number("entries", Double.NaN);
    cells.add(entries);
    cells.add(counted ? entries : height);
    double error = xml.number("error", Double.NaN);
    double below = xml.has("error2") ? Math.abs(xml.number("error2")) : error;
    asymmetric |= xml.has("error2") && below != error && !Double.isNaN(error);
    cells.add(Double.isNaN(error) ? below : error);
    cells.add(isProfile ? xml.number("rms", 0) : below);
  }

  /** AIDA's own numbers for the outflows are -2 and -1. */
  private static int index(Elements xml, String attribute, int bins) {
    double number = xml.numberOrNaN(attribute);
    if (number >= 0 && number < bins && number == (int) number) {
      return (int) number;
    }
    String text = xml.text(attribute).toUpperCase(Locale.ROOT);
    if (number == -2 || text.contains("UNDERFLOW")) {
      return -1;
    }
    if (number == -1 || text.contains("OVERFLOW")) {
      return bins;
    }
    throw xml.refusal(
        "has "
            + attribute
            + "="
            + Decimals.quoted(text)
            + ", but the axis has "
            + Numbers.counted(bins, "bin"));
  }

  private int[] indices(int at, int[] indices) {
    for (int d = 0; d < indices.length; d++) {
      indices[d] = (int) cells.get(at - indices.length + d);
    }
    return indices;
  }

  private Histogram histogram(Binning binning, List<Warning> warnings) {
    BinGrid grid = new BinGrid(binning);
    int[] indices = new int[bins.length];
    boolean anyError = false;
    boolean allCounts = true;
    for (int at = bins.length; at < cells.size(); at += bins.length + NUMBERS_PER_CELL) {
      double entries = cells.get(at);
      double height = cells.get(at + 1);
      double error = cells.get(at + 2);
      anyError |= !Double.isNaN(error);
      allCounts &= height == entries;
      double square = error * error;
      boolean poisson =
          Double.isNaN(error)
              || error == Math.sqrt(height)
              || (height == entries && Math.abs(square - height) <= PRINTED * height);
      grid.put(indices(at, indices), height, poisson ? Math.abs(height) : square, entries);
    }
    Histogram histogram =
        EntryNotes.restore(grid, anyError || allCounts, Double.NaN, heading.annotations());
    if (BinContents.hasBinThatIsNoSum(histogram, NO_SUM_MARGIN)
        && Recognition.of(histogram).isOpen()) {
      warnings.add(
          Doubt.AMBIGUOUS_CONTENTS.because(
              "the errors are smaller than any weights allow for so few entries, as in a ratio or an efficiency, yet the bins are taken as sums of weights",
              "give --as points or --as weighted"));
    }
    return histogram;
  }

  /** JAIDA's "error" in a profile is the mean over the sum of weights, not the mean's error. */
  private Points means(Binning binning, List<Warning> warnings) {
    BinMeans means = new BinMeans(binning, 0);
    int[] indices = new int[bins.length];
    boolean weighted = false;
    for (int at = bins.length; at < cells.size(); at += bins.length + NUMBERS_PER_CELL) {
      double entries = cells.get(at);
      double mean = cells.get(at + 1);
      double error = cells.get(at + 2);
      if (isProfile) {
        means.putMean(indices(at, indices), mean, cells.get(at + 3) * cells.get(at + 3), entries);
        weighted |= Math.abs(Math.abs(mean / error) - entries) > PRINTED * entries;
      } else {
        means.put(indices(at, indices), mean, cells.get(at + 3), error);
      }
    }
    if (asymmetric && !isProfile && !isRatio) {
      warnings.add(
          Doubt.AMBIGUOUS_CONTENTS.because(
              "the bins have other errors above than below, so they are taken as measured values",
              "give --as points if that is right, or --as counts if they count events"));
    }
    if (weighted) {
      warnings.add(
          Doubt.ERRORS_OF_MEANS.because(
              "AIDA does not store a profile's squared weights, so each error is the spread over the square root of the entries;"
                  + " that is too small if the weights vary much"));
    }
    return means.toPoints();
  }
}
