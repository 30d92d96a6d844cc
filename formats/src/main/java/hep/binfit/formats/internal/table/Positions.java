package hep.binfit.formats.internal.table;

import hep.binfit.formats.internal.BinEdges;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.internal.text.Doubt;
import java.util.Arrays;
import java.util.List;

/**
 * Bins from one column of positions, which are centres unless its name says that they are edges.
 */
public final class Positions {
  private Positions() {}

  /** Returns one bin for each position, in the same order. */
  public static Axis axis(String column, double[] positions, List<Warning> warnings) {
    Role role = Role.named(column).orElse(Role.X);
    return (role == Role.LOW || role == Role.HIGH) && BinEdges.increases(positions)
        ? fromEdges(positions, role == Role.LOW, warnings)
        : BinEdges.aroundCenters(positions, warnings);
  }

  /** Returns each row's upper edge, given its lower one, or else the reverse. */
  static double[] otherEdges(double[] given, boolean lower, List<Warning> warnings) {
    Axis axis = fromEdges(Arrays.stream(given).distinct().sorted().toArray(), lower, warnings);
    return Arrays.stream(given).map(x -> axis.edge(axis.index(x) + (lower ? 1 : -1))).toArray();
  }

  /** The bin whose other edge is missing is as wide as its neighbour. */
  private static Axis fromEdges(double[] sorted, boolean lower, List<Warning> warnings) {
    int bins = sorted.length;
    if (!Arrays.stream(sorted).allMatch(Double::isFinite)) {
      throw new BadInputException(
          "an edge is not finite; mend it, or give the columns low and high");
    }
    if (bins < 2) {
      throw new BadInputException("one edge makes no bin; give the columns low and high");
    }
    double[] edges = new double[bins + 1];
    System.arraycopy(sorted, 0, edges, lower ? 0 : 1, bins);
    edges[lower ? bins : 0] =
        lower ? 2 * sorted[bins - 1] - sorted[bins - 2] : 2 * sorted[0] - sorted[1];
    Axis axis = Axis.of(edges);
    if (!axis.isUniform()) {
      warnings.add(
          Doubt.ASSUMED_EDGES.because(
              "each bin is taken to reach the next, and the "
                  + (lower ? "last" : "first")
                  + " to be as wide as its neighbour",
              "if not, give the columns low and high"));
    }
    return axis;
  }
}
