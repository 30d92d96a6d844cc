package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.formats.internal.root.streamed.StreamedObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A TAxis. A bin at its end that has an infinite edge counts as part of the outflow beside it. */
final class StoredAxis {
  /** TAxis::kCanExtend. */
  private static final int CAN_EXTEND = 2;

  private final int storedBins;
  private final int firstCell;
  private final Axis axis;
  private final @Nullable Interval zoom;

  /** Reads an axis, given the span of the entries that wait in its histogram's buffer. */
  StoredAxis(StreamedObject stored, DoubleSummaryStatistics waiting) {
    storedBins = stored.integer("fNbins");
    double[] edges = stored.numbers("fXbins").toArray();
    if (edges.length != 0 && edges.length != storedBins + 1) {
      throw new Damage("an axis of " + storedBins + " bins has " + edges.length + " edges");
    }
    firstCell = edges.length > 2 && edges[0] == Double.NEGATIVE_INFINITY ? 2 : 1;
    Axis bare;
    if (edges.length > 0) {
      boolean open = edges.length > 2 && edges[storedBins] == Double.POSITIVE_INFINITY;
      bare = Axis.of(Arrays.copyOfRange(edges, firstCell - 1, edges.length - (open ? 1 : 0)));
    } else if (waiting.getCount() > 0 && stored.number("fXmax") <= stored.number("fXmin")) {
      bare = AutomaticRange.around(waiting.getMin(), waiting.getMax(), storedBins);
    } else {
      bare = Axis.uniform(storedBins, stored.number("fXmin"), stored.number("fXmax"));
    }
    boolean outside = waiting.getMin() < bare.lower() || waiting.getMax() >= bare.upper();
    if (outside && stored.has("fBits2") && (stored.integer("fBits2") & CAN_EXTEND) != 0) {
      throw new BadInputException(
          "the histogram was saved with entries in its buffer for which its axis has yet to grow;"
              + " call BufferEmpty() on it in ROOT and write it again");
    }
    axis = labelled(bare, stored.itemsOf("fLabels"));
    int first = stored.has("fFirst") ? Math.max(0, index(stored.integer("fFirst"))) : 0;
    int last = stored.has("fLast") ? Math.min(axis.bins() - 1, index(stored.integer("fLast"))) : -1;
    zoom =
        first <= last && last - first + 1 < axis.bins()
            ? Interval.of(axis.edge(first), axis.edge(last + 1))
            : null;
  }

  Axis axis() {
    return axis;
  }

  /** Returns the part that SetRange or SetRangeUser chose, if any. */
  @Nullable Interval zoom() {
    return zoom;
  }

  /** Returns the number of cells that the file has along this axis. */
  int cells() {
    return storedBins + 2;
  }

  boolean hasOpenBin() {
    return axis.bins() < storedBins;
  }

  /** Returns the cell of a bin, or that of the outflow -1 or {@code bins()}. */
  int cell(int index) {
    return index + firstCell;
  }

  /** Returns the bin or the outflow that a cell belongs to. */
  int index(int cell) {
    return Math.max(-1, Math.min(axis.bins(), cell - firstCell));
  }

  private Axis labelled(Axis bare, List<StreamedObject> labels) {
    if (labels.isEmpty()) {
      return bare;
    }
    String[] texts = new String[bare.bins()];
    Arrays.fill(texts, "");
    for (StreamedObject label : labels) {
      long bin = label.count("fUniqueID") - firstCell;
      if (bin >= 0 && bin < texts.length) {
        texts[(int) bin] = label.text("fString");
      }
    }
    return bare.withLabels(Arrays.asList(texts));
  }
}
