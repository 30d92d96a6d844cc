package hep.binfit.cli.internal.output;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.TextTable;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A table with a row for each bin, point or event, of which there may be millions. */
public final class ColumnTable {
  /** Columns are aligned within a block, so that the whole text is never in memory. */
  private static final int BLOCK = 20_000;

  private static final int DIGITS = 7;
  private static final int ALL_DIGITS = 15;

  private final List<String> headings = new ArrayList<>();
  private final List<IntFunction<String>> columns = new ArrayList<>();

  /** Returns "x", "y" or "z". */
  public static String axisName(int axis) {
    return "xyz".substring(axis, axis + 1);
  }

  /** Returns a whole number in full, and any other with the digits that a float has. */
  public static String number(double value) {
    return Numbers.text(value, value == Math.rint(value) ? ALL_DIGITS : DIGITS);
  }

  public ColumnTable texts(String heading, IntFunction<String> cells) {
    headings.add(heading);
    columns.add(cells);
    return this;
  }

  public ColumnTable numbers(String heading, IntToDoubleFunction values) {
    return texts(heading, row -> number(values.applyAsDouble(row)));
  }

  /** Adds positions, with more digits than other numbers: they may lie close together. */
  public ColumnTable positions(String heading, IntToDoubleFunction values) {
    return texts(heading, row -> Numbers.text(values.applyAsDouble(row), 10));
  }

  /** Adds each bin's edges and labels. */
  public ColumnTable edges(Binning binning) {
    for (int d = 0; d < binning.dimension(); d++) {
      int which = d;
      Axis axis = binning.axis(d);
      String prefix = binning.dimension() == 1 ? "" : axisName(d);
      int digits = digitsOfEdges(axis);
      texts(prefix + "low", bin -> Numbers.text(axis.edge(binning.index(bin, which)), digits));
      texts(prefix + "high", bin -> Numbers.text(axis.edge(binning.index(bin, which) + 1), digits));
      if (!axis.labels().isEmpty()) {
        texts(
            prefix + "label",
            bin -> HarmlessWriter.cell(axis.labels().get(binning.index(bin, which))));
      }
    }
    return this;
  }

  /** Writes the headings and so many rows. */
  public void write(Writer out, int rows) throws IOException {
    write(out, IntStream.range(0, rows).toArray());
  }

  /** Writes the headings and these rows. */
  public void write(Writer out, int[] rows) throws IOException {
    TextTable block = newBlock().row(headings.toArray(new String[0]));
    for (int i = 0; i < rows.length; i++) {
      String[] cells = new String[columns.size()];
      for (int c = 0; c < cells.length; c++) {
        cells[c] = columns.get(c).apply(rows[i]);
      }
      block.row(cells);
      if ((i + 1) % BLOCK == 0) {
        out.write(block.toString());
        block = newBlock();
      }
    }
    out.write(block.toString());
  }

  private TextTable newBlock() {
    return new TextTable(String.join("", Collections.nCopies(columns.size(), "r")));
  }

  /** Enough to show the narrowest bin's width to three digits, however far from 0 it lies. */
  private static int digitsOfEdges(Axis axis) {
    double farthest = Math.max(Math.abs(axis.lower()), Math.abs(axis.upper()));
    int needed = (int) Math.ceil(Math.log10(farthest / axis.narrowestWidth())) + 3;
    return Math.min(ALL_DIGITS + 2, Math.max(DIGITS, needed));
  }
}
