package hep.binfit.formats.internal.table;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Fields;
import hep.binfit.formats.internal.RangeText;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a table's first lines show: its separator, its header and where its data start. */
final class Preamble {

  private static final int MOST_COMMENTS = 10_000;
  private static final Pattern MISSING = Pattern.compile("(?i)n/?a|null|none|\\?|-|#.*");

  private final TableNumbers numbers = new TableNumbers('.');
  private final List<String> lines = new ArrayList<>();
  private final List<Long> lineNumbers = new ArrayList<>();
  private final TreeMap<Long, String> comments = new TreeMap<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final Set<Integer> ranged = new HashSet<>();
  private char separator;
  private List<List<String>> rows = new ArrayList<>();
  private List<String> names = new ArrayList<>();
  private int width;
  private int firstRow;
  private NumberedHeader numbered = NumberedHeader.NONE;
  private String numberedLine = "";

  Preamble(Text text, char decimalMark) throws IOException {
    load(text);
    if (lines.isEmpty()) {
      throw new BadInputException("the file holds no data; check the step that wrote it");
    }
    if (lines.get(0).replace("\"", "").matches("(?is)sep=.{1,80}")) {
      lines.remove(0);
      lineNumbers.remove(0);
    }
    analyse(Separator.of(lines, decimalMark));
    if (separator == ',' && decimalMark == TextOptions.ANY_MARK && isOneColumn()) {
      analyse(Separator.NONE);
    }
    if (names.isEmpty() && separator != Fields.BLANKS) {
      int top = firstRow == 1 && firstCell(0).isEmpty() ? 0 : firstRow;
      numbered = NumberedHeader.of(rows.subList(top, rows.size()));
      numberedLine = lines.get(top);
      if (numbered.isHeader()) {
        if (top < firstRow) {
          warnings.clear(); // it was skipped as a stray line
        }
        firstRow = top + 1;
      }
    }
  }

  static Warning skipped(long number, String line) {
    return Doubt.SKIPPED_LINE.because(
        "line " + number + ", " + Decimals.quoted(line) + ", is left out");
  }

  char separator() {
    return separator;
  }

  /** Returns the header's names, or nothing if there is no header. */
  List<String> names() {
    return names;
  }

  int width() {
    return names.isEmpty() ? width : names.size();
  }

  /** Returns the number of the first line of data, counted from 1. */
  long firstLine() {
    return lineNumbers.get(firstRow);
  }

  /** Returns the text of a comment "key: text" above the data, or the empty text. */
  String note(String key) {
    for (String comment : comments.headMap(firstLine()).values()) {
      if (comment.regionMatches(true, 0, key + ":", 0, key.length() + 1)) {
        return comment.substring(key.length() + 1).trim();
      }
    }
    return "";
  }

  /** Returns the doubts about a table that turned out to have so many rows. */
  List<Warning> warnings(int dataRows) {
    List<Warning> all = new ArrayList<>(warnings);
    numbered.doubt(numberedLine, dataRows, all);
    return all;
  }

  /** Tells whether most cells of a column are ranges, such as 70-75. */
  boolean holdsRanges(int column) {
    return ranged.contains(column);
  }

  private void load(Text text) throws IOException {
    try (BufferedReader in = text.open()) {
      long number = 0;
      for (String line = in.readLine();
          line != null && lines.size() < Separator.MOST_LINES;
          line = in.readLine()) {
        number++;
        if (Lines.isComment(line)) {
          if (comments.size() < MOST_COMMENTS) {
            comments.put(number, Lines.commentText(line));
          }
        } else if (!Lines.isEmpty(line)) {
          lines.add(Lines.withoutRemark(line));
          lineNumbers.add(number);
        }
      }
    }
  }

  private void analyse(char chosen) {
    separator = chosen;
    warnings.clear();
    rows = lines.stream().map(line -> fields(line, chosen)).collect(Collectors.toList());
    findRanges();
    int[] counts = rows.stream().mapToInt(this::numbersIn).toArray();
    int usual = usualRow(counts);
    width = rows.get(usual).size();
    int full = 0;
    while (counts[full] != counts[usual] || rows.get(full).size() != width) {
      full++;
    }
    int header = header(counts, full);
    if (header >= 0) {
      names = new ArrayList<>(rows.get(header));
      List<String> all = new ArrayList<>();
      Fields.split(lines.get(header), chosen, all);
      while (chosen != Fields.BLANKS && names.size() < all.size()) {
        names.add("");
      }
      firstRow = header + 1;
      while (firstRow < rows.size() - 1 && counts[firstRow] == 0 && isCaption(rows.get(firstRow))) {
        if (!Lines.isUnits(rows.get(firstRow))) {
          warnings.add(skipped(lineNumbers.get(firstRow), lines.get(firstRow)));
        }
        firstRow++;
      }
      if (separator == Fields.BLANKS && names.size() > width) {
        throw new BadInputException(
            "the header has "
                + names.size()
                + " words but the rows have "
                + Numbers.counted(width, "field")
                + "; put quotes around a name that holds a space, or separate the columns with commas");
      }
    } else {
      firstRow = full;
      while (firstRow > 0
          && (numbers.isNumber(firstCell(firstRow - 1))
              || 2 * counts[firstRow - 1] > counts[usual])) {
        firstRow--;
      }
      names = namesInComments();
      if (firstRow > 0 && counts[firstRow - 1] > 0 && rows.get(firstRow - 1).size() == width) {
        warnings.add(skipped(lineNumbers.get(firstRow - 1), lines.get(firstRow - 1)));
      }
    }
  }

