package hep.binfit.plots.internal.page;

import hep.binfit.plots.internal.text.Label;
import hep.binfit.plots.internal.text.Typeface;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.freehep.graphicsio.svg.SVGGraphics2D;

/** A page of SVG. Its text stays text, which can be searched and edited. */
final class SvgCanvas extends Canvas {
  /** VectorGraphics can neither anchor a text nor raise a part of it, so this lends its stream. */
  static final class Document extends SVGGraphics2D {
    private static final Pattern DIGITS = Pattern.compile("(\\.\\d\\d)\\d+");

    Document(OutputStream out, Dimension size) {
      super(out, size);
      Properties settings = new Properties();
      settings.setProperty(CLIP, "false");
      setProperties(settings);
    }

    /** A hundredth of a point is precise enough, and makes the file far smaller. */
    @Override
    protected String getPath(PathIterator path) {
      return DIGITS.matcher(super.getPath(path)).replaceAll("$1");
    }

    void add(String element) {
      getOutputStream().println(element);
    }
  }

  private final Document document;
  private int frames;

  SvgCanvas(Document document) {
    super(document);
    this.document = document;
  }

  /** VectorGraphics' own clipping lets through whatever lies wholly outside. */
  @Override
  void within(Rectangle2D frame, Consumer<Canvas> drawing) {
    String name = "frame" + frames++;
    String outline = document.getPath(frame.getPathIterator(null));
    document.add("<clipPath id=\"" + name + "\">" + outline + "</clipPath>");
    document.add("<g clip-path=\"url(#" + name + ")\">");
    drawing.accept(this);
    document.add("</g>");
  }

  @Override
  void letters(Label label, double size, Color color, Anchor anchor, AffineTransform frame) {
    StringBuilder text = new StringBuilder();
    double drop = 0;
    for (Label run : label.runs()) {
      text.append(
          run.drop() == 0 && drop == 0
              ? escaped(run.text())
              : String.format(
                  Locale.ROOT,
                  "<tspan dy=\"%.2f\" font-size=\"%.2f\">%s</tspan>",
                  (run.drop() - drop) * size,
                  run.scale() * size,
                  escaped(run.text())));
      drop = run.drop();
    }
    document.add(
        String.format(
            Locale.ROOT,
            "<text transform=\"translate(%.2f %.2f) rotate(%.0f)\" text-anchor=\"%s\""
                + " font-family=\"%s, sans-serif\" font-size=\"%.2f\" fill=\"#%06x\"%s"
                + " xml:space=\"preserve\">%s</text>",
            frame.getTranslateX(),
            frame.getTranslateY(),
            Math.toDegrees(Math.atan2(frame.getShearY(), frame.getScaleX())),
            anchor.name().toLowerCase(Locale.ROOT),
            String.join(", ", Typeface.FAMILIES),
            size,
            color.getRGB() & 0xffffff,
            label.style == Font.BOLD
                ? " font-weight=\"bold\""
                : label.style == Font.ITALIC ? " font-style=\"italic\"" : "",
            text));
  }

  /** The result is ASCII, because the stream has the platform's encoding. */
  private static String escaped(String text) {
    return text.codePoints()
        .mapToObj(c -> c > '~' || "<>&".indexOf(c) >= 0 ? "&#" + c + ";" : "" + (char) c)
        .collect(Collectors.joining());
  }
}
