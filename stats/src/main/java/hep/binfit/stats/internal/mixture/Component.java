package hep.binfit.stats.internal.mixture;

import hep.binfit.stats.internal.curve.Curve;
import hep.binfit.stats.internal.curve.FreeScale;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.curve.Normalised;
import hep.binfit.stats.internal.shape.Cells;
import java.util.Arrays;

/** One model of the mixture, reading its parameters among all of them. Immutable. */
public final class Component {
  /** The model's role and text. */
  public final String description;

  /** The model in well-conditioned coordinates, not normalised. */
  public final Curve curve;

  public final int[] places;

  Component(String description, Curve curve) {
    this.description = description;
    this.curve = curve;
    places = curve.leaves().stream().flatMapToInt(leaf -> Arrays.stream(leaf.places)).toArray();
  }

  public boolean has(int place) {
    return Arrays.stream(places).anyMatch(own -> own == place);
  }

  /** Returns the model on some cells, normalised over tiles that cover the range. */
  public Normalised.Density on(Cells cells, Cells tiles) {
    return new Normalised(curve, tiles).on(cells);
  }

  /** Returns the model at a point of its parameters, normalised over the data's tiles. */
  public Normalised.Density at(double[] point, Observations data) {
    Normalised.Density density = on(data.tiles, data.tiles);
    density.evaluate(point);
    return density;
  }

  /** Returns the model's value at a place, not normalised, and 0 in place of a negative one. */
  public double value(double[] x, double[] point) {
    double sum = 0;
    for (Leaf leaf : curve.leaves()) {
      sum += leaf.shape.value(x, leaf.own(point));
    }
    return Math.max(0, sum);
  }

  /** Tells whether a parameter does nothing but multiply the model, at the cells' centres. */
  public boolean isOnlyScaledBy(int place, double[] point, Cells cells) {
    return new FreeScale(curve.on(cells.atCenters()), point).isPure(place);
  }
}
