package hep.binfit.stats.internal.curve;

import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Gram;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Whether parameters can multiply a curve by a number, which is whether its values lie in the span
 * of their derivatives. Distances are those of Poisson counts, with the weight 1 / mu.
 */
public final class FreeScale {
  /** The share of the squared norm that rounding, and derivatives from differences, leave over. */
  public static final double EXACT = 1e-10;

  /** Cells below this share of the largest weigh no more than those at it. */
  private static final double FLOOR = 1e-6;

  private static final double LINEAR_WITHIN = 1e-7;

  private final Expectation model;
  private final int size;
  private final double[] weights;
  private final double[] target;

  /** Looks at a curve at a point. */
  public FreeScale(Expectation model, double[] point) {
    this.model = model;
    size = point.length;
    double[] mu = model.evaluate(point);
    double floor = FLOOR * Vectors.largestFinite(mu) + Double.MIN_NORMAL;
    weights = Arrays.stream(mu).map(value -> 1 / Math.sqrt(Math.abs(value) + floor)).toArray();
    target = unit(mu);
  }

  /**
   * Returns the place that does most of the multiplying, or -1 if more than a share is left over.
   */
  public int carrier(Coordinates free, double tolerance) {
    double[][] rows = model.jacobian().addRows(1, free, Vectors.zeros(free.size(), target.length));
    Arrays.setAll(rows, s -> unit(rows[s]));
    double[] overlaps = Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, target)).toArray();
    double[][] gram =
        Arrays.copyOf(Gram.of(Vectors.filled(target.length, 1), rows, rows.length), rows.length);
    double[] parts = Cholesky.regularized(Symmetric.of(gram)).solve(overlaps);
    int most = 0;
    for (int s = 1; s < parts.length; s++) {
      most = parts[s] * overlaps[s] > parts[most] * overlaps[most] ? s : most;
    }
    return Vectors.dot(parts, overlaps) > 1 - tolerance ? free.leader(most) : -1;
  }

  /** Tells whether one parameter does nothing else. A curve in one cell says nothing about that. */
  public boolean isPure(int place) {
    return Vectors.largestFinite(target) < 1 - FLOOR
        && carrier(Coordinates.free(size).holding(k -> k != place), EXACT / 10) >= 0;
  }

  /**
   * Marks linear parameters, from a first one on, that double the curve if all are doubled; none if
   * they do not.
   */
  public static BitSet multipliers(Curve curve, Cells cells, double[] point, int first) {
    BitSet linear = new BitSet();
    double[] doubled = point.clone();
    IntStream.concat(
            IntStream.of(first),
            curve.leaves().stream().flatMapToInt(leaf -> Arrays.stream(leaf.places)))
        .forEach(
            place -> {
              linear.set(place, curve.isLinearIn(k -> k == place || linear.get(k), cells));
              doubled[place] = linear.get(place) ? 2 * point[place] : point[place];
            });
    Expectation model = curve.on(cells);
    double[] once = model.evaluate(point).clone();
    return Vectors.largestFinite(Vectors.along(model.evaluate(doubled), -2, once))
            > LINEAR_WITHIN * Vectors.largestFinite(once)
        ? new BitSet()
        : linear;
  }

  private double[] unit(double[] vector) {
    double[] scaled = new double[vector.length];
    Arrays.setAll(scaled, i -> weights[i] * vector[i]);
    double most = Vectors.largestFinite(scaled);
    Arrays.setAll(scaled, i -> most == 0 ? 0 : scaled[i] / most);
    return most == 0
        ? scaled
        : Vectors.along(new double[scaled.length], 1 / Vectors.length(scaled), scaled);
  }
}
