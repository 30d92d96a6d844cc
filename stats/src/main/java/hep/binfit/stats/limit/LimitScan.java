package hep.binfit.stats.limit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.TextTable;
import hep.binfit.stats.search.Scan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Upper limits at each value of another parameter, such as a mass. Their p-values are local.
 * Immutable.
 */
public final class LimitScan {
  private final Scan scan;
  private final List<LimitResult> results;

  private LimitScan(Scan scan, List<LimitResult> results) {
    this.scan = scan;
    this.results = Collections.unmodifiableList(new ArrayList<>(results));
  }

  /** Joins the results at a scan's values, in their order. */
  public static LimitScan of(Scan scan, List<LimitResult> results) {
    if (results.size() != scan.size()) {
      throw new BadInputException(
          results.size()
              + " results were given; give one for each of the scan's "
              + scan.size()
              + " values");
    }
    return new LimitScan(scan, results);
  }

  /** Returns the scanned parameter and its values. */
  public Scan scan() {
    return scan;
  }

  /** Returns the result at each value. */
  public List<LimitResult> results() {
    return results;
  }

  /** Returns the first warning of each kind, with where and how often that kind was raised. */
  public List<Warning> warnings() {
    Map<String, List<Integer>> places = new LinkedHashMap<>();
    for (int j = 0; j < results.size(); j++) {
      for (String code :
          results.get(j).warnings().stream()
              .map(Warning::code)
              .collect(Collectors.toCollection(LinkedHashSet::new))) {
        places.computeIfAbsent(code, key -> new ArrayList<>()).add(j);
      }
    }
    List<Warning> warnings = new ArrayList<>();
    places.forEach(
        (code, where) -> {
          String first =
              "at " + scan.parameter() + " = " + Numbers.text(scan.value(where.get(0)), 6);
          results.get(where.get(0)).warnings().stream()
              .filter(warning -> warning.code().equals(code))
              .limit(1)
              .forEach(
                  warning ->
                      warnings.add(
                          warning.about(
                              first
                                  + (where.size() == 1
                                      ? ""
                                      : " and " + Numbers.counted(where.size() - 1L, "more value"))
                                  + ", ")));
        });
    return warnings;
  }

  /** Returns the limits as a table. */
  @Override
  public String toString() {
    TextTable table =
        new TextTable("rrrrrrrrr")
            .row(
                scan.parameter(),
                "limit",
                "-2 sigma",
                "-1 sigma",
                "expected",
                "+1 sigma",
                "+2 sigma",
                "best",
                "local sigma");
    for (int j = 0; j < results.size(); j++) {
      LimitResult result = results.get(j);
      String[] row =
          Arrays.copyOf(
              LimitResult.row(
                  Numbers.text(scan.value(j), 6), result.upperLimit(), result.expectedLimits()),
              9);
      row[7] = LimitResult.number(result.best());
      row[8] =
          Double.isNaN(result.localSigma())
              ? "-"
              : String.format(Locale.ROOT, "%.2f", result.localSigma());
      table.row(row);
    }
    LimitResult first = results.get(0);
    StringBuilder text =
        new StringBuilder(
            first.heading() + ": upper limits on " + first.parameter() + "\n\n" + table);
    text.append("\nThe significances are local. For the look-elsewhere effect, use a search.");
    warnings().forEach(warning -> text.append('\n').append(warning));
    return text.toString();
  }
}
