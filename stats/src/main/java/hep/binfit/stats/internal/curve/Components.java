package hep.binfit.stats.internal.curve;

import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Frame;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.formula.Formula;
import hep.binfit.stats.internal.shape.formula.ModelText;
import hep.binfit.stats.internal.shape.smooth.Template;
import hep.binfit.stats.internal.text.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A model's shapes, with the names and places of their parameters. Shapes may share a parameter.
 * Immutable.
 */
public final class Components {
  public final List<Shape> shapes;
  public final List<String> names;

  /** The names that bare shapes brought, and the user did not type. */
  public final Set<String> brought;

  /** For each shape, its parameters' places among the names. */
  private final List<int[]> places;

  /** The text that was read, if the shapes' names do not add up to it; otherwise empty. */
  private final String text;

  /** Whether a fit has normalised the pdfs. */
  private final boolean normalised;

  private Components(
      List<Shape> shapes,
      List<int[]> places,
      List<String> names,
      Set<String> brought,
      String text,
      boolean normalised) {
    Limits.PARAMETERS.check(names.size());
    this.shapes = shapes;
    this.places = places;
    this.names = Collections.unmodifiableList(names);
    this.brought = brought;
    this.text = text;
    this.normalised = normalised;
  }

  public static Components parse(String text) {
    Limits.FORMULA_LENGTH.check(text.length());
    Components sum = plainSum(text);
    if (sum != null) {
      return sum;
    }
    ModelText read = new ModelText(text, ShapeCatalog::named, ShapeCatalog.names());
    List<int[]> places = new ArrayList<>();
    read.shapesNames.forEach(
        own -> places.add(own.stream().mapToInt(read.parameters::indexOf).toArray()));
    return new Components(read.shapes, places, read.parameters, read.brought, text.trim(), false);
  }

  /** Returns one shape whose parameters the user has named. */
  public static Components of(Shape shape) {
    return alone(shape, Collections.emptySet());
  }

  /**
   * Returns the sum with another model. A name that comes again gets its component's number as a
   * suffix.
   */
  public Components plus(Components other) {
    List<Shape> both = new ArrayList<>(shapes);
    List<int[]> allPlaces = new ArrayList<>(places);
    List<String> all = new ArrayList<>(names);
    all.addAll(Collections.nCopies(other.names.size(), ""));
    Set<String> taken = new HashSet<>(names);
    Set<String> allBrought = new HashSet<>(brought);
    for (int c = 0; c < other.shapes.size(); c++) {
      int[] own = other.places.get(c).clone();
      for (int k = 0; k < own.length; k++) {
        boolean wasBrought = other.brought.contains(other.names.get(own[k]));
        own[k] += names.size();
        if (all.get(own[k]).isEmpty()) {
          all.set(own[k], unique(other.shapes.get(c).parameters().get(k), both.size(), taken));
          if (wasBrought) {
            allBrought.add(all.get(own[k]));
          }
        }
      }
      both.add(other.shapes.get(c));
      allPlaces.add(own);
    }
    return new Components(both, allPlaces, all, allBrought, "", normalised || other.normalised);
  }

  /** Returns the components' names, each its own. */
  public List<String> componentNames() {
    Set<String> taken = new HashSet<>();
    List<String> distinct = new ArrayList<>();
    shapes.forEach(shape -> distinct.add(unique(shape.name(), distinct.size(), taken)));
    return Collections.unmodifiableList(distinct);
  }

  /** Beside a formula, every parameter is written under its name in the sum. */
  public String text() {
    if (!text.isEmpty()) {
      return text;
    }
    boolean spelledOut =
        shapes.size() > 1 && shapes.stream().anyMatch(shape -> shape instanceof Formula);
    StringJoiner joined = new StringJoiner("+");
    for (int c = 0; c < shapes.size(); c++) {
      List<String> own =
          Arrays.stream(places.get(c)).mapToObj(names::get).collect(Collectors.toList());
      joined.add(spelledOut ? shapes.get(c).text(own) : shapes.get(c).name());
    }
    return joined.toString();
  }

  /** Returns the sum of the shapes, with each parameter at its own place. */
  public Sum curve() {
    return curve(k -> k);
  }

  /** Returns the sum of the shapes, given where each parameter stands in a longer vector. */
  public Sum curve(IntUnaryOperator place) {
    List<Leaf> leaves = new ArrayList<>(shapes.size());
    for (int c = 0; c < shapes.size(); c++) {
      int[] own = places.get(c).clone();
      for (int k = 0; k < own.length; k++) {
        own[k] = place.applyAsInt(own[k]);
      }
      leaves.add(new Leaf(new Frame(shapes.get(c)), own));
    }
    return new Sum(leaves);
  }

  public Components spanning(double lower, double upper) {
    return with(shape -> shape.spanning(lower, upper), normalised);
  }

  /** Returns these components with each pdf normalised to one event in some cells. */
  public Components normalisedOver(Supplier<List<Cells>> tiles) {
    return with(shape -> shape.normalisedOver(tiles), true);
  }

  /** Returns the same, unless a fit has normalised them. */
  public Components normalisedUnlessFitted(Cells tiles) {
    return normalised ? this : normalisedOver(() -> Collections.singletonList(tiles));
  }

  /**
   * Returns these components with their templates in the units of some data: see {@link
   * Template#inUnitsOf}.
   */
  public Components inUnitsOf(DataKind data, boolean grows) {
    return with(
        shape -> shape instanceof Template ? ((Template) shape).inUnitsOf(data, grows) : shape,
        normalised);
  }

  Components with(UnaryOperator<Shape> replacement) {
    return with(replacement, normalised);
  }

  private Components with(UnaryOperator<Shape> replacement, boolean isNormalised) {
    List<Shape> replaced = new ArrayList<>(shapes);
    replaced.replaceAll(replacement);
    return replaced.equals(shapes)
        ? this
        : new Components(replaced, places, names, brought, text, isNormalised);
  }

  /** Returns a sum of bare shapes, which needs no parser; null for any other text. */
  private static @Nullable Components plainSum(String text) {
    Components sum = null;
    for (String term : text.split("\\+", -1)) {
      Shape shape = ShapeCatalog.named(term.trim()).orElse(null);
      if (shape == null) {
        return null;
      }
      Components next = alone(shape, new HashSet<>(shape.parameters()));
      sum = sum == null ? next : sum.plus(next);
    }
    return sum;
  }

  private static Components alone(Shape shape, Set<String> brought) {
    int[] places = new int[shape.parameters().size()];
    Arrays.setAll(places, k -> k);
    return new Components(
        Collections.singletonList(shape),
        Collections.singletonList(places),
        shape.parameters(),
        brought,
        "",
        false);
  }

  private static String unique(String name, int component, Set<String> taken) {
    String unique = name;
    while (!taken.add(unique)) {
      unique = unique + "_" + component;
    }
    return unique;
  }
}
