package hep.binfit.stats.toys;

import hep.binfit.stats.fit.ParameterSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parameter values from which toys are drawn, and what they mean for a toy's fit. */
final class Truth {
  private final Map<String, Double> values;

  Truth(Map<String, Double> values) {
    this.values = values;
  }

  static Truth of(List<String> names, double[] values) {
    Map<String, Double> byName = new LinkedHashMap<>();
    for (int k = 0; k < values.length; k++) {
      byName.put(names.get(k), values[k]);
    }
    return new Truth(byName);
  }

  /** Returns settings in which the free parameters start here. */
  ParameterSettings asStart(ParameterSettings settings) {
    ParameterSettings started = settings;
    for (Map.Entry<String, Double> value : values.entrySet()) {
      String name = value.getKey();
      boolean held = settings.fixed().containsKey(name) || settings.ties().containsKey(name);
      if (!held && Double.isFinite(value.getValue())) {
        started = started.withStart(name, value.getValue());
      }
    }
    return started;
  }

  /** A constraint is a measurement too, so each toy repeats it about the true value. */
  ParameterSettings remeasured(ParameterSettings settings, RandomStream random) {
    ParameterSettings drawn = settings;
    for (Map.Entry<String, ParameterSettings.Constraint> one : settings.constraints().entrySet()) {
      double sigma = one.getValue().sigma();
      double center = values.getOrDefault(one.getKey(), one.getValue().value());
      drawn = drawn.withConstraint(one.getKey(), center + sigma * random.gaussian(), sigma);
    }
    return drawn;
  }

  /** Says that constraints are drawn anew, as a clause to append, if there are any. */
  static String description(ParameterSettings settings) {
    return settings.constraints().isEmpty() ? "" : "; constraints measured anew";
  }
}
