package hep.binfit.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;

/** Prints the table of ratios. Run it from the repository's root. */
public final class Main {
  /**
   * A shared machine can be slow for minutes on end, so all rows are gone through several times.
   */
  private static final int PASSES = 3;

  private Main() {}

  /** Takes {@code all}, or the starts of rows' names with commas between them. */
  public static void main(String[] arguments) throws Exception {
    List<Row> rows = new ArrayList<>();
    for (String wanted : String.join(",", arguments).split(",", -1)) {
      List<Row> named =
          Rows.all().stream()
              .filter(row -> wanted.equals("all") || row.name().startsWith(wanted))
              .toList();
      if (named.isEmpty()) {
        System.err.println(
            "no row starts with '"
                + wanted
                + "'; give all, or some of "
                + Rows.all().stream().map(Row::name).toList());
        System.exit(2);
      }
      rows.addAll(named);
    }
    Map<Contender, Figure> best =
        measure(rows.stream().filter(row -> row.lack().isEmpty()).toList());
    System.out.println(
        "\nJava "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores\n");
    System.out.println(Row.HEADER);
    rows.forEach(row -> System.out.println(row.line(best::get)));
  }

  /** Returns each contender's least figure. */
  private static Map<Contender, Figure> measure(List<Row> rows) throws Exception {
    Map<Contender, Figure> best = new HashMap<>();
    for (int pass = 1; pass <= PASSES; pass++) {
      Jmh.forget();
      Set<Contender> measured = new HashSet<>();
      for (Row row : rows) {
        System.out.println("pass " + pass + " of " + PASSES + ": " + row.name());
        if (pass == 1) {
          row.check().run();
        }
        for (Contender side : List.of(row.first(), row.second())) {
          if (measured.add(side)) {
            best.merge(
                side,
                side.measure(),
                BinaryOperator.minBy(Comparator.comparingDouble(Figure::value)));
          }
        }
      }
    }
    return best;
  }
}
