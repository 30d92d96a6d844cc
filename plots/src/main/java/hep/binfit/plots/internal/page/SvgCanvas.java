package hep.binfit.plots.internal.page;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.plots.internal.text.Typeface;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A page of SVG, in ASCII. Its text stays text, which can be searched and edited. */
final class SvgCanvas extends Canvas {
  /** The command and the number of coordinates of each kind of a PathIterator's segments. */
  private static final String COMMANDS = "MLQCZ";

  private static final int[] COORDINATES = {2, 2, 4, 6, 0};

  private final StringBuilder svg = new StringBuilder();
  private int frames;

  private SvgCanvas() {}

  static String document(Figure figure, Page page) {
    SvgCanvas canvas = new SvgCanvas();
    Dimension size = page.size();
    canvas.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\""
            + " viewBox=\"0 0 %1$d %2$d\" font-family=\"%3$s, sans-serif\" xml:space=\"preserve\">\n"
            + "<title>%4$s</title>\n",
        size.width, size.height, String.join(", ", Typeface.FAMILIES), escaped(title(figure)));
    page.draw(canvas);
    return canvas.svg + "</svg>\n";
  }

  @Override
  void fill(Shape shape, Color color) {
    path(shape, "fill=\"" + hex(color) + "\"");
  }

  @Override
  void tile(Shape shape, Color color) {
    path(shape, "fill=\"" + hex(color) + "\" shape-rendering=\"crispEdges\"");
  }

  @Override
  void draw(Shape shape, Color color, BasicStroke stroke) {
    float[] dashes = stroke.getDashArray();
    path(
        shape,
        "fill=\"none\" stroke=\""
            + hex(color)
            + "\" stroke-width=\""
            + number(stroke.getLineWidth(), 2)
            + "\""
            + (stroke.getLineJoin() == BasicStroke.JOIN_ROUND ? " stroke-linejoin=\"round\"" : "")
            + (dashes == null
                ? ""
                : IntStream.range(0, dashes.length)
                    .mapToObj(i -> number(dashes[i], 1))
                    .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\""))));
  }

  @Override
  void within(Rectangle2D frame, Consumer<Canvas> drawing) {
    add("<clipPath id=\"frame%d\">", frames);
    fill(frame, Color.BLACK);
    add("</clipPath>\n<g clip-path=\"url(#frame%d)\">\n", frames++);
    drawing.accept(this);
    svg.append("</g>\n");
  }

  @Override
  void letters(Label label, double size, Color color, Anchor anchor, AffineTransform frame) {
    double angle = Math.toDegrees(Math.atan2(frame.getShearY(), frame.getScaleX()));
    add(
        "<text transform=\"translate(%s %s)%s\" font-size=\"%s\"%s%s%s>",
        number(frame.getTranslateX(), 1),
        number(frame.getTranslateY(), 1),
        angle == 0 ? "" : " rotate(" + number(angle, 0) + ")",
        number(size, 1),
        anchor == Anchor.START
            ? ""
            : " text-anchor=\"" + anchor.name().toLowerCase(Locale.ROOT) + "\"",
        color.equals(Color.BLACK) ? "" : " fill=\"" + hex(color) + "\"",
        label.style == Font.BOLD
            ? " font-weight=\"bold\""
            : label.style == Font.ITALIC ? " font-style=\"italic\"" : "");
    List<Label> runs = label.runs();
    double[] starts = label.starts(size);
    double drop = 0;
    double end = 0;
    for (int i = 0; i < runs.size(); i++) {
      Label run = runs.get(i);
      if (run.drop() == 0 && drop == 0) {
        svg.append(escaped(run.text()));
      } else {
        add(
            "<tspan dx=\"%s\" dy=\"%s\" font-size=\"%s\">%s</tspan>",
            number(starts[i] - end, 1),
            number((run.drop() - drop) * size, 2),
            number(run.scale() * size, 2),
            escaped(run.text()));
      }
      drop = run.drop();
      end = starts[i] + run.width(size);
    }
    svg.append("</text>\n");
  }

  /** A tenth of a point is finer than print, but would distort the curves of a small marker. */
  private void path(Shape shape, String style) {
    if (isEmpty(shape)) {
      return;
    }
    svg.append("<path ").append(style).append(" d=\"");
    double[] point = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(point);
      svg.append(COMMANDS.charAt(kind));
      for (int i = 0; i < COORDINATES[kind]; i++) {
        svg.append(i == 0 ? "" : " ")
            .append(number(point[i], kind == PathIterator.SEG_CUBICTO ? 2 : 1));
      }
    }
    svg.append("\"/>\n");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values));
  }

  /** A figure without a title goes by the axes of its first chart. */
  private static String title(Figure figure) {
    Chart first = figure.charts.get(0);
    String across = first.x.title.text();
    String up = first.y.title.text();
    return figure.title.isEmpty()
        ? up + (up.isEmpty() || across.isEmpty() ? "" : " against ") + across
        : figure.title.text();
  }

  private static String number(double value, int decimals) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String hex(Color color) {
    return "#" + Integer.toHexString(color.getRGB() | 0xff000000).substring(2);
  }

  private static String escaped(String text) {
    return text.codePoints()
        .mapToObj(c -> c > '~' || "<>&".indexOf(c) >= 0 ? "&#" + c + ";" : "" + (char) c)
        .collect(Collectors.joining());
  }
}
