package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.math.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression without coordinates, with its derivatives by its own few parameters. It serves one
 * thread.
 */
final class Scalar {
  private static final double[][] NO_COORDINATES = new double[0][];

  /**
   * The step for second derivatives, as a share of a parameter. The expressions are simple ones.
   */
  private static final double STEP = 1e-5;

  /** Its parameters' places among the formula's. */
  final int[] places;

  final double[] gradient;
  double value;

  /** None for a number or a bare parameter. */
  private final @Nullable Tape tape;

  Scalar(Node node, List<String> parameters) {
    boolean bare = node.operation == Operation.PARAMETER;
    List<String> own =
        bare
            ? Collections.singletonList(node.name)
            : node.usesParameters ? node.parameters() : Collections.emptyList();
    places = new int[own.size()];
    Arrays.setAll(places, k -> parameters.indexOf(own.get(k)));
    gradient = Vectors.filled(places.length, 1);
    value = node.number;
    tape = bare || node.operation == Operation.NUMBER ? null : new Tape(node, own, 1);
  }

  void set(double[] parameters) {
    if (tape != null) {
      value = evaluate(tape, Vectors.at(parameters, places), gradient);
    } else if (places.length > 0) {
      value = parameters[places[0]];
    }
  }

  /** Adds a multiple of the second derivatives. */
  void addCurvature(double[] parameters, double weight, double[][] matrix) {
    for (int k = 0; k < places.length && tape != null; k++) {
      double[] own = Vectors.at(parameters, places);
      double step = STEP * (own[k] == 0 ? STEP : Math.abs(own[k]));
      double[][] beside = Vectors.zeros(2, own.length);
      own[k] += step;
      evaluate(tape, own, beside[0]);
      own[k] -= 2 * step;
      evaluate(tape, own, beside[1]);
      for (int l = 0; l < places.length; l++) {
        double half = weight * (beside[0][l] - beside[1][l]) / (4 * step);
        matrix[places[k]][places[l]] += half;
        matrix[places[l]][places[k]] += half;
      }
    }
  }

  /** Adds a multiple of the product of this gradient and another. */
  void addProduct(Scalar other, double weight, double[][] matrix) {
    for (int k = 0; k < places.length; k++) {
      for (int l = 0; l < other.places.length; l++) {
        matrix[places[k]][other.places[l]] += weight * gradient[k] * other.gradient[l];
      }
    }
  }

  private static double evaluate(Tape tape, double[] own, double[] gradient) {
    double[] value = new double[1];
    double[][] rows = Vectors.zeros(own.length, 1);
    tape.set(own);
    tape.evaluate(NO_COORDINATES, 1, value, rows);
    Arrays.setAll(gradient, k -> rows[k][0]);
    return value[0];
  }
}
