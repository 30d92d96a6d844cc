package hep.binfit.stats.internal.param;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.Spelling;
import hep.binfit.stats.toys.RandomStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Named parameters with their settings resolved: the only reader of ties, fixed values, limits and
 * constraints. A parameter's place is its index in every vector of values. Immutable.
 */
public final class Parameters {
  public final List<String> names;
  public final ParameterSettings settings;

  private final Map<String, Integer> places = new HashMap<>();
  private final Interval[] domains;
  private final int[] leaders;
  private final double[] lower;
  private final double[] upper;
  private final double[] given;
  private final boolean[] fixed;
  private final Freedom[] freedoms;

  /**
   * Checks and resolves settings.
   *
   * @param domains the limits that the shapes ask for. Places beyond the names are free and
   *     unnamed.
   */
  public Parameters(List<String> names, Interval[] domains, ParameterSettings settings) {
    this.names = names;
    this.domains = domains;
    this.settings = settings;
    names.forEach(name -> places.put(name, places.size()));
    leaders = new int[domains.length];
    Arrays.setAll(leaders, k -> k);
    lower = Vectors.filled(size(), Double.NEGATIVE_INFINITY);
    upper = Vectors.filled(size(), Double.POSITIVE_INFINITY);
    given = Vectors.filled(size(), Double.NaN);
    fixed = new boolean[size()];
    freedoms = new Freedom[size()];
    Arrays.fill(freedoms, Freedom.ANY);
    settings.ties().forEach(this::tie);
    settings.limits().forEach(this::limit);
    settings.fixed().forEach(this::fix);
    settings.starts().forEach(this::start);
    for (int k = 0; k < size(); k++) {
      confine(leaders[k], domains[k]);
    }
    settings.constraints().forEach(this::constrain);
    for (int k = 0; k < size(); k++) {
      lower[k] = lower[leaders[k]];
      upper[k] = upper[leaders[k]];
      given[k] = given[leaders[k]];
      fixed[k] = fixed[leaders[k]];
    }
  }

  /** Resolves settings for parameters that have no limits of their own. */
  public Parameters(List<String> names, ParameterSettings settings) {
    this(names, Collections.nCopies(names.size(), Interval.ALL).toArray(new Interval[0]), settings);
  }

  /** Returns these parameters under other settings. */
  public Parameters with(ParameterSettings others) {
    return new Parameters(names, domains, others);
  }

  /** Returns these parameters with a free, unnamed one after them. */
  public Parameters withUnnamed() {
    Interval[] more = Arrays.copyOf(domains, size() + 1);
    more[size()] = Interval.ALL;
    return new Parameters(names, more, settings);
  }

  /** Returns these parameters with one that no frame may change. */
  public Parameters keeping(int place) {
    Parameters kept = with(settings);
    kept.freedoms[place] = Freedom.NONE;
    return kept;
  }

  public int size() {
    return domains.length;
  }

  /** Returns a parameter's place, or refuses its name. */
  public int place(String name) {
    Integer place = places.get(name);
    if (place == null) {
      throw Spelling.unknown("parameter", name, names);
    }
    return place;
  }

  /** Returns the parameter that this one follows through its ties; itself if there is none. */
  public int leader(int place) {
    return leaders[place];
  }

  /** Returns each parameter's fixed or start value, or NaN. */
  public double[] given() {
    return given.clone();
  }

  public boolean isFixed(int place) {
    return fixed[place];
  }

  public boolean isConstrained(int place) {
    return place < names.size() && settings.constraints().containsKey(names.get(place));
  }

  public Freedom freedom(int place) {
    return freedoms[place];
  }

  /** Returns the free parameters with their limits. */
  public Coordinates coordinates() {
    int[] groups = new int[size()];
    Arrays.setAll(groups, k -> fixed[k] ? Coordinates.HELD : leaders[k]);
    return new Coordinates(groups, size(), lower, upper);
  }

  /** Returns values with those past a limit mirrored in it, and tied ones equal. */
  public double[] mirrored(double[] values) {
    double[] mirrored = new double[values.length];
    Arrays.setAll(
        mirrored, k -> clamped(k, 2 * clamped(k, values[leaders[k]]) - values[leaders[k]]));
    return mirrored;
  }

  /**
   * Returns a value for every parameter from those of some: its own, a fixed or a tied one, or NaN.
   */
  public double[] completed(Map<String, Double> some) {
    double[] own = Vectors.filled(size(), Double.NaN);
    settings.fixed().forEach((name, value) -> own[place(name)] = value);
    some.forEach((name, value) -> own[place(name)] = value);
    double[] all = new double[size()];
    Arrays.setAll(all, k -> Double.isNaN(own[k]) ? own[leaders[k]] : own[k]);
    return all;
  }

  /** Returns these parameters with each free one started at its value here, if that is finite. */
  public Parameters startingAt(double[] values) {
    ParameterSettings started = settings;
    for (int k = 0; k < names.size(); k++) {
      started =
          leaders[k] == k && !fixed[k] && Double.isFinite(values[k])
              ? started.withStart(names.get(k), values[k])
              : started;
    }
    return with(started);
  }

