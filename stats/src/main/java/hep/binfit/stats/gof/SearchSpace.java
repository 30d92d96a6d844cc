package hep.binfit.stats.gof;

import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Parameters;
import java.util.ArrayList;
import java.util.List;

/**
 * The free parameters around a fit's minimum, in coordinates that its covariance makes uncorrelated
 * and of unit error. Limits, ties and constraints hold as in the fit.
 */
final class SearchSpace {
  final Parameters parameters;

  private final double[] origin;
  private final List<double[]> directions = new ArrayList<>();
  private final int shapeParameters;

  SearchSpace(FitResult fit, ParameterSettings settings) {
    parameters = ModelAccess.parametersOf(fit.model(), settings);
    origin = fit.values();
    shapeParameters = fit.binsUsed() + constraints() - 1 - fit.ndf();
    double[][] rest = fit.covariance();
    for (int k = 0; k < origin.length; k++) {
      if (!parameters.isFixed(k) && parameters.leader(k) == k) {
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
    return parameters.settings.constraints().size();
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
    return parameters.mirrored(values);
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
}
