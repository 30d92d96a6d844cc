package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.SetOptions;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Points as binfit 0.1.0 fitted them, for the merge of its shards. */
final class ReleasedPoints {
  private static final String REMEDY = "run the toys again to use them as they are";

  private ReleasedPoints() {}

  /** Returns the points without errors in x, and with the mean of their two errors. */
  static Points of(Points points, Output output) {
    int size = points.size();
    double[][] coordinates = new double[points.dimension()][];
    Arrays.setAll(coordinates, d -> Vectors.of(size, i -> points.coordinate(i, d)));
    if (SetOptions.hasExtentInX(points)) {
      output.warn(
          Doubt.X_ERRORS_IGNORED.because("these toys' fits ignored the errors in x", REMEDY));
    }
    if (IntStream.range(0, size).anyMatch(i -> points.errorBelow(i) != points.errorAbove(i))) {
      output.warn(
          Doubt.ASYMMETRIC_ERRORS.because(
              "these toys' fits took the mean of the errors above and below", REMEDY));
    }
    double[] errors = Vectors.of(size, i -> (points.errorBelow(i) + points.errorAbove(i)) / 2);
    return Points.of(coordinates, Vectors.of(size, points::value), errors)
        .withTitles(points.titles());
  }
}
