package hep.binfit.stats.internal.start;

import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.shape.formula.Formula;
import hep.binfit.stats.internal.solve.Minimum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Start values for a formula or a Java function. The parameters in which it is linear are solved
 * for; the others take the data's positions, widths and rates, in many combinations.
 */
final class BlindSearch {
  /** Starts whose values are this close are taken for one. */
  private static final double SAME_VALUE = 1e-6;

  /** The combinations tried, times the cells, stay about below this. */
  private static final int WORK = 2_000_000;

  private static final int FEWEST_COMBINATIONS = 6;
  private static final int MOST_COMBINATIONS = 600;
  private static final int COSTLY_COMBINATIONS = 40;
  private static final int FEWEST_FITS = 4;
  private static final int MOST_FITS = 12;

  private final StartProblem problem;
  private final boolean[] held;
  private final Candidates candidates;
  private final List<Integer> searched = new ArrayList<>();
  private final List<double[]> suggestions = new ArrayList<>();
  private final List<Integer> positions = new ArrayList<>();

  /** Parameters that are linear, but not together with the scale, as c is in a*(f+c). */
  private final List<Integer> relatives = new ArrayList<>();

  private final boolean[] notLinear;
  private final List<Minimum> screened = new ArrayList<>();

  BlindSearch(StartProblem problem, boolean[] held) {
    this.problem = problem;
    this.held = held;
    candidates = new Candidates(problem.axes);
    notLinear = problem.notLinear(held);
    for (Leaf leaf : problem.leaves) {
      Shape shape = leaf.shape;
      boolean blind = shape.guesses(problem.axes).isEmpty();
      for (int k = 0; blind && k < shape.parameters().size(); k++) {
        int parameter = leaf.places[k];
        if (problem.isOpen(parameter)
            && notLinear[parameter]
            && !held[parameter]
            && !searched.contains(parameter)) {
          searched.add(parameter);
          if (shape instanceof Formula && ((Formula) shape).isPosition(k)) {
            positions.add(parameter);
          }
          boolean relative =
              problem.curve.isLinearIn(
                  place -> place == parameter, problem.cells.expectation().cells());
          suggestions.add(
              relative
                  ? new double[] {0, 0, 1}
                  : candidates.suggestedBy(shape.parameters().get(k)));
          if (relative) {
            relatives.add(parameter);
          }
        }
      }
    }
  }

  Minimum from(double[] defaults) {
    int cells = problem.cells.expectation().cells().size();
    boolean costly =
        problem.curve.leaves().stream()
            .anyMatch(leaf -> leaf.shape instanceof Formula && ((Formula) leaf.shape).isCostly());
    int budget =
        Math.max(
            FEWEST_COMBINATIONS,
            Math.min(costly ? COSTLY_COMBINATIONS : MOST_COMBINATIONS, WORK / cells));
    // A fixed seed: the same data always give the same fit.
    SplittableRandom random = new SplittableRandom(1);
    double[] point = defaults.clone();
    screen(point);
    for (int round = 0;
        round < Math.min(budget / 2, 30 * searched.size() * searched.size());
        round++) {
      for (int j = 0; j < searched.size(); j++) {
        double[] choices = round % 3 == 2 ? candidates.all() : suggestions.get(j);
        int choice = round == 0 ? 0 : searched.size() == 1 ? round : random.nextInt(choices.length);
        set(point, searched.get(j), choices[choice % choices.length]);
      }
      screen(point);
    }
    for (int j = 0; j < searched.size() && searched.size() > 1; j++) {
      screened.sort(Comparator.comparingDouble(minimum -> minimum.value));
      point = screened.get(0).point.clone();
      for (int choice = 0; choice < candidates.all().length && screened.size() < budget; choice++) {
        set(point, searched.get(j), candidates.all()[choice]);
        screen(point);
      }
    }
    Minimum best = bestFit();
    for (int position : positions) {
      best = slid(position, best, Math.min(budget / 2, problem.axes.get(0).size()));
    }
    return best;
  }

  /** Tries a position all along the axis, since a step has a local minimum in every bin. */
  private Minimum slid(int position, Minimum best, int places) {
    Spectrum data = problem.axes.get(0);
    screened.clear();
    double[] point = best.point.clone();
    for (int j = 0; j < places; j++) {
      set(
          point,
          position,
          data.x((2 * j + 1) * data.size() / (2 * places)) + 0.01 * data.narrowestWidth());
      screen(point);
    }
    Minimum other = bestFit();
    return StartProblem.better(best, other);
  }

  private Minimum bestFit() {
    screened.sort(Comparator.comparingDouble(minimum -> minimum.value));
    Minimum best = problem.roughFit(screened.get(0).point, held);
    int fits = 1;
    for (int s = 1;
        s < screened.size() && fits < (problem.isPoor(best) ? MOST_FITS : FEWEST_FITS);
        s++) {
      if (screened.get(s).value > screened.get(s - 1).value * (1 + SAME_VALUE)) {
        Minimum other = problem.roughFit(screened.get(s).point, held);
        best = StartProblem.better(best, other);
        fits++;
      }
    }
    return best;
  }

  private void screen(double[] point) {
    if (screened.isEmpty() || FrequencyScan.isResolved(problem, point)) {
      Minimum solved = problem.solveLinear(point, notLinear);
      for (int relative : relatives) {
        boolean[] others = new boolean[notLinear.length];
        Arrays.fill(others, true);
        others[relative] = false;
        Minimum again =
            problem.solveLinear(problem.solveLinear(solved.point, others).point, notLinear);
        solved = again.value < solved.value ? again : solved;
      }
      screened.add(solved);
    }
  }

  /** Sets a parameter, a little inside its limits if the value is not within them. */
  private void set(double[] point, int parameter, double value) {
    Coordinates coordinates = problem.coordinates();
    double lower = coordinates.lower(parameter);
    double upper = coordinates.upper(parameter);
    double inset = 0.1 * Math.min(upper - lower, Math.abs(value));
    point[parameter] = value < lower ? lower + inset : value > upper ? upper - inset : value;
  }
}
