package hep.binfit.stats.internal.start;

import hep.binfit.stats.Interval;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.solve.Minimum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds one peak to a rough fit: tries the most promising places, and keeps the best. */
final class PeakPlacement {
  /** What a dip, or a peak that collapsed into one bin or ran away, must gain to be preferred. */
  private static final double HANDICAP = 6;

  /** The gain of a peak of five sigma. */
  private static final double CLEAR = 25;

  /** Mirrored starts end this close, and rounding must not choose which of two peaks is first. */
  private static final double TIE = 1e-6;

  private final StartProblem problem;
  private final boolean[] held;
  private final int shape;
  private final Peak peak;
  private final Leaf leaf;
  private final int scale;

  /** The places that shapes already there have a say in. */
  private final boolean[] settled;

  private double before;

  /** Prepares to place a shape. Placing it releases its parameters in {@code held}. */
  PeakPlacement(StartProblem problem, boolean[] held, int shape, int scale) {
    this.scale = scale;
    settled = new boolean[held.length];
    for (int k = 0; k < held.length; k++) {
      settled[k] = !held[k] && problem.isShared(k);
    }
    this.problem = problem;
    this.held = held;
    this.shape = shape;
    leaf = problem.leaves.get(shape);
    peak = (Peak) leaf.shape;
  }

  Minimum place(double[] without) {
    Spectrum data = problem.axes.get(0);
    before = problem.objective.evaluate(without);
    // What does not follow from one trial to another is fixed.
    Bump one =
        leaf.outline(
            with(without, new Bump(1, data.lower() + 0.4 * data.span(), data.span() / 100)));
    Bump other =
        leaf.outline(
            with(without, new Bump(1, data.lower() + 0.6 * data.span(), data.span() / 50)));
    int ofWidth = leaf.place(Shape.Role.WIDTH);
    double width =
        (ofWidth < 0 ? one.width != other.width : isFree(ofWidth)) ? Double.NaN : one.width;
    List<ExcessScan.Excess> excesses =
        new ExcessScan(problem, problem.objective.holding(held))
            .strongest(positions(without, one, other), width);
    List<double[]> splits = splits(without);
    problem.hold(shape, held, false);
    Minimum best = null;
    for (ExcessScan.Excess excess : excesses) {
      boolean dip = excess.bump.height < 0;
      boolean promising =
          best == null
              || problem.isPoor(best)
              || (dip ? excess.score : 2 * excess.score + HANDICAP) > before - rank(best);
      if (promising && (!dip || problem.coordinates().lower(scale) < 0)) {
        best = better(best, fitted(without, excess.bump));
      }
    }
    for (double[] start : splits) {
      best = better(best, problem.roughFit(start, held));
    }
    if (best == null || problem.isPoor(best)) {
      // A peak that dominates the data has bent the background, and hides from the scan.
      Minimum dominant = fitted(without, data.byQuantiles());
      best = better(best, dominant);
    }
    return best;
  }

  private Minimum fitted(double[] without, Bump bump) {
    List<double[]> variants = peak.variants(bump, known(leaf, without));
    Minimum best = problem.roughFit(problem.with(without, shape, variants.get(0)), held);
    for (double[] own : variants.subList(1, variants.size())) {
      best = better(best, problem.roughFit(problem.with(without, shape, own), held));
    }
    return best;
  }

  private double[] with(double[] point, Bump bump) {
    return with(point, shape, bump);
  }

  private double[] with(double[] point, int which, Bump bump) {
    Leaf placed = problem.leaves.get(which);
    return problem.with(
        point, which, ((Peak) placed.shape).variants(bump, known(placed, point)).get(0));
  }

  /** Returns a shape's parameters that placing it leaves alone, and NaN for the others. */
  private double[] known(Leaf placed, double[] point) {
    return Arrays.stream(placed.places)
        .mapToDouble(
            k ->
                !problem.isOpen(k)
                    ? problem.given(k)
                    : placed.equals(leaf) && settled[k] && k != scale ? point[k] : Double.NaN)
        .toArray();
  }

  private boolean isFree(int place) {
    return problem.isOpen(place) && !settled[place];
  }

  private Interval positions(double[] point, Bump one, Bump other) {
    Coordinates coordinates = problem.coordinates();
    int position = leaf.place(Shape.Role.POSITION);
    if (position < 0) {
      return Math.abs(one.position - other.position) > one.width || !Double.isFinite(one.position)
          ? Interval.ALL
          : Interval.of(one.position, one.position);
    }
    double fixed = problem.isOpen(position) ? point[position] : problem.given(position);
    return isFree(position)
        ? Interval.of(coordinates.lower(position), coordinates.upper(position))
        : Interval.of(fixed, fixed);
  }

  /** An earlier peak may be covering two: side by side, or a core on a wider one. */
  private List<double[]> splits(double[] point) {
    List<double[]> starts = new ArrayList<>();
    for (int c = 0; c < shape; c++) {
      if (problem.shape(c) instanceof Peak
          && !held[problem.leaves.get(c).place(Shape.Role.SCALE)]) {

        Bump whole = problem.leaves.get(c).outline(point);
        double[][] ways = {{0.25, 0.7, 0.7}, {0, 0.6, 1.5}, {0, 1.5, 0.6}};
        for (double[] way : ways) {
          double shift = way[0] * whole.width;
          Bump first = new Bump(0.6 * whole.height, whole.position - shift, way[1] * whole.width);
          Bump second = new Bump(0.6 * whole.height, whole.position + shift, way[2] * whole.width);
          starts.add(with(with(point, c, first), second));
        }
      }
    }
    return starts;
  }

  private Minimum better(@Nullable Minimum best, Minimum other) {
    if (best == null || losesAsDip(best, other)) {
      return other;
    }
    return rank(other) < rank(best) - TIE && !losesAsDip(other, best) ? other : best;
  }

  /** If a dip leaves the data badly described too, a clear peak is what the user meant. */
  private boolean losesAsDip(Minimum dip, Minimum rival) {
    return isDip(dip) && problem.isPoor(dip) && !isDip(rival) && before - rival.value > CLEAR;
  }

  private boolean isDip(Minimum minimum) {
    return leaf.outline(minimum.point).height < 0;
  }

  private double rank(Minimum minimum) {
    Spectrum data = problem.axes.get(0);
    Bump found = leaf.outline(minimum.point);
    boolean odd =
        found.width < 0.7 * data.narrowestWidth()
            || found.width > 2 * data.span()
            || found.position < data.lower()
            || found.position > data.upper();
    return minimum.value + (odd ? HANDICAP : 0) + (found.height < 0 ? HANDICAP : 0);
  }
}
