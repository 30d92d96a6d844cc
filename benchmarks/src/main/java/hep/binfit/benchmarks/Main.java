package hep.binfit.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** Prints the table of ratios. Run it from the repository's root. */
public final class Main {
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
    System.out.println(
        "Java "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores\n");
    System.out.println(Row.HEADER);
    for (Row row : rows) {
      System.out.println(row.run());
    }
  }
}
