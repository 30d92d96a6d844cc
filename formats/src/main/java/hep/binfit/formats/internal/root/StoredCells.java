package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.Cells;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.formats.internal.root.streamed.NumberArray;
import hep.binfit.formats.internal.root.streamed.StreamedObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.Limits;
import hep.binfit.stats.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The cells of a TH1, TH2 or TH3: its bins and a flow cell at each end, the x axis fastest. */
final class StoredCells {
  private static final String[] AXES = {"fXaxis", "fYaxis", "fZaxis"};

  private final StreamedObject histogram;
  private final Binning binning;
  private final int count;

  StoredCells(StreamedObject histogram) {
    this.histogram = histogram;
    Axis[] axes = new Axis[Classes.dimensionOf(histogram.className())];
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
    array("fArray"); // so that a wrong number of bins takes no memory
    refuseUnbinnedEntries();
    Arrays.setAll(axes, d -> axis(histogram.object(AXES[d])));
    binning = Binning.of(axes);
  }

  /** Returns a title with those of a histogram's first axes. */
  static Titles titles(String title, StreamedObject histogram, int axes) {
    String[] names = new String[Math.min(axes, AXES.length)];
    Arrays.setAll(names, d -> histogram.object(AXES[d]).text("fTitle"));
    return Titles.of(title, names);
  }

  Binning binning() {
    return binning;
  }

  Titles titles() {
    return titles(histogram.text("fTitle"), histogram, binning.dimension() + 1);
  }

  /** Tells whether an optional array, such as fSumw2, was filled. */
  boolean has(String member) {
    return histogram.has(member) && histogram.numbers(member).length() > 0;
  }

  /** Returns an array's values for the bins in range, the last axis fastest. */
  double[] inRange(String member) {
    NumberArray cells = array(member);
    double[] values = new double[binning.size()];
    for (int bin = 0; bin < values.length; bin++) {
      int cell = 0;
      for (int d = binning.dimension() - 1; d >= 0; d--) {
        cell = cell * (binning.axis(d).bins() + 2) + binning.index(bin, d) + 1;
      }
      values[bin] = cells.get(cell);
    }
    return values;
  }

  /** Returns the flow cells that are not empty. */
  List<Outflow> outflows(String contentsMember, String squaresMember) {
    NumberArray contents = array(contentsMember);
    NumberArray squares = array(squaresMember);
    List<Outflow> outflows = new ArrayList<>();
    for (int cell = 0; cell < count; cell++) {
      if (contents.get(cell) != 0 || squares.get(cell) != 0) {
        int[] indices = Cells.indices(binning, cell, true);
        if (Cells.bin(binning, indices) < 0) {
          outflows.add(new Outflow(indices, contents.get(cell), squares.get(cell), Double.NaN));
        }
      }
    }
    return outflows;
  }

  private NumberArray array(String member) {
    NumberArray array = histogram.numbers(member);
    if (array.length() != count) {
      throw new Damage(member + " has " + array.length() + " cells, but the axes make " + count);
    }
    return array;
  }

  /** A buffer starts with its number of entries, made negative once they are in the bins. */
  private void refuseUnbinnedEntries() {
    double waiting = has("fBuffer") ? histogram.numbers("fBuffer").get(0) : 0;
    if (waiting > 0) {
      throw new BadInputException(
          "the histogram was saved with "
              + Numbers.text(waiting)
              + " entries still in its buffer and not in its bins;"
              + " call BufferEmpty() on it in ROOT and write it again");
    }
  }

  private static Axis axis(StreamedObject stored) {
    int bins = stored.integer("fNbins");
    NumberArray edges = stored.numbers("fXbins");
    if (edges.length() != 0 && edges.length() != bins + 1) {
      throw new Damage("an axis of " + bins + " bins has " + edges.length() + " edges");
    }
    Axis axis =
        edges.length() == 0
            ? Axis.uniform(bins, stored.number("fXmin"), stored.number("fXmax"))
            : Axis.of(edges.toArray());
    List<StreamedObject> labels = stored.itemsOf("fLabels");
    if (labels.isEmpty()) {
      return axis;
    }
    String[] texts = new String[bins];
    Arrays.fill(texts, "");
    for (StreamedObject label : labels) {
      long bin = label.count("fUniqueID") - 1;
      if (bin >= 0 && bin < bins) {
        texts[(int) bin] = label.text("fString");
      }
    }
    return axis.withLabels(Arrays.asList(texts));
  }
}
