package hep.binfit.formats.internal.hepdata;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Doubts;
import hep.binfit.formats.internal.PointRows;
import hep.binfit.formats.internal.RangeText;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.text.Doubt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An independent variable of a HEPData table: for each row a value, a bin, both, or a label. */
final class Variable {
  private final Decimals decimals = new Decimals();
  private final String title;
  private final List<double[]> rows = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final Map<String, Integer> distinct = new LinkedHashMap<>();
  private int numbers;
  private int words;

  Variable(String title) {
    this.title = title;
  }

  /** Adds a row. What it does not have is empty. A bin may be one value, such as "800 - 1000". */
  void add(String value, String low, String high) {
    double x = decimals.parse(value.replace("$", "").trim());
    double[] row = {x, x, x};
    if (!low.isEmpty() || !high.isEmpty()) {
      row[1] = decimals.require(low, "the lower edge in row " + (rows.size() + 1));
      row[2] = decimals.require(high, "the upper edge in row " + (rows.size() + 1));
    } else if (Double.isNaN(x)) {
      Optional<RangeText> range = RangeText.of(value);
      row[1] = range.map(ends -> decimals.parse(ends.low())).orElse(x);
      row[2] = range.map(ends -> decimals.parse(ends.high())).orElse(x);
    }
    row[0] = Double.isFinite(x) ? x : 0.5 * (row[1] + row[2]);
    rows.add(row);
    numbers += Double.isFinite(row[0]) ? 1 : 0;
    words += isWord(row) ? 1 : 0;
    String label = value.isEmpty() && !low.isEmpty() ? low + " - " + high : value;
    labels.add(label);
    distinct.putIfAbsent(label, distinct.size());
  }

  String title() {
    return title;
  }

  int size() {
    return rows.size();
  }

  /** Tells whether the rows are positions, but for open bins and a few such as "Total". */
  boolean isNumeric() {
    return numbers > words;
  }

  /** Returns the labels of the bins. Beside other variables, a label comes in several rows. */
  List<String> labels(boolean alone) {
    return alone ? labels : new ArrayList<>(distinct.keySet());
  }

  /** Tells whether a row can be a point. */
  boolean hasPlace(int row) {
    return !isNumeric() || !(isWord(rows.get(row)) || isOutflow(rows.get(row)));
  }

  /** Warns of rows that have no place, or whose place is not what their label says. */
  void warn(boolean alone, List<Warning> warnings) {
    if (!isNumeric()) {
      Doubts.ofLabels(labels(alone), "1, 2, 3").ifPresent(warnings::add);
      return;
    }
    if (rows.stream().anyMatch(Variable::isOutflow)) {
      warnings.add(Doubts.openBins());
    }
    if (words > 0) {
      Stream<String> left =
          IntStream.range(0, size()).filter(i -> isWord(rows.get(i))).mapToObj(labels::get);
      warnings.add(
          Doubt.SKIPPED_LINE.because(
              "left out for having no position in '"
                  + title
                  + "': "
                  + Decimals.quoted(left.distinct().collect(Collectors.joining(", ")))));
    }
  }

  /** Sets the next point's coordinate. Labels stand at 1, 2, 3, as in HEPData's own exports. */
  void place(int row, boolean alone, PointRows points, int axis) {
    if (isNumeric()) {
      points.between(axis, rows.get(row)[0], rows.get(row)[1], rows.get(row)[2]);
    } else {
      int x = 1 + (alone ? row : Objects.requireNonNull(distinct.get(labels.get(row))));
      points.between(axis, x, x - 0.5, x + 0.5);
    }
  }

  private static boolean isWord(double[] row) {
    return Double.isNaN(row[0]) && !isOutflow(row);
  }

  private static boolean isOutflow(double[] row) {
    return Double.isInfinite(row[1]) || Double.isInfinite(row[2]);
  }
}
