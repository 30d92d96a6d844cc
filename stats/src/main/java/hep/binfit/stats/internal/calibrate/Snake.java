package hep.binfit.stats.internal.calibrate;

import hep.binfit.stats.data.Binning;
import hep.binfit.stats.internal.math.Vectors;
import java.util.Arrays;

/**
 * Some bins in an order in which each is next to the one before: the last axis runs fastest, back
 * and forth.
 */
final class Snake {
  /** Every "at least" allows for this much rounding. */
  static final double NEARLY = 1 - 1e-9;

  /** For each step, the bin's place among the given ones. */
  final int[] order;

  Snake(Binning binning, int[] bins) {
    long[] ranked = new long[bins.length];
    for (int i = 0; i < bins.length; i++) {
      long rank = 0;
      for (int d = 0; d < binning.dimension(); d++) {
        int size = binning.axis(d).bins();
        int index = binning.index(bins[i], d);
        rank = rank * size + (rank % 2 == 0 ? index : size - 1 - index);
      }
      ranked[i] = rank << Integer.SIZE | i;
    }
    order = Arrays.stream(ranked).sorted().mapToInt(rank -> (int) rank).toArray();
  }

  /** Cuts the snake into runs whose sizes sum to at least a target, and returns each bin's run. */
  int[] groups(double[] sizes, double target) {
    int[] groups = new int[sizes.length];
    int group = 0;
    double held = 0;
    double rest = Vectors.sum(sizes);
    for (int i : order) {
      groups[i] = group;
      held += sizes[i];
      rest -= sizes[i];
      if (held >= NEARLY * target && rest >= NEARLY * target) {
        group++;
        held = 0;
      }
    }
    return groups;
  }
}
