package hep.binfit.cli.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultIntervalXYDataset;

/** Draws a chart's series with JFreeChart, in coordinates that run from 0 to 1 across the frame. */
final class Layers {
  /** With more points than this, markers would hide a line under them. */
  private static final int CROWD = 150;

  private Layers() {}

  static void draw(Chart chart, Canvas canvas, Rectangle2D frame) {
    XYPlot plot = new XYPlot(null, unitAxis(), unitAxis(), null);
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    List<Series> ordered = new ArrayList<>(chart.series);
    // Among equals, the one that the legend lists first lies on top.
    Collections.reverse(ordered);
    ordered.sort(Comparator.comparing(Layers::depth));
    int layer = 0;
    for (Series series : ordered) {
      for (XYItemRenderer renderer : renderers(series)) {
        plot.setDataset(layer, dataset(series, chart));
        plot.setRenderer(layer++, renderer);
      }
    }
    canvas.within(frame, graphics -> plot.draw(graphics, frame, null, null, null));
  }

  private static Series.Kind depth(Series series) {
    return series.hasMarkers() && series.x.size() > CROWD ? Series.Kind.BARS : series.kind;
  }

  private static NumberAxis unitAxis() {
    NumberAxis axis = new NumberAxis();
    axis.setRange(0, 1);
    axis.setVisible(false);
    return axis;
  }

  private static DefaultIntervalXYDataset dataset(Series series, Chart chart) {
    int[] shown =
        IntStream.range(0, series.x.size())
            .filter(
                i ->
                    series.kind == Series.Kind.LINE
                        || !(Double.isNaN(series.x.values[i]) || Double.isNaN(series.y.values[i])))
            .toArray();
    Spans x = placed(series.x.select(shown), chart.x);
    Spans y = placed(series.y.select(shown), chart.y);
    DefaultIntervalXYDataset dataset = new DefaultIntervalXYDataset();
    dataset.addSeries("", new double[][] {x.values, x.lows, x.highs, y.values, y.lows, y.highs});
    return dataset;
  }

  private static Spans placed(Spans spans, Scale scale) {
    double[] values = Arrays.stream(spans.values).map(scale::position).toArray();
    return new Spans(values, ends(spans.lows, values, scale), ends(spans.highs, values, scale));
  }

  /** An end that is undefined gives no bar. */
  private static double[] ends(double[] ends, double[] placedValues, Scale scale) {
    double[] placed = new double[ends.length];
    Arrays.setAll(placed, i -> Double.isNaN(ends[i]) ? placedValues[i] : scale.position(ends[i]));
    return placed;
  }

  private static List<XYItemRenderer> renderers(Series series) {
    Pen pen = series.pen();
    switch (series.kind) {
      case BAND:
        return Collections.singletonList(band(pen));
      case BOXES:
        return Collections.singletonList(bars(pen, 0));
      case BARS:
        return Collections.singletonList(bars(pen, series.x.size() > CROWD ? 0 : 0.12));
      case LINE:
        return Collections.singletonList(line(pen));
      case JOINED_POINTS:
        return Arrays.asList(line(pen), markers(series));
      case POINTS:
        break;
    }
    return Collections.singletonList(markers(series));
  }

  private static XYItemRenderer band(Pen pen) {
    DeviationRenderer renderer = new DeviationRenderer(false, false);
    renderer.setSeriesFillPaint(0, pen.color);
    renderer.setAlpha(1);
    return renderer;
  }

  private static XYItemRenderer bars(Pen pen, double margin) {
    XYBarRenderer renderer = new XYBarRenderer(margin);
    renderer.setUseYInterval(true);
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setSeriesPaint(0, pen.color);
    // The outline keeps a very narrow bar visible.
    renderer.setDrawBarOutline(true);
    renderer.setSeriesOutlinePaint(0, pen.color);
    renderer.setSeriesOutlineStroke(0, new BasicStroke(0.5f));
    return renderer;
  }

  private static XYItemRenderer line(Pen pen) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesPaint(0, pen.color);
    renderer.setSeriesStroke(0, pen.stroke());
    return renderer;
  }

  private static XYItemRenderer markers(Series series) {
    Pen pen = series.pen();
    double shrink = Math.max(0.25, Math.min(1, Math.sqrt(45.0 / series.x.size())));
    BasicStroke thin =
        new BasicStroke((float) (1.4 * shrink), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(!Arrays.equals(series.x.lows, series.x.highs));
    renderer.setDrawYError(!Arrays.equals(series.y.lows, series.y.highs));
    renderer.setCapLength(0);
    renderer.setErrorStroke(thin);
    renderer.setSeriesPaint(0, pen.color);
    renderer.setSeriesShape(0, pen.marker(3.4 * shrink));
    renderer.setSeriesOutlineStroke(0, thin);
    renderer.setUseFillPaint(true);
    renderer.setSeriesFillPaint(0, pen.hollow ? Color.WHITE : pen.color);
    return renderer;
  }
}
