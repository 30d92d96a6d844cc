package hep.binfit.samples.papers;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The tables of a study, by name and in the order in which they are printed. */
final class Report {
  private final Map<String, Table> tables = new LinkedHashMap<>();

  /** Starts a table. Its caption gives the set-up and says what the paper states. */
  Table add(String name, String caption, String... setUpColumns) {
    Table table = new Table("== " + name + "\n" + caption, setUpColumns);
    tables.put(name, table);
    return table;
  }

  Table table(String name) {
    return Objects.requireNonNull(tables.get(name), name);
  }

  @Override
  public String toString() {
    return tables.values().stream().map(Table::toString).collect(Collectors.joining("\n"));
  }
}
