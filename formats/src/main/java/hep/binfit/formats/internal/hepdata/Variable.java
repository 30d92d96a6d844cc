package hep.binfit.formats.internal.hepdata;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.PointRows;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An independent variable of a HEPData table: for each row a value, a bin, both, or a label. */
final class Variable {
  /** Older records give a bin as one value, such as "800 - 1000". */
  private static final Pattern RANGE =
      Pattern.compile("([-+]?[\\d.]+)\\s*(?:-|TO)\\s*([-+]?[\\d.]+)");

  private final Decimals decimals = new Decimals();
  private final String title;
  private final List<double[]> rows = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private boolean numeric = true;

  Variable(String title) {
    this.title = title;
  }

  /** Adds a row. What it does not have is empty. */
  void add(String value, String low, String high) {
    Matcher range = RANGE.matcher(value);
    boolean ranged = low.isEmpty() && high.isEmpty() && range.matches();
    double x = decimals.parse(value);
    double[] row = {x, x, x};
    if (ranged || !low.isEmpty() || !high.isEmpty()) {
      row[1] =
          decimals.require(
              ranged ? range.group(1) : low, "the lower edge in row " + (rows.size() + 1));
      row[2] =
          decimals.require(
              ranged ? range.group(2) : high, "the upper edge in row " + (rows.size() + 1));
      row[0] = Double.isFinite(x) ? x : 0.5 * (row[1] + row[2]);
    }
    numeric &= !Double.isNaN(row[0]) || isOutflow(row);
    rows.add(row);
    labels.add(value);
  }

  String title() {
    return title;
  }

  int size() {
    return rows.size();
  }

  boolean isNumeric() {
    return numeric;
  }

  List<String> labels() {
    return labels;
  }

  /** Tells whether a row's bin has no end, so that it cannot be a point. */
  boolean isOutflow(int row) {
    return isOutflow(rows.get(row));
  }

  /** Sets the next point's coordinate. Labels stand at 1, 2, 3, as in HEPData's own exports. */
  void place(int row, PointRows points, int axis) {
    if (numeric) {
      points.between(axis, rows.get(row)[0], rows.get(row)[1], rows.get(row)[2]);
    } else {
      points.at(axis, row + 1, 0.5, 0.5);
    }
  }

  private static boolean isOutflow(double[] row) {
    return Double.isInfinite(row[1]) || Double.isInfinite(row[2]);
  }
}
