package hep.binfit.stats.internal.param;

import hep.binfit.stats.internal.math.Differences;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Which parameters the solver moves, and within which limits. Each free parameter has a slot in the
 * solver's vectors; tied parameters share one. Immutable.
 */
public final class Coordinates {
  /** The slot, or the group, of a parameter that does not move. */
  public static final int HELD = -1;

  private static final double ROUNDING = 1e-9;

  /** The step for differences of an exact gradient, in errors. */
  private static final double DIFFERENCE_STEP = 2e-4;

  private final int[] slots;
  private final int[] leaders;
  private final double[] lower;
  private final double[] upper;

  /**
   * Gives each group a slot, in the order of the groups' numbers.
   *
   * @param groups for each parameter {@link #HELD}, or a number below {@code bound} that it shares
   *     with those it is tied to
   * @param lower each parameter's lower limit, the same within a group
   * @param upper each parameter's upper limit, the same within a group
   */
  Coordinates(int[] groups, int bound, double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
    int[] first = new int[bound];
    Arrays.fill(first, HELD);
    for (int k = groups.length - 1; k >= 0; k--) {
      if (groups[k] != HELD) {
        first[groups[k]] = k;
      }
    }
    slots = new int[groups.length];
    Arrays.fill(slots, HELD);
    int count = 0;
    for (int leader : first) {
      if (leader != HELD) {
        slots[leader] = count++;
      }
    }
    leaders = new int[count];
    for (int k = 0; k < groups.length; k++) {
      if (groups[k] != HELD) {
        slots[k] = slots[first[groups[k]]];
        leaders[slots[k]] = first[groups[k]];
      }
    }
  }

  /** Returns these coordinates with more parameters held. */
  public Coordinates holding(IntPredicate held) {
    int[] groups = new int[slots.length];
    Arrays.setAll(groups, k -> held.test(k) ? HELD : slots[k]);
    return new Coordinates(groups, size(), lower, upper);
  }

  /**
   * Returns these coordinates with the slots last that several of some parts use. The rows of the
   * others then have few elements before the diagonal, and a {@link Symmetric} stays small.
   *
   * @param parts each part's places
   */
  public Coordinates withSharedLast(List<int[]> parts) {
    int[] users = new int[size()];
    int[] lastUser = new int[size()];
    for (int part = 1; part <= parts.size(); part++) {
      for (int k : parts.get(part - 1)) {
        if (slots[k] != HELD && lastUser[slots[k]] != part) {
          lastUser[slots[k]] = part;
          users[slots[k]]++;
        }
      }
    }
    int[] groups = new int[slots.length];
    Arrays.setAll(
        groups, k -> slots[k] != HELD && users[slots[k]] > 1 ? size() + slots[k] : slots[k]);
    return new Coordinates(groups, 2 * size(), lower, upper);
  }

  /** Returns the coordinates of the parameters at some places, which become 0, 1, and so on. */
  public Coordinates of(int[] places) {
    int[] groups = Arrays.stream(places).map(k -> slots[k]).toArray();
    return new Coordinates(groups, size(), Vectors.at(lower, places), Vectors.at(upper, places));
  }

  /** Returns coordinates in which so many parameters are all free. */
  public static Coordinates free(int count) {
    return new Coordinates(
        IntStream.range(0, count).toArray(),
        count,
        Vectors.filled(count, Double.NEGATIVE_INFINITY),
        Vectors.filled(count, Double.POSITIVE_INFINITY));
  }

  /** Returns the number of slots. */
  public int size() {
    return leaders.length;
  }

  /** Returns a parameter's slot, or {@link #HELD}. */
  public int slot(int parameter) {
    return slots[parameter];
  }

  /** Returns the first parameter in a slot. */
  public int leader(int slot) {
    return leaders[slot];
  }

  /** Returns a parameter's lower limit. */
  public double lower(int parameter) {
    return lower[parameter];
  }

  /** Returns a parameter's upper limit. */
  public double upper(int parameter) {
    return upper[parameter];
  }

  /** Tells whether a free parameter rests on one of its limits. */
  public boolean isAtLimit(int parameter, double[] point) {
    return slots[parameter] != HELD
        && (point[parameter] <= lower[parameter] || point[parameter] >= upper[parameter]);
  }

  /** Returns a point with its free parameters within their limits and tied ones equal. */
  public double[] confined(double[] point) {
    return moved(point, new double[size()]);
  }

  /** Returns a point after a step. A step to within rounding of a limit ends on it. */
  public double[] moved(double[] point, double[] step) {
    double[] moved = point.clone();
    for (int k = 0; k < slots.length; k++) {
      if (slots[k] != HELD) {
        double by = step[slots[k]];
        double value = point[leaders[slots[k]]] + by;
        double slack = ROUNDING * Math.abs(by);
        moved[k] =
            value <= lower[k] + slack ? lower[k] : value >= upper[k] - slack ? upper[k] : value;
      }
    }
    return moved;
  }

  /** Returns the step from one point to another. */
  public double[] step(double[] from, double[] to) {
    double[] step = new double[size()];
    for (int s = 0; s < step.length; s++) {
      step[s] = to[leaders[s]] - from[leaders[s]];
    }
    return step;
  }

  /** Returns a change of the slots as one of all parameters. */
  public double[] spread(double[] step) {
    double[] change = new double[slots.length];
    Arrays.setAll(change, k -> slots[k] == HELD ? 0 : step[slots[k]]);
    return change;
  }

  /** Returns steps for differences of a gradient, each a small share of its parameter's error. */
  public IntToDoubleFunction gradientSteps(double[] point, Symmetric curvature) {
    return gradientSteps(DIFFERENCE_STEP, point, curvature);
  }

  /** Returns the same with another share. */
  public IntToDoubleFunction gradientSteps(double share, double[] point, Symmetric curvature) {
    return k ->
        slots[k] == HELD
            ? 0
            : Differences.gradientStep(
                share, curvature.diagonal(slots[k]), point[k] - lower[k], upper[k] - point[k]);
  }

  /** Returns for each slot a function's value at its first parameter. */
  public double[] bySlot(IntToDoubleFunction ofParameter) {
    return Vectors.of(size(), slot -> ofParameter.applyAsDouble(leaders[slot]));
  }
}
