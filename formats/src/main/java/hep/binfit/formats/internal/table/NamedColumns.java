package hep.binfit.formats.internal.table;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A table's columns by their roles. It keeps track of which were used. */
final class NamedColumns {
  private static final List<String> ERROR_NAMES = Arrays.asList("sumw2", "error", "weight");

  private final List<TableColumn> all;
  private final Map<Role, List<TableColumn>> byRole = new EnumMap<>(Role.class);
  private final List<TableColumn> unknown = new ArrayList<>();
  private final Set<TableColumn> used = new HashSet<>();

  NamedColumns(List<TableColumn> columns, List<RangeColumn> ranges) {
    all = columns;
    for (TableColumn column : columns) {
      Optional<Role> role = Role.named(column.name());
      boolean ranged = ranges.stream().anyMatch(range -> range.low.name().equals(column.name()));
      if (role.isPresent() && !column.isBlank() && !ranged) {
        byRole.computeIfAbsent(role.get(), unused -> new ArrayList<>()).add(column);
      } else if (column.isNumeric()) {
        unknown.add(column);
      }
    }
    if (!first(Role.LOW, Role.HIGH).isPresent() && ranges.size() <= 3) {
      for (int d = 0; d < ranges.size(); d++) {
        byRole.put(Role.low(d), Collections.singletonList(ranges.get(d).low));
        byRole.put(Role.high(d), Collections.singletonList(ranges.get(d).high));
      }
    }
  }

  boolean has(Role... roles) {
    return byRole.keySet().containsAll(Arrays.asList(roles));
  }

  /** Returns the first of these roles that a column has. */
  Optional<Role> first(Role... roles) {
    return Arrays.stream(roles).filter(this::has).findFirst();
  }

  /** Returns how many axes have a column for each of their edges, or else for one of them. */
  int binnedAxes() {
    int axes = 0;
    while (axes < 3 && has(Role.low(axes), Role.high(axes))) {
      axes++;
    }
    // Any other column of numbers, but for pandas' index, may be the other edge or the centre.
    if (axes == 0
        && !has(Role.X)
        && first(Role.CONTENT, Role.PASSED, Role.DENSITY, Role.MEAN).isPresent()
        && unknown.stream().allMatch(column -> column.name().equals("column1"))) {
      while (axes < 3 && first(Role.low(axes), Role.high(axes)).isPresent()) {
        axes++;
      }
    }
    return axes;
  }

  /** Returns how many columns hold numbers. */
  int numeric() {
    return (int) all.stream().filter(TableColumn::isNumeric).count();
  }

  /** Tells whether there is text, such as "0-10", that may say where the bins are. */
  boolean hasUnknownText() {
    return all.stream()
        .anyMatch(c -> !c.isNumeric() && !c.isBlank() && !Role.named(c.name()).isPresent());
  }

  /** Returns the columns of numbers whose names mean nothing to binfit. */
  List<TableColumn> unknown() {
    return unknown;
  }

  /** Returns the column with a role, refusing if two have equal claims to it. */
  TableColumn column(Role role) {
    List<TableColumn> claimants = new ArrayList<>(Objects.requireNonNull(byRole.get(role)));
    if (claimants.stream().anyMatch(column -> role.isOwnName(column.name()))) {
      claimants.removeIf(column -> !role.isOwnName(column.name()));
    }
    if (claimants.size() > 1) {
      throw new BadInputException(
          "the columns '"
              + claimants.get(0).name()
              + "' and '"
              + claimants.get(1).name()
              + "' could both be the "
              + role
              + "; rename the one that is not");
    }
    return claimants.get(0);
  }

  double[] numbers(Role role) {
    return numbers(column(role));
  }

  double[] numbers(TableColumn column) {
    used.add(column);
    return column.values().toArray();
  }

  /** Returns a coordinate of events, which is NaN in an empty cell. */
  double[] events(Role role) {
    used.add(column(role));
    return column(role).events().toArray();
  }

  /** Returns a column of errors or of their squares, refusing a negative one. */
  double[] sizes(Role role) {
    double[] sizes = numbers(role);
    for (int row = 0; row < sizes.length; row++) {
      if (sizes[row] < 0) {
        throw new BadInputException(
            "row "
                + (row + 1)
                + " of the data has "
                + Numbers.text(sizes[row])
                + " in the column '"
                + column(role).name()
                + "', which cannot be negative");
      }
    }
    return sizes;
  }

  /** Warns of unused columns that look as if they should change the errors. */
  void warnOfUnused(List<Warning> warnings) {
    for (TableColumn column : all) {
      String name = Spelling.folded(column.name());
      boolean matters =
          name.matches(".*(err|unc|stat|sys|weight|sigma).*")
              || (column.isNumeric() && name.equals("column" + all.size()))
              || Spelling.nearest(name, ERROR_NAMES).isPresent();
      if (matters && !used.contains(column) && (column.isNumeric() || column.isBlank())) {
        warnings.add(
            Doubt.UNUSED_COLUMN.because(
                "the column '"
                    + column.name()
                    + (column.isBlank() ? "' is empty and is left out" : "' is left out"),
                column.isBlank() ? "" : "errors are read from one column named error or sumw2"));
      }
    }
  }
}
