package hep.binfit.formats.internal.hepdata;

import hep.binfit.formats.internal.Fields;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.ParsedFile;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.table.Lines;
import hep.binfit.formats.internal.table.Separator;
import hep.binfit.formats.internal.table.TableNumbers;
import hep.binfit.formats.listing.Kind;
import hep.binfit.stats.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Reads HEPData's CSV: comments that start "#:", then one table for each dependent variable. */
public final class HepDataCsv {
  /** Known by the comments above its first table. */
  public static final Format FORMAT =
      new Format.OfText(
          "HEPData CSV",
          (line, text) ->
              line.contains("#: ")
                  && line.matches("\"?#: (table_doi:|name:|description:|keyword |.*,,).*"),
          HepDataCsv::read,
          Format.Trait.DECIMAL_MARK);

  private final ParsedFile file;
  private final char decimalMark;
  private final List<String> lines = new ArrayList<>();
  private final TableNumbers numbers = new TableNumbers('.');
  private String title = "";
  private boolean inDescription;

  private HepDataCsv(ParsedFile file, char decimalMark) {
    this.file = file;
    this.decimalMark = decimalMark;
  }

  private static void read(Text text, ParsedFile file) throws IOException {
    HepDataCsv reader = new HepDataCsv(file, text.decimalMark());
    try (BufferedReader in = text.open()) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        reader.add(line);
      }
    }
    reader.endTable();
    if (file.objects().isEmpty()) {
      throw new BadInputException(
          "the file has HEPData's comments but no rows of numbers; download it again");
    }
  }

  private void add(String line) {
    if (!Lines.isComment(line)) {
      if (!Lines.isEmpty(line)) {
        lines.add(line);
      }
      return;
    }
    String comment = Lines.commentText(line);
    if (comment.startsWith(":")) {
      // A description may run on over lines without a mark, which only the next comment ends.
      if (inDescription
          && (comment.startsWith(": data_file:") || comment.startsWith(": keyword"))) {
        lines.clear();
      }
      endTable();
      inDescription = comment.startsWith(": description:");
      title = comment.startsWith(": name:") ? comment.substring(": name:".length()).trim() : title;
    }
  }

  /** The header is the last line of words before the numbers, unless that one holds units. */
  private void endTable() {
    char separator = Separator.of(lines, decimalMark);
    List<List<String>> rows =
        lines.stream().map(line -> Fields.of(line, separator)).collect(Collectors.toList());
    lines.clear();
    int first = Math.min(1, rows.size());
    while (first < rows.size() && isWords(rows.get(first))) {
      first++;
    }
    int header = first > 1 && Lines.isUnits(rows.get(first - 1)) ? first - 2 : first - 1;
    while (first < rows.size()) {
      int end = first + 1;
      while (end < rows.size() && !isNextHeader(rows.get(end), rows.get(header), end - first)) {
        end++;
      }
      CsvTable table = new CsvTable(rows.get(header), rows.subList(first, end));
      String name = title;
      file.add(
          table.name(),
          Kind.POINTS,
          Measurements.TYPE,
          warnings -> table.decode(name, decimalMark, warnings));
      header = end;
      first = end + 1;
    }
  }

  /**
   * Without qualifiers, no comment parts the tables. Each header repeats the independent variables;
   * a table that has none has one row.
   */
  private boolean isNextHeader(List<String> row, List<String> header, int rowsSoFar) {
    if (row.isEmpty() || header.isEmpty() || row.contains("-") || !isWords(row)) {
      return false;
    }
    return row.get(0).equals(header.get(0))
        || (rowsSoFar == 1 && (header.size() == 1 || header.get(1).endsWith("+")));
  }

  private boolean isWords(List<String> row) {
    return row.stream().noneMatch(numbers::isNumber);
  }
}
