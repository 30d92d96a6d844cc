package hep.binfit.stats.internal.scan;

import hep.binfit.stats.internal.calibrate.StepUpcrossings;
import hep.binfit.stats.internal.math.Subspace;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.mixture.Mixture;
import hep.binfit.stats.internal.mixture.Observations;
import java.util.Arrays;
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

  /**
   * How many standard deviations each value's alternative is from the null; 0 where it has no
   * direction.
   */
  private final double[] reaches;

  public Geometry(Tables tables, Observations bins, double[] point) {
    Mixture mixture = new Mixture(tables.models, bins);
    double[] density = mixture.start(point);
    // The floor keeps the direction where the alternative lives and the null has underflowed.
    double[] weights =
        Arrays.stream(density).map(p -> 1 / Math.sqrt(Math.max(p, LEAST_DENSITY))).toArray();
    double[][] rows = new double[tables.coordinates.size()][density.length];
    mixture.derivatives(tables.coordinates, 0, density, false, rows);
    Subspace tangents = new Subspace();
    for (double[] row : rows) {
      direction(row, weights, tangents).ifPresent(rest -> tangents.extend(rest, 0));
    }
    angles = new double[tables.models.scan.size()];
    skewness = new double[angles.length];
    reaches = new double[angles.length];
    Arrays.fill(skewness, Double.NaN);
    double[] previous = null;
    for (int j = 0; j < angles.length; j++) {
      double[] change =
          Vectors.along(tables.alternative(j, point, mixture), -1, mixture.nullValues());
      double[] rest = direction(change, weights, tangents).orElse(null);
      if (rest != null) {
        double length = Vectors.length(rest);
        double[] vector = Vectors.of(rest.length, i -> rest[i] / length);
        reaches[j] = length * Math.sqrt(bins.total);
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

  /** Returns the steps between the scanned values. */
  public StepUpcrossings steps() {
    return new StepUpcrossings(reaches, angles);
  }

  /** Tells whether the null can imitate the alternative at every scanned value. */
  public boolean isDegenerate() {
    return Arrays.stream(skewness).allMatch(Double::isNaN);
  }

  /** Returns the weighted change with the tangents projected out, unless nothing is left. */
  private static Optional<double[]> direction(
      double[] change, double[] weights, Subspace tangents) {
    double[] vector = Vectors.product(change, weights);
    double whole = Vectors.length(vector);
    double[] rest = tangents.residual(vector);
    boolean isRounding = whole < ROUNDING && !tangents.vectors.isEmpty();
    return Vectors.length(rest) > NEGLIGIBLE * whole && !isRounding
        ? Optional.of(rest)
        : Optional.empty();
  }

  private static double angle(double[] first, double[] second) {
    return 2 * Math.asin(Math.min(1, Vectors.length(Vectors.along(first, -1, second)) / 2));
  }
}
