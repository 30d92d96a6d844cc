package hep.binfit.stats.internal.start;

import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Cells;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the rectangles of a two-dimensional histogram that stand out most from a flat background.
 * The projections would dilute a small spot with the noise of its whole row and column.
 */
final class SpotScan {
  private final Cells cells;
  private final int rows;
  private final int columns;

  // Sums over all bins below and left of a corner.
  private final double[][] contents;
  private final double[][] exposures;
  private final List<int[]> taken = new ArrayList<>();

  SpotScan(Cells cells, Cost cost) {
    this.cells = cells;
    rows = cells.edges(0).length - 1;
    columns = cells.edges(1).length - 1;
    contents = new double[rows + 1][columns + 1];
    exposures = new double[rows + 1][columns + 1];
    for (int i = 0; i < cells.size(); i++) {
      contents[cells.indices(0)[i] + 1][cells.indices(1)[i] + 1] = cost.observed(i);
      exposures[cells.indices(0)[i] + 1][cells.indices(1)[i] + 1] = cells.exposure(i);
    }
    for (double[][] sums : new double[][][] {contents, exposures}) {
      for (int r = 1; r <= rows; r++) {
        for (int c = 1; c <= columns; c++) {
          sums[r][c] += sums[r - 1][c] + sums[r][c - 1] - sums[r - 1][c - 1];
        }
      }
    }
  }

  /** Returns the outlines along x and y of the strongest spot that overlaps no earlier one. */
  Bump[] next() {
    double level = contents[rows][columns] / exposures[rows][columns];
    int[] best = {0, rows, 0, columns};
    double strongest = 0;
    int[] box = new int[4];
    for (int high = 1; 2 * high <= rows + 1; high += Math.max(1, high / 2)) {
      for (int wide = 1; 2 * wide <= columns + 1; wide += Math.max(1, wide / 2)) {
        for (box[0] = 0; box[0] + high <= rows; box[0] += Math.max(1, high / 3)) {
          for (box[2] = 0; box[2] + wide <= columns; box[2] += Math.max(1, wide / 3)) {
            box[1] = box[0] + high;
            box[3] = box[2] + wide;
            // The square root makes Poisson noise the same at any level.
            double strength = root(within(contents, box)) - root(level * within(exposures, box));
            if (strength > strongest && !overlaps(box)) {
              strongest = strength;
              best = box.clone();
            }
          }
        }
      }
    }
    taken.add(best);
    double height =
        Math.max(0.1 * Math.abs(level), within(contents, best) / within(exposures, best) - level);
    return new Bump[] {outline(height, 0, best[0], best[1]), outline(height, 1, best[2], best[3])};
  }

  private Bump outline(double height, int axis, int from, int to) {
    double[] edges = cells.edges(axis);
    return new Bump(height, 0.5 * (edges[from] + edges[to]), edges[to] - edges[from]);
  }

  private boolean overlaps(int[] box) {
    return taken.stream()
        .anyMatch(o -> box[0] < o[1] && o[0] < box[1] && box[2] < o[3] && o[2] < box[3]);
  }

  private static double within(double[][] sums, int[] box) {
    return sums[box[1]][box[3]]
        - sums[box[0]][box[3]]
        - sums[box[1]][box[2]]
        + sums[box[0]][box[2]];
  }

  private static double root(double value) {
    return Math.copySign(Math.sqrt(Math.abs(value)), value);
  }
}
