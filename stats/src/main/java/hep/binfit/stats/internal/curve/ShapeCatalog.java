package hep.binfit.stats.internal.curve;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.peak.Peaks;
import hep.binfit.stats.internal.shape.smooth.SmoothShapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The named shapes. */
public final class ShapeCatalog {
  /** Beyond this degree a polynomial's coefficients lose too many digits. */
  private static final int HIGHEST_DEGREE = 20;

  private static final String[] SERIES = {"p", "pol", "cheb", "bern"};
  private static final Map<String, Shape> SHAPES = byName();

  private ShapeCatalog() {}

  /** Returns the shapes' names, with N for a polynomial's degree. */
  public static List<String> names() {
    List<String> names = new ArrayList<>(SHAPES.keySet());
    for (String series : SERIES) {
      names.add(series + "N");
    }
    return Collections.unmodifiableList(names);
  }

  /** Returns the shape of a name in any letter case, if there is one. */
  public static Optional<Shape> named(String typed) {
    String name = typed.toLowerCase(Locale.ROOT);
    Shape shape = SHAPES.get(name);
    if (shape != null) {
      return Optional.of(shape);
    }
    for (String series : SERIES) {
      if (name.startsWith(series) && isNumber(name.substring(series.length()))) {
        return Optional.of(series(series, name));
      }
    }
    return Optional.empty();
  }

  private static boolean isNumber(String digits) {
    boolean number = !digits.isEmpty() && digits.length() < 9;
    for (int i = 0; i < digits.length(); i++) {
      number &= digits.charAt(i) >= '0' && digits.charAt(i) <= '9';
    }
    return number;
  }

  private static Shape series(String series, String name) {
    int degree = Integer.parseInt(name.substring(series.length()));
    if (degree > HIGHEST_DEGREE) {
      throw new BadInputException(
          name + " is past the limit of degree " + HIGHEST_DEGREE + "; use a lower degree");
    }
    return SmoothShapes.polynomial(name, degree);
  }

  private static Map<String, Shape> byName() {
    Map<String, Shape> byName = new LinkedHashMap<>();
    Stream.of(Peaks.all(), SmoothShapes.all())
        .flatMap(List::stream)
        .forEach(shape -> byName.put(shape.name(), shape));
    return byName;
  }
}
