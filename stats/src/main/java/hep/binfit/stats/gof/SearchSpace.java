package hep.binfit.stats.gof;

import hep.binfit.stats.Interval;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.FittedParameter;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * The free parameters around a fit's minimum, in coordinates that its covariance makes uncorrelated
 * and of unit error. Limits, ties and constraints hold as in the fit.
 */
final class SearchSpace {
  private final ParameterSettings settings;
  private final List<String> names;
  private final double[] origin;
  private final List<double[]> directions = new ArrayList<>();
  private final int shapeParameters;

  SearchSpace(FitResult fit, ParameterSettings settings) {
    this.settings = settings;
    names = fit.model().parameterNames();
    origin = fit.values();
    shapeParameters = fit.binsUsed() + constraints() - 1 - fit.ndf();
    double[][] rest = fit.covariance();
    for (int k = 0; k < origin.length; k++) {
      FittedParameter parameter = fit.parameters().get(k);
      if (!parameter.isFixed() && leader(k) == k) {
        directions.add(eliminate(rest, k));
      }
    }
  }

  int dimension() {
    return directions.size();
  }

  /** Returns the number of free parameters without the overall scale. */
  int shapeParameters() {
    return shapeParameters;
  }

  int constraints() {
    return settings.constraints().size();
  }

  /** Tells whether the parameters can change the overall scale without changing the shape. */
  boolean hasOwnScale() {
    return dimension() > shapeParameters;
  }

  /** Returns the parameters at a point. A step past a limit is mirrored in it. */
  double[] values(double[] step) {
    double[] values = origin;
    for (int d = 0; d < step.length; d++) {
      values = Vectors.along(values, step[d], directions.get(d));
    }
    for (Map.Entry<String, Interval> limit : settings.limits().entrySet()) {
      int k = leader(names.indexOf(limit.getKey()));
      double inside = clamped(values[k], limit.getValue());
      values[k] = clamped(2 * inside - values[k], limit.getValue());
    }
    for (int k = 0; k < values.length; k++) {
      values[k] = values[leader(k)];
    }
    return values;
  }

  /** Returns what the Gaussian constraints add to a statistic. */
  double penalty(double[] values) {
    double penalty = 0;
    for (Map.Entry<String, ParameterSettings.Constraint> one : settings.constraints().entrySet()) {
      double distance = values[names.indexOf(one.getKey())] - one.getValue().value();
      penalty += Math.pow(distance / one.getValue().sigma(), 2);
    }
    return penalty;
  }

  /** One column of a Cholesky factor. A parameter that has no error moves by a tenth of itself. */
  private double[] eliminate(double[][] rest, int k) {
    double[] direction = new double[origin.length];
    double error = Math.sqrt(rest[k][k]);
    if (!(error > 0 && Double.isFinite(error))) {
      direction[k] = origin[k] == 0 ? 0.1 : 0.1 * origin[k];
      return direction;
    }
    for (int j = 0; j < direction.length; j++) {
      direction[j] = Double.isFinite(rest[j][k]) ? rest[j][k] / error : 0;
    }
    for (int j = 0; j < direction.length; j++) {
      rest[j] = Vectors.along(rest[j], -direction[j], direction);
    }
    return direction;
  }

  /** Follows ties to the parameter that the others copy. In a ring of ties, that is the first. */
  private int leader(int parameter) {
    List<Integer> seen = new ArrayList<>();
    int at = parameter;
    while (settings.ties().containsKey(names.get(at))) {
      if (seen.contains(at)) {
        return Collections.min(seen.subList(seen.indexOf(at), seen.size()));
      }
      seen.add(at);
      at = names.indexOf(settings.ties().get(names.get(at)));
    }
    return at;
  }

  private static double clamped(double value, Interval limits) {
    return Math.max(limits.lower(), Math.min(limits.upper(), value));
  }
}
