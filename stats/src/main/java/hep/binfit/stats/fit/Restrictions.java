package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Freedom;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.solve.GaussianConstraint;
import hep.binfit.stats.internal.solve.Term;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Parameter settings, checked against a model and resolved to its parameters' places. */
final class Restrictions {
  private final List<String> names;
  private final ParameterSettings settings;
  private final int[] groups;
  private final double[] lower;
  private final double[] upper;
  private final double[] given;
  private final boolean[] fixed;
  private final Freedom[] freedoms;

  /** Resolves settings for the named parameters, and for so many unnamed free ones after them. */
  Restrictions(List<String> names, ParameterSettings settings, int unnamed) {
    this.names = names;
    this.settings = settings;
    int count = names.size() + unnamed;
    groups = new int[count];
    Arrays.setAll(groups, k -> k);
    lower = filled(count, Double.NEGATIVE_INFINITY);
    upper = filled(count, Double.POSITIVE_INFINITY);
    given = filled(count, Double.NaN);
    fixed = new boolean[count];
    freedoms = new Freedom[count];
    Arrays.fill(freedoms, Freedom.ANY);
    settings.ties().forEach(this::tie);
    settings.limits().forEach(this::limit);
    settings.fixed().forEach(this::fix);
    settings.starts().forEach(this::start);
    settings.constraints().forEach(this::constrain);
    for (int k = 0; k < count; k++) {
      lower[k] = lower[groups[k]];
      upper[k] = upper[groups[k]];
      given[k] = given[groups[k]];
      fixed[k] = fixed[groups[k]];
    }
  }

  /** Gives the shapes' own limits to the parameters for which the user's settings leave room. */
  void addUsualLimits(List<Shape> shapes) {
    int k = 0;
    for (Shape shape : shapes) {
      for (int own = 0; own < shape.parameters().size(); own++, k++) {
        Interval usual = shape.usualLimits(own);
        boolean open = freedoms[k] == Freedom.ANY && !settings.limits().containsKey(names.get(k));
        if (open && (Double.isNaN(given[k]) || usual.contains(given[k]))) {
          lower[k] = usual.lower();
          upper[k] = usual.upper();
        }
      }
    }
  }

  int place(String name) {
    return Spelling.indexOf("parameter", name, names);
  }

  /** Returns each parameter's fixed or start value, or NaN. */
  double[] given() {
    return given.clone();
  }

  Freedom freedom(int parameter) {
    return freedoms[parameter];
  }

  boolean isConstrained(int parameter) {
    return parameter < names.size() && settings.constraints().containsKey(names.get(parameter));
  }

  Coordinates coordinates() {
    int[] free = groups.clone();
    for (int k = 0; k < free.length; k++) {
      free[k] = fixed[k] ? Coordinates.HELD : free[k];
    }
    return new Coordinates(free, lower, upper);
  }

  /** Returns new terms for the Gaussian constraints. */
  List<Term> constraints() {
    List<Term> terms = new ArrayList<>();
    settings
        .constraints()
        .forEach(
            (name, on) -> terms.add(new GaussianConstraint(place(name), on.value(), on.sigma())));
    return terms;
  }

  /** The group of the parameter that is followed takes in the follower's. */
  private void tie(String name, String other) {
    int from = groups[place(name)];
    int to = groups[place(other)];
    Arrays.setAll(groups, k -> groups[k] == from ? to : groups[k]);
    freedoms[place(name)] = Freedom.NONE;
    freedoms[place(other)] = Freedom.NONE;
  }

  private void limit(String name, Interval limits) {
    int k = place(name);
    int group = groups[k];
    lower[group] = Math.max(lower[group], limits.lower());
    upper[group] = Math.min(upper[group], limits.upper());
    if (!(lower[group] < upper[group])) {
      throw new BadInputException(
          "the limits of " + name + " and of those tied to it leave no room; widen one of them");
    }
    boolean signOnly = isZeroOrOpen(limits.lower()) && isZeroOrOpen(limits.upper());
    if (freedoms[k] == Freedom.ANY && !limits.equals(Interval.ALL)) {
      freedoms[k] = signOnly ? Freedom.RESCALE : Freedom.NONE;
    }
  }

  private void fix(String name, double value) {
    int group = groups[place(name)];
    if (fixed[group] && given[group] != value) {
      throw new BadInputException(
          name + " is tied to a parameter that is fixed at another value; fix only one of them");
    }
    checkWithin(name, "fixed at", value);
    fixed[group] = true;
    given[group] = value;
    freedoms[place(name)] = Freedom.NONE;
  }

  private void start(String name, double value) {
    int k = place(name);
    if (!fixed[groups[k]] && (groups[k] == k || Double.isNaN(given[groups[k]]))) {
      checkWithin(name, "started at", value);
      given[groups[k]] = value;
    }
  }

  private void constrain(String name, ParameterSettings.Constraint constraint) {
    int k = place(name);
    freedoms[k] = Freedom.NONE;
    if (Double.isNaN(given[groups[k]]) && constraint.value() != 0) {
      given[groups[k]] = Math.max(lower[groups[k]], Math.min(upper[groups[k]], constraint.value()));
    }
  }

  private void checkWithin(String name, String how, double value) {
    Interval limits = Interval.of(lower[groups[place(name)]], upper[groups[place(name)]]);
    if (!limits.contains(value)) {
      throw new BadInputException(
          name
              + " is "
              + how
              + " "
              + Numbers.text(value)
              + ", outside its limits "
              + limits
              + "; change the value or the limits");
    }
  }

  private static boolean isZeroOrOpen(double limit) {
    return limit == 0 || Double.isInfinite(limit);
  }

  private static double[] filled(int count, double value) {
    double[] array = new double[count];
    Arrays.fill(array, value);
    return array;
  }
}
