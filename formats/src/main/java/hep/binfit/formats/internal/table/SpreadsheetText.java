package hep.binfit.formats.internal.table;

/** Keeps a user's text one cell of text when a spreadsheet opens the table. */
public final class SpreadsheetText {
  /** A cell that starts with one of these is a formula, unless an apostrophe comes first. */
  private static final String ACTIVE = "=+-@'";

  private SpreadsheetText() {}

  /** Returns a text as a cell of CSV. */
  public static String cell(String text) {
    String line = oneLine(text);
    return quoted(!line.isEmpty() && ACTIVE.indexOf(line.charAt(0)) >= 0 ? "'" + line : line);
  }

  static String comment(String key, String text) {
    String line = "# " + key + ": " + oneLine(text);
    return line.chars().anyMatch(c -> ",;\"".indexOf(c) >= 0) ? quoted(line) : line;
  }

  static String read(String cell) {
    boolean guarded =
        cell.length() > 1 && cell.charAt(0) == '\'' && ACTIVE.indexOf(cell.charAt(1)) >= 0;
    return guarded ? cell.substring(1) : cell;
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", " ").trim();
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
