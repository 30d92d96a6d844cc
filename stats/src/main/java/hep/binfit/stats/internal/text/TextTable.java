package hep.binfit.stats.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. */
public final class TextTable {
  private final String alignment;
  private final List<String[]> rows = new ArrayList<>();

  /** Starts a table. Each letter of the alignment, l or r, is one column. */
  public TextTable(String alignment) {
    this.alignment = alignment;
  }

  /** Adds a row, which may have fewer cells than the table has columns. */
  public TextTable row(String... cells) {
    rows.add(cells.clone());
    return this;
  }

  /** Returns the table, each row ending in a line feed. */
  @Override
  public String toString() {
    int[] widths = new int[alignment.length()];
    for (String[] row : rows) {
      for (int c = 0; c < row.length; c++) {
        widths[c] = Math.max(widths[c], row[c].length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (String[] row : rows) {
      int pending = 0;
      for (int c = 0; c < row.length; c++) {
        int padding = widths[c] - row[c].length();
        boolean right = alignment.charAt(c) == 'r';
        pending += right ? padding : 0;
        if (!row[c].isEmpty()) {
          for (; pending > 0; pending--) {
            text.append(' ');
          }
          text.append(row[c]);
        }
        pending += (right ? 0 : padding) + (widths[c] == 0 ? 0 : 2);
      }
      text.append('\n');
    }
    return text.toString();
  }
}
