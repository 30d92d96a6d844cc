package hep.binfit.formats;

import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.StoredObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds a tree's columns by the names that people type. */
final class ColumnNames {
  final List<Column> all;
  private final String prefix;

  ColumnNames(StoredObject tree, List<Column> all) {
    this.all = all;
    prefix = tree.path() + "/";
  }

  static List<String> of(List<Column> columns) {
    return columns.stream().map(Column::name).collect(Collectors.toList());
  }

  Optional<Column> exactly(String name) {
    return all.stream().filter(column -> column.name().equals(name)).findFirst();
  }

  /** Blanks and letter case matter only where they tell columns apart. The tree's path may lead. */
  Optional<Column> find(String name) {
    Optional<Column> found = alike(name);
    return !found.isPresent() && name.startsWith(prefix)
        ? alike(name.substring(prefix.length()))
        : found;
  }

  private Optional<Column> alike(String name) {
    Optional<Column> exact = exactly(name);
    if (exact.isPresent()) {
      return exact;
    }
    List<Column> alike = new ArrayList<>(all);
    alike.removeIf(
        column -> !column.name().replace(" ", "").equalsIgnoreCase(name.replace(" ", "")));
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }
}
