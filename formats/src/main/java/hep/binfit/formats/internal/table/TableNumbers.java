package hep.binfit.formats.internal.table;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.stats.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Numbers as people write them: with either decimal mark, and with thousands grouped. It notes what
 * the cells show about the mark, since one cell such as 1,234 cannot tell.
 */
public final class TableNumbers {
  private static final int LONGEST = 400;
  private static final Pattern SPACE_GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:[ '\u2019]\\d{3})++(?:[.,]\\d*)?");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:,\\d{3})++(?:\\.\\d*)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:\\.\\d{3})++(?:,\\d*)?");

  private final Decimals decimals = new Decimals();
  private final char mark;
  private boolean showsPoint;
  private boolean showsComma;
  private @Nullable String doubtfulPoint;
  private @Nullable String doubtfulComma;

  /** Reads with a point or a comma as the decimal mark. */
  public TableNumbers(char mark) {
    this.mark = mark;
  }

  /** Returns rows with each number as programs write it, under the mark that the cells show. */
  public static List<List<String>> inPlainForm(List<List<String>> rows, char decimalMark) {
    TableNumbers survey = new TableNumbers('.');
    if (decimalMark == TextOptions.ANY_MARK) {
      rows.forEach(row -> row.forEach(survey::parse));
      survey.refuseDoubtfulComma();
    }
    TableNumbers numbers = new TableNumbers(decimalMark == ',' || survey.needsComma() ? ',' : '.');
    return rows.stream()
        .map(row -> row.stream().map(numbers::inPlainForm).collect(Collectors.toList()))
        .collect(Collectors.toList());
  }

  private String inPlainForm(String cell) {
    String percent = cell.endsWith("%") ? "%" : "";
    double value = parse(cell.substring(0, cell.length() - percent.length()));
    return Double.isNaN(value) ? cell : Decimals.text(value) + percent;
  }

  /** Tells whether a cell is a number under either mark. */
  public boolean isNumber(String cell) {
    String text = plain(cell);
    return !Double.isNaN(read(text, '.')) || !Double.isNaN(read(text, ',')) || Decimals.isNaN(cell);
  }

  /** Returns a cell's number, or NaN if it is none. */
  double parse(String cell) {
    // Only a reader of points has to watch for signs of the other mark.
    if (mark == ',') {
      return read(plain(cell), ',');
    }
    if (showsPoint || (cell.indexOf(',') < 0 && cell.indexOf('.') < 0)) {
      double value = decimals.parse(cell);
      if (!Double.isNaN(value)) {
        return value;
      }
    }
    String text = plain(cell);
    double withPoint = read(text, '.');
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return withPoint;
    }
    double withComma = read(text, ',');
    showsPoint |= !Double.isNaN(withPoint) && Double.isNaN(withComma);
    showsComma |= Double.isNaN(withPoint) && !Double.isNaN(withComma);
    if (!Double.isNaN(withPoint) && !Double.isNaN(withComma)) {
      doubtfulPoint = doubtfulPoint == null && text.contains(".") ? cell : doubtfulPoint;
      doubtfulComma = doubtfulComma == null && text.contains(",") ? cell : doubtfulComma;
    }
    return withPoint;
  }

  /** Tells whether the cells so far can only have a decimal comma. */
  boolean needsComma() {
    return showsComma && !showsPoint;
  }

  /** Refuses a cell such as 1,234, unless other cells settle what its comma is. */
  void refuseDoubtfulComma() {
    if (doubtfulComma != null && showsPoint == showsComma) {
      throw new BadInputException(
          "the comma in "
              + Decimals.quoted(doubtfulComma)
              + " may be a decimal mark or may group thousands; give --decimal , or --decimal .");
    }
  }

  /** Returns a cell such as 1.234, unless other cells settle what its point is. */
  Optional<String> doubtfulPoint() {
    return Optional.ofNullable(showsPoint || showsComma ? null : doubtfulPoint);
  }

  private double read(String text, char decimalMark) {
    char grouping = decimalMark == '.' ? ',' : '.';
    String digits = text;
    if (text.indexOf(grouping) >= 0) {
      if (!(grouping == ',' ? COMMA_GROUPS : POINT_GROUPS).matcher(text).matches()) {
        return Double.NaN;
      }
      digits = text.replace(String.valueOf(grouping), "");
    }
    return decimals.parse(digits.replace(',', '.'));
  }

  /** Undoes full-width digits, typeset minus signs, grouping by spaces and Fortran's exponent. */
  private static String plain(String cell) {
    boolean simple = true;
    for (int i = 0; i < cell.length() && simple; i++) {
      simple = cell.charAt(i) >= '+' && cell.charAt(i) <= '9';
    }
    if (simple || cell.length() > LONGEST) {
      return cell;
    }
    char[] chars = cell.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = plain(chars[i]);
    }
    String text = new String(chars).trim();
    boolean grouped =
        !text.isEmpty() && text.charAt(0) <= '9' && SPACE_GROUPS.matcher(text).matches();
    return grouped ? text.replaceAll("[ '\u2019]", "") : text;
  }

  private static char plain(char c) {
    if (c >= '\uFF0B' && c <= '\uFF19') {
      return (char) (c - '\uFF10' + '0');
    }
    if (c == '\u2212' || c == '\u2013') {
      return '-';
    }
    return c == 'D' || c == 'd' ? 'e' : Character.isSpaceChar(c) ? ' ' : c;
  }
}
