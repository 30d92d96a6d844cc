package hep.binfit.stats.fit.internal.start;

import hep.binfit.stats.Interval;
import hep.binfit.stats.fit.internal.solver.Coordinates;
import hep.binfit.stats.fit.internal.solver.Minimum;
import hep.binfit.stats.model.internal.Bump;
import hep.binfit.stats.model.internal.Peak;
import hep.binfit.stats.model.internal.Spectrum;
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

  private final Terrain terrain;
  private final boolean[] held;
  private final int shape;
  private final Peak peak;
  private final int offset;
  private double before;

  /** Prepares to place a shape. Placing it releases its parameters in {@code held}. */
  PeakPlacement(Terrain terrain, boolean[] held, int shape) {
    this.terrain = terrain;
    this.held = held;
    this.shape = shape;
    peak = (Peak) terrain.shapes.get(shape);
    offset = terrain.offset(shape);
  }

  Minimum place(double[] without) {
    Spectrum data = terrain.axes.get(0);
    before = terrain.objective.evaluate(without);
    double width =
        terrain.isOpen(offset + 2)
            ? Double.NaN
            : peak.outline(terrain.own(with(without, new Bump(1, 0, data.span() / 100)), shape))
                .width;
    List<ExcessScan.Excess> excesses =
        new ExcessScan(terrain, terrain.objective.holding(held)).strongest(positions(), width);
    List<double[]> splits = splits(without);
    Arrays.fill(held, offset, terrain.offset(shape + 1), false);
    Minimum best = null;
    for (ExcessScan.Excess excess : excesses) {
      boolean dip = excess.bump.height < 0;
      boolean promising =
          best == null
              || terrain.isPoor(best)
              || (dip ? excess.score : 2 * excess.score + HANDICAP) > before - rank(best);
      if (promising && (!dip || terrain.coordinates().lower(offset) < 0)) {
        best = better(best, fitted(without, excess.bump));
      }
    }
    for (double[] start : splits) {
      best = better(best, terrain.roughFit(start, held));
    }
    if (best == null || terrain.isPoor(best)) {
      // A peak that dominates the data has bent the background, and hides from the scan.
      Minimum dominant = fitted(without, data.byQuantiles());
      best = better(best, dominant);
    }
    return best;
  }

  private Minimum fitted(double[] without, Bump bump) {
    List<double[]> variants = peak.variants(bump);
    Minimum best = terrain.roughFit(terrain.with(without, shape, variants.get(0)), held);
    for (double[] own : variants.subList(1, variants.size())) {
      best = better(best, terrain.roughFit(terrain.with(without, shape, own), held));
    }
    return best;
  }

  private double[] with(double[] point, Bump bump) {
    return terrain.with(point, shape, peak.like(bump));
  }

  private Interval positions() {
    Coordinates coordinates = terrain.coordinates();
    return terrain.isOpen(offset + 1)
        ? Interval.of(coordinates.lower(offset + 1), coordinates.upper(offset + 1))
        : Interval.of(terrain.given(offset + 1), terrain.given(offset + 1));
  }

  /** An earlier peak may be covering two: side by side, or a core on a wider one. */
  private List<double[]> splits(double[] point) {
    List<double[]> starts = new ArrayList<>();
    for (int c = 0; c < terrain.shapes.size(); c++) {
      if (terrain.shapes.get(c) instanceof Peak && !held[terrain.offset(c)] && c < shape) {
        Peak other = (Peak) terrain.shapes.get(c);
        Bump whole = other.outline(terrain.own(point, c));
        double[][] ways = {{0.25, 0.7, 0.7}, {0, 0.6, 1.5}, {0, 1.5, 0.6}};
        for (double[] way : ways) {
          double shift = way[0] * whole.width;
          Bump first = new Bump(0.6 * whole.height, whole.position - shift, way[1] * whole.width);
          Bump second = new Bump(0.6 * whole.height, whole.position + shift, way[2] * whole.width);
          starts.add(with(terrain.with(point, c, other.like(first)), second));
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
    return isDip(dip) && terrain.isPoor(dip) && !isDip(rival) && before - rival.value > CLEAR;
  }

  private boolean isDip(Minimum minimum) {
    return peak.outline(terrain.own(minimum.point, shape)).height < 0;
  }

  private double rank(Minimum minimum) {
    Spectrum data = terrain.axes.get(0);
    Bump found = peak.outline(terrain.own(minimum.point, shape));
    boolean odd =
        found.width < 0.7 * data.narrowestWidth()
            || found.width > 2 * data.span()
            || found.position < data.lower()
            || found.position > data.upper();
    return minimum.value + (odd ? HANDICAP : 0) + (found.height < 0 ? HANDICAP : 0);
  }
}
