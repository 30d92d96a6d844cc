package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.internal.curve.Curve;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.math.Differences;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.DataTerm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Points with errors in their coordinates, as ROOT fits graphs: the sum of z^2, with z = (y - f) /
 * sqrt(ey^2 + (ex f')^2). The variance moves with the parameters. The slope f' comes from central
 * differences.
 */
final class EffectiveVariance implements DataTerm {
  /** The step of those differences, in errors of the coordinate. */
  private static final double STEP = 1e-4;

  private static final double FEWEST_ULPS = 1e3;

  private final CellTerm plain;
  private final PointErrors errors;

  /**
   * For each axis with errors, the model a step below and a step above, and the error over their
   * distance.
   */
  private final List<Expectation[]> beside = new ArrayList<>();

  private final List<double[]> factors = new ArrayList<>();
  private final double[] z;
  private final double[] sigmas;

  /** For each of those axes, ex f'. */
  private final double[][] shifts;

  EffectiveVariance(CellTerm plain, Curve curve, PointErrors errors) {
    this.plain = plain;
    this.errors = errors;
    Cells cells = plain.expectation().cells();
    z = new double[cells.size()];
    sigmas = new double[z.length];
    for (int d = 0; d < cells.dimension(); d++) {
      double[] x = cells.centers(d);
      double[] ex = errors.ofCoordinates[d];
      if (Vectors.sum(ex) > 0) {
        double[] steps =
            Vectors.of(
                x.length,
                i -> ex[i] == 0 ? 0 : Math.max(STEP * ex[i], FEWEST_ULPS * Math.ulp(x[i])));
        Cells below = PointErrors.moved(cells, d, -1, steps);
        Cells above = PointErrors.moved(cells, d, 1, steps);
        double[] distances = Vectors.along(above.centers(d), -1, below.centers(d));
        beside.add(new Expectation[] {curve.on(below), curve.on(above)});
        factors.add(Vectors.of(x.length, i -> ex[i] == 0 ? 0 : ex[i] / distances[i]));
      }
    }
    shifts = Vectors.zeros(beside.size(), z.length);
  }

  @Override
  public double evaluate(double[] point) {
    double[] f = plain.expectation().evaluate(point);
    double[] y = plain.cost().observed();
    Arrays.setAll(sigmas, i -> Math.pow(f[i] > y[i] ? errors.above[i] : errors.below[i], 2));
    for (int d = 0; d < shifts.length; d++) {
      double[] below = beside.get(d)[0].evaluate(point);
      double[] above = beside.get(d)[1].evaluate(point);
      for (int i = 0; i < z.length; i++) {
        shifts[d][i] = factors.get(d)[i] * (above[i] - below[i]);
        sigmas[i] += shifts[d][i] * shifts[d][i];
      }
    }
    for (int i = 0; i < z.length; i++) {
      sigmas[i] = Math.sqrt(sigmas[i]);
      z[i] = (y[i] - f[i]) / sigmas[i];
    }
    return Vectors.dot(z, z);
  }

  @Override
  public void addGradient(Coordinates coordinates, double[] gradient) {
    Vectors.addTo(gradient, 2, weighted(z, coordinates));
  }

  @Override
  public void addMatrix(Matrix kind, Coordinates coordinates, Symmetric matrix) {
    matrix.addProducts(kind == Matrix.SCORE_VARIANCE ? 4 : 2, rows(coordinates));
  }

  /**
   * If the model's own derivatives come from differences, these would be too noisy, and are left
   * out.
   */
  @Override
  public void addModelCurvature(
      Coordinates coordinates, double[] point, Symmetric stepMatrix, Symmetric matrix) {
    double[] pulls = z.clone();
    double[] steps = coordinates.bySlot(coordinates.gradientSteps(point, stepMatrix));
    double[][] second =
        Differences.hessian(
            step -> {
              evaluate(Vectors.along(point, 1, coordinates.spread(step)));
              return weighted(pulls, coordinates);
            },
            new double[steps.length],
            plain.expectation().isNumerical() ? new double[steps.length] : steps);
    matrix.add(2, Symmetric.of(second));
    evaluate(point);
  }

  @Override
  public boolean hasCurvature() {
    return false;
  }

  @Override
  public double[] pulls() {
    return z.clone();
  }

  /** Returns a point whose variance was 0 at the last evaluation, or -1. */
  int firstWithoutVariance() {
    return IntStream.range(0, z.length).filter(i -> sigmas[i] == 0).findFirst().orElse(-1);
  }

  private double[] weighted(double[] weights, Coordinates coordinates) {
    return Arrays.stream(rows(coordinates)).mapToDouble(row -> Vectors.dot(row, weights)).toArray();
  }

  /** Returns the derivatives of z by each slot: -(df + z sum of shift d shift / sigma) / sigma. */
  private double[][] rows(Coordinates coordinates) {
    double[][] rows =
        plain
            .expectation()
            .jacobian()
            .addRows(1, coordinates, Vectors.zeros(coordinates.size(), z.length));
    for (int d = 0; d < shifts.length; d++) {
      double[][] rises =
          beside.get(d)[1].jacobian().addRows(1, coordinates, Vectors.zeros(rows.length, z.length));
      beside.get(d)[0].jacobian().addRows(-1, coordinates, rises);
      for (int s = 0; s < rows.length; s++) {
        for (int i = 0; i < z.length; i++) {
          rows[s][i] += z[i] * shifts[d][i] * factors.get(d)[i] * rises[s][i] / sigmas[i];
        }
      }
    }
    for (double[] row : rows) {
      Arrays.setAll(row, i -> -row[i] / sigmas[i]);
    }
    return rows;
  }
}
