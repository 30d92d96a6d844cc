package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a formula by recursive descent. Each method returns the place of the node it made. */
public final class FormulaParser {
  public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

  private static final Pattern NUMBER = Pattern.compile(Numbers.UNSIGNED);
  private static final Pattern INDEX = Pattern.compile("\\[\\s*([012])\\s*]");
  private static final Pattern COMPARISON = Pattern.compile("[<>?]|[=!]=");
  private static final Pattern QUALIFIED = Pattern.compile("(::|\\.)(?=\\p{L})");
  private static final List<String> FUNCTIONS = Operation.functionNames();
  private static final int SHOWN = 30;

  private final String text;
  private final List<Node> nodes = new ArrayList<>();
  private final List<String> parameters = new ArrayList<>();
  private int at;
  private int depth;
  private int dimension = 1;

  private FormulaParser(String text) {
    this.text = text;
  }

  public static Formula parse(String text) {
    FormulaParser parser = new FormulaParser(text);
    if (text.contains("++")) {
      parser.linear();
    } else {
      parser.sum();
    }
    if (parser.skipSpaces() < text.length()) {
      throw parser.unexpected(
          text.charAt(parser.at) == ')'
              ? "this ')' closes nothing"
              : "an operator is missing; write products with '*'");
    }
    return new Formula(text, parser.nodes, parser.parameters, parser.dimension);
  }

  public static boolean isCoordinate(String name) {
    return name.length() == 1 && "xyz".contains(name);
  }

  /** ROOT's "a ++ b" is p0 a + p1 b. */
  private void linear() {
    int total = -1;
    int terms = 0;
    do {
      int coefficient = named("p" + terms++);
      int term = add(Operation.MULTIPLY, coefficient, sum());
      if (parameters.size() > terms) {
        throw malformed(
            "'++' gives each term a coefficient, so the terms can have no parameters of their own; write '+' for a plain sum");
      }
      total = total < 0 ? term : add(Operation.ADD, total, term);
    } while (take("++"));
  }

  private int sum() {
    int left = product();
    while (true) {
      if (!text.startsWith("++", skipSpaces()) && take("+")) {
        left = add(Operation.ADD, left, product());
      } else if (take("-")) {
        left = add(Operation.SUBTRACT, left, product());
      } else {
        return left;
      }
    }
  }

  private int product() {
    int left = signed();
    while (true) {
      if (take("*")) {
        left = add(Operation.MULTIPLY, left, signed());
      } else if (take("/")) {
        left = add(Operation.DIVIDE, left, signed());
      } else {
        return left;
      }
    }
  }

  /** A sign binds less tightly than a power, so -x^2 is -(x^2). */
  private int signed() {
    Limits.NESTING.check(depth++);
    int node;
    if (take("-")) {
      int operand = signed();
      node = add(Operation.NEGATE, operand, operand);
    } else {
      node = take("+") ? signed() : power();
    }
    depth--;
    return node;
  }

  private int power() {
    int base = atom();
    return take("^") || take("**") ? raised(base, signed()) : base;
  }

  private int raised(int base, int exponent) {
    Node node = nodes.get(exponent);
    if (node.operation == Operation.NUMBER && node.number == 2) {
      nodes.remove(exponent);
      return add(Operation.SQUARE, base, base);
    }
    return add(Operation.POW, base, exponent);
  }

  private int atom() {
    if (take("(")) {
      int inner = sum();
      expect(")");
      return inner;
    }
    String number = match(NUMBER);
    if (!number.isEmpty()) {
      double value = Double.parseDouble(number);
      if (Double.isInfinite(value)) {
        throw malformed("this number is too large; the largest is about 1.8e308");
      }
      return add(new Node(Operation.NUMBER, 0, value));
    }
    String name = match(NAME);
    if (name.isEmpty()) {
      throw malformed(
          text.startsWith("[", at)
              ? "parameters are written as names, such as p0, not as [0]"
              : "a number, a name or '(' is missing");
    }
    return take("(") ? call(name) : named(name);
  }

  private int named(String name) {
    if (isCoordinate(name)) {
      // AIDA's scripted functions write the coordinates as x[0], x[1] and x[2].
      String index = name.equals("x") ? match(INDEX).replaceAll("\\D", "") : "";
      if (text.startsWith("[", skipSpaces())) {
        throw malformed("the coordinates are x, y and z, or x[0], x[1] and x[2]");
      }
      int axis = index.isEmpty() ? "xyz".indexOf(name) : Integer.parseInt(index);
      dimension = Math.max(dimension, axis + 1);
      return add(new Node(Operation.COORDINATE, axis, 0));
    }
    if (name.equals("pi")) {
      return add(new Node(Operation.NUMBER, 0, Math.PI));
    }
    if (FUNCTIONS.contains(name)) {
      throw malformed(name + " is a function; write " + name + "(...)");
    }
    if (!parameters.contains(name)) {
      parameters.add(name);
      Limits.PARAMETERS.check(parameters.size());
    }
    return add(new Node(Operation.PARAMETER, parameters.indexOf(name), 0));
  }

  private int call(String name) {
    if (!FUNCTIONS.contains(name.toLowerCase(Locale.ROOT))) {
      throw Spelling.unknown("function", name, FUNCTIONS);
    }
    Operation operation = Operation.valueOf(name.toUpperCase(Locale.ROOT));
    int first = sum();
    boolean two = take(",");
    int second = two ? sum() : first;
    if (two != (operation.operands == 2) || take(",")) {
      throw malformed(name + " takes " + Numbers.counted(operation.operands, "argument"));
    }
    expect(")");
    return operation == Operation.POW ? raised(first, second) : add(operation, first, second);
  }

  private int add(Operation operation, int first, int second) {
    return add(new Node(operation, first, nodes.get(first), second, nodes.get(second)));
  }

  private int add(Node node) {
    nodes.add(node);
    return nodes.size() - 1;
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
    if (!match(COMPARISON).isEmpty()) {
      return malformed("there are no comparisons; write x>a as step(x-a)");
    }
    return malformed(
        match(QUALIFIED).isEmpty()
            ? otherwise
            : "functions are written without a prefix, such as exp(x)");
  }

  private BadInputException malformed(String cause) {
    String before = (at > SHOWN ? "..." : "") + text.substring(Math.max(0, at - SHOWN), at).trim();
    return new BadInputException(
        "malformed formula at character "
            + (at + 1)
            + (at == 0 ? "" : ", after '" + before + "'")
            + ": "
            + cause);
  }
}
