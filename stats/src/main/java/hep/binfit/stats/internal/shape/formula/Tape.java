package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.math.Budget;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.numeric.Integrand;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a formula on a block of points, with derivatives by reverse accumulation. Each step is
 * one loop over the block; the commonest operations have loops of their own, which vectorise.
 */
final class Tape implements Integrand {

  private final Node[] steps;
  private final IdentityHashMap<Node, Integer> places = new IdentityHashMap<>();

  /** For each step, its operands' places; for a parameter, its own number. */
  private final int[][] operands;

  private final boolean[] shared;
  private final @Nullable ShapeStep[] calls;
  private final double[][] results;
  private final double[][] adjoints;
  private final double[] scratch;
  private final double[] slopes;
  private final BitSet stepParameters = new BitSet();

  Tape(Node root, List<String> parameters, int block) {
    steps = root.steps().toArray(new Node[0]);
    operands = new int[steps.length][];
    shared = new boolean[steps.length];
    calls = new ShapeStep[steps.length];
    results = Vectors.zeros(steps.length, Math.max(1, block));
    adjoints = new double[steps.length][];
    scratch = new double[Math.max(1, block)];
    slopes = new double[scratch.length];
    boolean[] used = new boolean[steps.length];
    for (int n = 0; n < steps.length; n++) {
      Node step = steps[n];
      places.put(step, n);
      adjoints[n] = new double[step.usesParameters ? scratch.length : 0];
      operands[n] = new int[step.operands.length];
      double[][] arrays = new double[step.operands.length][];
      for (int k = 0; k < arrays.length; k++) {
        int operand = placeOf(step.operands[k]);
        operands[n][k] = operand;
        arrays[k] = results[operand];
        shared[operand] = used[operand];
        used[operand] = true;
      }
      if (step.operation == Operation.PARAMETER) {
        operands[n] = new int[] {parameters.indexOf(step.name)};
      } else if (step.operation == Operation.CALL) {
        calls[n] = new ShapeStep(step, arrays, results[n]);
      } else if (step.operation.jumps() && step.usesCoordinates()) {
        step.parameters().forEach(name -> stepParameters.set(parameters.indexOf(name)));
      }
    }
    Arrays.fill(adjoints[steps.length - 1], 1);
  }

  @Override
  public boolean mayMoveSteps() {
    return !stepParameters.isEmpty();
  }

  @Override
  public boolean movesStep(int parameter) {
    return stepParameters.get(parameter);
  }

  /** Every constant counts as a breakpoint too, for the features that cannot be solved for. */
  @Override
  public double[] prepare(double[] parameters, boolean withDerivatives) {
    set(parameters);
    return DoubleStream.concat(
            IntStream.range(0, steps.length)
                .filter(n -> !steps[n].usesCoordinates())
                .mapToDouble(n -> results[n][0]),
            Arrays.stream(breakpoints()))
        .toArray();
  }

  /** Takes the parameters, and computes once what does not depend on the coordinates. */
  void set(double[] parameters) {
    for (int n = 0; n < steps.length; n++) {
      Node step = steps[n];
      ShapeStep call = calls[n];
      if (call != null) {
        call.prepare();
        if (!step.usesCoordinates()) {
          call.evaluate(scratch.length, true);
        }
      } else if (!step.usesCoordinates()) {
        Arrays.fill(
            results[n],
            step.operation == Operation.NUMBER
                ? step.number
                : step.operation == Operation.PARAMETER
                    ? parameters[operands[n][0]]
                    : step.operation.value(first(n)[0], last(n)[0]));
      }
    }
  }

  /**
   * Returns the {@link Breakpoints} at the parameters that were set. Their number and order never
   * change.
   */
  double[] breakpoints() {
    return Breakpoints.of(
        steps,
        step -> results[placeOf(step)][0],
        step -> Objects.requireNonNull(calls[placeOf(step)]).marks());
  }

  /** Returns the value at one place, whatever the coordinate. */
  double at(double x) {
    double[] point = {x};
    evaluate(new double[][] {point, point, point}, 1, scratch, NO_DERIVATIVES);
    return scratch[0];
  }

