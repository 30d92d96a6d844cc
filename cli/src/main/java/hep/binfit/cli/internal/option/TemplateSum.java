package hep.binfit.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A model's text in which some terms may be the names of templates, as in "n*pdf(g)+simulated". */
final class TemplateSum {
  static final String TO_SCALE = "to scale it, write it anew with 'binfit convert --scale'";

  private TemplateSum() {}

  /** Returns the terms outside all brackets. Under a condition the whole text is one term. */
  static List<String> terms(String text) {
    List<String> terms = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0 && "?<>=&|".indexOf(c) >= 0) {
        start = 0;
        terms.clear();
        break;
      }
      if (depth == 0 && c == '+') {
        terms.add(text.substring(start, i));
        start = i + 1;
      }
    }
    terms.add(text.substring(start));
    return terms;
  }

  /** Returns the text without the terms that are templates. */
  static String without(Set<String> templates, String text) {
    return terms(text).stream()
        .filter(term -> !templates.contains(term.trim()))
        .collect(Collectors.joining("+"));
  }

  /** Returns the values of --template by their names. */
  static Map<String, OptionValue> locations(List<String> options) {
    return OptionValue.byName(
        options.stream()
            .map(text -> OptionValue.of("--template", "NAME=DATA", text))
            .collect(Collectors.toList()));
  }

  /**
   * Refuses a text that cannot be used, if a template that is no term of it is the likely cause.
   */
  static void refuseInFormula(String name, OptionValue location, String text) {
    if (Pattern.compile("(?<![\\w.])" + Pattern.quote(name) + "(?![\\w(])").matcher(text).find()) {
      throw location.refusal(
          "a template can only be added to a model, not used as in '"
              + text.trim()
              + "'; "
              + TO_SCALE);
    }
  }
}
