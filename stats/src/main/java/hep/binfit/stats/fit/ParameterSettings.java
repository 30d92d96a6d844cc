package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * What is known about parameters before a fit, by name: start values, fixed values, limits, ties
 * and Gaussian constraints. Immutable. A name that the model lacks is refused by the fit.
 *
 * <pre>{@code
 * ParameterSettings known = ParameterSettings.NONE.withFixed("mean", 125).withConstraint("sigma", 2, 0.1);
 * Fitter fitter = Fitter.withDefaults().withParameters(known);
 * }</pre>
 */
public final class ParameterSettings {
  /** Nothing: every parameter is free, and starts where the data suggest. */
  public static final ParameterSettings NONE =
      new ParameterSettings(
          Collections.emptyMap(),
          Collections.emptyMap(),
          Collections.emptyMap(),
          Collections.emptyMap(),
          Collections.emptyMap());

  /** An outside measurement of a parameter. */
  public static final class Constraint {
    private final double value;
    private final double sigma;

    private final boolean poisson;

    private Constraint(double value, double sigma, boolean poisson) {
      this.poisson = poisson;
      this.value = value;
      this.sigma = sigma;
    }

    /** Returns the measured value. */
    public double value() {
      return value;
    }

    /** Returns its standard deviation. */
    public double sigma() {
      return sigma;
    }

    /**
     * Tells whether it is a Poisson count of value / sigma^2, whose mean is the parameter /
     * sigma^2. Otherwise it is Gaussian.
     */
    public boolean isPoisson() {
      return poisson;
    }

    @Override
    public String toString() {
      return value + ":" + sigma;
    }
  }

  private final Map<String, Double> starts;
  private final Map<String, Double> fixed;
  private final Map<String, Interval> limits;
  private final Map<String, String> ties;
  private final Map<String, Constraint> constraints;

  private ParameterSettings(
      Map<String, Double> starts,
      Map<String, Double> fixed,
      Map<String, Interval> limits,
      Map<String, String> ties,
      Map<String, Constraint> constraints) {
    this.starts = starts;
    this.fixed = fixed;
    this.limits = limits;
    this.ties = ties;
    this.constraints = constraints;
  }

  /** Returns these settings with a start value, which wins over the one from the data. */
  public ParameterSettings withStart(String name, double value) {
    checkFinite("start value", name, value);
    return new ParameterSettings(plus(starts, name, value), fixed, limits, ties, constraints);
  }

  /** Returns these settings with a parameter fixed at a value. */
  public ParameterSettings withFixed(String name, double value) {
    checkFinite("fixed value", name, value);
    return new ParameterSettings(starts, plus(fixed, name, value), limits, ties, constraints);
  }

  /** Returns these settings with limits on a parameter. An infinite end is no limit. */
  public ParameterSettings withLimit(String name, double lower, double upper) {
    if (!(lower < upper)) {
      String message =
          "the limits of "
              + name
              + ", "
              + Numbers.text(lower)
              + " to "
              + Numbers.text(upper)
              + ", leave no room; give the lower one first, or fix the parameter";
      throw lower > upper ? new BadInputException(message) : new UnfittableException(message);
    }
    return new ParameterSettings(
        starts, fixed, plus(limits, name, Interval.of(lower, upper)), ties, constraints);
  }

  /** Returns these settings with one parameter always equal to another. */
  public ParameterSettings withTie(String name, String other) {
    if (name.equals(other)) {
      throw new BadInputException(name + " is tied to itself; name another parameter");
    }
    String earlier = ties.get(name);
    if (earlier != null && !earlier.equals(other)) {
      throw new BadInputException(
          name + " is tied to " + earlier + " already; tie " + other + " to " + name + " instead");
    }
    return new ParameterSettings(starts, fixed, limits, plus(ties, name, other), constraints);
  }

  /** Returns these settings with ((parameter - value) / sigma)^2 added to the statistic. */
  public ParameterSettings withConstraint(String name, double value, double sigma) {
    checkFinite("constraint", name, value);
    if (!(sigma > 0) || Double.isInfinite(sigma)) {
      throw new BadInputException(
          "the constraint on "
              + name
              + " has the width "
              + Numbers.text(sigma)
              + "; give a positive one, or fix the parameter");
    }
    return new ParameterSettings(
        starts, fixed, limits, ties, plus(constraints, name, new Constraint(value, sigma, false)));
  }

  /**
   * Returns these settings with an outside count, whose Poisson mean is the parameter times a
   * factor.
   */
  public ParameterSettings withPoissonConstraint(String name, double count, double factor) {
    if (!(count >= 0 && factor > 0 && Double.isFinite(count + factor))) {
      throw new BadInputException(
          "the constraint on "
              + name
              + " has the count "
              + Numbers.text(count)
              + " and the factor "
              + Numbers.text(factor)
              + "; give a positive factor and no negative count");
    }
    return new ParameterSettings(
        starts,
        fixed,
        limits,
        ties,
        plus(constraints, name, new Constraint(count / factor, 1 / Math.sqrt(factor), true)));
  }

  /** Returns these settings, and others for all that these leave open. */
  ParameterSettings over(ParameterSettings others) {
    Map<String, Double> allStarts = new LinkedHashMap<>(others.starts);
    Map<String, Double> allFixed = new LinkedHashMap<>(others.fixed);
    Map<String, Interval> allLimits = new LinkedHashMap<>(others.limits);
    Map<String, Constraint> allConstraints = new LinkedHashMap<>(others.constraints);
    limits.forEach(
        (name, within) ->
            allStarts.computeIfPresent(
                name, (key, value) -> Math.max(within.lower(), Math.min(within.upper(), value))));
    allLimits.entrySet().removeIf(limit -> fixed.containsKey(limit.getKey()));
    allFixed.keySet().removeAll(ties.keySet());
    allStarts.putAll(starts);
    allFixed.putAll(fixed);
    allLimits.putAll(limits);
    allConstraints.putAll(constraints);
    return new ParameterSettings(
        Collections.unmodifiableMap(allStarts),
        Collections.unmodifiableMap(allFixed),
        Collections.unmodifiableMap(allLimits),
        ties,
        Collections.unmodifiableMap(allConstraints));
  }

  /** Returns the start values. */
  public Map<String, Double> starts() {
    return starts;
  }

  /** Returns the fixed values. */
  public Map<String, Double> fixed() {
    return fixed;
  }

  /** Returns the limits. */
  public Map<String, Interval> limits() {
    return limits;
  }

  /** Returns, for each tied parameter, the one that it equals. */
  public Map<String, String> ties() {
    return ties;
  }

  /** Returns the constraints. */
  public Map<String, Constraint> constraints() {
    return constraints;
  }

  /** Returns every name that these settings mention. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>(starts.keySet());
    names.addAll(fixed.keySet());
    names.addAll(limits.keySet());
    names.addAll(ties.keySet());
    names.addAll(ties.values());
    names.addAll(constraints.keySet());
    return names;
  }

  @Override
  public String toString() {
    return "start "
        + starts
        + ", fixed "
        + fixed
        + ", limits "
        + limits
        + ", ties "
        + ties
        + ", constraints "
        + constraints;
  }

  private static void checkFinite(String what, String name, double value) {
    if (!Double.isFinite(value)) {
      throw new UnfittableException(
          "the " + what + " of " + name + " is " + Numbers.text(value) + "; give a finite number");
    }
  }

  private static <V> Map<String, V> plus(Map<String, V> map, String name, V value) {
    Map<String, V> next = new LinkedHashMap<>(map);
    next.put(name, value);
    return Collections.unmodifiableMap(next);
  }
}
