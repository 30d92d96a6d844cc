package hep.binfit.formats.internal.table;

import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Doubles;
import hep.binfit.formats.internal.Fields;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.ParsedFile;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.internal.text.Numbers;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Reads a plain table as one object, "table", whose columns can also be read one by one. */
public final class TableReader {
  /** Has no mark: it is what a text is when no other format recognises it. */
  public static final Format.OfText FORMAT =
      new Format.OfText(
          "plain table",
          (line, text) -> false,
          TableReader::read,
          Format.Trait.DECIMAL_MARK,
          Format.Trait.UNTYPED);

  private static final String TYPE = "columns";
  private static final int MOST_LINES_IN_A_CELL = 100;

  /** Takes each row as it is written, its cells, and the number of its first line. */
  private interface Rows {
    void accept(String row, List<String> cells, long number);
  }

  private final Preamble preamble;
  private final TableNumbers numbers;
  private final List<TableColumn> columns = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final List<RangeColumn> ranges = new ArrayList<>();
  private final Set<Long> footers = new HashSet<>();
  private final Text text;
  private long line;

  private TableReader(Text text, Preamble preamble, char mark) throws IOException {
    this.text = text;
    this.preamble = preamble;
    numbers = new TableNumbers(mark);
    Set<String> taken = new HashSet<>();
    for (int c = 0; c < preamble.width(); c++) {
      String name = c < preamble.names().size() ? preamble.names().get(c) : "";
      Role role = Role.named(name).orElse(Role.VALUE);
      boolean isLabel = role == Role.LABEL || role == Role.Y_LABEL || role == Role.Z_LABEL;
      name = name.isEmpty() ? "column" + (c + 1) : name;
      columns.add(new TableColumn(taken.add(name) ? name : name + " (" + (c + 1) + ")", isLabel));
      if (!isLabel && preamble.holdsRanges(c)) {
        ranges.add(new RangeColumn(c, name));
      }
    }
    readRows(this::addUnlessFooter);
  }

  /** Reads a table, taking the decimal mark from its cells unless the options give it. */
  private static void read(Text text, ParsedFile file) throws IOException {
    try {
      parse(text).list(file);
    } catch (OutOfMemoryError e) {
      refuseIfPastLimit(text, new Preamble(text, text.decimalMark()));
      throw e;
    }
  }

  /** More memory would not help a table that has too many rows. */
  private static void refuseIfPastLimit(Text text, Preamble preamble) throws IOException {
    boolean binned =
        preamble.names().stream()
            .anyMatch(name -> Role.named(name).equals(Optional.of(Role.CONTENT)));
    try (BufferedReader in = text.open()) {
      long rows =
          in.lines()
              .skip(preamble.firstLine() - 1)
              .filter(row -> !Lines.isComment(row) && !Lines.isEmpty(row))
              .count();
      (binned ? Limits.BINS : Limits.VALUES).check(rows);
    }
  }

  /** Returns a table's columns by their names in lower case, for a format that is built on one. */
  public static Map<String, Supplier<Doubles>> columns(Text text) throws IOException {
    Map<String, Supplier<Doubles>> named = new HashMap<>();
    for (TableColumn column : parse(text).columns) {
      named.put(column.name().toLowerCase(Locale.ROOT), column::values);
    }
    return named;
  }

  private static TableReader parse(Text text) throws IOException {
    char mark = text.decimalMark();
    Preamble preamble = new Preamble(text, mark);
    TableReader table = new TableReader(text, preamble, mark == ',' ? ',' : '.');
    if (mark == TextOptions.ANY_MARK && table.numbers.needsComma()) {
      table = new TableReader(text, preamble, ',');
      table.doubtColumns();
    } else if (mark == TextOptions.ANY_MARK) {
      table.doubtDecimalMark();
    }
    return table;
  }

  private void readRows(Rows rows) throws IOException {
    List<String> cells = new ArrayList<>();
    line = 0;
    try (BufferedReader in = text.open()) {
      for (String row = in.readLine(); row != null; row = in.readLine()) {
        if (++line < preamble.firstLine() || Lines.isComment(row) || isEmpty(row)) {
          continue;
        }
        long start = line;
        split(Lines.withoutRemark(row), in, cells);
        rows.accept(row, cells, start);
      }
    }
  }

