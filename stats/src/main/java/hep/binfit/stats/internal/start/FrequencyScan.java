package hep.binfit.stats.internal.start;

import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.shape.formula.Oscillation;
import hep.binfit.stats.internal.solve.Minimum;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Looks for the frequencies of a formula's sines and cosines in the periodogram of what a fit has
 * left over.
 */
final class FrequencyScan {
  /** The grid has so many frequencies in the width of one line. */
  private static final int OVERSAMPLING = 4;

  /** The frequencies tried, times the cells, stay below this. */
  private static final int WORK = 20_000_000;

  private static final int LINES = 4;
  private static final int PHASES = 4;

  private final StartProblem problem;
  private final Spectrum data;
  private final boolean[] nothingHeld;

  private FrequencyScan(StartProblem problem) {
    this.problem = problem;
    data = problem.axes.get(0);
    nothingHeld = new boolean[problem.size()];
  }

  static Minimum improved(StartProblem problem, Minimum found) {
    Minimum best = found;
    for (Leaf leaf : problem.curve.leaves()) {
      for (Oscillation oscillation : Oscillation.of(leaf.shape)) {
        if (problem.axes.size() == 1
            && problem.isOpen(leaf.places[oscillation.frequency])
            && Double.isFinite(best.value)) {
          best = new FrequencyScan(problem).best(leaf, oscillation, best);
        }
      }
    }
    return best;
  }

  /** Tells whether the cells are fine enough for every frequency at a point. */
  static boolean isResolved(StartProblem problem, double[] point) {
    Spectrum data = problem.axes.get(0);
    for (Leaf leaf : problem.curve.leaves()) {
      for (Oscillation oscillation : Oscillation.of(leaf.shape)) {
        double turned =
            oscillation.angle(leaf.own(point), data.upper())
                - oscillation.angle(leaf.own(point), data.lower());
        if (problem.isOpen(leaf.places[oscillation.frequency])
            && Math.abs(turned) > Math.PI * data.size()) {
          return false;
        }
      }
    }
    return true;
  }

  private Minimum best(Leaf leaf, Oscillation oscillation, Minimum found) {
    boolean phased = oscillation.phase >= 0 && problem.isOpen(leaf.places[oscillation.phase]);
    boolean[] frequencyHeld = new boolean[problem.size()];
    frequencyHeld[leaf.places[oscillation.frequency]] = true;
    int searches = 0;
    Minimum best = found;
    for (double frequency : lines(found.point)) {
      double[] turning =
          oscillation.turning(
              leaf.own(found.point), data.lower(), data.upper(), frequency * data.span());
      Minimum nearest = null;
      for (int j = 0; j < (phased ? PHASES : 1); j++) {
        double[] start = found.point.clone();
        leaf.put(
            phased ? oscillation.phased(turning, data.centroid(), Math.PI * j / PHASES) : turning,
            start);
        Minimum trial = problem.roughFit(start, frequencyHeld);
        nearest = nearest == null || trial.value < nearest.value ? trial : nearest;
      }
      Minimum fit = problem.roughFit(Objects.requireNonNull(nearest).point, nothingHeld);
      if (problem.isPoor(fit) && problem.isPoor(best) && searches++ < 2) {
        // The cosine may have stood in for the envelope so far.
        Minimum anew =
            problem.roughFit(
                new BlindSearch(problem.whole(), frequencyHeld).from(nearest.point).point,
                nothingHeld);
        fit = anew.value < fit.value ? anew : fit;
      }
      // An alias above the cells' highest frequency fits as well as the line itself.
      best =
          fit.value < best.value + (best.equals(found) ? StartProblem.CLEARLY_BETTER : 0)
              ? fit
              : best;
    }
    return best;
  }

  /**
   * Returns the strongest frequencies in the residuals. They are weighted as if counts were
   * modulated in proportion.
   */
  private double[] lines(double[] point) {
    double[] mu = problem.cells.expectation().evaluate(point);
    Cost cost = problem.cells.cost();
    double step = 2 * Math.PI / (OVERSAMPLING * data.span());
    int count = Math.min(OVERSAMPLING * data.size() / 2, WORK / data.size());
    double[] real = new double[count + 2];
    double[] imaginary = new double[count + 2];
    for (int i = 0; i < mu.length; i++) {
      double residual =
          (cost.observed(i) - mu[i]) * (cost.lowest() == 0 ? 1 : cost.stepWeight(i, mu[i]));
      double turnX = Math.cos(step * (data.x(i) - data.lower()));
      double turnY = Math.sin(step * (data.x(i) - data.lower()));
      double x = residual;
      double y = 0;
      for (int j = 0; j < real.length; j++) {
        real[j] += x;
        imaginary[j] += y;
        double next = x * turnX - y * turnY;
        y = x * turnY + y * turnX;
        x = next;
      }
    }
    double[] power = Vectors.of(real.length, j -> Math.hypot(real[j], imaginary[j]));
    double[] lines =
        IntStream.rangeClosed(1, count)
            .filter(j -> power[j] >= power[j - 1] && power[j] >= power[j + 1])
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -power[j]))
            .limit(LINES)
            .mapToDouble(j -> j * step)
            .toArray();
    // The square of a sine has twice its frequency.
    return DoubleStream.concat(
            Arrays.stream(lines), Arrays.stream(lines).limit(1).map(line -> line / 2))
        .toArray();
  }
}
