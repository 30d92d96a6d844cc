package hep.binfit.formats.internal.root;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.model.Model;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A TFormula's text and the names of its parameters, spelled as a model takes them. */
final class FormulaText {
  /** ROOT 5 keeps these as they were typed. Their parameters are counted from an offset. */
  private static final Pattern PREDEFINED =
      Pattern.compile("\\b(gausn?|landaun?|expo|pol\\d+)\\b(\\(\\d+\\))?");

  private static final Pattern LAMBDA = Pattern.compile("\\s*\\[[&=\\s]*]\\s*\\(");

  private static final String ESCAPED_SPACE = "\\s";

  /** The formula, which is empty if the function is C++ code. */
  final String text;

  /** The name of each of ROOT's parameters, even of one that the formula does not use. */
  final List<String> names;

  private FormulaText(String text, List<String> names) {
    this.text = text;
    this.names = names;
  }

  static FormulaText ofCode(List<String> names) {
    return new FormulaText("", usable(names));
  }

  /** ROOT 6 writes out the predefined functions, and puts the parameters' names in brackets. */
  static FormulaText ofRoot6(String stored, List<String> names) {
    return LAMBDA.matcher(stored).lookingAt()
        ? ofCode(names)
        : renamed(stored.replace(ESCAPED_SPACE, " "), names, names);
  }

  /**
   * ROOT 5 puts the parameters' numbers in brackets. It keeps the text as the title, which lacks
   * the last parameter if it was replaced, or names other functions.
   */
  static FormulaText ofRoot5(String typed, List<String> names) {
    StringBuffer text = new StringBuffer();
    boolean implied = typed.contains("++");
    Matcher predefined = PREDEFINED.matcher(typed);
    while (predefined.find()) {
      implied = true;
      predefined.appendReplacement(text, predefined.group(2) == null ? "$1(0)" : "$0");
    }
    FormulaText formula =
        renamed(
            predefined.appendTail(text).toString(),
            numbered("", names.size()),
            implied ? numbered("p", names.size()) : names);
    return names.isEmpty() || formula.uses(names.size() - 1) ? formula : ofCode(names);
  }

  /** Tells whether the text may use a parameter. Only a number can be implied. */
  boolean uses(int parameter) {
    return text.isEmpty()
        || text.contains("[" + names.get(parameter) + "]")
        || text.contains("++")
        || PREDEFINED.matcher(text).find();
  }

  private static FormulaText renamed(String stored, List<String> keys, List<String> wanted) {
    Limits.FORMULA_LENGTH.check(stored.length());
    List<String> names = usable(wanted);
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < stored.length(); at++) {
      boolean coordinate = at > 0 && stored.charAt(at - 1) == 'x'; // x[0]
      int parameter = stored.charAt(at) == '[' && !coordinate ? keyAt(stored, at, keys) : -1;
      if (parameter < 0) {
        text.append(stored.charAt(at));
      } else {
        text.append('[').append(names.get(parameter)).append(']');
        at += keys.get(parameter).length() + 1;
      }
    }
    return new FormulaText(text.toString(), names);
  }

  /** A name may itself hold brackets, as "mass [GeV]" does. */
  private static int keyAt(String text, int bracket, List<String> keys) {
    for (int i = 0; i < keys.size(); i++) {
      if (text.startsWith(keys.get(i), bracket + 1)
          && text.startsWith("]", bracket + 1 + keys.get(i).length())) {
        return i;
      }
    }
    return -1;
  }

  private static List<String> usable(List<String> wanted) {
    Set<String> names = new LinkedHashSet<>();
    for (String stored : wanted) {
      String name = stored.replaceAll("\\W+", "_").replaceAll("_+", "_").replaceAll("^_|_$", "");
      if (name.isEmpty()) {
        name = "p" + names.size();
      } else if (!isParameter(name)) {
        name = "p_" + name;
      }
      while (!names.add(name)) {
        name += "_" + names.size();
      }
    }
    return new ArrayList<>(names);
  }

  /** The parser knows best which names are those of coordinates, constants and functions. */
  private static boolean isParameter(String name) {
    try {
      return Model.parse("x*" + name).parameterNames().contains(name);
    } catch (BadInputException reserved) {
      return false;
    }
  }

  private static List<String> numbered(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).collect(Collectors.toList());
  }
}
