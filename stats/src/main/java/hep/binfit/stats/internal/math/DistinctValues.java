package hep.binfit.stats.internal.math;

import java.util.Arrays;
import java.util.Optional;

/** The first distinct values of a coordinate. Once it has enough, adding one costs a branch. */
public final class DistinctValues {
  private static final int MOST = 1024;
  private static final int SLOT_BITS = 11;
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  /** A hash table, half full at most, with NaN in its free slots. */
  private final double[] slots = new double[1 << SLOT_BITS];

  private int count;

  /** Starts with none. */
  public DistinctValues() {
    Arrays.fill(slots, Double.NaN);
  }

  /** Notes a finite value. */
  public void add(double value) {
    if (count == MOST) {
      return;
    }
    int slot =
        (int) ((Double.doubleToLongBits(value + 0.0) * GOLDEN_RATIO) >>> (Long.SIZE - SLOT_BITS));
    while (slots[slot] != value) {
      if (Double.isNaN(slots[slot])) {
        slots[slot] = value;
        count++;
        return;
      }
      slot = (slot + 1) % slots.length;
    }
  }

  /** Returns the grid that the values lie on, if there is one. */
  public Optional<ValueGrid> grid() {
    return ValueGrid.through(Arrays.stream(slots).filter(Double::isFinite).sorted().toArray());
  }
}
