package hep.binfit.cli.internal.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.AffineTransform;
import java.io.OutputStream;
import java.util.Locale;
import java.util.stream.Collectors;
import org.freehep.graphicsio.svg.SVGGraphics2D;

/** A page of SVG. Its text stays text, which can be searched and edited. */
final class SvgCanvas extends Canvas {
  /** VectorGraphics can neither anchor a text nor raise a part of it, so this lends its stream. */
  static final class Document extends SVGGraphics2D {
    Document(OutputStream out, Dimension size) {
      super(out, size);
    }

    void add(String element) {
      getOutputStream().println(element);
    }
  }

  private final Document document;

  SvgCanvas(Document document) {
    super(document);
    this.document = document;
  }

  @Override
  void write(Label label, double size, Color color, Anchor anchor, AffineTransform frame) {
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
                + " font-family=\"%s, sans-serif\" font-size=\"%.2f\" fill=\"#%06x\""
                + " xml:space=\"preserve\">%s</text>",
            frame.getTranslateX(),
            frame.getTranslateY(),
            Math.toDegrees(Math.atan2(frame.getShearY(), frame.getScaleX())),
            anchor.name().toLowerCase(Locale.ROOT),
            String.join(", ", Typeface.FAMILIES),
            size,
            color.getRGB() & 0xffffff,
            text));
  }

  /** The result is ASCII, because the stream has the platform's encoding. */
  private static String escaped(String text) {
    return text.codePoints()
        .mapToObj(c -> c > '~' || "<>&".indexOf(c) >= 0 ? "&#" + c + ";" : "" + (char) c)
        .collect(Collectors.joining());
  }
}
