package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.shape.formula.Syntax.Kind;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the syntax of a model or a cut, by recursive descent. */
final class FormulaParser {
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

  private static final Pattern QUALIFIED =
      Pattern.compile(NAME + "(?:(?:::|\\.)" + NAME + ")*+|`[^`]+`");
  private static final Pattern NUMBER = Pattern.compile(Numbers.UNSIGNED);
  private static final Pattern INDEX = Pattern.compile("\\[\\s*\\d{1,9}\\s*]");
  private static final Pattern BRACKET = Pattern.compile(INDEX + "|\\[\\s*" + NAME + "\\s*]");
  private static final Pattern LOGIC = Pattern.compile("[&|]|(and|or)\\b");

  /** The operators that join chains, the loosest first. */
  private static final String[][] JOINTS = {
    {"||"}, {"&&"}, {"==", "!="}, {"<=", ">=", "<", ">"}, {"+", "-"}, {"*", "/"}
  };

  private static final int COMPARISONS = 3;

  private final String text;
  private int at;
  private int depth;

  private FormulaParser(String text) {
    this.text = text;
  }

  static Syntax parse(String text) {
    Limits.FORMULA_LENGTH.check(text.length());
    FormulaParser parser = new FormulaParser(text);
    List<Syntax> terms = new ArrayList<>();
    do {
      terms.add(parser.choice());
    } while (parser.take("++"));
    if (parser.skipSpaces() < text.length()) {
      throw parser.unexpected(
          text.charAt(parser.at) == ')'
              ? "this ')' closes nothing"
              : "an operator is missing; write products with '*'");
    }
    return terms.size() == 1 ? terms.get(0) : parser.made(Kind.CALL, "++", 0, terms, 0);
  }

  private Syntax choice() {
    int from = skipSpaces();
    Syntax condition = chain(0);
    if (!take("?")) {
      return condition;
    }
    Limits.NESTING.check(depth++);
    Syntax then = choice();
    expect(":");
    Syntax choice = call("?", from, condition, then, choice());
    depth--;
    return choice;
  }

  private Syntax chain(int level) {
    if (level == JOINTS.length) {
      return signed();
    }
    int from = skipSpaces();
    List<Syntax> operands = new ArrayList<>();
    List<String> joints = new ArrayList<>();
    operands.add(chain(level + 1));
    for (String joint = joint(level); !joint.isEmpty(); joint = joint(level)) {
      if (level == COMPARISONS && !joints.isEmpty()) {
        throw malformed("comparisons do not chain; write a<x<b as a<x && x<b");
      }
      joints.add(joint);
      operands.add(chain(level + 1));
    }
    return joints.isEmpty()
        ? operands.get(0)
        : new Syntax(Kind.CHAIN, "", 0, operands, joints, text, from, at);
  }

  private String joint(int level) {
    for (String joint : JOINTS[level]) {
      if (!text.startsWith("++", skipSpaces()) && take(joint)) {
        return joint;
      }
    }
    return "";
  }

  /** A sign binds less tightly than a power, so -x^2 is -(x^2). */
  private Syntax signed() {
    Limits.NESTING.check(depth++);
    int from = skipSpaces();
    Syntax signed =
        take("-")
            ? call("-", from, signed())
            : take("!") ? call("!", from, signed()) : take("+") ? signed() : power();
    depth--;
    return signed;
  }

  private Syntax power() {
    int from = skipSpaces();
    Syntax base = atom();
    return take("^") || take("**") ? call("pow", from, base, signed()) : base;
  }

  private Syntax atom() {
    int from = skipSpaces();
    List<Syntax> operands = new ArrayList<>();
    if (take("(")) {
      Syntax inner = choice();
      expect(")");
      return inner.bracketed(from, at);
    }
    String number = match(NUMBER);
    if (!number.isEmpty()) {
      double value = Double.parseDouble(number);
      if (Double.isInfinite(value)) {
        throw malformed("this number is too large; the largest is about 1.8e308");
      }
      return made(Kind.NUMBER, "", value, operands, from);
    }
    String bracket = match(BRACKET);
    if (!bracket.isEmpty()) {
      String name = inside(bracket);
      return made(
          Kind.BRACKET,
          NAME.matcher(name).matches() ? name : "p" + Integer.parseInt(name),
          0,
          operands,
          from);
    }
    String written = match(QUALIFIED);
    String name = written.replace("`", "");
    if (name.isEmpty()) {
      throw malformed(
          text.startsWith("[", at)
              ? "a parameter in brackets is a number or a name, such as [0] or [tau]"
              : "a number, a name or '(' is missing");
    }
    if (written.startsWith("`") || !take("(")) {
      String index = match(INDEX);
      return index.isEmpty()
          ? made(Kind.NAME, name, 0, operands, from)
          : made(Kind.ELEMENT, name, Integer.parseInt(inside(index)), operands, from);
    }
    if (!take(")")) {
      do {
        operands.add(choice());
      } while (take(","));
      expect(")");
    }
    return made(Kind.CALL, name, 0, operands, from);
  }

  private static String inside(String brackets) {
    return brackets.substring(1, brackets.length() - 1).trim();
  }

  private Syntax call(String name, int from, Syntax... operands) {
    return made(Kind.CALL, name, 0, Arrays.asList(operands), from);
  }

  private Syntax made(Kind kind, String name, double number, List<Syntax> operands, int from) {
    return new Syntax(kind, name, number, operands, Collections.emptyList(), text, from, at);
  }

  private int skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private boolean take(String symbol) {
    boolean there = text.startsWith(symbol, skipSpaces());
    at += there ? symbol.length() : 0;
    return there;
  }

  private void expect(String symbol) {
    if (!take(symbol)) {
      throw unexpected("'" + symbol + "' or an operator is missing");
    }
  }

  private String match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(skipSpaces(), text.length());
    if (!matcher.lookingAt()) {
      return "";
    }
    at = matcher.end();
    return matcher.group();
  }

  /** Recognises what other languages allow at this place. */
  private BadInputException unexpected(String otherwise) {
    if (take("++")) {
      return malformed("'++' joins whole terms only; write '+' inside brackets");
    }
    if (take("=")) {
      return malformed("write '==' to compare");
    }
    if (take("%")) {
      return malformed("write a remainder as fmod(a,b)");
    }
    return malformed(match(LOGIC).isEmpty() ? otherwise : "join conditions with '&&' and '||'");
  }

  private BadInputException malformed(String cause) {
    return Syntax.malformed(text, at, cause);
  }
}
