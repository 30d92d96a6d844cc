package hep.binfit.stats.search;

import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A model normalised over the range: each bin's probability, or the density at each event. Where
 * the model is negative it counts as 0. It reuses its arrays, so it serves one thread.
 */
final class Density {
  private final Component component;
  private final Expectation onCells;
  private final Expectation onTiles;
  private final double[] values;
  private double @Nullable [] last;
  private double area;
  private boolean everNegative;

  Density(Component component, Cells cells, Cells tiles) {
    this.component = component;
    onCells = new Expectation(component.shapes, cells);
    onTiles = cells.equals(tiles) ? onCells : new Expectation(component.shapes, tiles);
    values = new double[cells.size()];
  }

  Density(Component component, Observations data) {
    this(component, data.cells, data.tiles);
  }

  /** Returns the values, which hold until the next call. They are NaN if there is no area. */
  double[] at(double[] point) {
    double[] own = component.own(point);
    if (!Arrays.equals(own, last)) {
      area = 0;
      for (double part : onTiles.evaluate(own)) {
        area += part < 0 ? 0 : part;
        everNegative |= part < 0;
      }
      fill(own, area);
      last = own;
    }
    return values;
  }

  /** Returns the values, given the model's area. No derivatives may be asked for afterwards. */
  double[] at(double[] point, double knownArea) {
    fill(component.own(point), knownArea);
    last = null;
    return values;
  }

  /** Returns the last area. */
  double area() {
    return area;
  }

  /** Tells whether the model was negative somewhere, by more than rounding. */
  boolean wasNegative() {
    return Arrays.stream(onTiles.values()).anyMatch(part -> part < -1e-10 * area);
  }

  /** Tells whether the model has been cut off at 0 at any parameters so far. */
  boolean hasKinks() {
    return everNegative;
  }

  /** Tells whether the last integrals reached their precision. */
  boolean isAccurate() {
    return onTiles.isAccurate();
  }

  /** Adds the last values' derivatives, times a weight, to the row of each slot. */
  void addDerivatives(Coordinates coordinates, double weight, double[][] rows) {
    for (int k = 0; k < component.places.length; k++) {
      int slot = coordinates.slot(component.places[k]);
      if (slot != Coordinates.HELD) {
        double ofArea = 0;
        double[] parts = onTiles.values();
        double[] ofParts = onTiles.jacobian()[k];
        for (int i = 0; i < parts.length; i++) {
          ofArea += parts[i] < 0 ? 0 : ofParts[i];
        }
        double[] raw = onCells.values();
        double[] ofRaw = onCells.jacobian()[k];
        double[] row = rows[slot];
        double factor = weight / area;
        for (int i = 0; i < values.length; i++) {
          row[i] += raw[i] < 0 ? 0 : factor * (ofRaw[i] - values[i] * ofArea);
        }
      }
    }
  }

  private void fill(double[] own, double whole) {
    double factor = whole > 1e-290 && whole < Double.POSITIVE_INFINITY ? 1 / whole : Double.NaN;
    double[] raw = onCells.evaluate(own);
    for (int i = 0; i < values.length; i++) {
      values[i] = (raw[i] < 0 ? 0 : raw[i]) * factor;
    }
  }
}
