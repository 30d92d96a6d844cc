package hep.binfit.plugin.internal;

import hep.aida.IFitParameterSettings;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.binfit.aida.Binfit;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.model.Model;
import java.util.List;
import java.util.stream.Collectors;

/** What the user typed for one parameter. Every field may be empty. */
public final class ParameterEntry {
  public final String name;
  public final String value;
  public final boolean fixed;
  public final String lower;
  public final String upper;

  public ParameterEntry(String name, String value, boolean fixed, String lower, String upper) {
    this.name = name;
    this.value = value;
    this.fixed = fixed;
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns an entry for each of a model's parameters, keeping what was typed for its name. */
  public static List<ParameterEntry> of(String model, List<ParameterEntry> earlier) {
    return Model.parse(model).parameterNames().stream()
        .map(
            name ->
                earlier.stream()
                    .filter(entry -> entry.name.equals(name))
                    .findFirst()
                    .orElseGet(() -> new ParameterEntry(name, "", false, "", "")))
        .collect(Collectors.toList());
  }

  /** Returns a model as a function that holds the typed values. */
  static IFunction function(String model, List<ParameterEntry> entries) {
    IFunction function = Binfit.function(model);
    for (ParameterEntry entry : of(model, entries)) {
      double value = Words.number("the value of " + entry.name, entry.value, Double.NaN);
      if (!Double.isNaN(value)) {
        function.setParameter(entry.name, value);
      } else if (entry.fixed) {
        throw new BadInputException(entry.name + " is fixed but has no value; type one");
      }
    }
    return function;
  }

  void applyTo(IFitter fitter) {
    double from = Words.number("the minimum of " + name, lower, Double.NEGATIVE_INFINITY);
    double to = Words.number("the maximum of " + name, upper, Double.POSITIVE_INFINITY);
    if (from >= to) {
      throw new BadInputException("the minimum of " + name + " is not below its maximum; lower it");
    }
    IFitParameterSettings settings = fitter.fitParameterSettings(name);
    settings.setFixed(fixed);
    if (Double.isFinite(from)) {
      settings.setLowerBound(from);
    }
    if (Double.isFinite(to)) {
      settings.setUpperBound(to);
    }
  }
}
