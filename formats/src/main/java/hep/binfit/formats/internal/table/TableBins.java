package hep.binfit.formats.internal.table;

import hep.binfit.formats.internal.BinEdges;
import hep.binfit.formats.internal.BinGrid;
import hep.binfit.formats.internal.BinRows;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.text.Doubt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The bins of a table's rows: from their edges, from their centres, or one channel a row. */
final class TableBins {
  private final NamedColumns columns;
  private final Binning binning;
  private final IntFunction<int[]> cellOfRow;
  private final int rows;

  TableBins(NamedColumns columns, int rows, List<Warning> warnings) {
    this.columns = columns;
    this.rows = rows;
    Binning bare;
    if (columns.binnedAxes() > 0) {
      double[][] low = new double[columns.binnedAxes()][];
      double[][] high = new double[low.length][];
      Arrays.setAll(low, d -> edges(columns, Role.low(d), Role.high(d), false, warnings));
      Arrays.setAll(high, d -> edges(columns, Role.high(d), Role.low(d), true, warnings));
      BinRows grid = new BinRows(low, high);
      bare = grid.binning();
      cellOfRow = grid::indices;
    } else if (columns.numeric() == 1) {
      bare = Binning.of(BinEdges.channels(rows));
      cellOfRow = row -> new int[] {row};
      warnings.add(
          Doubt.AMBIGUOUS_CONTENTS.because(
              "the one column is taken as counts in the channels 0, 1, 2 and so on, going by its name",
              "give --as counts if that is right, or --as values if they are events"));
    } else {
      bare = Binning.of(BinEdges.aroundCenters(columns.numbers(position(columns)), warnings));
      cellOfRow = row -> new int[] {row};
    }
    binning = labelled(bare, columns, cellOfRow, rows);
  }

  /** Returns the column of a table's first coordinate. */
  static TableColumn position(NamedColumns columns) {
    return columns.has(Role.X) ? columns.column(Role.X) : columns.unknown().get(0);
  }

  Binning binning() {
    return binning;
  }

  int[] indices(int row) {
    return cellOfRow.apply(row);
  }

  /** Returns the histogram of the rows. Bins that have no row are gaps. */
  Histogram histogram(double[] contents, double @Nullable [] squares, double @Nullable [] entries) {
    BinGrid cells = new BinGrid(binning);
    double[] isGap = columns.has(Role.GAP) ? columns.numbers(Role.GAP) : new double[rows];
    for (int row = 0; row < rows; row++) {
      if (isGap[row] == 0) {
        cells.put(
            indices(row),
            contents[row],
            squares == null ? contents[row] : squares[row],
            entries == null ? Double.NaN : entries[row]);
      }
    }
    return cells.toHistogram(squares != null, entries != null).withGaps(cells.missing());
  }

  private static double[] edges(
      NamedColumns columns, Role role, Role other, boolean upper, List<Warning> warnings) {
    return columns.has(role)
        ? columns.numbers(role)
        : Positions.otherEdges(columns.numbers(other), upper, warnings);
  }

  private static Binning labelled(
      Binning bare, NamedColumns columns, IntFunction<int[]> cellOfRow, int rows) {
    Axis[] axes = new Axis[bare.dimension()];
    for (int d = 0; d < axes.length; d++) {
      axes[d] = bare.axis(d);
      if (columns.has(Role.label(d))) {
        TableColumn column = columns.column(Role.label(d));
        List<String> labels = new ArrayList<>(Collections.nCopies(axes[d].bins(), ""));
        for (int row = 0; row < rows; row++) {
          int index = cellOfRow.apply(row)[d];
          if (index >= 0 && index < labels.size()) {
            labels.set(index, SpreadsheetText.read(column.text(row)));
          }
        }
        axes[d] = axes[d].withLabels(labels);
      }
    }
    return Binning.of(axes);
  }
}
