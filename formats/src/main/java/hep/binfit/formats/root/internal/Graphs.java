package hep.binfit.formats.root.internal;

import hep.binfit.formats.root.internal.container.Damage;
import hep.binfit.formats.root.internal.streamed.NumberArray;
import hep.binfit.formats.root.internal.streamed.StreamedObject;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.Limits;
import java.util.Arrays;

/** Turns TGraph, TGraph2D and their kin with errors into points. */
final class Graphs {
  private static final String LETTERS = "XYZ";

  private Graphs() {}

  static Points points(StreamedObject graph) {
    int dimension = Classes.dimensionOf(graph.className());
    double[][] coordinates = new double[dimension][];
    Arrays.setAll(coordinates, d -> column(graph, "f" + LETTERS.charAt(d)));
    double[] values = column(graph, "f" + LETTERS.charAt(dimension));
    Points points = Points.of(coordinates, values, new double[values.length]);
    if (graph.className().endsWith("Errors")) {
      points = points.withErrors(errors(graph, dimension, "low"), errors(graph, dimension, "high"));
      for (int d = 0; d < dimension; d++) {
        points = points.withCoordinateErrors(d, errors(graph, d, "low"), errors(graph, d, "high"));
      }
    }
    return points.withTitles(titles(graph, dimension + 1));
  }

  private static double[] errors(StreamedObject graph, int axis, String side) {
    boolean asymmetric = graph.className().contains("Asymm");
    double[] errors = column(graph, "fE" + LETTERS.charAt(axis) + (asymmetric ? side : ""));
    Arrays.setAll(errors, i -> Math.abs(errors[i]));
    return errors;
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
        ? Cells.titles(parts[0], graph.object("fHistogram"), axes)
        : Titles.of(parts[0], Arrays.copyOfRange(parts, 1, parts.length));
  }
}
