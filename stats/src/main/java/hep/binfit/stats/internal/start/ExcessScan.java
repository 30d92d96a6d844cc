package hep.binfit.stats.internal.start;

import hep.binfit.stats.Interval;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.solve.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Slides windows of all widths along the data, and estimates for each how far the statistic would
 * fall if the model were raised there and its parameters followed: a score test.
 */
final class ExcessScan {
  /** In units of the cost. No expectation counts as less. */
  private static final double LEAST_LEVEL = 1e-3;

  /** A dip leaves at least this share of the counts. */
  private static final double LEFT_OF_DIP = 1e-9;

  /** A window that stands out. */
  static final class Excess {
    final Bump bump;
    final double score;

    Excess(Bump bump, double score) {
      this.bump = bump;
      this.score = score;
    }
  }

  private static final int MOST_PEAKS = 4;

  /** The best window on a Gaussian is about this many times its full width. */
  private static final double WINDOW_WIDTHS = 1.2;

  private final Spectrum data;

  private final boolean counts;

  // Running sums of the slope, the information and the exposure-weighted excess, then of the
  // window's overlap with each of some uncorrelated combinations of the slots.
  private final double[][] sums;

  /** Reads the objective's last evaluation. */
  ExcessScan(StartProblem problem, Objective objective) {
    data = problem.axes.get(0);
    Cost cost = problem.cells.cost();
    Coordinates coordinates = objective.coordinates();

    counts = cost.lowest() == 0 && Double.isInfinite(cost.highest());
    double[] mu = problem.cells.expectation().values();
    double[][] rows =
        problem
            .cells
            .expectation()
            .jacobian()
            .addRows(1, coordinates, Vectors.zeros(coordinates.size(), mu.length));
    sums = Vectors.zeros(4 + coordinates.size(), mu.length + 1);
    for (int i = 0; i < mu.length; i++) {
      // Counts are raised in proportion to their expectation, so that no far tail dominates.
      double exposure = problem.cells.expectation().cells().exposure(i);
      double level = counts ? Math.max(mu[i], LEAST_LEVEL * cost.unit()) : mu[i];
      double raise = counts ? level : exposure;
      double weight = cost.stepWeight(i, level) * raise;
      sums[0][i + 1] = weight * (cost.observed(i) - mu[i]);
      sums[1][i + 1] = weight * raise;
      sums[2][i + 1] = cost.observed(i) - mu[i];
      sums[3][i + 1] = exposure;
      for (int s = 0; s < rows.length; s++) {
        sums[4 + s][i + 1] = weight * rows[s][i];
      }
      for (double[] sum : sums) {
        sum[i + 1] += sum[i];
      }
    }
    Cholesky.regularized(objective.matrix(Term.Matrix.STEP))
        .forwardInPlace(Arrays.copyOfRange(sums, 4, sums.length));
  }

  /**
   * Returns a few distinct peaks, the strongest first, and then the strongest dip.
   *
   * @param width the full width to look for, or NaN for any
   */
  List<Excess> strongest(Interval positions, double width) {
    List<Excess> peaks = new ArrayList<>();
    List<Excess> dips = new ArrayList<>();

    for (int size = 1; size <= Math.max(1, 0.7 * data.size()); size += Math.max(1, size / 3)) {
      for (int from = 0; from + size <= data.size(); from += Math.max(1, size / 5)) {
        int to = from + size;
        double lower = data.x(from) - 0.5 * data.width(from);
        double upper = data.x(to - 1) + 0.5 * data.width(to - 1);
        double center = 0.5 * (lower + upper);
        double slack = 0.2 * (upper - lower) + 0.5 * data.width(from);
        double ratio = (upper - lower) / (WINDOW_WIDTHS * width);
        if (center + slack >= positions.lower()
            && center - slack <= positions.upper()
            && !(ratio < 0.6 || (ratio > 1.7 && size > 1))) {
          consider(from, to, center, upper - lower, peaks, dips);
        }
      }
    }
    peaks.addAll(dips);
    return peaks;
  }

  private void consider(
      int from, int to, double center, double length, List<Excess> peaks, List<Excess> dips) {
    double slope = sums[0][to] - sums[0][from];
    double alone = sums[1][to] - sums[1][from];
    double absorbed = 0;
    for (int s = 4; s < sums.length; s++) {
      double overlap = sums[s][to] - sums[s][from];
      absorbed += overlap * overlap;
    }
    double kept = Math.max(0.05, 1 - absorbed / alone);
    double relative = Math.max(slope / alone, counts ? -1 + LEFT_OF_DIP : Double.NEGATIVE_INFINITY);
    double quadratic = 0.5 * alone * relative * relative / kept;
    List<Excess> list = slope >= 0 ? peaks : dips;
    int most = slope >= 0 ? MOST_PEAKS : 1;
    // The Poisson score is below the quadratic one for a peak, and at most twice it for a dip.
    double bound = (slope >= 0 ? 1 : 2) * quadratic;
    double width = length / WINDOW_WIDTHS;
    if ((list.size() == most && bound <= list.get(most - 1).score)
        || isOutdone(bound, center, width, list)) {
      return;
    }
    double score =
        counts ? alone * ((1 + relative) * Math.log(1 + relative) - relative) / kept : quadratic;
    double height = (sums[2][to] - sums[2][from]) / (sums[3][to] - sums[3][from]);
    if (score >= 0 && !isOutdone(score, center, width, list)) {
      double top =
          slope >= 0 ? Math.max(Math.abs(height), Double.MIN_NORMAL) / kept : -Math.abs(height);
      keep(new Excess(new Bump(top, center, width), score), list, most);
    }
  }

  /** Of windows that would lead to the same peak, only the strongest stays. */
  private static boolean isOutdone(double score, double center, double width, List<Excess> list) {
    for (int e = 0; e < list.size() && list.get(e).score >= score; e++) {
      if (isAlike(list.get(e).bump, center, width)) {
        return true;
      }
    }
    return false;
  }

  private static void keep(Excess excess, List<Excess> list, int most) {
    int place = 0;
    for (int e = list.size() - 1; e >= 0; e--) {
      if (isAlike(list.get(e).bump, excess.bump.position, excess.bump.width)) {
        list.remove(e);
      } else if (list.get(e).score >= excess.score) {
        place++;
      }
    }
    list.add(place, excess);
    if (list.size() > most) {
      list.remove(most);
    }
  }

  private static boolean isAlike(Bump bump, double center, double width) {
    double wider = Math.max(bump.width, width);
    return Math.abs(bump.position - center) < 0.7 * wider
        && wider < 3.5 * Math.min(bump.width, width);
  }
}
