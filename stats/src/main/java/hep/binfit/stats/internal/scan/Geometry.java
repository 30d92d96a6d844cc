package hep.binfit.stats.internal.scan;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.mixture.Mixture;
import hep.binfit.stats.internal.mixture.Observations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The path that the alternative takes along the scan, as seen from the null fit. With many events,
 * the signed root of T at a scanned value is the projection of standard normal noise on a unit
 * vector: (alternative - null) / sqrt(null), less what the nuisance parameters can imitate. Rice's
 * formula gives the upcrossings from the length of that vector's path. Immutable.
 */
public final class Geometry {
  private static final double LEAST_DENSITY = 1e-100;

  private static final double ROUNDING = 1e-10;

  /** A vector of which less than this share is left has no direction. */
  private static final double NEGLIGIBLE = 1e-7;

  /** The angle between each scanned value's vector and the one before it. */
  public final double[] angles;

  /** The skewness of one event's contribution to each value's score; NaN where it has none. */
  public final double[] skewness;

  public Geometry(Tables tables, Observations bins, double[] point) {
    Mixture mixture = new Mixture(tables.models, bins);
    double[] density = mixture.start(point);
    // The floor keeps the direction where the alternative lives and the null has underflowed.
    double[] weights =
        Arrays.stream(density).map(p -> 1 / Math.sqrt(Math.max(p, LEAST_DENSITY))).toArray();
    double[][] rows = new double[tables.coordinates.size()][density.length];
    mixture.derivatives(tables.coordinates, 0, density, false, rows);
    List<double[]> tangents = new ArrayList<>();
    for (double[] row : rows) {
      direction(row, weights, tangents).ifPresent(tangents::add);
    }
    angles = new double[tables.models.scan.size()];
    skewness = new double[angles.length];
    Arrays.fill(skewness, Double.NaN);
    double[] previous = null;
    for (int j = 0; j < angles.length; j++) {
      double[] change =
          Vectors.along(tables.alternative(j, point, mixture), -1, mixture.nullValues());
      double[] vector = direction(change, weights, tangents).orElse(null);
      if (vector != null) {
        angles[j] = previous == null ? 0 : angle(previous, vector);
        skewness[j] =
            IntStream.range(0, vector.length)
                .mapToDouble(i -> vector[i] * vector[i] * vector[i] * weights[i])
                .sum();
        previous = vector;
      }
    }
  }

  /** Returns the expected number of upcrossings of a level. */
  public double upcrossings(double level) {
    return Vectors.sum(angles) / (2 * Math.PI) * Math.exp(-level / 2);
  }

  /** Tells whether the null can imitate the alternative at every scanned value. */
  public boolean isDegenerate() {
    return Arrays.stream(skewness).allMatch(Double::isNaN);
  }

  /** Returns the unit vector along the weighted change, with the tangents projected out. */
  private static Optional<double[]> direction(
      double[] change, double[] weights, List<double[]> tangents) {
    double[] vector = new double[change.length];
    Arrays.setAll(vector, i -> change[i] * weights[i]);
    double whole = Math.sqrt(Vectors.dot(vector, vector));
    double[] rest = vector;
    for (double[] tangent : tangents) {
      rest = Vectors.along(rest, -Vectors.dot(rest, tangent), tangent);
    }
    double norm = Math.sqrt(Vectors.dot(rest, rest));
    boolean isRounding = whole < ROUNDING && !tangents.isEmpty();
    return norm > NEGLIGIBLE * whole && !isRounding
        ? Optional.of(Arrays.stream(rest).map(value -> value / norm).toArray())
        : Optional.empty();
  }

  private static double angle(double[] first, double[] second) {
    double[] chord = Vectors.along(first, -1, second);
    return 2 * Math.asin(Math.min(1, Math.sqrt(Vectors.dot(chord, chord)) / 2));
  }
}
