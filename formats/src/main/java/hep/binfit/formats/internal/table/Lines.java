package hep.binfit.formats.internal.table;

import java.util.List;
import java.util.regex.Pattern;

/** Tells the lines of a table that hold no data. */
public final class Lines {
  /** What a spreadsheet leaves in a cell. It starts like a comment, but its row is data. */
  private static final Pattern CELL_ERROR =
      Pattern.compile("\"?#(N/A|(DIV/0|VALUE|REF|NUM|NULL|SPILL)!|NAME\\?)");

  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[\\[(].*[\\])]|[kmgt]?ev|[mcnu\u00B5]?[ms]|rad|deg|%|-|[fpn]b|units?|events|counts|");

  private Lines() {}

  /** Tells whether a row is one of units, as may stand below a header. */
  public static boolean isUnits(List<String> row) {
    return row.stream().allMatch(cell -> UNIT.matcher(cell).matches());
  }

  /** Tells whether a line starts with #, % or //, or is a Markdown code fence. */
  public static boolean isComment(String line) {
    if (!line.isEmpty() && Character.isDigit(line.charAt(0))) {
      return false;
    }
    String text = line.trim();
    if (text.startsWith("#") || text.startsWith("\"#")) {
      return !CELL_ERROR.matcher(text).lookingAt();
    }
    return text.startsWith("%") || text.startsWith("//") || text.startsWith("```");
  }

  /** Tells whether a line is blank, bare separators, or a rule such as Markdown's. */
  public static boolean isEmpty(String line) {
    int strokes = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c >= '0' && c <= '9') {
        return false;
      } else if (c == '-' || c == '=') {
        strokes++;
      } else if (c > ' ' && ",;|:+\"\u00A0".indexOf(c) < 0) {
        return false;
      }
    }
    return strokes == 0 || line.contains("--") || line.contains("==");
  }

  /** Returns a comment without its mark, and without what a spreadsheet adds around it. */
  public static String commentText(String line) {
    String text = line.trim();
    if (text.startsWith("\"")) {
      int end = text.lastIndexOf('"');
      text = text.substring(1, end > 0 ? end : text.length()).replace("\"\"", "\"");
    } else {
      int end = text.length();
      while (text.charAt(end - 1) == ',' || text.charAt(end - 1) == ';') {
        end--;
      }
      text = text.substring(0, end);
    }
    int start = 0;
    while (start < text.length() && "#%/".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    return text.substring(start).trim();
  }

  /** Returns a line without a comment that follows its last number. */
  static String withoutRemark(String line) {
    int hash = line.indexOf('#');
    if (hash < 2 || line.charAt(hash - 1) > ' ' || line.indexOf('"') >= 0) {
      return line;
    }
    String before = line.substring(0, hash).trim();
    boolean remark =
        !before.isEmpty()
            && Character.isDigit(before.charAt(before.length() - 1))
            && isComment(line.substring(hash));
    return remark ? before : line;
  }
}
