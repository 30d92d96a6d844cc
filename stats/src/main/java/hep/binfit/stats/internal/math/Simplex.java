package hep.binfit.stats.internal.math;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;

/**
 * Nelder and Mead's search, with the coefficients of Gao and Han (2012) for many dimensions.
 *
 * <p>The fit's solver needs a smooth sum over bins. A median over the bin left out is neither
 * smooth nor a sum, and may be undefined next to its minimum; a model that is cut off at 0 has
 * kinks.
 */
public final class Simplex {
  private static final double TOLERANCE = 1e-8;
  private static final int MOST_RESTARTS = 30;
  private static final int STEPS_PER_VERTEX = 400;

  private static final class Vertex {
    final double[] point;
    final double value;

    Vertex(double[] point, double value) {
      this.point = point;
      this.value = Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }
  }

  private final ToDoubleFunction<double[]> function;
  private final int dimension;

  /** Prepares to minimise a function whose natural step is 1 along every axis. */
  public Simplex(ToDoubleFunction<double[]> function, int dimension) {
    this.function = function;
    this.dimension = dimension;
  }

  /** Searches from each start, and returns the lowest end. Empty if no search settles. */
  public Optional<double[]> minimum(List<double[]> starts) {
    return starts.stream()
        .map(this::settle)
        .filter(Optional::isPresent)
        .map(Optional::get)
        .min(Comparator.comparingDouble(vertex -> vertex.value))
        .map(vertex -> vertex.point);
  }

  /** Begins afresh from the best point until that gains nothing. */
  private Optional<Vertex> settle(double[] start) {
    Vertex best = at(start);
    for (int restart = 0; restart < MOST_RESTARTS; restart++) {
      Vertex next = descend(best, restart % 2 == 0 ? 1 : -1);
      if (restart > 0 && !isClearlyLower(next, best, 100 * TOLERANCE)) {
        return Optional.of(next);
      }
      best = next;
    }
    return Optional.empty();
  }

  private Vertex descend(Vertex start, double step) {
    Vertex[] vertices = new Vertex[dimension + 1];
    vertices[0] = start;
    for (int d = 0; d < dimension; d++) {
      double[] point = start.point.clone();
      point[d] += step;
      vertices[d + 1] = at(point);
    }
    for (int steps = STEPS_PER_VERTEX * vertices.length; ; steps--) {
      Arrays.sort(vertices, Comparator.comparingDouble(vertex -> vertex.value));
      if (steps == 0 || !isClearlyLower(vertices[0], vertices[dimension], TOLERANCE)) {
        return vertices[0];
      }
      improve(vertices);
    }
  }

  private void improve(Vertex[] sorted) {
    double inverse = 1.0 / Math.max(2, dimension);
    double[] center = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      center = Vectors.along(center, 1.0 / dimension, sorted[i].point);
    }
    Vertex worst = sorted[dimension];
    Vertex next = between(center, worst, -1);
    if (next.value < sorted[0].value) {
      Vertex farther = between(center, next, 1 + 2 * inverse);
      next = farther.value < next.value ? farther : next;
    } else if (next.value >= sorted[dimension - 1].value) {
      Vertex better = next.value < worst.value ? next : worst;
      next = between(center, better, 0.75 - inverse / 2);
      if (next.value >= better.value) {
        for (int i = 1; i <= dimension; i++) {
          sorted[i] = between(sorted[0].point, sorted[i], 1 - inverse);
        }
        return;
      }
    }
    sorted[dimension] = next;
  }

  private Vertex between(double[] from, Vertex to, double share) {
    return at(Vectors.along(from, share, Vectors.along(to.point, -1, from)));
  }

  private Vertex at(double[] point) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the minimisation was cancelled");
    }
    return new Vertex(point, function.applyAsDouble(point));
  }

  private static boolean isClearlyLower(Vertex low, Vertex high, double tolerance) {
    return high.value - low.value > tolerance * Math.max(1, low.value / 100);
  }
}
