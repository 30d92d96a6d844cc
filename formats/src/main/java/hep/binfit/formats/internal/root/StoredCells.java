package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.BinGrid;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.formats.internal.root.streamed.NumberArray;
import hep.binfit.formats.internal.root.streamed.StreamedObject;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.data.Traces;
import hep.binfit.stats.internal.text.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** The cells of a TH1, TH2 or TH3: its bins and a flow cell at each end, the x axis fastest. */
final class StoredCells {
  private static final String[] AXES = {"fXaxis", "fYaxis", "fZaxis"};

  private final StreamedObject histogram;
  private final FillBuffer buffer;
  private final StoredAxis[] axes;
  private final Binning binning;
  private final int count;

  StoredCells(StreamedObject histogram) {
    this.histogram = histogram;
    axes = new StoredAxis[Classes.dimensionOf(histogram.className())];
    long bins = 1;
    int cells = 1;
    for (int d = 0; d < axes.length; d++) {
      int along = histogram.object(AXES[d]).integer("fNbins");
      if (along < 1) {
        throw new Damage("an axis has " + along + " bins");
      }
      bins = Limits.BINS.check(bins * along);
      cells *= along + 2;
    }
    count = cells;
    stored("fArray"); // so that a wrong number of bins takes no memory
    buffer = new FillBuffer(histogram);
    Arrays.setAll(axes, d -> new StoredAxis(histogram.object(AXES[d]), buffer.span(d)));
    binning = Binning.of(Arrays.stream(axes).map(StoredAxis::axis).toArray(Axis[]::new));
  }

  /** Returns a title with those of a histogram's first axes. */
  static Titles titles(String title, StreamedObject histogram, int axes) {
    String[] names = new String[Math.min(axes, AXES.length)];
    Arrays.setAll(names, d -> histogram.object(AXES[d]).text("fTitle"));
    return Titles.of(title, names);
  }

  /** Returns the bins along each axis as ROOT counts them, without the work of making the axes. */
  static long[] storedBins(StreamedObject histogram) {
    long[] bins = new long[Classes.dimensionOf(histogram.className())];
    Arrays.setAll(bins, d -> histogram.object(AXES[d]).integer("fNbins"));
    return bins;
  }

  Binning binning() {
    return binning;
  }

  Titles titles() {
    return titles(histogram.text("fTitle"), histogram, binning.dimension() + 1);
  }

  double entries() {
    return histogram.number("fEntries") + buffer.size();
  }

  /** Returns the zoom, and the sums over the fills unless some are still in the buffer. */
  Traces traces() {
    Range zoom = Range.ALL;
    for (int d = 0; d < axes.length; d++) {
      Interval part = axes[d].zoom();
      zoom = part == null ? zoom : zoom.with(d, part);
    }
    Traces zoomed = Traces.NONE.withZoom(zoom);
    return buffer.size() > 0 || hasOpenBin() || !histogram.has("fTsumwx")
        ? zoomed
        : zoomed.withFillSums(
            histogram.number("fTsumw"), histogram.number("fTsumw2"), histogram.number("fTsumwx"));
  }

  boolean hasOpenBin() {
    return Arrays.stream(axes).anyMatch(StoredAxis::hasOpenBin);
  }

  /** Tells whether there are sums of squared weights, fSumw2 or a profile's fBinSumw2. */
  boolean has(String member) {
    return isStored(member) || buffer.isWeighted();
  }

  /** Returns an array's values for the bins in range, the last axis fastest. */
  double[] inRange(String member) {
    IntToDoubleFunction cells = array(member);
    double[] values = new double[binning.size()];
    for (int i = 0; i < values.length; i++) {
      int bin = i;
      values[bin] = cells.applyAsDouble(cell(d -> binning.index(bin, d)));
    }
    return values;
  }

  /** Returns the flow cells that are not empty. */
  List<Outflow> outflows(String contentsMember, String squaresMember) {
    IntToDoubleFunction contents = array(contentsMember);
    IntToDoubleFunction squares = array(squaresMember);
    Map<Integer, Outflow> outflows = new LinkedHashMap<>();
    for (int cell = 0; cell < count; cell++) {
      double content = contents.applyAsDouble(cell);
      double square = squares.applyAsDouble(cell);
      if (content != 0 || square != 0) {
        int[] indices = indices(cell);
        if (BinGrid.bin(binning, indices) < 0) {
          outflows.merge(
              cell(d -> indices[d]),
              new Outflow(indices, content, square, Double.NaN),
              (a, b) ->
                  new Outflow(
                      indices,
                      a.content() + content,
                      a.sumOfSquaredWeights() + square,
                      Double.NaN));
        }
      }
    }
    return new ArrayList<>(outflows.values());
  }

  private int cell(IntUnaryOperator indexAlong) {
    int cell = 0;
    for (int d = axes.length - 1; d >= 0; d--) {
      cell = cell * axes[d].cells() + axes[d].cell(indexAlong.applyAsInt(d));
    }
    return cell;
  }

  private int[] indices(int cell) {
    int[] indices = new int[axes.length];
    for (int d = 0, rest = cell; d < axes.length; rest /= axes[d++].cells()) {
      indices[d] = axes[d].index(rest % axes[d].cells());
    }
    return indices;
  }

  /** Returns an array's cells as they are once the buffer has been emptied into them. */
  private IntToDoubleFunction array(String member) {
    if (buffer.size() == 0) {
      return stored(member)::get;
    }
    // Until a weight other than 1 reaches the bins, ROOT keeps the weights for their squares too.
    String weights = member.equals("fBinSumw2") ? "fBinEntries" : "fArray";
    double[] cells = stored(isStored(member) ? member : weights).toArray();
    for (int i = 0; i < buffer.size(); i++) {
      int fill = i;
      cells[cell(d -> binning.axis(d).index(buffer.coordinate(fill, d)))] +=
          buffer.term(fill, member);
    }
    return cell -> cells[cell];
  }

  private boolean isStored(String member) {
    return histogram.has(member) && histogram.numbers(member).length() > 0;
  }

  private NumberArray stored(String member) {
    NumberArray array = histogram.numbers(member);
    if (array.length() != count) {
      throw new Damage(member + " has " + array.length() + " cells, but the axes make " + count);
    }
    return array;
  }
}
