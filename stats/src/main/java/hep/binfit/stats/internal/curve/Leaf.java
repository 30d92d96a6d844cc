package hep.binfit.stats.internal.curve;

import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.param.Freedom;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Frame;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** One shape of a curve, with the places of its parameters and the frame that it works in. */
public final class Leaf implements Curve {
  /** The shape as a function of the frame's coordinates. */
  public final Shape shape;

  public final int[] places;
  public final Frame frame;

  Leaf(Frame frame, int[] places) {
    this.frame = frame;
    this.places = places;
    shape = frame.shape();
  }

  /** Returns this leaf in coordinates that are well conditioned for some data. */
  public Leaf framed(Spectrum data, IntFunction<Freedom> freedomOfPlace) {
    Freedom[] freedoms = new Freedom[places.length];
    Arrays.setAll(freedoms, k -> freedomOfPlace.apply(places[k]));
    return new Leaf(shape.framed(data, freedoms), places);
  }

  /** Returns this leaf with each pdf normalised to one event in some cells. */
  public Leaf normalisedOver(Supplier<List<Cells>> tiles) {
    Shape normalised = shape.normalisedOver(tiles);
    return normalised.equals(shape) ? this : new Leaf(new Frame(normalised), places);
  }

  /** Tells whether there is a pdf in it, so that its scale is in events whatever the bins. */
  public boolean isNormalised() {
    return !normalisedOver(Collections::emptyList).equals(this);
  }

  @Override
  public List<Leaf> pieces() {
    List<Leaf> pieces = new ArrayList<>();
    for (Shape piece : shape.pieces()) {
      int[] own = new int[piece.equals(shape) ? 0 : piece.parameters().size()];
      Arrays.setAll(own, k -> places[shape.parameters().indexOf(piece.parameters().get(k))]);
      pieces.add(piece.equals(shape) ? this : new Leaf(new Frame(piece), own));
    }
    return pieces;
  }

  /** Returns this shape's parameters out of all. */
  public double[] own(double[] point) {
    return Vectors.at(point, places);
  }

  /** Writes this shape's parameters among all. */
  public void put(double[] own, double[] point) {
    for (int k = 0; k < own.length; k++) {
      point[places[k]] = own[k];
    }
  }

  /** Returns the place of the first parameter with a role, or -1. */
  public int place(Shape.Role role) {
    for (int k = 0; k < places.length; k++) {
      if (shape.role(k) == role) {
        return places[k];
      }
    }
    return -1;
  }

  /** Returns the outline at a point, if the shape is a {@link Peak}. */
  public Bump outline(double[] point) {
    return ((Peak) shape).outline(own(point));
  }

  @Override
  public List<Leaf> leaves() {
    return Collections.singletonList(this);
  }

  @Override
  public Curve withLeaves(UnaryOperator<Leaf> replacement) {
    return replacement.apply(this);
  }

  @Override
  public Expectation on(Cells cells) {
    return new OnCells(cells, 0);
  }

  @Override
  public Expectation onSupport(Cells cells) {
    int[] ends = shape.support(cells);
    return 2 * (ends[1] - ends[0]) > cells.size()
        ? on(cells)
        : new OnCells(cells.slice(ends[0], ends[1]), ends[0]);
  }

  private final class OnCells extends Expectation {
    private final Kernel kernel;
    private final Jacobian jacobian;
    private final double[] last = Vectors.filled(places.length, Double.NaN);
    private boolean stale = true;

    OnCells(Cells cells, int first) {
      super(cells, first, Collections.emptyList());
      kernel = shape.on(cells.firstAxes(shape.dimension()));
      int[] firsts = new int[places.length];
      Arrays.fill(firsts, first);
      jacobian = new Jacobian(places, firsts, kernel.jacobian);
    }

    /** A shape whose parameters are unchanged costs nothing. */
    @Override
    public double[] evaluate(double[] point) {
      for (int k = 0; k < last.length; k++) {
        stale |= last[k] != point[places[k]];
        last[k] = point[places[k]];
      }
      if (stale) {
        kernel.evaluate(last);
        stale = false;
      }
      return kernel.values;
    }

    @Override
    public double[] values() {
      return kernel.values;
    }

    @Override
    public Jacobian jacobian() {
      return jacobian;
    }

    @Override
    public double weightedSum(double[] point, double[] weights) {
      stale = true;
      kernel.evaluateValues(own(point));
      return Vectors.dot(kernel.values, within(weights));
    }

    @Override
    public void addCurvature(
        double[] point,
        double[] weights,
        IntToDoubleFunction steps,
        Coordinates slots,
        Symmetric matrix) {
      if (kernel.hasCurvature()) {
        addBlock(places, kernel.curvature(last, within(weights)), slots, matrix);
      } else {
        super.addCurvature(point, weights, steps, slots, matrix);
      }
    }

    @Override
    public boolean hasCurvature() {
      return kernel.hasCurvature();
    }

    @Override
    public boolean isNumerical() {
      return kernel.isNumerical();
    }

    @Override
    public boolean isAccurate() {
      return kernel.isAccurate();
    }

    @Override
    public void allowShortcuts(boolean allowed) {
      kernel.allowShortcuts(allowed);
      stale = true;
    }

    @Override
    public boolean confirmShortcuts() {
      boolean confirmed = kernel.confirmShortcuts(last);
      stale |= !confirmed;
      return confirmed;
    }
  }
}
