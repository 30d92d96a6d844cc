package hep.binfit.formats.internal.table;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Doubles;
import hep.binfit.stats.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One column of a table. A cell that is no number matters only if the column is used. */
final class TableColumn {
  private final String name;
  private final Doubles values = new Doubles();
  private final @Nullable List<String> texts;
  private int numbers;
  private boolean blank = true;
  private @Nullable String fault;

  TableColumn(String name, boolean keepsText) {
    this.name = name;
    texts = keepsText ? new ArrayList<>() : null;
  }

  void add(String cell, long line, TableNumbers parser) {
    double value = texts == null ? parser.parse(cell) : Double.NaN;
    values.add(value);
    blank &= cell.isEmpty();
    if (texts != null) {
      texts.add(cell);
    } else if (!Double.isNaN(value) || Decimals.isNaN(cell)) {
      numbers++;
    } else if (fault == null) {
      fault =
          "line "
              + line
              + " has "
              + (cell.isEmpty() ? "nothing" : Decimals.quoted(cell))
              + " in the column '"
              + name
              + "'; "
              + (parser.isNumber(cell)
                  ? "use one decimal mark throughout, and name it with --decimal"
                  : "put a number there, or remove the row");
    }
  }

  String name() {
    return name;
  }

  boolean isBlank() {
    return blank;
  }

  /** Tells whether at least half of the cells are numbers. */
  boolean isNumeric() {
    return numbers > 0 && 2L * numbers >= values.size();
  }

  /** Returns the numbers, or refuses the first cell that is none. */
  Doubles values() {
    if (fault != null) {
      throw new BadInputException(fault);
    }
    return values;
  }

  /** Returns a cell of a column of labels. */
  String text(int row) {
    return texts == null ? "" : texts.get(row);
  }
}
