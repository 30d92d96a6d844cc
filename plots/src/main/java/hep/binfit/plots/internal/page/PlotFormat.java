package hep.binfit.plots.internal.page;

import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.stats.BadInputException;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.freehep.graphicsbase.util.UserProperties;
import org.freehep.graphicsio.pdf.PDFGraphics2D;

/** The kinds of file that a figure can become. The same figure always gives the same bytes. */
enum PlotFormat {
  PNG,
  SVG,
  PDF;

  private static final int PIXELS_PER_POINT = 2;

  static PlotFormat of(Path path) {
    String name = path.toString().toUpperCase(Locale.ROOT);
    for (PlotFormat format : values()) {
      if (name.endsWith("." + format.name())) {
        return format;
      }
    }
    throw new BadInputException(
        "cannot tell a plot's format from the name '" + path + "'; end it in .png, .svg or .pdf");
  }

  /** Draws in memory, because VectorGraphics would not report a write that fails. */
  byte[] bytes(Figure figure) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Page page = new Page(figure);
    if (this == PNG) {
      png(page, out);
    } else if (this == SVG) {
      out.write(SvgCanvas.document(figure, page).getBytes(StandardCharsets.US_ASCII));
    } else {
      pdf(page, out);
    }
    return out.toByteArray();
  }

  private static void png(Page page, OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_POINT * page.size().width,
            PIXELS_PER_POINT * page.size().height,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    page.paint(graphics, PIXELS_PER_POINT);
    graphics.dispose();
    // Given a plain stream, ImageIO would go through a temporary file.
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  private static void pdf(Page page, OutputStream out) {
    Dimension size = page.size();
    UserProperties settings = new UserProperties();
    settings.setProperty(PDFGraphics2D.PAGE_SIZE, PDFGraphics2D.CUSTOM_PAGE_SIZE);
    settings.setProperty(PDFGraphics2D.CUSTOM_PAGE_SIZE, size);
    settings.setProperty(PDFGraphics2D.PAGE_MARGINS, new Insets(0, 0, 0, 0));
    settings.setProperty(PDFGraphics2D.COMPRESS, true);
    PDFGraphics2D pdf = new PDFGraphics2D(out, size);
    pdf.setProperties(settings);
    pdf.setCreator("binfit");
    pdf.setDeviceIndependent(true);
    pdf.startExport();
    page.draw(new GraphicsCanvas(pdf));
    pdf.endExport();
  }
}
