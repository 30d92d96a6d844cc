package hep.binfit.stats.internal.shape;

import hep.binfit.stats.internal.math.Vectors;
import java.util.Arrays;

/**
 * Evaluates F = amplitude s^c G(z) with z = (x - location) / s. At points G is the standard curve
 * and c = 0; over bins G is its primitive, taken between the edges, and c = 1. For a density c is
 * one less.
 */
final class LocationScaleKernel extends Kernel {
  /** Edges count as equally spaced if they stray by less than this share of the scale. */
  private static final double EVEN = 1e-13;

  private static final int[] NO_EDGES = new int[0];

  private final LocationScaleShape shape;
  private final Cells cells;
  private final double[] nodes;
  private final double spacing;
  private final double unevenness;
  private final int power;
  private final double[] z;

  /** The standard curve at each node. */
  private final double[] curve;

  /** Its integral from each edge to the next. */
  private final double[] areas;

  /** For each edge, the weight of the cells that start there. */
  private final double[] weightsAbove;

  LocationScaleKernel(LocationScaleShape shape, Cells cells) {
    super(3, cells);
    this.shape = shape;
    this.cells = cells;
    nodes = cells.isIntegrated() ? cells.edges(0) : cells.centers(0);
    boolean bins = cells.isIntegrated() && nodes.length > 1;
    spacing = bins ? (nodes[nodes.length - 1] - nodes[0]) / (nodes.length - 1) : Double.NaN;
    unevenness = bins ? unevenness(nodes, spacing) : Double.NaN;
    power = (cells.isIntegrated() ? 1 : 0) - (shape.isDensity() ? 1 : 0);
    z = new double[nodes.length];
    curve = new double[nodes.length];
    areas = new double[cells.isIntegrated() ? Math.max(0, nodes.length - 1) : 0];
    weightsAbove = new double[cells.isIntegrated() ? nodes.length : 0];
  }

  @Override
  public void evaluate(double[] parameters) {
    double sign = sign(parameters);
    double scale = sign * parameters[2];
    double inverse = 1 / scale;
    double location = parameters[1];
    for (int j = 0; j < nodes.length; j++) {
      z[j] = (nodes[j] - location) * inverse;
    }
    boolean integrated = cells.isIntegrated();
    if (integrated) {
      shape.integrate(z, unevenness < EVEN * scale ? spacing * inverse : Double.NaN, curve, areas);
    } else {
      for (int j = 0; j < nodes.length; j++) {
        curve[j] = shape.curve(z[j]);
      }
    }
    int[] lowerEdges = integrated ? cells.indices(0) : NO_EDGES;
    double amplitude = parameters[0];
    double unit = scaleFactor(scale);
    double perScale = amplitude * unit * inverse;
    double[] factors = cells.factors();
    double[] byAmplitude = jacobian[0];
    double[] byLocation = jacobian[1];
    double[] byScale = jacobian[2];
    for (int i = 0; i < values.length; i++) {
      double g;
      double g1;
      double zg1;
      if (integrated) {
        int j = lowerEdges[i];
        g = areas[j];
        g1 = curve[j + 1] - curve[j];
        zg1 = z[j + 1] * curve[j + 1] - z[j] * curve[j];
      } else {
        g = curve[i];
        g1 = shape.slope(z[i], g);
        zg1 = z[i] * g1;
      }
      double factor = factors[i];
      double perAmplitude = factor * unit * g;
      byAmplitude[i] = perAmplitude;
      byLocation[i] = -factor * perScale * g1;
      byScale[i] = factor * perScale * sign * (power * g - zg1);
      values[i] = amplitude * perAmplitude;
    }
  }

  @Override
  public boolean hasCurvature() {
    return true;
  }

  @Override
  public double[][] curvature(double[] parameters, double[] weights) {
    double sign = sign(parameters);
    double scale = sign * parameters[2];
    double unit = scaleFactor(scale);
    double[] sums = weightedSums(weights);
    double g = Vectors.dot(weights, jacobian[0]) / unit;
    double first = unit / scale;
    double second = parameters[0] * first / scale;
    double amplitudeLocation = -first * sums[0];
    double amplitudeScale = sign * first * (power * g - sums[1]);
    double locationScale = sign * second * ((1 - power) * sums[0] + sums[3]);
    double scaleScale = second * ((1 - power) * (2 * sums[1] - power * g) + sums[4]);
    return new double[][] {
      {0, amplitudeLocation, amplitudeScale},
      {amplitudeLocation, second * sums[2], locationScale},
      {amplitudeScale, locationScale, scaleScale}
    };
  }

  /** Returns the weighted sums over the cells of G', z G', G'', z G'' and z^2 G''. */
  private double[] weightedSums(double[] weights) {
    boolean integrated = cells.isIntegrated();
    double[] factors = cells.factors();
    if (integrated) {
      int[] lowerEdges = cells.indices(0);
      Arrays.fill(weightsAbove, 0);
      for (int i = 0; i < factors.length; i++) {
        weightsAbove[lowerEdges[i]] += weights[i] * factors[i];
      }
    }
    double below = 0;
    double g1 = 0;
    double zg1 = 0;
    double g2 = 0;
    double zg2 = 0;
    double zzg2 = 0;
    for (int j = 0; j < z.length; j++) {
      // A bin counts for its upper edge and against its lower one.
      double weight = integrated ? below - weightsAbove[j] : weights[j] * factors[j];
      below = integrated ? weightsAbove[j] : 0;
      double slope = shape.slope(z[j], curve[j]);
      double first = weight * (integrated ? curve[j] : slope);
      double second = weight * (integrated ? slope : shape.secondDerivative(z[j], curve[j]));
      g1 += first;
      zg1 += z[j] * first;
      g2 += second;
      zg2 += z[j] * second;
      zzg2 += z[j] * z[j] * second;
    }
    return new double[] {g1, zg1, g2, zg2, zzg2};
  }

  /** Returns how far the edges stray from equal spacing. */
  private static double unevenness(double[] edges, double spacing) {
    double furthest = 0;
    for (int j = 1; j < edges.length; j++) {
      double distance = Math.abs(edges[j] - edges[0] - j * spacing);
      if (distance > furthest) {
        furthest = distance;
      }
    }
    return furthest;
  }

  private double sign(double[] parameters) {
    return parameters[2] < 0 && shape.isEvenIn(2) ? -1 : 1;
  }

  private double scaleFactor(double scale) {
    return power == 0 ? 1 : power > 0 ? scale : 1 / scale;
  }
}