  /** A range counts as data only in a column of them, since a header may have one as a name. */
  private void findRanges() {
    ranged.clear();
    Map<Integer, Integer> found = new HashMap<>();
    int data = 0;
    for (List<String> row : rows) {
      if (numbersIn(row) > 0) {
        data++;
        IntStream.range(0, row.size())
            .filter(c -> !numbers.isNumber(row.get(c)) && RangeText.of(row.get(c)).isPresent())
            .forEach(c -> found.merge(c, 1, Integer::sum));
      }
    }
    for (Map.Entry<Integer, Integer> column : found.entrySet()) {
      if (2 * column.getValue() > data) {
        ranged.add(column.getKey());
      }
    }
  }

  /** Between blanks, a unit in brackets belongs to the name before it. */
  private static List<String> fields(String line, char separator) {
    List<String> fields = Fields.of(line, separator);
    for (int i = fields.size() - 1; i > 0 && separator == Fields.BLANKS; i--) {
      if (isBracketed(fields.get(i)) && !isBracketed(fields.get(i - 1))) {
        fields.set(i - 1, fields.get(i - 1) + " " + fields.remove(i));
      }
    }
    return fields;
  }

  private static boolean isBracketed(String field) {
    return field.startsWith("[") || field.startsWith("(");
  }

  private String firstCell(int row) {
    return rows.get(row).isEmpty() ? "" : rows.get(row).get(0);
  }

  /** Returns the last of the rows with the commonest width and count of numbers. */
  private int usualRow(int[] counts) {
    Map<Long, Integer> shapes = new HashMap<>();
    int usual = -1;
    int most = 0;
    for (int i = 0; i < counts.length; i++) {
      long shape = ((long) rows.get(i).size() << 32) + counts[i];
      int seen = counts[i] == 0 ? -1 : shapes.merge(shape, 1, Integer::sum);
      if (seen >= most) {
        most = seen;
        usual = i;
      }
    }
    if (usual < 0) {
      throw new BadInputException(
          "the file has no rows of numbers"
              + (lines.isEmpty() ? "" : " (it starts " + Decimals.quoted(lines.get(0)) + ")")
              + "; binfit reads ROOT, AIDA XML, YODA, UHI JSON, HEPData, Geant4 CSV and tables"
              + " such as low,high,content");
    }
    return usual;
  }

  /** Prefers the line with most known names; without any, the nearest line of words that fits. */
  private int header(int[] counts, int full) {
    int best = -1;
    long mostKnown = 0;
    int nearest = -1;
    for (int i = 0;
        i < rows.size() - 1 && (i < full || counts[i] < counts[full] || counts[i] <= 1);
        i++) {
      List<String> row = rows.get(i);
      long known = row.stream().filter(name -> Role.named(name).isPresent()).count();
      if (counts[i] > 0 || row.stream().allMatch(c -> MISSING.matcher(c).matches())) {
        continue;
      }
      if (known > mostKnown
          && (row.size() == width
              || known > 1
              || (row.size() > width && separator != Fields.BLANKS))
          && (i < full || known > 1)) {
        best = i;
        mostKnown = known;
      }
      boolean fits = separator == Fields.BLANKS ? row.size() == width : row.size() >= width;
      if (i < full && fits && (nearest < 0 || !Lines.isUnits(row))) {
        nearest = i;
      }
    }
    return best >= 0 && (mostKnown > 1 || best >= nearest || width == 1) ? best : nearest;
  }

  /** A line of words below the header holds units or descriptions, unless it marks lost values. */
  private boolean isCaption(List<String> row) {
    return Lines.isUnits(row)
        || (width > 1 && row.stream().noneMatch(c -> MISSING.matcher(c).matches()));
  }

  /** NumPy puts the header in the last comment; Geant4 has one "column TYPE NAME" for each. */
  private List<String> namesInComments() {
    List<String> declared = new ArrayList<>();
    List<String> last = new ArrayList<>();
    for (String comment : comments.headMap(firstLine()).values()) {
      String[] words = comment.split(" ", 3);
      if (words.length == 3 && words[0].equals("column")) {
        declared.add(words[2]);
      }
      for (char candidate : new char[] {Fields.BLANKS, ',', ';', '\t'}) {
        List<String> fields = fields(comment, candidate);
        boolean known = fields.stream().anyMatch(name -> Role.named(name).isPresent());
        boolean plausible = known || candidate == separator;
        if (fields.size() == width
            && plausible
            && numbersIn(fields) == 0
            && !comment.contains(":")) {
          last = fields;
        }
      }
    }
    return declared.size() == width ? declared : last;
  }

  /** Rows such as 1,5 are one column if they stand under one name. */
  private boolean isOneColumn() {
    return names.isEmpty()
        && firstRow > 0
        && rows.get(firstRow - 1).size() == 1
        && Separator.mayBeDecimalCommas(lines.subList(firstRow, lines.size()));
  }

  private int numbersIn(List<String> row) {
    return (int)
        IntStream.range(0, row.size())
            .filter(
                c ->
                    numbers.isNumber(row.get(c))
                        || (ranged.contains(c) && RangeText.of(row.get(c)).isPresent()))
            .count();
  }
}
