package hep.binfit.stats.internal.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;

/**
 * Orthonormal vectors that span some given ones, by Gram and Schmidt's method run twice. Vectors
 * that do not overlap cost nothing together, so give the long ones last.
 */
public final class Subspace {
  /** A vector of which less than this share is left adds no direction. */
  private static final double DEPENDENT = 1e-9;

  public final List<Stretch> vectors = new ArrayList<>();

  /** Spans nothing yet. */
  public Subspace() {}

  /** Spans these rows, each multiplied by the weights element by element. */
  public Subspace(List<Stretch> rows, double[] weights) {
    for (Stretch row : rows) {
      Stretch vector = row.times(weights);
      double largest = Vectors.largestFinite(vector.values);
      Arrays.setAll(vector.values, i -> vector.values[i] / largest);
      extend(vector, DEPENDENT);
    }
  }

  /** Adds a vector's new direction and returns true, if more than a share of its length is new. */
  public boolean extend(double[] vector, double least) {
    return extend(new Stretch(0, vector), least);
  }

  private boolean extend(Stretch vector, double least) {
    Stretch rest = takeOut(takeOut(new Stretch(vector.first, vector.values.clone())));
    double length = Vectors.length(rest.values);
    if (!(length > least * Vectors.length(vector.values))) {
      return false;
    }
    Arrays.setAll(rest.values, i -> rest.values[i] / length);
    return vectors.add(rest);
  }

  /** Returns a vector less its part in this span. */
  public double[] residual(double[] vector) {
    return vectors.isEmpty() ? vector : takeOut(new Stretch(0, vector.clone())).values;
  }

  /**
   * Keeps only the part of this span that is 0 at one place. Rotations gather the rest in one
   * vector, which is dropped.
   */
  public void pin(int place) {
    Stretch gathered = null;
    for (ListIterator<Stretch> all = vectors.listIterator(); all.hasNext(); ) {
      Stretch next = all.next();
      double own = next.at(place);
      if (own == 0) {
        continue;
      }
      if (gathered == null) {
        gathered = next;
        all.remove();
      } else {
        double before = gathered.at(place);
        double length = Math.hypot(own, before);
        all.set(next.times(before / length).add(-own / length, gathered));
        gathered = gathered.times(before / length).add(own / length, next);
      }
    }
  }

  /** Returns the diagonal of the projection on this span, in a space of so many dimensions. */
  public double[] leverages(int size) {
    double[] leverages = new double[size];
    for (Stretch unit : vectors) {
      Vectors.addTo(leverages, unit.first, 1, Vectors.product(unit.values, unit.values));
    }
    return leverages;
  }

  private Stretch takeOut(Stretch vector) {
    Stretch rest = vector;
    for (Stretch unit : vectors) {
      double along = rest.dot(unit);
      rest = along == 0 ? rest : rest.add(-along, unit);
    }
    return rest;
  }
}
