package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.formula.Formula;
import hep.binfit.stats.internal.shape.formula.Oscillation;
import hep.binfit.stats.internal.shape.numeric.ForeignShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses among parameters that give the same curves: positive widths, yields and frequencies, and
 * phases near 0.
 */
final class Equivalents {
  /** Curves that differ by less than this share are the same. */
  private static final double SAME = 1e-8;

  /** With more negative parameters than this, no signs are tried. */
  private static final int MOST_NEGATIVE = 8;

  private final Likelihood likelihood;
  private final Coordinates coordinates;

  /** The shapes of which it takes a trial to tell. */
  private final List<Leaf> unknown = new ArrayList<>();

  private final List<Cells> cells = new ArrayList<>();

  Equivalents(Likelihood likelihood) {
    this.likelihood = likelihood;
    coordinates = likelihood.coordinates;
    for (Channel channel : likelihood.channels) {
      for (Leaf leaf : channel.curve.leaves()) {
        if (leaf.shape instanceof Formula || leaf.shape instanceof ForeignShape) {
          unknown.add(leaf);
          cells.add(channel.data.cells);
        }
      }
    }
  }

  /** Returns the plainest equivalent of a point, or that very point. */
  double[] plainest(double[] found) {
    double[] point = withPositiveWidths(likelihood, found);
    if (unknown.isEmpty()) {
      return point;
    }
    for (Leaf leaf : unknown) {
      for (Oscillation oscillation : Oscillation.of(leaf.shape)) {
        point = turned(point, leaf, oscillation);
      }
    }
    int[] negative = negative(point);
    for (int j = 0; j < negative.length && negative.length <= MOST_NEGATIVE; j++) {
      for (int l = j; l < negative.length && point[negative[j]] < 0; l++) {
        point =
            point[negative[l]] < 0 && !isLinear(negative[j], negative[l])
                ? either(flipped(point, negative[j], negative[l]), point)
                : point;
      }
    }
    return point;
  }

  /** A sign of the frequency, or of an amplitude, can go into the phase. */
  private double[] turned(double[] from, Leaf leaf, Oscillation oscillation) {
    if (oscillation.phase < 0 || !Double.isNaN(likelihood.given[leaf.places[oscillation.phase]])) {
      return from;
    }
    double[] point = from;
    for (int k : negative(point)) {
      double angle =
          (k == leaf.places[oscillation.frequency] ? -1 : 1)
              * oscillation.angle(leaf.own(point), 0);
      for (int half = 0; half < 2 && point[k] < 0; half++) {
        point =
            either(phased(flipped(point, k, k), leaf, oscillation, angle + half * Math.PI), point);
      }
    }
    double angle = oscillation.angle(leaf.own(point), 0);
    return Math.abs(angle) > Math.PI
        ? either(phased(point, leaf, oscillation, angle), point)
        : point;
  }

  private static double[] phased(double[] point, Leaf leaf, Oscillation oscillation, double angle) {
    double[] moved = point.clone();
    leaf.put(oscillation.phased(leaf.own(point), 0, Math.IEEEremainder(angle, 2 * Math.PI)), moved);
    return moved;
  }

  /** Returns the negative parameters that the user did not start as such. */
  private int[] negative(double[] point) {
    return unknown.stream()
        .flatMapToInt(leaf -> Arrays.stream(leaf.places))
        .distinct()
        .filter(k -> point[k] < 0 && !(likelihood.given[k] < 0))
        .toArray();
  }

  /** No sign of such parameters of a formula can leave the curve as it is. */
  private boolean isLinear(int one, int other) {
    for (int c = 0; c < unknown.size(); c++) {
      if (!(unknown.get(c).shape instanceof Formula
          && unknown.get(c).isLinearIn(k -> k == one || k == other, cells.get(c)))) {
        return false;
      }
    }
    return true;
  }

  private static double[] flipped(double[] point, int one, int other) {
    double[] flipped = point.clone();
    flipped[one] = -point[one];
    flipped[other] = -point[other];
    return flipped;
  }

  /** Returns a trial if it is allowed and gives the same curves, and otherwise the point. */
  private double[] either(double[] trial, double[] point) {
    for (int k = 0; k < point.length; k++) {
      if (trial[k] != point[k] && !isOwn(k, trial[k])) {
        return point;
      }
    }
    for (int c = 0; c < unknown.size(); c++) {
      Expectation curve = unknown.get(c).on(cells.get(c).atCenters());
      double[] before = curve.evaluate(point).clone();
      double[] change = Vectors.along(curve.evaluate(trial), -1, before);
      if (!(Vectors.length(change) <= SAME * Vectors.length(before))) {
        return point;
      }
    }
    return trial;
  }

  /** Tells whether a parameter may take a value without a setting or a named shape having a say. */
  private boolean isOwn(int place, double value) {
    return coordinates.slot(place) != Coordinates.HELD
        && IntStream.range(0, likelihood.given.length)
                .filter(k -> coordinates.slot(k) == coordinates.slot(place))
                .count()
            == 1
        && !likelihood.parameters.isConstrained(place)
        && value >= coordinates.lower(place)
        && value <= coordinates.upper(place)
        && likelihood.curve.leaves().stream()
            .allMatch(
                leaf ->
                    unknown.contains(leaf)
                        || Arrays.stream(leaf.places).noneMatch(k -> k == place));
  }

  /** Returns the point with each width made positive where nothing else depends on its sign. */
  static double[] withPositiveWidths(Likelihood likelihood, double[] point) {
    Coordinates coordinates = likelihood.coordinates;
    double[] result = point;
    for (int slot = 0; slot < coordinates.size(); slot++) {
      int leader = coordinates.leader(slot);
      boolean flips = point[leader] < 0 && -point[leader] <= coordinates.upper(leader);
      for (int k = leader; flips && k < point.length; k++) {
        flips =
            coordinates.slot(k) != slot
                || (likelihood.isEvenIn(k) && !likelihood.parameters.isConstrained(k));
      }
      if (flips) {
        result = result.clone();
        result[leader] = -point[leader];
        result = coordinates.confined(result);
      }
    }
    return result;
  }
}
