package hep.binfit.stats.internal.start;

import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.math.Budget;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.solve.Minimum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the start values that the user left out. The smooth shapes guess theirs and are fitted
 * roughly; then each peak in turn is put where the data stand out most from what is there so far.
 */
public final class StartSearch {
  /** About ten seconds. A convolution of two peaks with long tails needs half of it. */
  private static final long MOST_WORK = 2_000_000_000L;

  private static final long WORK_PER_CELL = 200_000;

  /**
   * With more cells than this, a second search that is blind to the terms is not worth its time.
   */
  private static final int MOST_CELLS = 10_000;

  private final StartProblem problem;
  private final List<Integer> peaks = new ArrayList<>();

  /** For each peak, the place of the parameter that turns it off. */
  private final int[] scales;

  private final List<List<double[]>> guesses = new ArrayList<>();

  /** Prepares a search. */
  public StartSearch(StartProblem problem) {
    this.problem = problem;
    List<Leaf> shapes = problem.leaves;
    for (int c = 0; c < shapes.size(); c++) {
      if (problem.shape(c) instanceof Peak && problem.axes.size() == 1 && problem.hasOpen(c)) {
        peaks.add(c);
      }
    }
    if (peaks.size() == shapes.size()) {
      peaks.remove(0);
    }
    for (int c = 0; c < shapes.size(); c++) {
      boolean alone = shapes.size() - peaks.size() == 1;
      guesses.add(
          !problem.hasOpen(c)
              ? Collections.singletonList(problem.shape(c).defaults())
              : alone
                  ? problem.shape(c).guesses(problem.axes)
                  : problem.shape(c).guessesInSum(shareOf(c)));
    }
    addSpots();
    scales = new int[shapes.size()];
  }

  private void addSpots() {
    Cells cells = problem.cells.expectation().cells();
    if (problem.leaves.size() == 1 || cells.dimension() != 2 || !cells.areBins()) {
      return;
    }
    SpotScan scan = new SpotScan(cells, problem.cells.cost());
    for (int c = 0; c < guesses.size(); c++) {
      if (problem.hasOpen(c)) {
        List<double[]> own =
            new ArrayList<>(problem.shape(c).guessesAsSpot(scan::next, problem.axes.get(0)));
        own.addAll(guesses.get(c));
        guesses.set(c, own);
      }
    }
  }

  /** Returns plausible values, with no fit behind them. */
  public double[] firstGuess() {
    return problem.normalized(guess(0));
  }

  /** Returns values near the deepest minimum that was found. */
  public double[] find() {
    return Budget.within(
        MOST_WORK + WORK_PER_CELL * problem.cells.expectation().cells().size(),
        this::search,
        () ->
            problem.fits.stream()
                .min(Comparator.comparingDouble(fit -> fit.value))
                .map(fit -> fit.point)
                .orElseGet(this::firstGuess));
  }

  private double[] search() {
    Minimum best = byPieces();
    if (problem.isPoor(best)
        && problem.cells.expectation().cells().size() <= MOST_CELLS
        && !problem.leaves.equals(problem.curve.leaves())) {
      Minimum blind = new StartSearch(problem.whole()).byPieces();
      best = StartProblem.better(best, blind);
    }
    return FrequencyScan.improved(problem, best).point;
  }

  /** Returns the rough fits of all parameters that the search has made. */
  public List<Minimum> fits() {
    return problem.fits;
  }

  private Minimum byPieces() {
    boolean[] held = new boolean[problem.size()];
    for (int peak : peaks) {
      problem.hold(peak, held, true);
      scales[peak] = scaleOf(peak);
    }
    for (int c = 0; c < scales.length; c++) {
      if (!peaks.contains(c)) {
        problem.hold(c, held, false);
      }
    }
    peaks.forEach(peak -> held[scales[peak]] = true);
    Minimum best = smoothPart(held);
    for (int peak : peaks) {
      best = new PeakPlacement(problem, held, peak, scales[peak]).place(best.point);
    }
    return best;
  }

