package hep.binfit.stats.model;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.curve.ShapeCatalog;
import hep.binfit.stats.internal.curve.Sum;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.formula.Formula;
import hep.binfit.stats.internal.shape.numeric.ForeignShape;
import hep.binfit.stats.internal.shape.smooth.Template;
import hep.binfit.stats.internal.text.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A function of one to three coordinates with named parameters: a sum of components.
 *
 * <p>Each component has its own parameters. As in JAIDA, a name that comes again gets its
 * component's number, counted from 0, as a suffix: {@code g+p1+g} ends with {@code sigma_2}. Models
 * are immutable.
 */
public final class Model {
  static {
    ModelAccess.grant(model -> model.shapes);
  }

  private final List<Shape> shapes;
  private final List<String> parameterNames;
  private final int dimension;

  private Model(List<Shape> shapes) {
    this.shapes = shapes;
    List<List<String>> names = new ArrayList<>();
    int most = 1;
    for (Shape shape : shapes) {
      names.add(shape.parameters());
      most = Math.max(most, shape.dimension());
    }
    parameterNames = distinct(names);
    Limits.PARAMETERS.check(parameterNames.size());
    dimension = most;
  }

  /**
   * Returns a sum of named shapes, such as {@code g+p1}, or, if the text holds x, y or z, a formula
   * such as {@code n*exp(-x/tau)+c}.
   */
  public static Model parse(String text) {
    return new Model(ShapeCatalog.parse(text));
  }

  /** Returns a Java function as a model. Its derivatives are taken by differences. */
  public static Model of(
      String name, int dimension, List<String> parameters, ModelFunction function) {
    return new Model(
        Collections.singletonList(new ForeignShape(name, dimension, parameters, function)));
  }

  /** Returns a histogram as a model whose one parameter, of this name, multiplies it. */
  public static Model template(String name, Histogram histogram) {
    return new Model(Collections.singletonList(new Template(name, histogram)));
  }

  /** Returns the names of the shapes. In {@code pN} and its like, N stands for the degree. */
  public static List<String> shapeNames() {
    return ShapeCatalog.names();
  }

  /** Returns the sum of this model and another. */
  public Model plus(Model other) {
    List<Shape> both = new ArrayList<>(shapes);
    both.addAll(other.shapes);
    return new Model(both);
  }

  /**
   * Returns this model with its {@code chebN} and {@code bernN} spanning these ends, unless they
   * have a span already. A fit gives them the data's axis.
   */
  public Model spanning(double lower, double upper) {
    List<Shape> spanned = new ArrayList<>(shapes.size());
    for (Shape shape : shapes) {
      spanned.add(shape.spanning(lower, upper));
    }
    return spanned.equals(shapes) ? this : new Model(spanned);
  }

  /**
   * Returns the model as text: its shapes' names, its formula, or the name it was given. Beside a
   * formula, every parameter is written under its name in the sum.
   */
  public String text() {
    boolean spelledOut =
        shapes.size() > 1 && shapes.stream().anyMatch(shape -> shape instanceof Formula);
    StringJoiner text = new StringJoiner("+");
    int from = 0;
    for (Shape shape : shapes) {
      List<String> own = parameterNames.subList(from, from + shape.parameters().size());
      text.add(spelledOut ? shape.text(own) : shape.name());
      from += own.size();
    }
    return text.toString();
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return dimension;
  }

  /** Returns the parameters' names, in the order in which values are given and returned. */
  public List<String> parameterNames() {
    return parameterNames;
  }

  /** Returns the components' names. A formula is one component. */
  public List<String> componentNames() {
    List<List<String>> names = new ArrayList<>();
    for (Shape shape : shapes) {
      names.add(Collections.singletonList(shape.name()));
    }
    return distinct(names);
  }

  /** Returns values at which the model can be drawn before any fit. Fits do not start there. */
  public double[] defaultValues() {
    return shapes.stream().flatMapToDouble(shape -> Arrays.stream(shape.defaults())).toArray();
  }

  /** Returns the value of a one-dimensional model. */
  public double value(double x, double... parameters) {
    return value(new double[] {x}, parameters);
  }

  /** Returns the value at a point. */
  public double value(double[] x, double[] parameters) {
    double sum = 0;
    for (int c = 0; c < shapes.size(); c++) {
      sum += componentValue(c, x, parameters);
    }
    return sum;
  }

  /** Returns the value of one component, counted from 0, given all the model's parameters. */
  public double componentValue(int component, double[] x, double[] parameters) {
    check(x.length, parameters);
    if (component < 0 || component >= shapes.size()) {
      throw new BadInputException(
          "the model " + this + " has no component " + component + "; they are counted from 0");
    }
    int from = 0;
    for (int c = 0; c < component; c++) {
      from += shapes.get(c).parameters().size();
    }
    Shape shape = shapes.get(component);
    return shape.value(x, Arrays.copyOfRange(parameters, from, from + shape.parameters().size()));
  }

  /** Returns the derivatives by the parameters at a point. */
  public double[] gradient(double[] x, double[] parameters) {
    check(x.length, parameters);
    Expectation at = Sum.of(shapes).on(Cells.ofPoint(x));
    at.evaluate(parameters);
    return at.jacobian().ofCell(0, Coordinates.free(parameters.length));
  }

  /** Returns every bin's expected content, the last axis fastest. */
  public double[] expected(Binning binning, Sampling sampling, double[] parameters) {
    check(binning.dimension(), parameters);
    List<Shape> spanned = spanning(binning.axis(0).lower(), binning.axis(0).upper()).shapes;
    return Sum.of(Template.inUnitsOf(DataKind.COUNTS, sampling != Sampling.HEIGHT, spanned))
        .on(Cells.ofContents(binning, Range.ALL.bins(binning), sampling))
        .evaluate(parameters);
  }

  @Override
  public String toString() {
    return text();
  }

  private void check(int coordinates, double[] parameters) {
    if (coordinates < dimension) {
      throw new BadInputException(
          "the model " + this + " needs " + dimension + " coordinates, not " + coordinates);
    }
    if (parameters.length != parameterNames.size()) {
      throw new BadInputException(
          parameters.length
              + " values were given for the model "
              + this
              + "; give one for each of "
              + String.join(", ", parameterNames));
    }
  }

  private static List<String> distinct(List<List<String>> byComponent) {
    List<String> distinct = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int c = 0; c < byComponent.size(); c++) {
      for (String name : byComponent.get(c)) {
        String unique = name;
        while (!taken.add(unique)) {
          unique = unique + "_" + c;
        }
        distinct.add(unique);
      }
    }
    return Collections.unmodifiableList(distinct);
  }
}
