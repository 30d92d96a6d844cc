package hep.binfit.formats.internal.hepdata;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.table.TableNumbers;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One table of HEPData's CSV. Its header has the independent variables, each perhaps with columns
 * NAME LOW and NAME HIGH, then the dependent one, then the errors in pairs NAME + and NAME -.
 */
final class CsvTable {
  private static final Pattern ERROR = Pattern.compile("(.*)[ _]([+-])");
  private static final Pattern EDGE = Pattern.compile("(?i)(.*)[ _](LOW|HIGH)");

  private final List<String> header;
  private final List<List<String>> rows;
  private final Map<String, int[]> errors = new LinkedHashMap<>();

  /** For each independent variable: its columns of values, lower edges and upper edges, or -1. */
  private final Map<String, int[]> variables = new LinkedHashMap<>();

  private int dependent = -1;

  CsvTable(List<String> header, List<List<String>> rows) {
    this.header = header;
    this.rows = rows;
    List<Integer> plain = new ArrayList<>();
    int firstError = header.size();
    for (int c = 0; c < header.size(); c++) {
      Matcher error = ERROR.matcher(header.get(c));
      Matcher edge = EDGE.matcher(header.get(c));
      if (error.matches()) {
        // Two sources may have one name.
        int side = error.group(2).equals("+") ? 0 : 1;
        String label = error.group(1);
        while (errors.containsKey(label) && errors.get(label)[side] >= 0) {
          label += " ";
        }
        columnsOf(errors, label)[side] = c;
        firstError = Math.min(firstError, c);
      } else if (edge.matches() && hasOtherEdge(edge)) {
        columnsOf(variables, edge.group(1))[edge.group(2).equalsIgnoreCase("LOW") ? 1 : 2] = c;
      } else {
        plain.add(c);
      }
    }
    assign(plain, firstError);
  }

  /** Returns the name of the dependent variable. */
  String name() {
    return dependent < 0 ? "table" : header.get(dependent);
  }

  Points decode(String title, char decimalMark, List<Warning> warnings) {
    check();
    List<List<String>> cells = TableNumbers.inPlainForm(rows, decimalMark);
    Measurements values = new Measurements();
    for (List<String> row : cells) {
      values.add(cell(row, dependent));
      errors.forEach(
          (label, pair) -> values.addError(label, cell(row, pair[0]), cell(row, pair[1])));
    }
    List<Variable> positions = new ArrayList<>();
    variables.forEach(
        (name, columns) -> {
          Variable variable = new Variable(name);
          cells.forEach(
              row ->
                  variable.add(
                      cell(row, columns[0]), cell(row, columns[1]), cell(row, columns[2])));
          positions.add(variable);
        });
    return values.toPoints(positions, title, name(), warnings);
  }

  /** The dependent variable stands next to its errors; what stands beyond those is a remark. */
  private void assign(List<Integer> plain, int firstError) {
    boolean reversed = firstError == 0;
    List<Integer> kept = new ArrayList<>(plain);
    kept.removeIf(c -> !reversed && c > firstError);
    TableNumbers numbers = new TableNumbers('.');
    for (int c : kept) {
      boolean candidate = !variables.containsKey(header.get(c));
      boolean numeric =
          rows.stream().anyMatch(row -> numbers.isNumber(cell(row, c)) || cell(row, c).equals("-"));
      if (candidate && (dependent < 0 || (!reversed && (numeric || !errors.isEmpty())))) {
        dependent = c;
      }
    }
    Map<String, int[]> edges = new HashMap<>(variables);
    variables.clear();
    for (int c : kept) {
      if (c != dependent && (reversed || c < dependent || edges.containsKey(header.get(c)))) {
        String name =
            variables.containsKey(header.get(c)) ? header.get(c) + " " + (c + 1) : header.get(c);
        variables.put(name, edges.getOrDefault(name, new int[] {-1, -1, -1}));
        columnsOf(variables, name)[0] = c;
      }
    }
    edges.forEach(variables::putIfAbsent);
  }

  private void check() {
    if (dependent < 0) {
      throw new BadInputException("the header has no column for the measured values");
    }
    errors.forEach(
        (label, pair) -> {
          if (pair[0] < 0 || pair[1] < 0) {
            throw new BadInputException(
                "the error "
                    + Decimals.quoted(label)
                    + " needs two columns, one that ends in + and one in -");
          }
        });
    IntSummaryStatistics span =
        errors.values().stream()
            .flatMapToInt(pair -> IntStream.of(pair[0], pair[1]))
            .summaryStatistics();
    for (int c = span.getMin(); c < span.getMax(); c++) {
      if (!ERROR.matcher(header.get(c)).matches()) {
        throw new BadInputException(
            "the column "
                + Decimals.quoted(header.get(c))
                + " stands among the errors; give each dependent variable a table of its own");
      }
    }
    // A one-sided error can leave the last field empty.
    for (List<String> row : rows) {
      if (row.size() > header.size() || row.size() < header.size() - 2) {
        throw new BadInputException(
            "a row has "
                + Numbers.counted(row.size(), "field")
                + ", but the header has "
                + header.size());
      }
    }
  }

  private boolean hasOtherEdge(Matcher edge) {
    String other =
        edge.group().substring(0, edge.start(2))
            + (edge.group(2).equalsIgnoreCase("LOW") ? "HIGH" : "LOW");
    return header.stream().anyMatch(other::equalsIgnoreCase);
  }

  private static int[] columnsOf(Map<String, int[]> groups, String name) {
    return groups.computeIfAbsent(name, unused -> new int[] {-1, -1, -1});
  }

  private static String cell(List<String> row, int column) {
    return column < 0 || column >= row.size() ? "" : row.get(column);
  }
}
