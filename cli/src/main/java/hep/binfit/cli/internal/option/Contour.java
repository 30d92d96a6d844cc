package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.ColumnTable;
import hep.binfit.cli.internal.output.Section;
import hep.binfit.formats.internal.report.JsonObject;
import hep.binfit.stats.Tails;
import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.internal.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The profile contour of two parameters, as {@code --contour} asks for it and prints it. */
final class Contour {
  static final String FORM = "A,B[:RISE]";

  private static final int POINTS = 32;

  private final String first;
  private final String second;
  private final double rise;
  private final double[][] points;
  final List<Warning> warnings;

  private Contour(String first, String second, double rise, Estimates result) {
    this.first = first;
    this.second = second;
    this.rise = rise;
    points = result.contour(first, second, rise, POINTS);
    warnings = result.contourWarnings(first, second, rise, POINTS);
  }

  /** Checks the option's form now, and returns what draws the contour once there is a fit. */
  static Function<Estimates, Contour> parse(String text) {
    OptionValue option = OptionValue.of("--contour", FORM, text);
    List<OptionValue> parts = option.split(':');
    List<OptionValue> names = parts.get(0).split(',');
    if (names.size() != 2 || parts.size() > 2) {
      throw option.malformed("a contour is of two parameters");
    }
    double rise = parts.size() == 2 ? parts.get(1).number() : 1;
    return result ->
        option.quoting(
            () -> new Contour(names.get(0).parameter(), names.get(1).parameter(), rise, result));
  }

  static Section section(List<Contour> contours) {
    return new Section(
        () -> JsonObject.EMPTY.with("contours", contours, Contour::fields),
        out -> {
          for (int i = 0; i < contours.size(); i++) {
            out.write(i == 0 ? "" : "\n");
            contours.get(i).writeTo(out);
          }
        });
  }

  private double level() {
    return 1 - Tails.chiSquare(rise, 2);
  }

  private JsonObject fields() {
    return JsonObject.EMPTY
        .with("x", first)
        .with("y", second)
        .with("rise", rise)
        .with("level", level())
        .with("points", points);
  }

  private void writeTo(Writer out) throws IOException {
    out.write("contour at a rise of " + Numbers.text(rise));
    out.write(" (" + Numbers.text(100 * level(), 3) + "% confidence)\n");
    new ColumnTable().texts(first, rounded(0)).texts(second, rounded(1)).write(out, points.length);
  }

  /** Rounds to about a thousandth of the contour's extent, however far from 0 it lies. */
  private IntFunction<String> rounded(int axis) {
    DoubleSummaryStatistics ends =
        Arrays.stream(points).mapToDouble(point -> point[axis]).summaryStatistics();
    double scale = (ends.getMax() - ends.getMin()) / 20;
    return i -> Numbers.roundedToErrors(points[i][axis], scale)[0];
  }
}
