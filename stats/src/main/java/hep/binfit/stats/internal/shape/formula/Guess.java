package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.math.Roots;
import hep.binfit.stats.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** Values for some of a formula's parameters, to which more are added by solving for them. */
final class Guess {
  /** What a parameter counts as while it is open. It suits a fraction. */
  private static final double NEUTRAL = 0.5;

  private final List<String> names;
  private final double[] values;
  private final Map<Node, Tape> tapes = new HashMap<>();

  /** Starts with known values, and NaN for the open parameters. */
  Guess(List<String> names, double[] known) {
    this.names = names;
    values = known.clone();
  }

  double[] values() {
    double[] all = values.clone();
    for (int k = 0; k < all.length; k++) {
      all[k] = Double.isNaN(all[k]) ? NEUTRAL : all[k];
    }
    return all;
  }

  /** Returns an expression's open parameters. */
  List<String> open(Node node) {
    List<String> open =
        node.operation == Operation.PARAMETER
            ? new ArrayList<>(Collections.singleton(node.name))
            : node.parameters();
    open.removeIf(name -> !Double.isNaN(values[names.indexOf(name)]));
    return open;
  }

  void set(String name, double value) {
    values[names.indexOf(name)] = value;
  }

  double value(Node node, double x) {
    if (node.operation == Operation.PARAMETER) {
      double value = values[names.indexOf(node.name)];
      return Double.isNaN(value) ? NEUTRAL : value;
    }
    return node.operation == Operation.NUMBER ? node.number : tape(node).at(x);
  }

  /** Returns an expression's evaluator, at the present values. */
  Tape tape(Node node) {
    Tape tape = tapes.computeIfAbsent(node, key -> new Tape(key, names, 1));
    tape.set(values());
    return tape;
  }

  double[] arguments(Node call) {
    return Vectors.of(call.arguments().size(), k -> value(call.arguments().get(k), 0));
  }

  /** Solves for a parameter, and tells whether that worked. If not, it is left open. */
  boolean solve(String name, DoubleSupplier residual) {
    double root =
        Roots.any(
            value -> {
              set(name, value);
              return residual.getAsDouble();
            });
    set(name, root);
    return !Double.isNaN(root);
  }

  /** Gives an expression a value at a place, by the first of its open parameters that can. */
  void assign(Node node, double x, double target) {
    for (String name : open(node)) {
      if (solve(name, () -> value(node, x) - target)) {
        break;
      }
    }
    open(node).forEach(name -> set(name, NEUTRAL));
  }

  /** Gives a call's arguments, from one of them on, the values of its shape's parameters. */
  void assign(Node call, int first, double[] parameters) {
    for (int k = parameters.length - 1; k >= first; k--) {
      assign(call.arguments().get(k), 0, parameters[k]);
    }
  }
}
