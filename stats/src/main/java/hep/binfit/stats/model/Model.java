package hep.binfit.stats.model;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.curve.Components;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.curve.ShapeCatalog;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.numeric.ForeignShape;
import hep.binfit.stats.internal.shape.smooth.Template;
import java.util.List;

/**
 * A function of one to three coordinates with named parameters: a sum of components.
 *
 * <p>Each bare shape has its own parameters. As in JAIDA, a name that comes again gets its
 * component's number, counted from 0, as a suffix: {@code g+p1+g} ends with {@code sigma_2}. Models
 * are immutable.
 *
 * <pre>{@code
 * Model peak = Model.parse("ns*pdf(g)+nb*pdf(e)");
 * Model decay = Model.of("decay", 1, Arrays.asList("n", "tau"), (x, p) -> p[0] * Math.exp(-x[0] / p[1]));
 * }</pre>
 */
public final class Model {
  static {
    ModelAccess.grant(model -> model.components, Model::new);
  }

  private final Components components;
  private final List<Leaf> leaves;
  private final int dimension;

  private Model(Components components) {
    this.components = components;
    leaves = components.curve().leaves();
    int most = 1;
    for (Shape shape : components.shapes) {
      most = Math.max(most, shape.dimension());
    }
    dimension = most;
  }

  /**
   * Reads a model: named shapes such as {@code g+p1}, a formula such as {@code n*exp(-x/tau)+c} or
   * {@code gaus(0)+pol1(3)}, or both, as in {@code ns*pdf(conv(bw,g))+nb*pdf(e)}.
   */
  public static Model parse(String text) {
    return new Model(Components.parse(text));
  }

  /** Returns a Java function as a model. Its derivatives are taken by differences. */
  public static Model of(
      String name, int dimension, List<String> parameters, ModelFunction function) {
    return new Model(Components.of(new ForeignShape(name, dimension, parameters, function)));
  }

  /** Returns a histogram as a model whose one parameter, of this name, multiplies it. */
  public static Model template(String name, Histogram histogram) {
    return new Model(Components.of(new Template(name, histogram)));
  }

  /** Returns the names of the shapes. In {@code pN} and its like, N stands for the degree. */
  public static List<String> shapeNames() {
    return ShapeCatalog.names();
  }

  /** Returns the sum of this model and another. */
  public Model plus(Model other) {
    return new Model(components.plus(other.components));
  }

  /**
   * Returns this model with its {@code chebN} and {@code bernN} spanning these ends, and each
   * {@code pdf} normalised between them, unless they have a span already. A fit gives the first the
   * data's axis, and the second its range.
   */
  public Model spanning(double lower, double upper) {
    Components spanned = components.spanning(lower, upper);
    return spanned.equals(components) ? this : new Model(spanned);
  }

  /**
   * Returns the model as text: its shapes' names, its formula, or the name it was given. Beside a
   * formula, every parameter is written under its name in the sum. A sum of texts with ROOT's
   * numbered parameters or {@code ++} is only a label, which parses to another model.
   */
  public String text() {
    return components.text();
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return dimension;
  }

  /** Returns the parameters' names, in the order in which values are given and returned. */
  public List<String> parameterNames() {
    return components.names;
  }

  /**
   * Returns the components' names. Each term with a named shape is one, and the rest of a formula
   * another.
   */
  public List<String> componentNames() {
    return components.componentNames();
  }

  /** Returns values at which the model can be drawn before any fit. Fits do not start there. */
  public double[] defaultValues() {
    double[] values = new double[components.names.size()];
    leaves.forEach(leaf -> leaf.put(leaf.shape.defaults(), values));
    return values;
  }

  /** Returns the value of a one-dimensional model. */
  public double value(double x, double... parameters) {
    return value(new double[] {x}, parameters);
  }

  /** Returns the value at a point. */
  public double value(double[] x, double[] parameters) {
    check(x.length, parameters);
    double sum = 0;
    for (Leaf leaf : leaves) {
      sum += leaf.shape.value(x, leaf.own(parameters));
    }
    return sum;
  }

  /** Returns the value of one component, counted from 0, given all the model's parameters. */
  public double componentValue(int component, double[] x, double[] parameters) {
    check(x.length, parameters);
    if (component < 0 || component >= leaves.size()) {
      throw new BadInputException(
          "the model " + this + " has no component " + component + "; they are counted from 0");
    }
    return leaves.get(component).shape.value(x, leaves.get(component).own(parameters));
  }

  /** Returns the derivatives by the parameters at a point. */
  public double[] gradient(double[] x, double[] parameters) {
    check(x.length, parameters);
    Expectation at = components.curve().on(Cells.ofPoint(x));
    at.evaluate(parameters);
    return at.jacobian().ofCell(0, Coordinates.free(parameters.length));
  }

  /** Returns every bin's expected content, the last axis fastest. */
  public double[] expected(Binning binning, Sampling sampling, double[] parameters) {
    check(binning.dimension(), parameters);
    Cells cells = Cells.ofContents(binning, Range.ALL.bins(binning), sampling);
    return components
        .spanning(binning.axis(0).lower(), binning.axis(0).upper())
        .normalisedUnlessFitted(cells)
        .inUnitsOf(DataKind.COUNTS, sampling != Sampling.HEIGHT)
        .curve()
        .on(cells)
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
    if (parameters.length != parameterNames().size()) {
      throw new BadInputException(
          parameters.length
              + " values were given for the model "
              + this
              + "; give one for each of "
              + String.join(", ", parameterNames()));
    }
  }
}
