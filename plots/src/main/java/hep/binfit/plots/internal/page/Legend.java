package hep.binfit.plots.internal.page;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.text.Label;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The column beside the charts: what each series is, then the notes. It shrinks to fit. */
final class Legend {
  private static final double WIDEST = 290;
  private static final double SAMPLE = 34;
  private static final double INDENT = SAMPLE + 9;
  private static final int LARGEST = 17;
  private static final int SMALLEST = 12;
  private static final List<Series> NONE = Collections.emptyList();

  /** One line, with the series that it starts to describe. */
  private static final class Row {
    final Label text;
    final double indent;
    final List<Series> series;

    Row(Label text, double indent, List<Series> series) {
      this.text = text;
      this.indent = indent;
      this.series = series;
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private double size = LARGEST + 1;

  Legend(Figure figure, double height) {
    do {
      size--;
      fill(figure);
    } while (height() > height && size > SMALLEST);
    while (height() > height) {
      rows.remove(rows.size() - 1);
      rows.set(rows.size() - 1, new Row(Label.plain("…"), 0, NONE));
    }
  }

  double width() {
    return rows.stream().mapToDouble(row -> row.indent + row.text.width(size)).max().orElse(0);
  }

  void draw(Canvas canvas, double x, double top) {
    double y = top;
    for (Row row : rows) {
      for (Series series : row.series) {
        drawSample(canvas, series, x, y + 0.62 * size);
      }
      if (!row.text.isEmpty()) {
        canvas.write(row.text, size, Canvas.Anchor.START, x + row.indent, y + 0.95 * size);
      }
      y += pitch(row);
    }
  }

  private void fill(Figure figure) {
    rows.clear();
    Map<String, Map<Series.Kind, Series>> byName = new LinkedHashMap<>();
    for (Chart chart : figure.charts) {
      for (Series series : chart.series) {
        byName
            .computeIfAbsent(series.label.toString(), name -> new TreeMap<>())
            .putIfAbsent(series.kind, series);
      }
    }
    for (Map<Series.Kind, Series> kinds : byName.values()) {
      List<Series> alike = new ArrayList<>(kinds.values());
      List<Label> lines = alike.get(0).label.wrapped(size, WIDEST - INDENT, 3);
      for (int i = 0; i < lines.size(); i++) {
        rows.add(new Row(lines.get(i), INDENT, i == 0 ? alike : NONE));
      }
    }
    gap();
    for (Label note : figure.notes) {
      if (note.isEmpty()) {
        gap();
      }
      note.wrapped(size, WIDEST, 4).forEach(line -> rows.add(new Row(line, 0, NONE)));
    }
  }

  private void gap() {
    if (!rows.isEmpty() && !rows.get(rows.size() - 1).text.isEmpty()) {
      rows.add(new Row(Label.EMPTY, 0, NONE));
    }
  }

  double height() {
    return rows.stream().mapToDouble(this::pitch).sum();
  }

  private double pitch(Row row) {
    return size * (row.text.isEmpty() ? 0.8 : 1.42);
  }

  private void drawSample(Canvas canvas, Series series, double x, double y) {
    Pen pen = series.pen();
    if (series.kind == Series.Kind.HATCHED) {
      canvas.draw(
          Layer.hatching(x, x + SAMPLE, y - 0.4 * size, y + 0.4 * size), pen.color, pen.stroke());
    } else if (series.kind == Series.Kind.ENDS) {
      for (double end : new double[] {x + 0.2 * SAMPLE, x + 0.8 * SAMPLE}) {
        canvas.draw(
            new Line2D.Double(end, y - 0.55 * size, end, y + 0.55 * size), pen.color, pen.stroke());
      }
    } else if (series.kind.compareTo(Series.Kind.LINE) < 0) {
      canvas.fill(new Rectangle2D.Double(x, y - 0.4 * size, SAMPLE, 0.8 * size), pen.color);
    } else if (series.kind != Series.Kind.POINTS) {
      canvas.draw(new Line2D.Double(x, y, x + SAMPLE, y), pen.color, pen.stroke());
    }
    if (series.hasMarkers()) {
      double middle = x + SAMPLE / 2;
      BasicStroke thin = Pen.DATA.stroke();
      if (!Arrays.equals(series.y.lows, series.y.highs)) {
        canvas.draw(
            new Line2D.Double(middle, y - 0.55 * size, middle, y + 0.55 * size), pen.color, thin);
      }
      Shape marker =
          AffineTransform.getTranslateInstance(middle, y).createTransformedShape(pen.marker(3.4));
      canvas.fill(marker, pen.hollow ? Color.WHITE : pen.color);
      canvas.draw(marker, pen.color, thin);
    }
  }
}
