package hep.binfit.formats.internal.table;

import hep.binfit.formats.internal.RangeText;
import java.util.List;
import java.util.Optional;

/** A column of ranges, such as pandas.cut gives, as two columns of edges. */
final class RangeColumn {
  private final int index;
  final TableColumn low;
  final TableColumn high;

  RangeColumn(int index, String name) {
    this.index = index;
    low = new TableColumn(name, false);
    high = new TableColumn(name, false);
  }

  /** Adds a row. A cell that is no range is refused if the edges are used. */
  void add(List<String> cells, long line, TableNumbers parser) {
    String cell = index < cells.size() ? cells.get(index) : "";
    Optional<RangeText> range = RangeText.of(cell);
    low.add(range.map(RangeText::low).orElse(cell), line, parser);
    high.add(range.map(RangeText::high).orElse(cell), line, parser);
  }
}
