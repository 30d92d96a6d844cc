package hep.binfit.plots.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.ColorMap;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Scale;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.figure.Series.Kind;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.plots.internal.text.Label;
import java.awt.Point;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Where ink lands, in a frame whose pixels are the units of both axes. */
class LayerTest {
  @Test
  void aLineBreaksAtNaNAndEndsAtTheFrame() {
    var ink = ink(Kind.LINE, Spans.of(10, 30, 50, 70, 500), Spans.of(40, 40, Double.NaN, 40, 40));
    assertThat(ink)
        .accepts(new Point(20, 40))
        .accepts(new Point(90, 40))
        .rejects(new Point(50, 40))
        .rejects(new Point(110, 40));
  }

  @Test
  void aBandLiesBetweenItsEnds() {
    var ink =
        ink(Kind.BAND, Spans.of(10, 90), Spans.around(new double[] {30, 30}, i -> 10, i -> 40));
    assertThat(ink)
        .accepts(new Point(50, 22))
        .accepts(new Point(50, 68))
        .rejects(new Point(50, 18))
        .rejects(new Point(50, 72));
  }

  @Test
  void barsLeaveAGapAndBoxesNone() {
    Spans x = Spans.around(new double[] {50}, i -> 40, i -> 40);
    Spans y = Spans.around(new double[] {60}, i -> 50, i -> 0);
    assertThat(ink(Kind.BARS, x, y))
        .accepts(new Point(17, 30))
        .rejects(new Point(12, 30))
        .rejects(new Point(50, 63));
    assertThat(ink(Kind.BOXES, x, y)).accepts(new Point(12, 30)).rejects(new Point(8, 30));
  }

  @Test
  void anUndefinedEndGivesNoErrorBar() {
    var ink =
        ink(Kind.POINTS, Spans.of(50), Spans.around(new double[] {50}, i -> Double.NaN, i -> 30));
    assertThat(ink)
        .accepts(new Point(52, 50))
        .accepts(new Point(50, 75))
        .rejects(new Point(50, 85))
        .rejects(new Point(50, 40));
  }

  @Test
  void aSmallMapHasNoSeams() {
    Spans x = Spans.around(IntStream.range(0, 20).asDoubleStream().toArray(), i -> 0, i -> 1);
    Spans y = Spans.around(new double[20], i -> 0, i -> 20);
    // The two darkest shades take turns.
    double[] values = IntStream.range(0, 20).mapToDouble(i -> i % 2).toArray();
    Scale axis = Scale.titled("").between(0, 20);
    Chart map = Chart.of(axis, axis).withMap(ColorMap.rising(x, y, values, axis));
    BufferedImage image = new BufferedImage(300, 200, BufferedImage.TYPE_INT_RGB);
    new Page(Figure.of("", map)).paint(image.createGraphics(), 0.33);
    assertThat(image.getRGB(50, 80, 150, 1, null, 0, 150))
        .matches(row -> IntStream.of(row).distinct().count() == 2);
  }

  private static Predicate<Point> ink(Kind kind, Spans x, Spans y) {
    Scale axis = Scale.titled("").between(0, 100);
    Chart chart = Chart.of(axis, axis).with(Series.of(Label.EMPTY, kind, x, y, Pen.MODEL));
    BufferedImage image = new BufferedImage(120, 100, BufferedImage.TYPE_INT_ARGB);
    Layer.drawAll(
        chart, new GraphicsCanvas(image.createGraphics()), new Rectangle2D.Double(0, 0, 100, 100));
    return at -> image.getRGB(at.x, 100 - at.y) != 0;
  }
}
