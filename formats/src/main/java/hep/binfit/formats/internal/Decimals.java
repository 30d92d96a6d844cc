package hep.binfit.formats.internal;

import com.fasterxml.jackson.core.io.NumberInput;
import hep.binfit.stats.BadInputException;

/**
 * Reads decimal numbers with Jackson's parser, which rounds correctly. One instance serves one
 * file, in one thread.
 */
public final class Decimals {
  private static final int LONGEST = 1100;
  private static final int LONGEST_QUOTED = 60;

  /** Set by the first text that Jackson refuses. Until then, no number is looked at twice. */
  private boolean checksFirst;

  /** Returns the number that a text is, or refuses, naming what it should have been. */
  public double require(String text, String what) {
    double value = parse(text);
    if (Double.isNaN(value) && !isNaN(text)) {
      throw new BadInputException(what + " is " + quoted(text) + ", which is not a number");
    }
    return value;
  }

  /** Returns the number that a text is, or NaN if it is none. */
  public double parse(String text) {
    String number = text.trim();
    if (number.length() > LONGEST || !(checksFirst ? isDecimal(number) : mayBeDecimal(number))) {
      return infinity(number);
    }
    try {
      return NumberInput.parseDouble(number, true);
    } catch (NumberFormatException e) {
      checksFirst = true;
      return Double.NaN;
    }
  }

  /** Tells whether a text spells NaN, as C, Java, Python or YAML do. */
  public static boolean isNaN(String text) {
    String word = text.trim();
    return word.equalsIgnoreCase("nan")
        || word.equalsIgnoreCase("-nan")
        || word.equalsIgnoreCase("+nan")
        || word.equalsIgnoreCase(".nan");
  }

  /** Returns a text that reads back as the same number, with no point if it is whole. */
  public static String text(double value) {
    return isWhole(value) ? Long.toString((long) value) : Double.toString(value);
  }

  /** Like {@link #text}, with C's words for what is not finite. */
  public static String textForC(double value) {
    if (Double.isFinite(value)) {
      return text(value);
    }
    return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  }

  /** Tells whether a number is an integer that a double holds exactly. */
  public static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) < 0x1p53;
  }

  /** Returns a piece of a file in quotes for a message: short, and without control characters. */
  public static String quoted(String text) {
    String start =
        text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    return "'" + start.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** Rules out what Jackson, like Java, takes beside decimals: NaN, Infinity, 1f and 0x1p3. */
  private static boolean mayBeDecimal(String text) {
    int last = text.length() - 1;
    return last >= 0
        && text.charAt(last) <= '9'
        && (last < 2 || (!isX(text.charAt(1)) && !isX(text.charAt(2))));
  }

  private static boolean isX(char c) {
    return c == 'x' || c == 'X';
  }

  /** Spares a column of dates or names an exception for each cell. */
  private static boolean isDecimal(String text) {
    int start = 0;
    int digits = 0;
    boolean mayHavePoint = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c == '.' && mayHavePoint) {
        mayHavePoint = false;
      } else if ((c == 'e' || c == 'E') && start == 0 && digits > 0) {
        start = i + 1;
        digits = 0;
        mayHavePoint = false;
      } else if (i != start || (c != '-' && c != '+')) {
        return false;
      }
    }
    return digits > 0;
  }

  private static double infinity(String text) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    String word = text.substring(start);
    if (word.equalsIgnoreCase("inf")
        || word.equalsIgnoreCase("infinity")
        || word.equalsIgnoreCase(".inf")
        || word.equals("\u221E")) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Double.NaN;
  }
}
