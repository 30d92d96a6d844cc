package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.cost.LeastSquares;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The errors that a fit takes for its points. Immutable. */
final class PointErrors {
  /** Errors above and below that differ by less than this share count as one. */
  private static final double SAME = 0.1;

  /**
   * A bend of the curve within an error in x matters beyond this share of the point's whole error.
   */
  private static final double TOLERATED_BEND = 1;

  final double[] below;
  final double[] above;

  /** For each axis, the mean of each point's two errors; 0 where they are not used. */
  final double[][] ofCoordinates;

  PointErrors(Points points, int[] used, boolean withCoordinates) {
    below = Arrays.stream(used).mapToDouble(points::errorBelow).toArray();
    above = Arrays.stream(used).mapToDouble(points::errorAbove).toArray();
    ofCoordinates = new double[points.dimension()][];
    Arrays.setAll(
        ofCoordinates,
        d -> Vectors.of(used.length, i -> withCoordinates ? ofCoordinate(points, used[i], d) : 0));
    for (int i = 0; i < used.length; i++) {
      // An efficiency of 1 has no error above. A model beyond it gets the other one.
      if (below[i] == 0 || above[i] == 0) {
        below[i] += above[i];
        above[i] = below[i];
      }
    }
  }

  /** Gives so many points one error. */
  PointErrors(int size, int dimension, double error) {
    below = Vectors.filled(size, error);
    above = below;
    ofCoordinates = Vectors.zeros(dimension, size);
  }

  static double ofCoordinate(Points points, int point, int axis) {
    return 0.5
        * (points.coordinateErrorBelow(point, axis) + points.coordinateErrorAbove(point, axis));
  }

  static boolean hasCoordinateError(Points points, int point) {
    return IntStream.range(0, points.dimension())
        .anyMatch(d -> ofCoordinate(points, point, d) != 0);
  }

  /** Returns points moved along an axis by a multiple of some steps. */
  static Cells moved(Cells points, int axis, double multiple, double[] steps) {
    double[][] x = points.centers().clone();
    x[axis] = Vectors.along(x[axis], multiple, steps);
    return Cells.ofPoints(x);
  }

  boolean haveCoordinates() {
    return Arrays.stream(ofCoordinates).anyMatch(errors -> Vectors.sum(errors) > 0);
  }

  boolean areAsymmetric() {
    return IntStream.range(0, below.length)
        .anyMatch(i -> Math.abs(above[i] - below[i]) > SAME * 0.5 * (above[i] + below[i]));
  }

  /**
   * Returns least squares in y alone. A point with errors in its coordinates only gets the largest
   * error, or else 1.
   */
  Cost cost(double[] values, boolean symmetric) {
    double largest = Arrays.stream(above).max().orElse(0);
    IntToDoubleFunction mean =
        i -> above[i] + below[i] > 0 ? 0.5 * (above[i] + below[i]) : largest > 0 ? largest : 1;
    return LeastSquares.ofPoints(
        values,
        Vectors.of(
            values.length,
            i -> Math.pow(symmetric || above[i] == 0 ? mean.applyAsDouble(i) : above[i], 2)),
        Vectors.of(
            values.length,
            i -> Math.pow(symmetric || above[i] == 0 ? mean.applyAsDouble(i) : below[i], 2)));
  }

  /** Counts the points at which a curve is far from straight within their errors. */
  long bent(Cells points, double[] mu, Function<Cells, double[]> model) {
    BitSet bent = new BitSet();
    for (int d = 0; d < ofCoordinates.length && haveCoordinates(); d++) {
      double[] lower;
      double[] upper;
      try {
        lower = model.apply(moved(points, d, -1, ofCoordinates[d]));
        upper = model.apply(moved(points, d, 1, ofCoordinates[d]));
      } catch (BadInputException undefinedThere) {
        return 1;
      }
      for (int i = 0; i < mu.length; i++) {
        if (Math.abs(lower[i] + upper[i] - 2 * mu[i])
            > TOLERATED_BEND
                * Math.hypot(0.5 * (above[i] + below[i]), 0.5 * (upper[i] - lower[i]))) {
          bent.set(i);
        }
      }
    }
    return bent.cardinality();
  }
}
