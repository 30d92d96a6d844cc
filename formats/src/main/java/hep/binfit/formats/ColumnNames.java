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

  /** Splits a list at the commas that are in no brackets, quotes or column's name. */
  List<String> split(String names) {
    List<String> texts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    char quote = 0;
    for (int i = find(names).isPresent() ? names.length() : 0; i < names.length(); i++) {
      char c = names.charAt(i);
      quote = c == quote ? 0 : quote == 0 && "`\"'".indexOf(c) >= 0 ? c : quote;
      boolean quoted = quote != 0;
      depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == ',' && (find(names.substring(start, i)).isPresent() || (depth == 0 && !quoted))) {
        texts.add(names.substring(start, i));
        start = i + 1;
        depth = 0;
        quote = 0;
      }
    }
    texts.add(names.substring(start));
    return texts;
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
