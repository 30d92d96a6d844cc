package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.ColumnTable;
import hep.binfit.cli.internal.output.Section;
import hep.binfit.formats.internal.report.JsonObject;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.internal.text.Numbers;
import java.util.List;

/** The fitted curve and its error on a grid, as {@code --band} asks for it and prints it. */
final class ConfidenceBand {
  static final String FORM = "LO:HI:POINTS";

  private final double[][] coordinates;

  /** Reads one LO:HI:POINTS for each axis. The last axis runs fastest. */
  ConfidenceBand(String text, int dimension) {
    OptionValue option = OptionValue.of("--band", FORM, text);
    List<OptionValue> items = option.split(',');
    double[][] axes = items.stream().map(ConfidenceBand::positions).toArray(double[][]::new);
    if (axes.length != dimension) {
      throw option.refusal(
          "the data have "
              + Numbers.counted(dimension, "coordinate")
              + "; give LO:HI:POINTS for each, between commas");
    }
    int size = 1;
    for (double[] axis : axes) {
      long product = (long) size * axis.length;
      size = option.quoting(() -> Limits.BINS.check(product));
    }
    coordinates = new double[dimension][size];
    for (int i = 0; i < size; i++) {
      int rest = i;
      for (int d = dimension - 1; d >= 0; d--) {
        coordinates[d][i] = axes[d][rest % axes[d].length];
        rest /= axes[d].length;
      }
    }
  }

  Section section(FitResult result) {
    double[] values = new double[coordinates[0].length];
    double[] errors = new double[values.length];
    double[] point = new double[coordinates.length];
    for (int i = 0; i < values.length; i++) {
      for (int d = 0; d < point.length; d++) {
        point[d] = coordinates[d][i];
      }
      values[i] = result.curve(point);
      errors[i] = result.curveError(point);
    }
    ColumnTable table = new ColumnTable();
    for (int d = 0; d < point.length; d++) {
      double[] positions = coordinates[d];
      table.positions(ColumnTable.axisName(d), i -> positions[i]);
    }
    table
        .texts("curve", i -> Numbers.roundedToErrors(values[i], errors[i])[0])
        .texts("error", i -> Numbers.roundedToErrors(values[i], errors[i])[1]);
    return new Section(
        () ->
            JsonObject.EMPTY.with(
                "band",
                JsonObject.EMPTY
                    .with("coordinates", coordinates)
                    .with("values", values)
                    .with("errors", errors)),
        out -> table.write(out, values.length));
  }

  private static double[] positions(OptionValue item) {
    List<OptionValue> fields = item.fields(3);
    double lower = fields.get(0).number();
    double upper = fields.get(1).number();
    int points = fields.get(2).count();
    if (points == 1 && lower == upper) {
      return new double[] {lower};
    } else if (points < 2) {
      throw item.refusal("both ends are points; give 2 or more, or X:X:1 for a single one");
    }
    return item.quoting(() -> Axis.uniform(points - 1, lower, upper)).edges();
  }
}
