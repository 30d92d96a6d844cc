package hep.binfit.formats;

import hep.binfit.formats.internal.BinEdges;
import hep.binfit.formats.internal.table.Positions;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.text.Doubt;
import java.util.Arrays;
import java.util.List;

/** Takes bare columns as the bins or points that the user says they are. */
final class ColumnMeanings {
  private ColumnMeanings() {}

  /**
   * Reads the columns in the order: position (none, one, or the two edges), content, error.
   *
   * @param ordered whether the user chose the order, rather than the file
   */
  static Data read(
      Meaning meaning,
      List<String> names,
      double[][] values,
      boolean ordered,
      List<Warning> warnings) {
    int positions = values.length - (meaning == Meaning.COUNTS ? 1 : 2);
    if (positions < (meaning == Meaning.POINTS ? 1 : 0) || positions > 2) {
      throw new BadInputException(
          meaning == Meaning.COUNTS
              ? "--as counts takes the columns COUNTS, or X,COUNTS, or LOW,HIGH,COUNTS; name them"
                  + " as in FILE:table/X,COUNTS"
              : "--as "
                  + meaning
                  + " needs errors: it takes the columns X,Y,ERROR or LOW,HIGH,Y,ERROR; to bin a"
                  + " sample, give --bins");
    }
    boolean swapped =
        !ordered && values.length == 2 && positions == 1 && countsComeFirst(values[0], values[1]);
    int x = swapped ? 1 : 0;
    int y = swapped ? 0 : positions;
    if (swapped) {
      warnings.add(
          Doubt.ASSUMED_COLUMNS.because(
              "the second column is taken as the position, since only it increases"));
    }
    Titles titles = Titles.of("", positions == 0 ? "channel" : names.get(x), names.get(y));
    if (meaning == Meaning.POINTS && positions == 1) {
      return Points.of(values[x], values[y], values[y + 1]).withTitles(titles);
    }
    Axis axis =
        positions == 0
            ? BinEdges.channels(values[y].length)
            : positions == 1
                ? Positions.axis(names.get(x), values[x], warnings)
                : BinEdges.adjacent(values[0], values[1]);
    return binned(meaning, axis, values, y).withTitles(titles);
  }

  private static Data binned(Meaning meaning, Axis axis, double[][] values, int y) {
    if (meaning == Meaning.COUNTS) {
      return Histogram.of(axis, values[y]);
    }
    if (meaning == Meaning.WEIGHTED || meaning == Meaning.SUBTRACTED) {
      return Histogram.of(axis, values[y])
          .withSumsOfSquaredWeights(Arrays.stream(values[y + 1]).map(e -> e * e).toArray());
    }
    return Points.of(Binning.of(axis), values[y], values[y + 1]);
  }

  private static boolean countsComeFirst(double[] first, double[] second) {
    return !BinEdges.increases(first) && BinEdges.increases(second);
  }
}
