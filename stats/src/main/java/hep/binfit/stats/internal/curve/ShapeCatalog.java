package hep.binfit.stats.internal.curve;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.formula.FormulaParser;
import hep.binfit.stats.internal.shape.peak.Peaks;
import hep.binfit.stats.internal.shape.smooth.SmoothShapes;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The named shapes, and the reading of a model's text. */
public final class ShapeCatalog {
  /** Beyond this degree a polynomial's coefficients lose too many digits. */
  private static final int HIGHEST_DEGREE = 20;

  /** ROOT numbers a shape's first parameter: gaus(0)+pol1(3). */
  private static final Pattern ROOT_OFFSET = Pattern.compile("\\(\\d+\\)");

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

  /** Returns the shapes of a sum, or the one shape of a formula. */
  public static List<Shape> parse(String text) {
    Limits.FORMULA_LENGTH.check(text.length());
    if (hasCoordinate(text)) {
      return Collections.singletonList(FormulaParser.parse(text.trim()));
    }
    List<Shape> shapes = new ArrayList<>();
    for (String term : text.split("\\+", -1)) {
      String name = term.trim();
      if (!FormulaParser.NAME.matcher(name).matches()) {
        throw new BadInputException(
            "the model '"
                + text
                + "' is neither a sum of named shapes, such as g+p1, nor a"
                + " formula of x, such as n*exp(-x/tau)"
                + hint(text));
      }
      shapes.add(named(name));
    }
    return Collections.unmodifiableList(shapes);
  }

  private static String hint(String text) {
    if (hasCoordinate(text.toLowerCase(Locale.ROOT))) {
      return "; x is written in lower case";
    }
    String bare = ROOT_OFFSET.matcher(text).replaceAll("");
    return !bare.equals(text) && bare.matches("[\\w\\s+]+")
        ? "; parameters need no numbers, so write " + bare.trim()
        : "";
  }

  private static boolean hasCoordinate(String text) {
    Matcher names = FormulaParser.NAME.matcher(text);
    while (names.find()) {
      if (FormulaParser.isCoordinate(names.group())) {
        return true;
      }
    }
    return false;
  }

  private static Shape named(String typed) {
    String name = typed.toLowerCase(Locale.ROOT);
    Shape shape = SHAPES.get(name);
    if (shape != null) {
      return shape;
    }
    for (String series : SERIES) {
      if (name.startsWith(series) && isNumber(name.substring(series.length()))) {
        return series(series, name);
      }
    }
    throw Spelling.unknown("shape", typed, names());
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
