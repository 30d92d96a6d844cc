package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.PointRows;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.formats.internal.root.streamed.NumberArray;
import hep.binfit.formats.internal.root.streamed.StreamedObject;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.text.Limits;
import java.util.Arrays;
import java.util.List;

/** Turns TGraph, TGraph2D and their kin with errors into points. */
final class Graphs {
  private static final String LETTERS = "XYZ";

  private Graphs() {}

  static Points points(StreamedObject graph, List<Warning> warnings) {
    int dimension = Classes.dimensionOf(graph.className());
    double[][][] axes = new double[dimension + 1][][];
    Arrays.setAll(axes, d -> valuesAndErrors(graph, LETTERS.charAt(d)));
    double[][] values = axes[dimension];
    PointRows rows = new PointRows(dimension);
    for (int i = 0; i < values[0].length; i++) {
      for (int d = 0; d < dimension; d++) {
        rows.at(d, axes[d][0][i], axes[d][1][i], axes[d][2][i]);
      }
      rows.value(values[0][i], values[1][i], values[2][i]);
    }
    return rows.toPoints(warnings).withTitles(titles(graph, dimension + 1));
  }

  /** Returns one coordinate of all points, then its errors below, then those above. */
  private static double[][] valuesAndErrors(StreamedObject graph, char axis) {
    double[] values = column(graph, "f" + axis);
    String errors = "fE" + axis;
    if (graph.className().endsWith("AsymmErrors") || graph.className().equals(Classes.ROOHIST)) {
      return new double[][] {values, column(graph, errors + "low"), column(graph, errors + "high")};
    }
    double[] both =
        graph.className().endsWith("Errors") ? column(graph, errors) : new double[values.length];
    return new double[][] {values, both, both};
  }

  private static double[] column(StreamedObject graph, String member) {
    int size = Limits.VALUES.check(graph.integer("fNpoints"));
    NumberArray column = graph.numbers(member);
    if (column.length() != size) {
      throw new Damage(member + " has " + column.length() + " values for " + size + " points");
    }
    return column.toArray();
  }

  /** The axes' titles are in the frame of a graph that was drawn, or else follow its own title. */
  private static Titles titles(StreamedObject graph, int axes) {
    String[] parts = graph.text("fTitle").split("(?<!#);", -1);
    return parts.length == 1 && graph.has("fHistogram")
        ? StoredCells.titles(parts[0], graph.object("fHistogram"), axes)
        : Titles.of(parts[0], Arrays.copyOfRange(parts, 1, parts.length));
  }
}
