package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.formula.Syntax.Kind;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives an expression's operators and functions their meaning. What a name is, a subclass says. */
abstract class Binder {
  private static final List<String> OPERATIONS = Operation.functionNames();

  /** Returns the shape of a name in any letter case, if there is one. */
  final Function<String, Optional<Shape>> catalog;

  Binder(Function<String, Optional<Shape>> catalog) {
    this.catalog = catalog;
  }

  /** Returns what a name, an element or a parameter in brackets stands for. */
  abstract Node named(Syntax name);

  /** Returns the names that may be called, beside those of functions. */
  List<String> callable() {
    return Collections.emptyList();
  }

  Node bind(Syntax syntax) {
    switch (syntax.kind) {
      case NUMBER:
        return Node.number(syntax.number);
      case CALL:
        return call(syntax);
      case CHAIN:
        Node chain = bind(syntax.operands.get(0));
        for (int k = 1; k < syntax.operands.size(); k++) {
          chain = joined(chain, syntax.joints.get(k - 1), bind(syntax.operands.get(k)));
        }
        return chain;
      default:
        Double constant = syntax.kind == Kind.NAME ? constant(syntax.name) : null;
        return constant == null ? named(syntax) : Node.number(constant);
    }
  }

  static @Nullable Double constant(String name) {
    return name.equals("pi")
        ? Double.valueOf(Math.PI)
        : name.equals("kTRUE")
            ? Double.valueOf(1)
            : name.equals("kFALSE") ? Double.valueOf(0) : null;
  }

  static boolean isReserved(String name) {
    return OPERATIONS.contains(name)
        && Operation.valueOf(name.toUpperCase(Locale.ROOT)).isReserved();
  }

  /** Tells whether a call is of a function. With three arguments, erf is the shape. */
  static boolean isFunction(Syntax call) {
    String name = RootFunctions.plain(call.name);
    return (OPERATIONS.contains(name) && !(name.equals("erf") && call.operands.size() > 2))
        || RootFunctions.FUNCTIONS.containsKey(name);
  }

  final List<Node> bindAll(List<Syntax> operands) {
    return operands.stream().map(this::bind).collect(Collectors.toCollection(ArrayList::new));
  }

  /** Returns a definition's body with these values for its arguments. */
  final Node expanded(RootFunctions.Definition definition, List<Node> values) {
    return new Binder(catalog) {
      @Override
      Node named(Syntax name) {
        int k = definition.arguments.indexOf(name.name);
        return k < 0
            ? Node.X
            : k < values.size() ? values.get(k) : Node.number(definition.defaults.get(k));
      }

      @Override
      Node bind(Syntax syntax) {
        Shape shape =
            syntax.kind == Kind.CALL && !isFunction(syntax)
                ? catalog.apply(syntax.name).orElse(null)
                : null;
        if (shape == null) {
          return super.bind(syntax);
        }
        List<Node> operands = bindAll(syntax.operands);
        return Node.call(
            shape,
            operands.size() > shape.parameters().size() ? operands.remove(0) : Node.X,
            operands);
      }
    }.bind(FormulaParser.parse(definition.body));
  }

  static Node joined(Node a, String joint, Node b) {
    switch (joint) {
      case "+":
        return Node.of(Operation.ADD, a, b);
      case "-":
        return Node.of(Operation.SUBTRACT, a, b);
      case "*":
        return a.times(b);
      case "/":
        return a.over(b);
      case "<":
        return Node.of(Operation.LESS, a, b);
      case ">":
        return Node.of(Operation.LESS, b, a);
      case "<=":
        return Node.of(Operation.AT_MOST, a, b);
      case ">=":
        return Node.of(Operation.AT_MOST, b, a);
      case "==":
        return Node.of(Operation.EQUAL, a, b);
      case "!=":
        return Node.of(Operation.EQUAL, a, b).not();
      default:
        return Node.of(joint.equals("&&") ? Operation.AND : Operation.OR, a, b);
    }
  }

  private Node call(Syntax call) {
    String name = RootFunctions.plain(call.name);
    if (name.equals("++")) {
      throw call.malformed("'++' joins the terms of a model only; write '+'");
    }
    if (!isFunction(call) && !"-!?".contains(name)) {
      List<String> known = new ArrayList<>(OPERATIONS);
      known.addAll(callable());
      known.addAll(RootFunctions.names());
      throw call.unknown("function", known);
    }
    List<Node> operands = bindAll(call.operands);
    RootFunctions.Definition definition = RootFunctions.FUNCTIONS.get(name);
    if (definition != null) {
      checkCount(
          call,
          (int) definition.defaults.stream().filter(value -> value.isNaN()).count(),
          definition.arguments.size());
      return expanded(definition, operands);
    }
    switch (name) {
      case "-":
        return Node.of(Operation.NEGATE, operands.get(0));
      case "!":
        return operands.get(0).not();
      case "?":
        return choice(operands.get(0), operands.get(1), operands.get(2));
      default:
        Operation operation = Operation.valueOf(name.toUpperCase(Locale.ROOT));
        checkCount(call, operation.operands, operation.operands);
        return Node.of(operation, operands.toArray(new Node[0]));
    }
  }

  private static Node choice(Node condition, Node then, Node otherwise) {
    if (condition.operation == Operation.NUMBER) {
      return condition.is(0) ? otherwise : then;
    }
    Node fails = condition.not();
    return Node.of(Operation.WHEN, fails.not(), then)
        .plus(Node.of(Operation.WHEN, fails, otherwise));
  }

  static void checkCount(Syntax call, int fewest, int most) {
    if (call.operands.size() < fewest || call.operands.size() > most) {
      throw call.malformed(
          call.name
              + " takes "
              + (fewest < most ? fewest + " to " : "")
              + Numbers.counted(most, "argument"));
    }
  }
}
