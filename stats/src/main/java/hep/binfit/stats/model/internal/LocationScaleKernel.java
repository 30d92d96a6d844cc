package hep.binfit.stats.model.internal;

/**
 * Evaluates F = amplitude s^c G(z) with z = (x - location) / s. At points G is the standard curve
 * and c = 0; over bins G is its primitive, taken between the edges, and c = 1. For a density c is
 * one less.
 */
final class LocationScaleKernel extends Kernel {
  private final LocationScaleShape shape;
  private final Cells cells;
  private final double[] nodes;
  private final int power;
  private final double[] z;
  private final double[] level;
  private final double[] slope;

  LocationScaleKernel(LocationScaleShape shape, Cells cells) {
    super(3, cells);
    this.shape = shape;
    this.cells = cells;
    nodes = cells.isIntegrated() ? cells.edges(0) : cells.centers(0);
    power = (cells.isIntegrated() ? 1 : 0) - (shape.isDensity() ? 1 : 0);
    z = new double[nodes.length];
    level = new double[nodes.length];
    slope = new double[nodes.length];
  }

  @Override
  void evaluate(double[] parameters) {
    double sign = sign(parameters);
    double scale = sign * parameters[2];
    double inverse = 1 / scale;
    boolean integrated = cells.isIntegrated();
    for (int j = 0; j < nodes.length; j++) {
      z[j] = (nodes[j] - parameters[1]) * inverse;
      double curve = shape.curve(z[j]);
      level[j] = integrated ? shape.primitive(z[j], curve) : curve;
      slope[j] = integrated ? curve : shape.slope(z[j], curve);
    }
    double unit = scaleFactor(scale);
    double perScale = parameters[0] * unit * inverse;
    double[] factors = cells.factors();
    for (int i = 0; i < values.length; i++) {
      double g;
      double g1;
      double zg1;
      if (integrated) {
        int j = cells.indices(0)[i];
        g = level[j + 1] - level[j];
        if ((z[j] > 0) != (z[j + 1] > 0)) {
          g += z[j] > 0 ? -shape.area() : shape.area();
        }
        g1 = slope[j + 1] - slope[j];
        zg1 = z[j + 1] * slope[j + 1] - z[j] * slope[j];
      } else {
        g = level[i];
        g1 = slope[i];
        zg1 = z[i] * g1;
      }
      jacobian[0][i] = factors[i] * unit * g;
      jacobian[1][i] = -factors[i] * perScale * g1;
      jacobian[2][i] = factors[i] * perScale * sign * (power * g - zg1);
      values[i] = parameters[0] * jacobian[0][i];
    }
  }

  @Override
  boolean hasCurvature() {
    return true;
  }

  @Override
  double[][] curvature(double[] parameters, double[] weights) {
    double sign = sign(parameters);
    double scale = sign * parameters[2];
    double unit = scaleFactor(scale);
    // Weighted sums of G, G', z G', G'', z G'' and z^2 G''.
    double[] sums = new double[6];
    double[] factors = cells.factors();
    for (int i = 0; i < values.length; i++) {
      sums[0] += weights[i] * jacobian[0][i];
      if (cells.isIntegrated()) {
        addNode(cells.indices(0)[i] + 1, weights[i] * factors[i], sums);
        addNode(cells.indices(0)[i], -weights[i] * factors[i], sums);
      } else {
        addNode(i, weights[i] * factors[i], sums);
      }
    }
    double g = sums[0] / unit;
    double first = unit / scale;
    double second = parameters[0] * first / scale;
    double amplitudeLocation = -first * sums[1];
    double amplitudeScale = sign * first * (power * g - sums[2]);
    double locationScale = sign * second * ((1 - power) * sums[1] + sums[4]);
    double scaleScale = second * ((1 - power) * (2 * sums[2] - power * g) + sums[5]);
    return new double[][] {
      {0, amplitudeLocation, amplitudeScale},
      {amplitudeLocation, second * sums[3], locationScale},
      {amplitudeScale, locationScale, scaleScale}
    };
  }

  private void addNode(int j, double weight, double[] sums) {
    double g1 = weight * slope[j];
    double g2 =
        weight * (cells.isIntegrated() ? shape.slope(z[j], slope[j]) : shape.bend(z[j], level[j]));
    sums[1] += g1;
    sums[2] += z[j] * g1;
    sums[3] += g2;
    sums[4] += z[j] * g2;
    sums[5] += z[j] * z[j] * g2;
  }

  private double sign(double[] parameters) {
    return parameters[2] < 0 && shape.isEvenIn(2) ? -1 : 1;
  }

  private double scaleFactor(double scale) {
    return power == 0 ? 1 : power > 0 ? scale : 1 / scale;
  }
}
