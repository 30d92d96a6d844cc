package hep.binfit.formats;

import hep.binfit.formats.internal.UniqueNames;
import hep.binfit.stats.BadInputException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column compared with a quoted text. Formulas know only numbers, so to them it is a variable.
 */
final class TextComparison {
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_.]*+|`[^`]++`";
  private static final String TEXT = "\"[^\"]*+\"|'[^']*+'";

  /** Only what binds less tightly than == may stand beside a comparison. */
  private static final Pattern COMPARISON =
      Pattern.compile(
          String.format(
              "(?<=^|[(&|?:,])\\s*+(?:(%1$s)\\s*+([=!])=\\s*+(%2$s)|(%2$s)\\s*+([=!])=\\s*+(%1$s))"
                  + "(?=\\s*+(?:$|[)&|?:,]))",
              NAME, TEXT));

  /** Names are matched too, so that a quote between backquotes is passed over. */
  private static final Pattern PIECE = Pattern.compile(COMPARISON + "|`[^`]++`|([\"'])");

  final String column;
  final String text;
  final boolean wantsEqual;

  private TextComparison(String column, String operator, String quoted) {
    this.column = column.replace("`", "");
    text = quoted.substring(1, quoted.length() - 1);
    wantsEqual = operator.equals("=");
  }

  /** Returns an expression with a name in place of each comparison, and adds those to a map. */
  static String extract(String expression, Map<String, TextComparison> byName) {
    UniqueNames names = new UniqueNames();
    StringBuilder rest = new StringBuilder();
    int done = 0;
    for (Matcher piece = PIECE.matcher(expression); piece.find(); ) {
      if (piece.group(7) != null) {
        throw new BadInputException(
            "the quote at character "
                + (piece.start() + 1)
                + " of "
                + expression
                + " is out of place; a text is only compared with a column, as in NAME==\"TEXT\" or"
                + " NAME!=\"TEXT\", and that needs brackets after '!' and in arithmetic");
      }
      int first = piece.group(1) != null ? 1 : 4;
      if (piece.group(first) != null) {
        // The name is what the user wrote, since a refusal of the rest may quote it.
        String name = names.claim(piece.group().trim().replace('`', '\''));
        byName.put(
            name,
            first == 1
                ? new TextComparison(piece.group(1), piece.group(2), piece.group(3))
                : new TextComparison(piece.group(6), piece.group(5), piece.group(4)));
        rest.append(expression, done, piece.start()).append('`').append(name).append('`');
        done = piece.end();
      }
    }
    return rest.append(expression, done, expression.length()).toString();
  }
}
