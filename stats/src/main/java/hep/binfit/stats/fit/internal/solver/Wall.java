package hep.binfit.stats.fit.internal.solver;

import hep.binfit.stats.model.internal.Expectation;

/** One cell's constraint: its expectation stays above 0, or its efficiency below 1. */
public final class Wall {
  private final Expectation expectation;
  private final int cell;
  private final double level;
  private final double side;

  Wall(Expectation expectation, int cell, double level, boolean above) {
    this.expectation = expectation;
    this.cell = cell;
    this.level = level;
    side = above ? 1 : -1;
  }

  /** Returns the cell. */
  public int cell() {
    return cell;
  }

  /** Returns the value that the expectation must not cross. */
  public double level() {
    return level;
  }

  /** Returns the last distance from the wall, negative beyond it. */
  double clearance() {
    return side * (expectation.values()[cell] - level);
  }

  /** Returns the clearance's derivatives by the slots. */
  double[] normal(Coordinates coordinates) {
    double[] normal = coordinates.gathered(expectation.gradient(cell));
    for (int s = 0; s < normal.length; s++) {
      normal[s] *= side;
    }
    return normal;
  }

  boolean isSameAs(Wall other) {
    return cell == other.cell && side == other.side;
  }
}
