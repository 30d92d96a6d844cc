package hep.binfit.stats.internal.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Orthonormal vectors that span some given ones, by Gram and Schmidt's method run twice. */
public final class Subspace {
  /** A vector of which less than this share is left adds no direction. */
  private static final double DEPENDENT = 1e-9;

  public final List<double[]> vectors = new ArrayList<>();

  /** Spans these rows, each multiplied by the weights element by element. */
  public Subspace(double[][] rows, double[] weights) {
    for (double[] row : rows) {
      double[] vector = Vectors.product(row, weights);
      double largest = Vectors.largestFinite(vector, vector.length);
      Arrays.setAll(vector, i -> vector[i] / largest);
      extend(vector, DEPENDENT);
    }
  }

  /** Adds a vector's new direction and returns true, if more than a share of its length is new. */
  public boolean extend(double[] vector, double least) {
    double[] rest = residual(residual(vector));
    double length = Vectors.length(rest);
    if (!(length > least * Vectors.length(vector))) {
      return false;
    }
    Arrays.setAll(rest, i -> rest[i] / length);
    return vectors.add(rest);
  }

  /** Returns a vector less its part in this span. */
  public double[] residual(double[] vector) {
    double[] rest = vector.clone();
    for (double[] unit : vectors) {
      double along = Vectors.dot(rest, unit);
      if (along != 0) {
        Vectors.addTo(rest, -along, unit);
      }
    }
    return rest;
  }

  /** Returns the diagonal of the projection on this span, in a space of so many dimensions. */
  public double[] leverages(int size) {
    double[] leverages = new double[size];
    for (double[] unit : vectors) {
      Vectors.addTo(leverages, 1, Vectors.product(unit, unit));
    }
    return leverages;
  }
}
