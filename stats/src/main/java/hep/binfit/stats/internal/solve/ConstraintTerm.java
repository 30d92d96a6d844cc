package hep.binfit.stats.internal.solve;

import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.cost.BakerCousins;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.cost.LeastSquares;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.param.Coordinates;

/** An outside measurement of one parameter. */
public final class ConstraintTerm implements Term {
  public final int place;

  private final Cost cost;

  /** What the cost expects for each unit of the parameter. */
  private final double factor;

  private double mu;

  private ConstraintTerm(int place, ConstraintTerm same) {
    this.place = place;
    cost = same.cost;
    factor = same.factor;
  }

  public ConstraintTerm(int place, ParameterSettings.Constraint constraint) {
    this.place = place;
    double[] variance = {constraint.sigma() * constraint.sigma()};
    factor = constraint.isPoisson() ? 1 / variance[0] : 1;
    double[] measured = {factor * constraint.value()};
    cost =
        constraint.isPoisson()
            ? new BakerCousins(measured)
            : LeastSquares.ofPoints(measured, variance, variance);
  }

  /** Returns this measurement of the parameter at another place. */
  public ConstraintTerm at(int other) {
    return new ConstraintTerm(other, this);
  }

  @Override
  public double evaluate(double[] point) {
    mu = factor * point[place];
    return mu < cost.lowest() ? Double.POSITIVE_INFINITY : cost.term(0, mu);
  }

  @Override
  public void addGradient(Coordinates coordinates, double[] gradient) {
    if (coordinates.slot(place) != Coordinates.HELD) {
      gradient[coordinates.slot(place)] += factor * cost.slope(0, mu);
    }
  }

  @Override
  public void addMatrix(Matrix kind, Coordinates coordinates, Symmetric matrix) {
    int slot = coordinates.slot(place);
    if (slot != Coordinates.HELD) {
      double weight =
          kind == Matrix.OBSERVED
              ? cost.curvature(0, mu)
              : (kind == Matrix.SCORE_VARIANCE ? 2 : 1) * cost.stepWeight(0, mu);
      matrix.add(slot, slot, factor * factor * weight);
    }
  }
}
