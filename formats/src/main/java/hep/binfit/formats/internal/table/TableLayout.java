package hep.binfit.formats.internal.table;

import hep.binfit.formats.listing.Kind;
import java.util.Optional;

/** What a table is, going by its header. */
enum TableLayout {
  EFFICIENCY,
  HISTOGRAM,
  /** A density, a profile or other values in bins. */
  BIN_MEANS,
  POINTS,
  SAMPLE;

  /** Returns the layout, or nothing if the header does not settle it. */
  static Optional<TableLayout> of(NamedColumns columns) {
    boolean binned = columns.binnedAxes() > 0;
    boolean halfBinned = !binned && columns.first(Role.LOW, Role.HIGH).isPresent();
    boolean placed =
        binned || (!halfBinned && (columns.has(Role.X) || columns.unknown().size() == 1));
    boolean hasErrors = columns.has(Role.ERROR) || columns.has(Role.ERROR_LOW, Role.ERROR_HIGH);
    if (columns.has(Role.PASSED) && (columns.has(Role.TRIALS) || !columns.has(Role.CONTENT))) {
      return placed && columns.has(Role.TRIALS) ? Optional.of(EFFICIENCY) : Optional.empty();
    }
    if (columns.has(Role.CONTENT)
        && (placed || (columns.numeric() == 1 && !columns.hasUnknownText()))) {
      boolean grid = !binned && columns.has(Role.Y);
      return grid ? Optional.empty() : Optional.of(HISTOGRAM);
    }
    if (binned) {
      if (columns.first(Role.DENSITY, Role.MEAN, Role.VALUE, Role.Y).isPresent()) {
        return Optional.of(BIN_MEANS);
      }
      if (columns.has(Role.ENTRIES) && columns.unknown().isEmpty()) {
        return Optional.of(HISTOGRAM);
      }
      return columns.unknown().size() == 1 ? Optional.of(BIN_MEANS) : Optional.empty();
    }
    if (placed
        && hasErrors
        && columns.first(Role.VALUE, Role.Y, Role.DENSITY, Role.MEAN).isPresent()) {
      return Optional.of(POINTS);
    }
    boolean values =
        columns.has(Role.VALUE) && columns.numeric() <= (columns.has(Role.WEIGHT) ? 2 : 1);
    return values || columns.has(Role.VALUE_X, Role.VALUE_Y)
        ? Optional.of(SAMPLE)
        : Optional.empty();
  }

  /** Counts without edges are listed as bare columns, since reading them takes an assumption. */
  Kind kind(NamedColumns columns) {
    if (this == SAMPLE || (this == HISTOGRAM && columns.binnedAxes() == 0)) {
      return Kind.TREE;
    }
    if (this == BIN_MEANS && columns.has(Role.MEAN) && !columns.has(Role.DENSITY)) {
      return Kind.PROFILE;
    }
    return this == HISTOGRAM ? Kind.HISTOGRAM : this == EFFICIENCY ? Kind.EFFICIENCY : Kind.POINTS;
  }
}
