package hep.binfit.formats.internal.table;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.text.Doubt;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What a first row 0,1,2 is. pandas writes it as the header of columns that have no names. */
enum NumberedHeader {
  /** There is no such row, or it plainly belongs to the data. */
  NONE,
  CERTAIN,
  /** A column below it has decimals in every row. */
  LIKELY,
  /** The rows below look no different. */
  POSSIBLE;

  static NumberedHeader of(List<List<String>> rows) {
    List<String> first = rows.get(0);
    // The column of pandas' index has an empty name.
    int index = first.size() > 1 && first.get(0).isEmpty() ? 1 : 0;
    boolean numbered =
        IntStream.range(index, first.size())
            .allMatch(c -> first.get(c).equals(Integer.toString(c - index)));
    if (!numbered || first.isEmpty() || rows.size() < 2) {
      return NONE;
    }
    List<List<String>> below = rows.subList(1, rows.size());
    if (index == 1) {
      return CERTAIN;
    }
    if (first.size() > 1 && stepsEvenlyFromZero(below)) {
      return NONE;
    }
    NumberedHeader verdict = POSSIBLE;
    for (int c = 0; c < first.size(); c++) {
      if (count(below, c, cell -> cell.isEmpty() || cell.matches(".*[.,e].*")) == below.size()) {
        // Whatever writes 7.0 does not write 1 in the same column.
        if (count(below, c, cell -> cell.matches(".*[.,]0")) > 0) {
          return CERTAIN;
        }
        verdict = LIKELY;
      }
    }
    return verdict;
  }

  boolean isHeader() {
    return this == CERTAIN || this == LIKELY;
  }

  /** Warns if the row's meaning was a guess, given the number of rows that were read as data. */
  void doubt(String line, int rows, List<Warning> warnings) {
    // A spectrum of 256, 512, 1024 ... channels often starts with an empty one.
    boolean channels = rows >= 256 && Integer.bitCount(rows) == 1;
    if (this == LIKELY || (this == POSSIBLE && !channels)) {
      String row = "the first row, " + Decimals.quoted(line);
      warnings.add(
          this == LIKELY
              ? Doubt.ASSUMED_HEADER.because(
                  row + ", is taken as the header that pandas gives to unnamed columns",
                  "if it is data, put a line of names above it")
              : Doubt.ASSUMED_HEADER.because(
                  row + ", is taken as data",
                  "if it is the header that pandas gives to unnamed columns, remove it, and if not,"
                      + " put a line of names above it"));
    }
  }

  private static boolean stepsEvenlyFromZero(List<List<String>> below) {
    Decimals decimals = new Decimals();
    double[] x =
        below.stream()
            .limit(2)
            .mapToDouble(row -> row.isEmpty() ? 0 : decimals.parse(row.get(0).replace(',', '.')))
            .toArray();
    return x[0] > 0 && (x.length == 1 || x[1] == 2 * x[0]);
  }

  private static long count(List<List<String>> rows, int column, Predicate<String> test) {
    return rows.stream()
        .filter(row -> test.test(column < row.size() ? row.get(column) : ""))
        .count();
  }
}
