package hep.binfit.stats.internal.shape.formula;

import java.util.Arrays;

/**
 * Finds where a formula may have a narrow feature: where one of its differences vanishes, as in
 * log(x) - mu, or where the arguments of min or max cross. Its constants serve for the rest.
 */
final class Breakpoints {
  private Breakpoints() {}

  /** Returns the breakpoints, given the values of the nodes that do not use the coordinates. */
  static double[] of(Node[] nodes, double[] constants) {
    double[] breakpoints = new double[nodes.length];
    int count = 0;
    for (int n = 0; n < nodes.length; n++) {
      Operation operation = nodes[n].operation;
      if (!nodes[n].usesCoordinates || operation == Operation.COORDINATE) {
        breakpoints[count++] = constants[n];
      } else if (operation == Operation.ADD || operation == Operation.SUBTRACT) {
        breakpoints[count++] = solve(nodes, constants, n, 0);
      } else if (operation == Operation.MIN || operation == Operation.MAX) {
        Node node = nodes[n];
        boolean left = nodes[node.first].usesCoordinates;
        double other = constants[left ? node.second : node.first];
        breakpoints[count++] = solve(nodes, constants, left ? node.first : node.second, other);
      }
    }
    return Arrays.copyOf(breakpoints, count);
  }

  /** Undoes one operation after another, down to a coordinate. Returns NaN where that fails. */
  private static double solve(Node[] nodes, double[] constants, int place, double value) {
    Node node = nodes[place];
    double target = value;
    while (node.operation != Operation.COORDINATE && !Double.isNaN(target)) {
      boolean left = nodes[node.first].usesCoordinates;
      if (node.operation.operands == 2 && left && nodes[node.second].usesCoordinates) {
        return Double.NaN;
      }
      target = undo(node.operation, target, constants[left ? node.second : node.first], left);
      node = nodes[left ? node.first : node.second];
    }
    return target;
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
