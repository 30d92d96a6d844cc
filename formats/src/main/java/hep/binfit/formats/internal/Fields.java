package hep.binfit.formats.internal;

import java.util.ArrayList;
import java.util.List;

/** Splits the lines of a table. */
public final class Fields {
  /** The separator that stands for any run of spaces and tabs. */
  public static final char BLANKS = ' ';

  private Fields() {}

  /**
   * Adds a line's fields to a list, trimmed and out of their quotes (RFC 4180).
   *
   * @return false if the line ends inside quotes
   */
  public static boolean split(String line, char separator, List<String> fields) {
    int end = line.length();
    int at = 0;
    int nextSeparator = -1;
    int nextTab = separator == BLANKS ? -1 : end;
    while (true) {
      while (at < end
          && isBlank(line.charAt(at))
          && (separator == BLANKS || line.charAt(at) != separator)) {
        at++;
      }
      if (at == end && separator == BLANKS) {
        return true;
      }
      int close = at < end && line.charAt(at) == '"' ? closingQuote(line, at) : at;
      if (close < 0) {
        fields.add(line.substring(at + 1));
        return false;
      }
      nextSeparator = nextSeparator < close ? find(line, separator, close) : nextSeparator;
      nextTab = nextTab < close ? find(line, '\t', close) : nextTab;
      int next = Math.min(nextSeparator, nextTab);
      String field =
          close == at
              ? line.substring(at, next)
              : line.substring(at + 1, close).replace("\"\"", "\"")
                  + line.substring(close + 1, next);
      fields.add(field.trim());
      if (next == end) {
        return true;
      }
      at = next + 1;
    }
  }

  /** Returns a line's fields, without the empty ones at its end. */
  public static List<String> of(String line, char separator) {
    List<String> fields = new ArrayList<>();
    split(line, separator, fields);
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }

  private static int find(String line, char wanted, int from) {
    int found = line.indexOf(wanted, from);
    return found < 0 ? line.length() : found;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  private static int closingQuote(String line, int open) {
    int quote = line.indexOf('"', open + 1);
    while (quote >= 0 && line.startsWith("\"", quote + 1)) {
      quote = line.indexOf('"', quote + 2);
    }
    return quote;
  }
}