  private void addUnlessFooter(String row, List<String> cells, long number) {
    if (isFooter(cells)) {
      footers.add(number);
      warnings.add(Preamble.skipped(number, row));
    } else {
      add(cells, number);
    }
  }

  /** Reads the file again, since to keep all texts would cost every table memory. */
  private ColumnReader texts(int column, ToDoubleFunction<String> code) throws IOException {
    Doubles codes = new Doubles();
    readRows(
        (row, cells, number) -> {
          if (!footers.contains(number)) {
            codes.add(code.applyAsDouble(column < cells.size() ? cells.get(column) : ""));
          }
        });
    return codes.reader();
  }

  /** In a table of one column, pandas writes an empty cell as a pair of quotes. */
  private boolean isEmpty(String row) {
    return Lines.isEmpty(row) && !(columns.size() == 1 && row.equals("\"\""));
  }

  private void split(String first, BufferedReader in, List<String> cells) throws IOException {
    String row = first;
    cells.clear();
    for (int joined = 0; !Fields.split(row, preamble.separator(), cells); joined++) {
      String next = in.readLine();
      if (next == null || joined == MOST_LINES_IN_A_CELL) {
        throw new BadInputException(
            "line " + (line - joined) + " opens a quote that is never closed");
      }
      line++;
      row = row + " " + next;
      cells.clear();
    }
  }

  /** A spreadsheet's row of totals, or a remark without digits in a table of several columns. */
  private boolean isFooter(List<String> cells) {
    String first = cells.isEmpty() ? "" : cells.get(0);
    if (first.isEmpty() || !Character.isLetter(first.charAt(0)) || columns.size() == 1) {
      return false;
    }
    return warnings.size() < 3
        && (columns.get(0).isNumeric() || preamble.holdsRanges(0))
        && (first.matches("(?i)(totals?|sum):?")
            || (!numbers.isNumber(first) && cells.stream().skip(1).allMatch(String::isEmpty)));
  }

  private void add(List<String> cells, long number) {
    for (int c = columns.size(); c < cells.size(); c++) {
      if (!cells.get(c).isEmpty()) {
        throw new BadInputException(
            "line "
                + number
                + " has "
                + cells.size()
                + " fields, but the table has "
                + Numbers.counted(columns.size(), "column")
                + (preamble.separator() == ','
                    ? "; put quotes around a field that holds a comma"
                    : "; give every row the same columns"));
      }
    }
    for (int c = 0; c < columns.size(); c++) {
      columns.get(c).add(c < cells.size() ? cells.get(c) : null, number, numbers);
    }
    for (RangeColumn range : ranges) {
      range.add(cells, number, numbers);
    }
  }

  private void doubtColumns() {
    if (preamble.separator() == Separator.NONE && !Role.named(columns.get(0).name()).isPresent()) {
      warnings.add(
          Doubt.ASSUMED_DECIMAL_MARK.because(
              "each line is taken as one number with a decimal comma"));
    }
  }

  private void doubtDecimalMark() {
    numbers.refuseDoubtfulComma();
    // These are the separators of spreadsheets in countries that group thousands with points.
    boolean continental = preamble.separator() == ';' || preamble.separator() == '\t';
    if (continental && numbers.doubtfulPoint().isPresent()) {
      warnings.add(
          Doubt.ASSUMED_DECIMAL_MARK.because(
              "the point in "
                  + Decimals.quoted(numbers.doubtfulPoint().get())
                  + " is taken as a decimal mark",
              "if it groups thousands, give --decimal ,"));
    }
  }

  private void list(ParsedFile file) {
    NamedColumns named = new NamedColumns(columns, ranges);
    Optional<TableLayout> layout = TableLayout.of(named);
    StoredObject table =
        layout.isPresent()
            ? file.add(
                "table",
                layout.get().kind(named),
                TYPE,
                doubts -> new TableData(named, preamble, doubts).read(layout.get()))
            : file.add("table", Kind.TREE, TYPE);
    for (TableColumn column : columns) {
      if (!column.isBlank()) {
        Column listed =
            column.mayBeEvents()
                ? new Column(column.name(), "double", Column.Shape.NUMBER)
                : new Column(column.name(), "text", Column.Shape.OTHER);
        file.addColumn(table, listed, column::reader);
        file.addTexts(listed, code -> texts(columns.indexOf(column), code));
      }
    }
    preamble.warnings(columns.get(0).size()).forEach(file::warn);
    warnings.forEach(file::warn);
  }
}
