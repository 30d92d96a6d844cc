package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.numeric.Integrand;
import hep.binfit.stats.internal.shape.numeric.KernelIntegrand;
import hep.binfit.stats.internal.shape.numeric.Pointwise;
import java.util.Arrays;

/** A call of a shape within a {@link Tape}: its values and derivatives on a block of points. */
final class ShapeStep {

  private final Shape shape;
  private final Integrand integrand;
  private final double[][] coordinates;
  private final double[][] arguments;
  private final double[] values;
  private final double[][] partials;

  /** Whether the shape's parameters differ from point to point. */
  private final boolean varies;

  private double[] last = new double[0];
  private double[] marks = new double[0];

  /** Takes the arrays that hold the call's operands, and the one for its values. */
  ShapeStep(Node call, double[][] operands, double[] values) {
    shape = call.shape();
    this.values = values;
    integrand =
        shape instanceof Pointwise
            ? ((Pointwise) shape).integrand(values.length)
            : new KernelIntegrand(shape);
    coordinates = Arrays.copyOf(operands, shape.dimension());
    arguments = Arrays.copyOfRange(operands, shape.dimension(), operands.length);
    partials = Vectors.zeros(arguments.length, values.length);
    varies = call.arguments().stream().anyMatch(Node::usesCoordinates);
  }

  /** Takes the parameters, once the operands that use no coordinate are known. */
  void prepare() {
    double[] parameters = argumentsAt(0);
    if (!varies && (last.length == 0 || !Arrays.equals(parameters, last))) {
      marks = integrand.prepare(parameters, true);
      last = parameters;
    }
  }

  /** Returns where the shape may have a narrow feature. */
  double[] marks() {
    return marks;
  }

  void evaluate(int count, boolean withDerivatives) {
    if (!varies) {
      integrand.evaluate(
          coordinates, count, values, withDerivatives ? partials : Integrand.NO_DERIVATIVES);
      return;
    }
    double[][] x = Vectors.zeros(coordinates.length, 1);
    double[] value = new double[1];
    double[][] gradient = Vectors.zeros(arguments.length, 1);
    for (int i = 0; i < count; i++) {
      for (int d = 0; d < x.length; d++) {
        x[d][0] = coordinates[d][i];
      }
      integrand.prepare(argumentsAt(i), true);
      integrand.evaluate(x, 1, value, gradient);
      values[i] = value[0];
      for (int k = 0; k < gradient.length; k++) {
        partials[k][i] = gradient[k][0];
      }
    }
  }

  /**
   * Returns the last derivatives by an operand. Only shapes of x - position, whose position comes
   * second, are called with parameters in their coordinate.
   */
  double[] partials(int operand) {
    return operand < coordinates.length
        ? Vectors.along(partials[1], -2, partials[1])
        : partials[operand - coordinates.length];
  }

  private double[] argumentsAt(int point) {
    return Vectors.of(arguments.length, k -> arguments[k][point]);
  }
}
