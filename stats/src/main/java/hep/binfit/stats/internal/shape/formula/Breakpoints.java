package hep.binfit.stats.internal.shape.formula;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Finds where a formula may have a narrow feature: where one of its differences vanishes, as in
 * log(x) - mu, where the sides of a comparison, min or max cross, and at a shape's position.
 */
final class Breakpoints {
  private static final int DEEPEST = 30;

  private Breakpoints() {}

  /**
   * Returns the breakpoints, given the values of the steps that use no coordinate. Any may be NaN.
   */
  static double[] of(
      Node[] steps, ToDoubleFunction<Node> constants, Function<Node, double[]> ofCall) {
    DoubleStream.Builder breakpoints = DoubleStream.builder();
    for (Node step : steps) {
      Operation operation = step.operation;
      if (!step.usesCoordinates() || operation == Operation.COORDINATE) {
        continue;
      }
      Node first = step.operands[0];
      Node last = step.operands[step.operands.length - 1];
      if (operation == Operation.CALL) {
        for (double mark : ofCall.apply(step)) {
          solve(first, mark, constants, breakpoints);
        }
      } else if (step.isSum()) {
        solve(step, 0, constants, breakpoints);
      } else if (Stream.of(Operation.MIN, Operation.MAX, Operation.LESS, Operation.AT_MOST)
          .anyMatch(operation::equals)) {
        if (first.usesCoordinates() != last.usesCoordinates()) {
          solve(
              first.usesCoordinates() ? first : last,
              constants.applyAsDouble(first.usesCoordinates() ? last : first),
              constants,
              breakpoints);
        }
      } else if (first.operation == Operation.COORDINATE
          || last.operation == Operation.COORDINATE) {
        breakpoints.add(0);
      }
    }
    return breakpoints.build().toArray();
  }

  /** Undoes one operation after another, down to a coordinate. An even one leaves two solutions. */
  private static void solve(
      Node step, double value, ToDoubleFunction<Node> constants, DoubleConsumer solutions) {
    Node node = step;
    double[] targets = {value};
    for (int depth = 0; node.operation != Operation.COORDINATE; depth++) {
      Node first = node.operands[0];
      Node last = node.operands[node.operands.length - 1];
      boolean left = first.usesCoordinates();
      boolean two = node.operands.length > 1;
      if (node.operation == Operation.CALL
          || (two && left && last.usesCoordinates())
          || depth > DEEPEST) {
        return;
      }
      for (int j = 0; j < targets.length; j++) {
        targets[j] =
            undo(
                node.operation,
                targets[j],
                two ? constants.applyAsDouble(left ? last : first) : 0,
                left);
      }
      if (targets.length == 1
          && (node.operation == Operation.ABS || node.operation == Operation.SQUARE)) {
        targets = new double[] {targets[0], -targets[0]};
      }
      node = left ? first : last;
    }
    Arrays.stream(targets).forEach(solutions);
  }

  /** Returns the unknown operand, which is the left one or the right one. */
  private static double undo(Operation operation, double result, double known, boolean left) {
    switch (operation) {
      case ADD:
        return result - known;
      case SUBTRACT:
        return left ? result + known : known - result;
      case MULTIPLY:
        return result / known;
      case DIVIDE:
        return left ? result * known : known / result;
      case NEGATE:
        return -result;
      case ABS:
        return result;
      case SQUARE:
        return Math.sqrt(result);
      case SQRT:
        return result * result;
      case POW:
        return left ? Math.pow(result, 1 / known) : Math.log(result) / Math.log(known);
      case EXP:
        return Math.log(result);
      case LOG:
      case LN:
        return Math.exp(result);
      case LOG10:
        return Math.pow(10, result);
      case LOG2:
        return Math.pow(2, result);
      default:
        return Double.NaN;
    }
  }
}
