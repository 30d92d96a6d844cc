package hep.binfit.stats.search;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the parameter that carries a model's overall scale, on which its shape does not depend. */
final class Scales {
  /** What may stay unexplained of a model's squared norm, given derivatives from differences. */
  private static final double TOLERANCE = 1e-11;

  private Scales() {}

  /**
   * Returns the place of the fitted parameter that does most to multiply the model by a number, or
   * -1 if they cannot. Holding it leaves all shapes within reach.
   */
  static int ofFitted(Layout layout, Component component, double[] point, Cells cells) {
    Expectation model = new Expectation(component.shapes, cells);
    double[] values = model.evaluate(component.own(point));
    List<double[]> columns = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    for (int k = 0; k < component.places.length; k++) {
      int place = component.places[k];
      if (!layout.fixed[place] && isProportional(model.jacobian()[k], values)) {
        if (layout.isShared(place)) {
          throw new BadInputException(
              layout.names.get(place)
                  + " is the scale of "
                  + component.description
                  + ", which a search drops; do not share it");
        }
        return place;
      }
      if (!layout.fixed[place] && !layout.isShared(place)) {
        columns.add(unit(model.jacobian()[k]));
        places.add(place);
      }
    }
    double[] target = unit(values);
    double[][] gram = new double[columns.size()][];
    Arrays.setAll(gram, s -> overlaps(columns, columns.get(s)));
    double[] overlaps = overlaps(columns, target);
    double[] parts = Cholesky.regularized(gram).solve(overlaps);
    if (!(Vectors.dot(parts, overlaps) > 1 - TOLERANCE)) {
      return -1;
    }
    int most = 0;
    for (int s = 1; s < parts.length; s++) {
      most = parts[s] * overlaps[s] > parts[most] * overlaps[most] ? s : most;
    }
    return places.get(most);
  }

  /** Tells whether a parameter does nothing but multiply the model, at the cells' centres. */
  static boolean isPure(Component component, int place, double[] point, Cells cells) {
    Expectation model = new Expectation(component.shapes, cells.atCenters());
    double[] values = model.evaluate(component.own(point));
    return isProportional(derivative(component, model, place), values);
  }

  /** Tells whether a parameter is one of those that, doubled together, double the model. */
  static boolean takesPart(Component component, int place, double[] point, Cells cells) {
    boolean[] linear = new boolean[point.length];
    linear[place] = true;
    if (!component.isLinearIn(linear, cells)) {
      return false;
    }
    double[] doubled = point.clone();
    for (int other : component.places) {
      linear[other] = true;
      linear[other] = component.isLinearIn(linear, cells);
      doubled[other] = linear[other] ? 2 * point[other] : point[other];
    }
    Expectation model = new Expectation(component.shapes, cells);
    double[] once = model.evaluate(component.own(point)).clone();
    double[] excess = Vectors.along(model.evaluate(component.own(doubled)), -2, once);
    return !(largest(excess) > 1e-7 * largest(once));
  }

  private static double[] derivative(Component component, Expectation model, int place) {
    double[] sum = new double[model.values().length];
    for (int k = 0; k < component.places.length; k++) {
      sum = component.places[k] == place ? Vectors.along(sum, 1, model.jacobian()[k]) : sum;
    }
    return sum;
  }

  /** A model that lies in one cell is proportional to all its derivatives, which says nothing. */
  private static boolean isProportional(double[] derivative, double[] values) {
    double[] shape = unit(values);
    double overlap = Vectors.dot(unit(derivative), shape);
    return overlap * overlap > 1 - TOLERANCE && largest(shape) < 1 - 1e-6;
  }

  private static double[] overlaps(List<double[]> columns, double[] vector) {
    return columns.stream().mapToDouble(column -> Vectors.dot(column, vector)).toArray();
  }

  private static double[] unit(double[] vector) {
    double size = largest(vector);
    if (size == 0) {
      return vector;
    }
    double[] scaled = Arrays.stream(vector).map(value -> value / size).toArray();
    double norm = Math.sqrt(Vectors.dot(scaled, scaled));
    return Arrays.stream(scaled).map(value -> value / norm).toArray();
  }

  private static double largest(double[] vector) {
    return Arrays.stream(vector).map(Math::abs).max().orElse(0);
  }
}
