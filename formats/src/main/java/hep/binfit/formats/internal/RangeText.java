package hep.binfit.formats.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A bin given as one text: "(70, 75]", "70-75" or "70 to 75"; with one end, "&gt;5" or "5+". */
public final class RangeText {
  private static final int LONGEST = 100;
  private static final String NUMBER =
      "([-+\u2212]?(?:(?:\\d+(?:[.,]\\d+|\\.(?!\\.))?|\\.\\d+)(?:e[-+]?\\d+)?|inf))";

  // A dash with a space on one side only is the sign of a second number.
  private static final Pattern DASHED =
      pattern(NUMBER + "(?:[-\u2013]| +[-\u2013] +| *(?:to|\\.\\.|--) *)" + NUMBER);
  private static final Pattern BRACKETED =
      pattern("[\\[\\](] *" + NUMBER + " *[,;] *" + NUMBER + " *[\\[\\])]");
  private static final Pattern FROM =
      pattern("(?:>=?|[\u2265\u2a7e]|\\\\(?:geq?|geqslant|gt)) *" + NUMBER + "|" + NUMBER + "\\+");
  private static final Pattern UP_TO =
      pattern("(?:<=?|[\u2264\u2a7d]|\\\\(?:leq?|leqslant|lt)) *" + NUMBER);
  private static final Pattern NUMBER_FIRST = Pattern.compile("[$ =]*[-+]?\\.?\\d");

  private final String low;
  private final String high;

  private RangeText(String low, String high) {
    this.low = low.replace('\u2212', '-');
    this.high = high.replace('\u2212', '-');
  }

  /** Returns the range, if the text is one whose lower end comes first. It may be in LaTeX. */
  public static Optional<RangeText> of(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    String bare = text.replace("$", "").trim();
    for (Pattern closed : new Pattern[] {DASHED, BRACKETED}) {
      Matcher ends = closed.matcher(bare);
      if (ends.matches()) {
        return Optional.of(new RangeText(ends.group(1), ends.group(2))).filter(RangeText::rises);
      }
    }
    Matcher from = FROM.matcher(bare);
    if (from.matches()) {
      return Optional.of(new RangeText(from.group(from.group(1) == null ? 2 : 1), "inf"));
    }
    Matcher upTo = UP_TO.matcher(bare);
    return upTo.matches() ? Optional.of(new RangeText("-inf", upTo.group(1))) : Optional.empty();
  }

  /** Tells whether a label reads like a position: a number, a range, or "2 jets". */
  public static boolean suggestsPosition(String label) {
    return NUMBER_FIRST.matcher(label).lookingAt() || of(label).isPresent();
  }

  /** Returns the lower end as it was written, or -inf. */
  public String low() {
    return low;
  }

  /** Returns the upper end as it was written, or inf. */
  public String high() {
    return high;
  }

  private boolean rises() {
    Decimals decimals = new Decimals();
    return decimals.parse(low.replace(',', '.')) < decimals.parse(high.replace(',', '.'));
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }
}
