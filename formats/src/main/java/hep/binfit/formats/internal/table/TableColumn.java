package hep.binfit.formats.internal.table;

import hep.binfit.formats.internal.ColumnBlock;
import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Doubles;
import hep.binfit.stats.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One column of a table. A cell that is no number matters only if the column is used. */
final class TableColumn {
  private final String name;
  private final Doubles values = new Doubles();
  private final @Nullable List<String> texts;
  private int numbers;
  private int empties;
  private @Nullable String fault;
  private @Nullable String firstEmpty;

  TableColumn(String name, boolean keepsText) {
    this.name = name;
    texts = keepsText ? new ArrayList<>() : null;
  }

  /** Adds a cell; null, if the row ends before it. */
  void add(@Nullable String given, long line, TableNumbers parser) {
    String cell = given == null ? "" : given;
    double value = texts == null ? parser.parse(cell) : Double.NaN;
    values.add(value);
    empties += cell.isEmpty() ? 1 : 0;
    if (texts != null) {
      texts.add(cell);
    } else if (!Double.isNaN(value) || Decimals.isNaN(cell)) {
      numbers++;
    } else if (given != null && cell.isEmpty()) {
      firstEmpty = firstEmpty == null ? fault(cell, line, parser) : firstEmpty;
    } else if (fault == null) {
      fault = fault(cell, line, parser);
    }
  }

  String name() {
    return name;
  }

  boolean isBlank() {
    return empties == values.size();
  }

  int size() {
    return values.size();
  }

  /** Tells whether at least half of the cells are numbers. */
  boolean isNumeric() {
    return numbers > 0 && 2L * numbers >= values.size();
  }

  /** Tells whether it is numeric if its empty cells are left aside. */
  boolean mayBeEvents() {
    return numbers > 0 && 2L * numbers >= values.size() - empties;
  }

  /** Returns the numbers, or refuses a cell that is none. */
  Doubles values() {
    refuse(firstEmpty);
    return events();
  }

  /** Returns the numbers with NaN for an empty cell, which is how pandas writes it. */
  Doubles events() {
    refuse(fault);
    return values;
  }

  ColumnReader reader() {
    ColumnReader cells = events().reader();
    return new ColumnReader() {
      @Override
      public int read(int entries, ColumnBlock block) throws IOException {
        return cells.read(entries, block);
      }

      @Override
      public void refuseEmptyCells() {
        refuse(firstEmpty);
      }
    };
  }

  /** Returns a cell of a column of labels. */
  String text(int row) {
    return texts == null ? "" : texts.get(row);
  }

  private String fault(String cell, long line, TableNumbers parser) {
    return "line "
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

  private static void refuse(@Nullable String fault) {
    if (fault != null) {
      throw new BadInputException(fault);
    }
  }
}
