package hep.binfit.formats.internal.hepdata;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Fields;
import hep.binfit.formats.internal.FormatReader;
import hep.binfit.formats.internal.ParsedFile;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.listing.Kind;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Reads HEPData's CSV: comments that start "#:", then one table for each dependent variable. A
 * header has the independent variables (each perhaps with LOW and HIGH), the dependent one, and
 * then pairs of errors that end in + and -.
 */
public final class HepDataCsv {
  private final ParsedFile file;
  private final List<List<String>> rows = new ArrayList<>();
  private List<String> header = new ArrayList<>();
  private String title = "";
  private char separator = ',';
  private boolean inDescription;

  private HepDataCsv(ParsedFile file) {
    this.file = file;
  }

  /** Reads every table of a file. */
  public static FormatReader read(Text text) throws IOException {
    HepDataCsv reader = new HepDataCsv(new ParsedFile("HEPData CSV", text));
    try (BufferedReader in = text.open()) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        reader.add(line.trim());
      }
    }
    reader.endTable();
    if (reader.file.objects().isEmpty()) {
      throw new BadInputException(
          "the file has HEPData's comments but no table; download it again");
    }
    return reader.file;
  }

  private void add(String line) {
    String bare = line.startsWith("\"#") ? line.substring(1) : line;
    if (bare.startsWith("#:")) {
      endTable();
      inDescription = bare.startsWith("#: description:");
      if (bare.startsWith("#: name:")) {
        title = bare.substring("#: name:".length()).replaceAll("(?<![,;\"])[,;\"]++$", "").trim();
      }
    } else if (!bare.startsWith("#") && !bare.startsWith("```") && !line.matches("[,;\\s\"]*")) {
      addRow(line);
    }
  }

  /** A description may run on over lines without a mark, which only the next comment ends. */
  private void addRow(String line) {
    if (header.isEmpty()) {
      for (char candidate : new char[] {',', ';', '\t'}) {
        if (Fields.of(line, candidate).size() > header.size()) {
          header = Fields.of(line, candidate);
          separator = candidate;
        }
      }
    } else {
      rows.add(Fields.of(line, separator));
    }
  }

  private void endTable() {
    boolean prose =
        inDescription
            && rows.stream()
                .noneMatch(
                    row ->
                        row.size() == header.size()
                            && row.size() > 1
                            && !Double.isNaN(new Decimals().parse(row.get(row.size() - 1))));
    if (!header.isEmpty() && !prose) {
      int column = header.size() - 1;
      while (column > 1
          && header.get(column).endsWith("-")
          && header.get(column - 1).endsWith("+")) {
        column -= 2;
      }
      Table table = new Table(header, new ArrayList<>(rows), column, title);
      file.add(header.get(column), Kind.POINTS, Measurements.TYPE, table::decode);
    }
    header = new ArrayList<>();
    rows.clear();
  }

  private static final class Table {
    private final List<String> header;
    private final List<List<String>> rows;
    private final int valueColumn;
    private final String title;

    Table(List<String> header, List<List<String>> rows, int valueColumn, String title) {
      this.header = header;
      this.rows = rows;
      this.valueColumn = valueColumn;
      this.title = title;
    }

    Data decode(List<Warning> warnings) {
      if (rows.isEmpty()) {
        throw new BadInputException("the table has a header but no rows");
      }
      Measurements values = new Measurements();
      for (List<String> row : rows) {
        // A one-sided error can leave the last field empty.
        if (row.size() > header.size() || row.size() <= valueColumn) {
          throw new BadInputException(
              "a row has " + row.size() + " fields, but the header has " + header.size());
        }
        values.add(row.get(valueColumn));
        for (int c = valueColumn + 1; c < row.size(); c += 2) {
          String label = header.get(c).substring(0, header.get(c).length() - 1);
          values.addError(label, row.get(c), c + 1 < row.size() ? row.get(c + 1) : "");
        }
      }
      return values.toPoints(variables(), title, header.get(valueColumn), warnings);
    }

    private List<Variable> variables() {
      List<Variable> variables = new ArrayList<>();
      for (int c = 0; c < valueColumn; c++) {
        int low =
            isEdges(c)
                ? c
                : isEdges(c + 1) && header.get(c + 1).startsWith(header.get(c)) ? c + 1 : -1;
        Variable variable = new Variable(header.get(c));
        for (List<String> row : rows) {
          variable.add(
              low == c ? "" : row.get(c),
              low < 0 ? "" : row.get(low),
              low < 0 ? "" : row.get(low + 1));
        }
        variables.add(variable);
        c = low < 0 ? c : low + 1;
      }
      return variables;
    }

    private boolean isEdges(int column) {
      return column + 1 < valueColumn
          && header.get(column).toUpperCase(Locale.ROOT).endsWith(" LOW")
          && header.get(column + 1).toUpperCase(Locale.ROOT).endsWith(" HIGH");
    }
  }
}
