package hep.binfit.formats.internal.yoda;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Fields;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines between BEGIN and END, sorted into annotations and rows of numbers. */
final class Block {
  /** The annotations that hold the axes' titles. */
  static final List<String> AXIS_TITLES = Arrays.asList("XLabel", "YLabel", "ZLabel");

  private static final List<String> SUMS = Arrays.asList("Total", "Underflow", "Overflow");

  /** Other backslashes are left alone, since YODA does not escape those of LaTeX. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:([\\\\\"])|x20)");

  private final Decimals decimals;
  private final Map<String, String> annotations = new HashMap<>();
  private final Map<String, double[]> sums = new HashMap<>();
  private final List<double[]> rows = new ArrayList<>();
  private boolean inHeading;
  private @Nullable BadInputException fault;

  /** Starts a block. From YODA's version 2 on, it opens with YAML up to a line of dashes. */
  Block(Decimals decimals, boolean opensWithYaml) {
    this.decimals = decimals;
    inHeading = opensWithYaml;
  }

  void add(String line, long number) {
    String text = line.trim();
    if (text.isEmpty() || text.startsWith("#")) {
      return;
    }
    if (inHeading && line.startsWith("---")) {
      inHeading = false;
      return;
    }
    int mark = inHeading || Character.isLetter(text.charAt(0)) ? keyEnd(text) : -1;
    if (inHeading || mark > 0) {
      if (mark > 0 && (!inHeading || line.charAt(0) > ' ')) {
        annotations.put(text.substring(0, mark).trim(), text.substring(mark + 1).trim());
      }
    } else if (fault == null) {
      try {
        addRow(Fields.of(text, Fields.BLANKS));
      } catch (BadInputException e) {
        fault = new BadInputException("in line " + number + ", " + e.getMessage(), e);
      }
    }
  }

  /** Refuses a block with a row that could not be read. */
  void check() {
    if (inHeading) {
      throw new BadInputException("the line '---' that ends its annotations is missing");
    }
    if (fault != null) {
      throw fault;
    }
  }

  Map<String, String> annotations() {
    return annotations;
  }

  /** Returns the row Total, Underflow or Overflow, without its two words. */
  Optional<double[]> sum(String name) {
    return Optional.ofNullable(sums.get(name));
  }

  /** Returns the rows, refusing any whose length is not between two bounds. */
  List<double[]> rows(int least, int most) {
    for (double[] row : rows) {
      if (row.length < least || row.length > most || row.length != rows.get(0).length) {
        int expected = Math.max(least, Math.min(most, rows.get(0).length));
        throw new BadInputException(
            "a row has " + Numbers.counted(row.length, "number") + " in place of " + expected);
      }
    }
    return rows;
  }

  /** Returns the items of an annotation such as {@code [1, 2]} or {@code ["a", "b"]}. */
  List<String> list(String key) {
    String text = annotations.getOrDefault(key, "[]");
    if (!text.startsWith("[") || !text.endsWith("]")) {
      throw new BadInputException(key + " is " + Decimals.quoted(text) + ", which is no list");
    }
    String inside = text.substring(1, text.length() - 1).trim();
    List<String> items = new ArrayList<>();
    if (!inside.isEmpty()) {
      Fields.split(inside.replace("\\\"", "\"\""), ',', items);
    }
    return items;
  }

  double[] numbers(String key) {
    return list(key).stream()
        .mapToDouble(item -> decimals.require(item, "an item of " + key))
        .toArray();
  }

  Titles titles() {
    return Titles.of(text("Title"), AXIS_TITLES.stream().map(this::text).toArray(String[]::new));
  }

  /** Takes a YAML scalar out of its quotes. */
  private String text(String key) {
    String value = annotations.getOrDefault(key, "");
    if (value.length() > 1 && value.startsWith("'") && value.endsWith("'")) {
      return value.substring(1, value.length() - 1).replace("''", "'");
    }
    if (value.length() > 1 && value.startsWith("\"") && value.endsWith("\"")) {
      return unescaped(value.substring(1, value.length() - 1));
    }
    return value.equals("~") ? "" : value;
  }

  private static String unescaped(String quoted) {
    StringBuilder text = new StringBuilder();
    Matcher escape = ESCAPE.matcher(quoted);
    int done = 0;
    for (; escape.find(); done = escape.end()) {
      text.append(quoted, done, escape.start());
      text.append(escape.group(1) == null ? " " : escape.group(1));
    }
    return text.append(quoted, done, quoted.length()).toString();
  }

  private void addRow(List<String> cells) {
    boolean isSum = cells.size() > 2 && SUMS.contains(cells.get(0));
    double[] row = new double[cells.size() - (isSum ? 2 : 0)];
    for (int i = 0; i < row.length; i++) {
      String cell = cells.get(i + (isSum ? 2 : 0));
      // Dashes stand for an error source that a bin does not have.
      row[i] = cell.equals("---") && i > 0 ? 0 : decimals.require(cell, "a cell");
    }
    if (isSum) {
      sums.put(cells.get(0), row);
    } else {
      rows.add(row);
    }
  }

  private static int keyEnd(String text) {
    int colon = text.indexOf(':');
    int equals = text.indexOf('=');
    return colon < 0 || (equals >= 0 && equals < colon) ? equals : colon;
  }
}
