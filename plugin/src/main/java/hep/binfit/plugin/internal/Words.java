package hep.binfit.plugin.internal;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Numbers;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Numbers and messages as the dialogs read and write them. */
final class Words {
  private Words() {}

  /** Ends a message with a full stop. Its first word may be a name, so that keeps its case. */
  static String sentence(String message) {
    return message.endsWith(".") || message.endsWith("?") ? message : message + ".";
  }

  static String measured(double value, double error) {
    if (!(error > 0 && Double.isFinite(error))) {
      return Numbers.text(value, 6);
    }
    String[] rounded = Numbers.roundedToErrors(value, error);
    return rounded[0] + " ± " + rounded[1];
  }

  static String pValue(double p) {
    return Numbers.pValue(p, 3);
  }

  /** Reads a field that may be left empty. */
  static double number(String field, String text, double ifEmpty) {
    String trimmed = text.trim();
    if (trimmed.isEmpty()) {
      return ifEmpty;
    }
    if (!trimmed.matches("[-+]?" + Numbers.UNSIGNED)
        || Double.isInfinite(Double.parseDouble(trimmed))) {
      throw new BadInputException(
          field + " is \"" + trimmed + "\"; give a number such as 1.5, or leave it empty");
    }
    return Double.parseDouble(trimmed);
  }

  /** Returns the option for a range, either end of which may be empty. */
  static String rangeOption(String from, String to) {
    double lower = number("the range's start", from, Double.NEGATIVE_INFINITY);
    double upper = number("the range's end", to, Double.POSITIVE_INFINITY);
    if (lower >= upper) {
      throw new BadInputException(
          "the range ends at or before its start; give the lower end first");
    }
    String ends = from.trim() + "," + to.trim();
    return ends.equals(",") ? "" : "range=\"(" + ends + ")\"";
  }

  static String options(String... each) {
    return Stream.of(each).filter(option -> !option.isEmpty()).collect(Collectors.joining(", "));
  }
}