  /**
   * Of several parameters that multiply a peak, as n and f do in n*(f*a+(1-f)*b), takes the one
   * that leaves most of the rest.
   */
  private int scaleOf(int peak) {
    Leaf leaf = problem.leaves.get(peak);
    int[] candidates =
        IntStream.range(0, leaf.places.length)
            .filter(k -> leaf.shape.role(k) == Shape.Role.SCALE)
            .map(k -> leaf.places[k])
            .toArray();
    int best = candidates[0];
    double most = -1;
    for (int j = 0; j < candidates.length && candidates.length > 1; j++) {
      double left =
          Math.abs(
              Vectors.sum(
                  problem.cells.expectation().evaluate(without(peak, candidates[j], guess(0)))));
      if (problem.isOpen(candidates[j]) && left >= most) {
        most = left;
        best = candidates[j];
      }
    }
    return best;
  }

  /** Turns a peak off. In a formula that may take another value than 0. */
  private double[] without(int peak, int scale, double[] point) {
    Leaf leaf = problem.leaves.get(peak);
    Bump outline = leaf.outline(point);
    point[scale] = Double.NaN;
    double[] off = point.clone();
    leaf.put(
        ((Peak) leaf.shape)
            .variants(new Bump(0, outline.position, outline.width), leaf.own(point))
            .get(0),
        off);
    point[scale] = off[scale];
    return point;
  }

  private Minimum smoothPart(boolean[] held) {
    int alternatives = 1;
    for (int c = 0; c < guesses.size(); c++) {
      if (guesses.get(c).isEmpty() && problem.hasOpen(c)) {
        return new BlindSearch(problem, held).from(withoutPeaks(guess(0)));
      }
      if (problem.hasOpen(c) && !peaks.contains(c)) {
        alternatives = Math.max(alternatives, guesses.get(c).size());
      }
    }
    Minimum best = problem.roughFit(withoutPeaks(guess(0)), held);
    // With few trials, a wrong minimum of an efficiency does not show in its statistic.
    boolean tryAll = Double.isFinite(problem.cells.cost().highest());
    for (int choice = 1; choice < alternatives && (tryAll || problem.isPoor(best)); choice++) {
      double[] start = withoutPeaks(guess(choice));
      if (problem.leaves.size() - peaks.size() > 1) {
        start = problem.solveLinear(start, problem.notLinear(held)).point;
      }
      Minimum other = problem.roughFit(start, held);
      best = other.value < best.value ? other : best;
    }
    return best;
  }

  private double[] guess(int choice) {
    double[] point = problem.blank();
    // Of shapes that share a parameter, the first has the say.
    for (int c = guesses.size() - 1; c >= 0; c--) {
      List<double[]> own = guesses.get(c);
      double[] values =
          own.isEmpty() ? problem.shape(c).defaults() : own.get(Math.min(choice, own.size() - 1));
      point = problem.with(point, c, values);
    }
    return point;
  }

  private double[] withoutPeaks(double[] point) {
    for (int peak : peaks) {
      without(peak, scales[peak], point);
    }
    return point;
  }

  /** Shapes share the data equally. Equal ones see different parts, or they would stay equal. */
  private List<Spectrum> shareOf(int shape) {
    int sharing = problem.leaves.size() - peaks.size();
    if (peaks.contains(shape)) {
      return problem.axes;
    }
    int twins = 0;
    int rank = 0;
    for (int c = 0; c < problem.leaves.size(); c++) {
      if (problem.shape(c).name().equals(problem.shape(shape).name())) {
        twins++;
        rank += c < shape ? 1 : 0;
      }
    }
    List<Spectrum> share = new ArrayList<>();
    for (Spectrum axis : problem.axes) {
      share.add(axis.times(1.0 / sharing));
    }
    share.set(0, share.get(0).part((double) rank / twins, (rank + 1.0) / twins));
    return share;
  }
}