  @Override
  public void evaluate(double[][] x, int count, double[] values, double[][] derivatives) {
    Budget.spend((long) count * steps.length);
    for (int n = 0; n < steps.length; n++) {
      Node step = steps[n];
      ShapeStep call = calls[n];
      if (step.operation == Operation.COORDINATE) {
        System.arraycopy(x[(int) step.number], 0, results[n], 0, count);
      } else if (step.usesCoordinates() && call != null) {
        call.evaluate(count, derivatives.length > 0);
      } else if (step.usesCoordinates()) {
        forward(step.operation, first(n), last(n), results[n], count);
      }
    }
    System.arraycopy(results[steps.length - 1], 0, values, 0, count);
    if (derivatives.length > 0) {
      differentiate(count, derivatives);
    }
  }

  private void differentiate(int count, double[][] derivatives) {
    for (double[] row : derivatives) {
      Arrays.fill(row, 0, count, 0);
    }
    for (int n = 0; n < steps.length; n++) {
      if (shared[n]) {
        Arrays.fill(adjoints[n], 0);
      }
    }
    for (int n = steps.length - 1; n >= 0; n--) {
      if (steps[n].operation == Operation.PARAMETER) {
        double[] row = derivatives[operands[n][0]];
        forward(Operation.ADD, row, adjoints[n], row, count);
        continue;
      }
      for (int k = 0; k < operands[n].length; k++) {
        int operand = operands[n][k];
        if (steps[operand].usesParameters) {
          backward(n, k, shared[operand] ? scratch : adjoints[operand], count);
          if (shared[operand]) {
            forward(Operation.ADD, adjoints[operand], scratch, adjoints[operand], count);
          }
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
      case LESS:
        for (int i = 0; i < count; i++) {
          out[i] = a[i] < b[i] ? 1 : 0;
        }
        break;
      case AND:
        for (int i = 0; i < count; i++) {
          out[i] = a[i] != 0 && b[i] != 0 ? 1 : 0;
        }
        break;
      case EXP:
        for (int i = 0; i < count; i++) {
          out[i] = Math.exp(a[i]);
        }
        break;
      default:
        for (int i = 0; i < count; i++) {
          out[i] = operation.value(a[i], b[i]);
        }
    }
  }

  /** Hands a step's adjoint to one operand. A factor of 0 wins over an infinite one. */
  private void backward(int n, int operand, double[] out, int count) {
    Operation operation = steps[n].operation;
    double[] adjoint = adjoints[n];
    if (operation == Operation.ADD || (operation == Operation.SUBTRACT && operand == 0)) {
      System.arraycopy(adjoint, 0, out, 0, count);
      return;
    }
    double[] factors = partials(n, operand, count);
    forward(Operation.MULTIPLY, adjoint, factors, out, count);
    for (int i = 0; i < count; i++) {
      if (Double.isNaN(out[i]) && (adjoint[i] == 0 || factors[i] == 0)) {
        out[i] = 0;
      }
    }
  }

  /** Returns a step's derivatives by one operand. */
  private double[] partials(int n, int operand, int count) {
    Operation operation = steps[n].operation;
    ShapeStep call = calls[n];
    if (call != null) {
      return call.partials(operand);
    }
    double[] a = first(n);
    double[] b = last(n);
    double[] result = results[n];
    if (operation == Operation.MULTIPLY || operation == Operation.EXP) {
      return operation == Operation.EXP ? result : operand == 0 ? b : a;
    }
    if (operation.jumps() || operation == Operation.SUBTRACT || operation == Operation.NEGATE) {
      Arrays.fill(slopes, 0, count, operation.jumps() ? 0 : -1);
    } else if (operation == Operation.SQUARE) {
      forward(Operation.ADD, a, a, slopes, count);
    } else if (operation == Operation.DIVIDE) {
      for (int i = 0; i < count; i++) {
        slopes[i] = (operand == 0 ? 1 : -result[i]) / b[i];
      }
    } else {
      for (int i = 0; i < count; i++) {
        slopes[i] =
            operand == 0
                ? operation.byFirst(a[i], b[i], result[i])
                : operation.bySecond(a[i], b[i], result[i]);
      }
    }
    return slopes;
  }

  private double[] first(int n) {
    return results[operands[n][0]];
  }

  private double[] last(int n) {
    return results[operands[n][operands[n].length - 1]];
  }

  private int placeOf(Node step) {
    return Objects.requireNonNull(places.get(step));
  }
}