  /**
   * Returns the settings with each constraint, a measurement too, drawn anew about a true value.
   */
  public ParameterSettings remeasured(
      double[] truth, DoubleSupplier gaussian, DoubleUnaryOperator poisson) {
    ParameterSettings drawn = settings;
    for (Map.Entry<String, ParameterSettings.Constraint> one : settings.constraints().entrySet()) {
      double sigma = one.getValue().sigma();
      double value = truth[place(one.getKey())];
      drawn =
          one.getValue().isPoisson()
              ? drawn.withPoissonConstraint(
                  one.getKey(), poisson.applyAsDouble(value / (sigma * sigma)), 1 / (sigma * sigma))
              : drawn.withConstraint(one.getKey(), value + sigma * gaussian.getAsDouble(), sigma);
    }
    return drawn;
  }

  /** Returns the same, drawn from a stream. */
  public ParameterSettings remeasured(double[] truth, RandomStream random) {
    return remeasured(truth, random::gaussian, mean -> (double) random.poisson(Math.max(0, mean)));
  }

  /** Returns the settings for parameters that are each multiplied by a positive factor. */
  public ParameterSettings times(double[] factors) {
    ParameterSettings[] scaled = {settings};
    ToDoubleFunction<String> by = name -> factors[place(name)];
    settings
        .starts()
        .forEach((name, x) -> scaled[0] = scaled[0].withStart(name, by.applyAsDouble(name) * x));
    settings
        .fixed()
        .forEach((name, x) -> scaled[0] = scaled[0].withFixed(name, by.applyAsDouble(name) * x));
    settings
        .limits()
        .forEach(
            (name, x) ->
                scaled[0] =
                    scaled[0].withLimit(
                        name,
                        by.applyAsDouble(name) * x.lower(),
                        by.applyAsDouble(name) * x.upper()));
    settings
        .constraints()
        .forEach(
            (name, x) ->
                scaled[0] =
                    x.isPoisson()
                        ? scaled[0].withPoissonConstraint(
                            name,
                            x.value() / (x.sigma() * x.sigma()),
                            1 / (x.sigma() * x.sigma() * by.applyAsDouble(name)))
                        : scaled[0].withConstraint(
                            name,
                            by.applyAsDouble(name) * x.value(),
                            by.applyAsDouble(name) * x.sigma()));
    return scaled[0];
  }

  private void tie(String name, String other) {
    int from = leaders[place(name)];
    int to = leaders[place(other)];
    Arrays.setAll(leaders, k -> leaders[k] == from ? to : leaders[k]);
    freedoms[place(name)] = Freedom.NONE;
    freedoms[place(other)] = Freedom.NONE;
  }

  private void limit(String name, Interval limits) {
    int k = place(name);
    int leader = leaders[k];
    lower[leader] = Math.max(lower[leader], limits.lower());
    upper[leader] = Math.min(upper[leader], limits.upper());
    if (!(lower[leader] < upper[leader])) {
      throw new BadInputException(
          "the limits of " + name + " and of those tied to it leave no room; widen one of them");
    }
    boolean signOnly = isZeroOrOpen(limits.lower()) && isZeroOrOpen(limits.upper());
    if (freedoms[k] == Freedom.ANY && !limits.equals(Interval.ALL)) {
      freedoms[k] = signOnly ? Freedom.RESCALE : Freedom.NONE;
    }
  }

  private void fix(String name, double value) {
    int leader = leaders[place(name)];
    if (fixed[leader] && given[leader] != value) {
      throw new BadInputException(
          name + " is tied to a parameter that is fixed at another value; fix only one of them");
    }
    give(name, "fixed at", value);
    fixed[leader] = true;
    freedoms[place(name)] = Freedom.NONE;
  }

  private void start(String name, double value) {
    int k = place(name);
    if (!fixed[leaders[k]] && (leaders[k] == k || Double.isNaN(given[leaders[k]]))) {
      give(name, "started at", value);
    }
  }

  /**
   * A shape's limit holds where the user has set none, nor a value or the other limit beyond it.
   */
  private void confine(int k, Interval domain) {
    if (Double.isInfinite(lower[k]) && upper[k] > domain.lower() && !(given[k] < domain.lower())) {
      lower[k] = domain.lower();
    }
    if (Double.isInfinite(upper[k]) && lower[k] < domain.upper() && !(given[k] > domain.upper())) {
      upper[k] = domain.upper();
    }
  }

  /** A constraint's value is a start, unless it is 0, where a width or a lifetime has no curve. */
  private void constrain(String name, ParameterSettings.Constraint constraint) {
    int leader = leaders[place(name)];
    freedoms[place(name)] = Freedom.NONE;
    if (constraint.isPoisson()) {
      confine(leader, Interval.of(0, Double.POSITIVE_INFINITY));
    }
    if (Double.isNaN(given[leader]) && constraint.value() != 0) {
      given[leader] = clamped(leader, constraint.value());
    }
  }

  private void give(String name, String how, double value) {
    int leader = leaders[place(name)];
    if (clamped(leader, value) != value) {
      throw new UnfittableException(
          name
              + " is "
              + how
              + " "
              + Numbers.text(value)
              + ", outside its limits "
              + Interval.of(lower[leader], upper[leader])
              + "; change the value or the limits");
    }
    given[leader] = value;
  }

  private double clamped(int k, double value) {
    return Math.max(lower[k], Math.min(upper[k], value));
  }

  private static boolean isZeroOrOpen(double limit) {
    return limit == 0 || Double.isInfinite(limit);
  }
}
