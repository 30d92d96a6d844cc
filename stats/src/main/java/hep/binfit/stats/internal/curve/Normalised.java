package hep.binfit.stats.internal.curve;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A curve over its area in a range: each bin's probability, or the density at each point. Where the
 * curve is negative it counts as 0, and without an area it is NaN.
 */
public final class Normalised implements Curve {
  /** Below this an area has lost its digits. */
  private static final double LEAST_AREA = 1e-290;

  /** A part of the area that is negative by less than this share is rounding. */
  private static final double ROUNDING = 1e-10;

  private final Curve inner;
  private final Cells tiles;

  /** Normalises over bins that cover the range. */
  public Normalised(Curve inner, Cells tiles) {
    this.inner = inner;
    this.tiles = tiles;
  }

  @Override
  public List<Leaf> leaves() {
    return inner.leaves();
  }

  @Override
  public Curve withLeaves(UnaryOperator<Leaf> replacement) {
    return new Normalised(inner.withLeaves(replacement), tiles);
  }

  @Override
  public Density on(Cells cells) {
    Expectation onCells = inner.on(cells);
    return new Density(onCells, cells.equals(tiles) ? onCells : inner.on(tiles));
  }

  /** The evaluator. It works out derivatives only when they are asked for. */
  public static final class Density extends Expectation {
    private final Expectation onCells;
    private final Expectation onTiles;
    private final double[] values;
    private final int[] places;
    private double @Nullable [] last;
    private double area;
    private boolean everNegative;

    private Density(Expectation onCells, Expectation onTiles) {
      super(onCells.cells(), 0, Collections.singletonList(onTiles));
      this.onCells = onCells;
      this.onTiles = onTiles;
      values = new double[cells().size()];
      places = onCells.jacobian().places;
    }

    @Override
    public double[] evaluate(double[] point) {
      double[] own = Vectors.at(point, places);
      if (!Arrays.equals(own, last)) {
        double sum = 0;
        for (double part : onTiles.evaluate(point)) {
          sum += part < 0 ? 0 : part;
          everNegative |= part < 0;
        }
        evaluate(point, sum);
        last = own;
      }
      return values;
    }

    /** Returns the values, given the area. No derivatives may be asked for afterwards. */
    public double[] evaluate(double[] point, double knownArea) {
      area = knownArea;
      last = null;
      double factor = area > LEAST_AREA && area < Double.POSITIVE_INFINITY ? 1 / area : Double.NaN;
      double[] raw = onCells.evaluate(point);
      for (int i = 0; i < values.length; i++) {
        values[i] = (raw[i] < 0 ? 0 : raw[i]) * factor;
      }
      return values;
    }

    @Override
    public double[] values() {
      return values;
    }

    @Override
    public Jacobian jacobian() {
      Jacobian all =
          new Jacobian(places, new int[places.length], Vectors.zeros(places.length, values.length));
      for (int c = 0; c < places.length; c++) {
        addColumn(c, 1, all.columns[c]);
      }
      return all;
    }

    /** Does what {@link Jacobian#addRows} would, without the work for held parameters. */
    public void addRows(double factor, Coordinates slots, double[][] rows) {
      for (int c = 0; c < places.length; c++) {
        if (slots.slot(places[c]) != Coordinates.HELD) {
          addColumn(c, factor, rows[slots.slot(places[c])]);
        }
      }
    }

    @Override
    public boolean hasCurvature() {
      return false;
    }

    public double area() {
      return area;
    }

    /** Tells whether the curve was negative somewhere, by more than rounding. */
    public boolean wasNegative() {
      return Arrays.stream(onTiles.values()).anyMatch(part -> part < -ROUNDING * area);
    }

    /** Tells whether the curve has been cut off at 0 at any parameters so far. */
    public boolean hasKinks() {
      return everNegative;
    }

    /** The derivative of f / A is (f' - A' f / A) / A. */
    private void addColumn(int c, double weight, double[] row) {
      double[] parts = onTiles.values();
      double[] ofParts = whole(onTiles, c);
      double ofArea = 0;
      for (int i = 0; i < parts.length; i++) {
        ofArea += parts[i] < 0 ? 0 : ofParts[i];
      }
      double[] raw = onCells.values();
      double[] ofRaw = whole(onCells, c);
      double factor = weight / area;
      for (int i = 0; i < values.length; i++) {
        row[i] += raw[i] < 0 ? 0 : factor * (ofRaw[i] - values[i] * ofArea);
      }
    }

    private static double[] whole(Expectation of, int c) {
      double[] column = of.jacobian().columns[c];
      int size = of.cells().size();
      return column.length == size ? column : of.jacobian().column(c, 0).whole(size);
    }
  }
}
