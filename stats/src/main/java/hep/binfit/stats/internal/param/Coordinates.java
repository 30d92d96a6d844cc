package hep.binfit.stats.internal.param;

import java.util.Arrays;

/**
 * Which parameters the solver moves, and within which limits. Each free parameter has a slot in the
 * solver's vectors; tied parameters share one. Immutable.
 */
public final class Coordinates {
  /** The slot, or the group, of a parameter that does not move. */
  public static final int HELD = -1;

  private final int[] slots;
  private final int[] leaders;
  private final double[] lower;
  private final double[] upper;

  /**
   * Numbers the slots.
   *
   * @param groups for each parameter {@link #HELD}, or a number below their count that it shares
   *     with those it is tied to
   * @param lower each parameter's lower limit, the same within a group
   * @param upper each parameter's upper limit, the same within a group
   */
  public Coordinates(int[] groups, double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
    slots = new int[groups.length];
    int[] slotOfGroup = new int[groups.length];
    Arrays.fill(slotOfGroup, HELD);
    int[] first = new int[groups.length];
    int count = 0;
    for (int k = 0; k < groups.length; k++) {
      if (groups[k] != HELD && slotOfGroup[groups[k]] == HELD) {
        first[count] = k;
        slotOfGroup[groups[k]] = count++;
      }
      slots[k] = groups[k] == HELD ? HELD : slotOfGroup[groups[k]];
    }
    leaders = Arrays.copyOf(first, count);
  }

  /** Returns these coordinates with the marked parameters held too. */
  public Coordinates holding(boolean[] held) {
    int[] groups = slots.clone();
    for (int k = 0; k < held.length; k++) {
      groups[k] = held[k] ? HELD : groups[k];
    }
    return new Coordinates(groups, lower, upper);
  }

  /** Returns the number of slots. */
  public int size() {
    return leaders.length;
  }

  /** Returns the number of parameters. */
  public int parameters() {
    return slots.length;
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
        double slack = 1e-9 * Math.abs(by);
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

  /** Returns derivatives by the parameters as derivatives by the slots. */
  public double[] gathered(double[] gradient) {
    double[] gathered = new double[size()];
    for (int k = 0; k < slots.length; k++) {
      if (slots[k] != HELD) {
        gathered[slots[k]] += gradient[k];
      }
    }
    return gathered;
  }
}
