package hep.binfit.samples.papers;

import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.TextTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Figures in named columns, with one row for each set-up. */
final class Table {
  private final String caption;
  private final List<String> setUpColumns;
  private final Set<String> columns = new LinkedHashSet<>();
  private final Map<List<String>, Row> rows = new LinkedHashMap<>();

  /** The figures of one set-up. */
  final class Row {
    private final Map<String, Estimate> figures = new LinkedHashMap<>();

    Row put(String column, Estimate figure) {
      columns.add(column);
      figures.put(column, figure);
      return this;
    }

    Row put(String column, double exact) {
      return put(column, Estimate.exact(exact));
    }

    Estimate get(String column) {
      return Objects.requireNonNull(figures.get(column), column);
    }

    private String text(String column) {
      return Objects.toString(figures.get(column), "");
    }
  }

  Table(String caption, String... setUpColumns) {
    this.caption = caption;
    this.setUpColumns = Arrays.asList(setUpColumns);
  }

  /** Returns the row of a set-up, which is added if it is new. */
  Row row(Object... setUp) {
    List<String> cells = Arrays.stream(setUp).map(Table::text).collect(Collectors.toList());
    return rows.computeIfAbsent(cells, absent -> new Row());
  }

  @Override
  public String toString() {
    TextTable text =
        new TextTable(
            String.join("", Collections.nCopies(setUpColumns.size(), "l"))
                + String.join("", Collections.nCopies(columns.size(), "r")));
    text.row(joined(setUpColumns, columns.stream()));
    rows.forEach((setUp, row) -> text.row(joined(setUp, columns.stream().map(row::text))));
    return caption + "\n\n" + text;
  }

  private static String text(Object cell) {
    return cell instanceof Number ? Numbers.text(((Number) cell).doubleValue()) : cell.toString();
  }

  private static String[] joined(List<String> setUp, Stream<String> figures) {
    return Stream.concat(setUp.stream(), figures).toArray(String[]::new);
  }
}
