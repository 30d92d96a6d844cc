package hep.binfit.plots.internal.text;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The letters of every plot: Helvetica, or a font with its widths, or else Java's own. */
public final class Typeface {
  /** In order of preference. An SVG file names them too, so that its text keeps its width. */
  public static final List<String> FAMILIES =
      Collections.unmodifiableList(
          Arrays.asList("Helvetica", "Arial", "Liberation Sans", "Nimbus Sans"));

  private static final int UNITS = 100;
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
  private static final Font FALLBACK = new Font(Font.SANS_SERIF, Font.PLAIN, UNITS);
  private static final Font PREFERRED =
      FAMILIES.stream()
          .map(family -> new Font(family, Font.PLAIN, UNITS))
          .filter(font -> font.getFamily(Locale.ROOT).equals(font.getName()))
          .findFirst()
          .orElse(FALLBACK);

  private Typeface() {}

  static double width(String text, int style, double size) {
    return layouts(text, style).stream().mapToDouble(TextLayout::getAdvance).sum() * size / UNITS;
  }

  /** Returns the outlines of a text whose baseline starts at the origin. */
  public static Shape outline(String text, int style, double size) {
    Path2D all = new Path2D.Double();
    AffineTransform place = AffineTransform.getScaleInstance(size / UNITS, size / UNITS);
    for (TextLayout layout : layouts(text, style)) {
      all.append(layout.getOutline(place), false);
      place.translate(layout.getAdvance(), 0);
    }
    return all;
  }

  /** Splits a text where the font changes. A letter and its accents stay in one font. */
  private static List<TextLayout> layouts(String text, int style) {
    List<TextLayout> layouts = new ArrayList<>();
    String rest = text;
    while (!rest.isEmpty()) {
      int end = PREFERRED.canDisplayUpTo(rest);
      end = end < 0 ? rest.length() : end;
      while (end > 0 && isAccent(rest, end)) {
        end = rest.offsetByCodePoints(end, -1);
      }
      Font font = end > 0 ? PREFERRED : FALLBACK;
      while (end == 0 || isAccent(rest, end)) {
        end = rest.offsetByCodePoints(end, 1);
      }
      layouts.add(new TextLayout(rest.substring(0, end), font.deriveFont(style), UNHINTED));
      rest = rest.substring(end);
    }
    return layouts;
  }

  private static boolean isAccent(String text, int at) {
    return at < text.length()
        && Character.getType(text.codePointAt(at)) == Character.NON_SPACING_MARK;
  }
}
