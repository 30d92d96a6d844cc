package hep.binfit.stats.internal.curve;

import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A curve times one more parameter. */
public final class Scaled implements Curve {
  /** The factor's place. */
  public final int place;

  private final Curve inner;

  public Scaled(Curve inner, int place) {
    this.inner = inner;
    this.place = place;
  }

  @Override
  public List<Leaf> leaves() {
    return inner.leaves();
  }

  @Override
  public int[] places() {
    return IntStream.concat(Arrays.stream(inner.places()), IntStream.of(place)).sorted().toArray();
  }

  @Override
  public Curve withLeaves(UnaryOperator<Leaf> replacement) {
    return new Scaled(inner.withLeaves(replacement), place);
  }

  @Override
  public Curve at(IntUnaryOperator newPlace) {
    return new Scaled(inner.at(newPlace), newPlace.applyAsInt(place));
  }

  @Override
  public Expectation on(Cells cells) {
    return new OnCells(inner.on(cells));
  }

  private final class OnCells extends Expectation {
    private final Expectation plain;
    private final double[] values;
    private final Jacobian jacobian;
    private double factor;

    OnCells(Expectation plain) {
      super(plain.cells(), 0, Collections.singletonList(plain));
      this.plain = plain;
      values = new double[cells().size()];
      Jacobian own = plain.jacobian();
      int last = own.places.length;
      jacobian =
          new Jacobian(
              Arrays.copyOf(own.places, last + 1),
              Arrays.copyOf(own.firsts, last + 1),
              Arrays.copyOf(Vectors.copy(own.columns), last + 1));
      jacobian.places[last] = place;
      jacobian.columns[last] = plain.values();
    }

    @Override
    public double[] evaluate(double[] point) {
      factor = point[place];
      scale(plain.evaluate(point), values);
      double[][] columns = plain.jacobian().columns;
      for (int c = 0; c < columns.length; c++) {
        scale(columns[c], jacobian.columns[c]);
      }
      return values;
    }

    @Override
    public double[] values() {
      return values;
    }

    @Override
    public Jacobian jacobian() {
      return jacobian;
    }

    @Override
    public double componentSum(
        int component, double[] weights, Coordinates slots, double[] gradient) {
      double[] own = new double[gradient.length];
      double sum = plain.componentSum(component, weights, slots, own);
      Vectors.addTo(gradient, factor, own);
      if (slots.slot(place) != Coordinates.HELD) {
        gradient[slots.slot(place)] += sum;
      }
      return factor * sum;
    }

    @Override
    public void addCurvature(
        double[] point,
        double[] weights,
        IntToDoubleFunction steps,
        Coordinates slots,
        Symmetric matrix) {
      plain.addCurvature(point, scale(weights, new double[weights.length]), steps, slots, matrix);
      if (slots.slot(place) != Coordinates.HELD) {
        matrix.addToRowAndColumn(
            slots.slot(place),
            plain.jacobian().addGradient(weights, slots, new double[slots.size()]));
      }
    }

    private double[] scale(double[] from, double[] to) {
      for (int i = 0; i < to.length; i++) {
        to[i] = factor * from[i];
      }
      return to;
    }
  }
}
