package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.param.Coordinates;

/** One cell's constraint: its expectation stays above 0, or its efficiency below 1. */
public final class CellBound {
  private final Expectation expectation;
  private final double[] slopes;
  private final int cell;
  private final double level;
  private final double side;
  private double multiplier;

  CellBound(Expectation expectation, double[] slopes, int cell, double level, boolean above) {
    this.slopes = slopes;
    this.expectation = expectation;
    this.cell = cell;
    this.level = level;
    side = above ? 1 : -1;
  }

  /** Returns the cell. */
  public int cell() {
    return cell;
  }

  /** Tells whether the cell is one of these. */
  public boolean isOf(Expectation cells) {
    return expectation.equals(cells);
  }

  /** Returns the value that the expectation must not cross. */
  public double level() {
    return level;
  }

  /** Returns the last distance from the bound, negative beyond it. */
  double clearance() {
    return side * (expectation.values()[cell] - level);
  }

  /** Returns the clearance's derivatives by the slots. */
  double[] normal(Coordinates coordinates) {
    double[] normal = expectation.jacobian().ofCell(cell, coordinates);
    for (int s = 0; s < normal.length; s++) {
      normal[s] *= side;
    }
    return normal;
  }

  /** Notes how hard a step presses against the bound: its Lagrange multiplier. */
  void press(double multiplier) {
    this.multiplier = multiplier;
  }

  /**
   * Turns the cost's slopes into the Lagrangian's, so that the Hessian has the bound's curvature in
   * it.
   */
  void addToSlopes() {
    slopes[cell] -= side * multiplier;
  }

  boolean isSameAs(CellBound other) {
    return isOf(other.expectation) && cell == other.cell && side == other.side;
  }
}
