package hep.binfit.formats.internal;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The grid that rows of bin edges lie on. Rows may come in any order and leave gaps; a row with an
 * infinite edge is an outflow.
 */
public final class BinRows {
  private final Binning binning;
  private final int[][] indices;

  /** Takes each axis's lower and upper edges, one of each for every row. */
  public BinRows(double[][] low, double[][] high) {
    Axis[] axes = new Axis[low.length];
    indices = new int[low.length][low[0].length];
    for (int d = 0; d < axes.length; d++) {
      axes[d] = axis(low[d], high[d]);
      for (int row = 0; row < low[d].length; row++) {
        indices[d][row] = index(axes[d], low[d][row], high[d][row]);
      }
    }
    binning = Binning.of(axes);
  }

  /** Returns the grid. */
  public Binning binning() {
    return binning;
  }

  /** Returns a row's index along each axis: -1 is underflow, the number of bins is overflow. */
  public int[] indices(int row) {
    int[] cell = new int[indices.length];
    Arrays.setAll(cell, d -> indices[d][row]);
    return cell;
  }

  /** Tells whether, along each axis, at least as many bins touch as have a gap between them. */
  public boolean mostlyTouch() {
    for (int d = 0; d < indices.length; d++) {
      long used = Arrays.stream(indices[d]).distinct().count();
      long gaps = binning.axis(d).bins() - used;
      if (used - 1 - gaps < gaps) {
        return false;
      }
    }
    return true;
  }

  private static Axis axis(double[] low, double[] high) {
    List<double[]> ends = new ArrayList<>();
    for (int row = 0; row < low.length; row++) {
      double width = high[row] - low[row];
      if (!(width > 0)) {
        throw refusal(low[row], high[row], "has no width; give two numbers, the lower edge first");
      }
      if (Double.isFinite(width)) {
        ends.add(new double[] {low[row], width});
        ends.add(new double[] {high[row], width});
      }
    }
    if (ends.isEmpty()) {
      throw new BadInputException("there are no bins; give one row for each");
    }
    ends.sort(Comparator.comparingDouble(end -> end[0]));
    Doubles edges = new Doubles();
    double[] last = ends.get(0);
    edges.add(last[0]);
    for (double[] end : ends) {
      if (end[0] - last[0] > BinEdges.SAME_EDGE * Math.min(end[1], last[1])) {
        edges.add(end[0]);
        last = end;
      }
    }
    return Axis.of(edges.toArray());
  }

  private static int index(Axis axis, double low, double high) {
    boolean under = low == Double.NEGATIVE_INFINITY;
    boolean over = high == Double.POSITIVE_INFINITY;
    int index = under ? -1 : over ? axis.bins() : axis.index(0.5 * low + 0.5 * high);
    boolean fits;
    if (under || over) {
      double width = axis.width(under ? 0 : axis.bins() - 1);
      fits =
          Math.abs(under ? high - axis.lower() : low - axis.upper()) <= BinEdges.SAME_EDGE * width;
    } else {
      fits =
          index >= 0
              && index < axis.bins()
              && Math.abs(axis.width(index) - (high - low))
                  <= 2 * BinEdges.SAME_EDGE * (high - low);
    }
    if (!fits) {
      throw refusal(
          low,
          high,
          under || over
              ? "does not start where the other bins end; mend its edge"
              : "overlaps another; mend their edges");
    }
    return index;
  }

  private static BadInputException refusal(double low, double high, String cause) {
    return new BadInputException(
        "the bin from " + Numbers.text(low) + " to " + Numbers.text(high) + " " + cause);
  }
}
