package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.param.Coordinates;

/** An outside measurement of one parameter: ((p - value) / sigma)^2. */
public final class GaussianConstraint implements Term {
  private final int parameter;
  private final double value;
  private final double sigma;
  private double pull;

  /** Constrains the parameter at this place. */
  public GaussianConstraint(int parameter, double value, double sigma) {
    this.parameter = parameter;
    this.value = value;
    this.sigma = sigma;
  }

  @Override
  public double evaluate(double[] point) {
    pull = (point[parameter] - value) / sigma;
    return pull * pull;
  }

  @Override
  public void addGradient(Coordinates coordinates, double[] gradient) {
    if (coordinates.slot(parameter) != Coordinates.HELD) {
      gradient[coordinates.slot(parameter)] += 2 * pull / sigma;
    }
  }

  @Override
  public void addMatrix(Matrix kind, Coordinates coordinates, double[][] matrix) {
    int slot = coordinates.slot(parameter);
    if (slot != Coordinates.HELD) {
      matrix[slot][slot] += (kind == Matrix.SCORE_VARIANCE ? 4 : 2) / (sigma * sigma);
    }
  }
}
