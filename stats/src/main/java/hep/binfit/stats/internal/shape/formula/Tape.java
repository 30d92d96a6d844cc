package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.numeric.Integrand;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Evaluates a formula on a block of points, with derivatives by reverse accumulation. Each node is
 * one loop over the block; the commonest operations have loops of their own, which vectorise.
 */
final class Tape implements Integrand {
  private final Node[] nodes;
  private final double[][] results;
  private final double[][] adjoints;
  private final double[] constants;
  private final BitSet stepParameters;

  Tape(Node[] nodes, int block) {
    this.nodes = nodes;
    results = Vectors.zeros(nodes.length, block);
    adjoints = new double[nodes.length][];
    Arrays.setAll(adjoints, n -> new double[nodes[n].usesParameters ? block : 0]);
    Arrays.fill(adjoints[nodes.length - 1], 1);
    constants = new double[nodes.length];
    stepParameters = insideSteps(nodes);
  }

  /** Marks the parameters that stand inside a call of step. */
  private static BitSet insideSteps(Node[] nodes) {
    BitSet parameters = new BitSet();
    boolean[] inside = new boolean[nodes.length];
    for (int n = nodes.length - 1; n >= 0; n--) {
      Node node = nodes[n];
      if (node.operation.operands > 0) {
        inside[node.first] =
            inside[n] || (node.operation == Operation.STEP && node.usesCoordinates);
        inside[node.second] = inside[node.first];
      } else if (inside[n] && node.operation == Operation.PARAMETER) {
        parameters.set(node.first);
      }
    }
    return parameters;
  }

  @Override
  public boolean mayMoveSteps() {
    return !stepParameters.isEmpty();
  }

  @Override
  public boolean movesStep(int parameter) {
    return stepParameters.get(parameter);
  }

  /** Computes once what does not depend on the coordinates. */
  @Override
  public double[] prepare(double[] parameters, boolean withDerivatives) {
    for (int n = 0; n < nodes.length; n++) {
      Node node = nodes[n];
      if (!node.usesCoordinates) {
        constants[n] =
            node.operation.operands > 0
                ? node.operation.value(constants[node.first], constants[node.second])
                : node.operation == Operation.NUMBER ? node.number : parameters[node.first];
        Arrays.fill(results[n], constants[n]);
      }
    }
    return Breakpoints.of(nodes, constants);
  }

  @Override
  public void evaluate(double[][] x, int count, double[] values, double[][] derivatives) {
    for (int n = 0; n < nodes.length; n++) {
      Node node = nodes[n];
      if (node.operation == Operation.COORDINATE) {
        System.arraycopy(x[node.first], 0, results[n], 0, count);
      } else if (node.usesCoordinates) {
        forward(node.operation, results[node.first], results[node.second], results[n], count);
      }
    }
    System.arraycopy(results[nodes.length - 1], 0, values, 0, count);
    for (double[] row : derivatives) {
      Arrays.fill(row, 0, count, 0);
    }
    for (int n = nodes.length - 1; n >= 0 && derivatives.length > 0; n--) {
      Node node = nodes[n];
      if (node.operation == Operation.PARAMETER) {
        forward(
            Operation.ADD, derivatives[node.first], adjoints[n], derivatives[node.first], count);
      } else if (node.usesParameters) {
        if (nodes[node.first].usesParameters) {
          backward(n, true, count);
        }
        if (node.operation.operands == 2 && nodes[node.second].usesParameters) {
          backward(n, false, count);
        }
      }
    }
  }

  private static void forward(
      Operation operation, double[] a, double[] b, double[] out, int count) {
    switch (operation) {
      case ADD:
        for (int i = 0; i < count; i++) {
          out[i] = a[i] + b[i];
        }
        break;
      case SUBTRACT:
        for (int i = 0; i < count; i++) {
          out[i] = a[i] - b[i];
        }
        break;
      case MULTIPLY:
      case SQUARE:
        for (int i = 0; i < count; i++) {
          out[i] = a[i] * b[i];
        }
        break;
      case DIVIDE:
        for (int i = 0; i < count; i++) {
          out[i] = a[i] / b[i];
        }
        break;
      default:
        for (int i = 0; i < count; i++) {
          out[i] = operation.value(a[i], b[i]);
        }
    }
  }

  /** Hands a node's adjoint to one operand. A factor of 0 wins over an infinite one. */
  private void backward(int n, boolean first, int count) {
    Node node = nodes[n];
    Operation operation = node.operation;
    double[] a = results[node.first];
    double[] b = results[node.second];
    double[] result = results[n];
    double[] adjoint = adjoints[n];
    double[] out = adjoints[first ? node.first : node.second];
    if (operation == Operation.ADD || (operation == Operation.SUBTRACT && first)) {
      System.arraycopy(adjoint, 0, out, 0, count);
    } else if (operation == Operation.MULTIPLY || operation == Operation.EXP) {
      double[] factor = operation == Operation.EXP ? result : first ? b : a;
      for (int i = 0; i < count; i++) {
        out[i] = chained(adjoint[i], factor[i]);
      }
    } else {
      for (int i = 0; i < count; i++) {
        out[i] =
            chained(
                adjoint[i],
                first
                    ? operation.byFirst(a[i], b[i], result[i])
                    : operation.bySecond(a[i], b[i], result[i]));
      }
    }
  }

  private static double chained(double adjoint, double factor) {
    double product = adjoint * factor;
    return Double.isNaN(product) && (adjoint == 0 || factor == 0) ? 0 : product;
  }
}
