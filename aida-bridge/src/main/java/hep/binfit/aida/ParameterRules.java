package hep.binfit.aida;

import hep.aida.IFitter;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.param.Parameters;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A fitter's parameter settings and constraints, and their translation for one function. */
final class ParameterRules {
  private final IFitter stock;

  /** Constraints set under one of binfit's methods. The host's fitter holds the others. */
  private final List<String> own = new ArrayList<>();

  ParameterRules(IFitter stock) {
    this.stock = stock;
  }

  void addConstraint(String expression) {
    own.add(new Constraint(expression).expression);
  }

  String[] constraints() {
    String[] hosts = stock.constraints();
    return own.isEmpty()
        ? hosts
        : Stream.concat(Stream.of(hosts), own.stream()).toArray(String[]::new);
  }

  void resetConstraints() {
    stock.resetConstraints();
    own.clear();
  }

  void handConstraintsToHost() {
    for (String expression : own) {
      if (new Constraint(expression).other == null) {
        throw new BadInputException(
            "only binfit's methods take the constraint '"
                + expression
                + "'; call resetConstraints() first");
      }
    }
    while (!own.isEmpty()) {
      stock.setConstraint(own.get(0));
      own.remove(0);
    }
  }

  boolean isHeld(String parameter) {
    return stock.fitParameterSettings(parameter).isFixed()
        || Stream.of(constraints())
            .map(Constraint::new)
            .anyMatch(c -> c.isEquality() && c.parameter.equals(parameter));
  }

  void applyEqualities(FitFunction function, double[] values) {
    Applied applied = new Applied(function, constraints());
    for (String expression : applied.constraints) {
      applied.constrain(new Constraint(expression));
    }
    Parameters parameters = new Parameters(function.model.parameterNames(), applied.settings);
    double[] given = parameters.given();
    double[] free = values.clone();
    Arrays.setAll(values, k -> parameters.isFixed(k) ? given[k] : free[parameters.leader(k)]);
  }

  /** Returns the rules as they stand, not yet translated. */
  Applied snapshot(FitFunction function) {
    Applied applied = new Applied(function, constraints());
    for (String name : stock.listParameterSettings()) {
      applied.copies.add(new SettingsCopy(stock.fitParameterSettings(name)));
    }
    return applied;
  }

  Applied applyTo(FitFunction function, Data data, Object source) {
    Applied applied = snapshot(function);
    for (String expression : applied.constraints) {
      applied.constrain(new Constraint(expression));
    }
    for (SettingsCopy copy : applied.copies) {
      applied.limit(copy, source);
    }
    applied.start(function.starts(data));
    return applied;
  }

  /** The rules as they stood for one fit. */
  static final class Applied {
    final String[] constraints;
    final List<SettingsCopy> copies = new ArrayList<>();
    final List<Warning> warnings = new ArrayList<>();
    ParameterSettings settings = ParameterSettings.NONE;
    final FitFunction function;
    private final boolean[] held;

    private Applied(FitFunction function, String[] constraints) {
      this.function = function;
      this.constraints = constraints;
      held = new boolean[function.names.size()];
    }

    private void constrain(Constraint constraint) {
      int index = find(constraint.parameter);
      int other = constraint.other == null ? index : find(constraint.other);
      if (index < 0 || other < 0) {
        return;
      }
      String name = function.modelName(index);
      if (constraint.other != null) {
        settings = settings.withTie(name, function.modelName(other));
      } else {
        settings =
            constraint.isEquality()
                ? settings.withFixed(name, constraint.value)
                : settings.withConstraint(name, constraint.value, constraint.sigma);
      }
      held[index] |= constraint.isEquality();
    }

    private void limit(SettingsCopy copy, Object source) {
      int index = copy.isFixed() || copy.isBound() ? find(copy.name()) : -1;
      if (index < 0 || held[index]) {
        return;
      }
      String name = function.modelName(index);
      held[index] = copy.isFixed();
      settings =
          copy.isFixed()
              ? settings.withFixed(name, valueToFix(index, source))
              : settings.withLimit(name, copy.lowerBound(), copy.upperBound());
    }

    private double valueToFix(int index, Object source) {
      double value = function.valueToFix(index, source);
      if (function.lacksValue(index)) {
        warnings.add(
            Doubt.FIXED_AT_DEFAULT.because(
                function.names.get(index)
                    + " is fixed but was given no value, so it stays at "
                    + Numbers.text(value)));
      }
      return value;
    }

    private void start(double[] starts) {
      for (int i = 0; i < starts.length; i++) {
        if (!held[i] && !Double.isNaN(starts[i])) {
          settings = settings.withStart(function.modelName(i), withinBounds(i, starts[i]));
        }
      }
    }

    /**
     * A function's value may be older than the bounds, and the host's fitter moves it inside too.
     */
    private double withinBounds(int index, double start) {
      for (SettingsCopy copy : copies) {
        if (function.original != null && copy.name().equals(function.names.get(index))) {
          return Math.max(copy.lowerBound(), Math.min(copy.upperBound(), start));
        }
      }
      return start;
    }

    /**
     * Returns a parameter's index, or -1. One fitter may serve several functions, so a name that
     * this one lacks is refused only if it looks like a slip: "sigmma", but not "sigma_1" or "p2".
     */
    private int find(String name) {
      int index = function.names.indexOf(name);
      if (index < 0) {
        if (Spelling.nearest(name, function.names)
                .filter(near -> !stem(near).equals(stem(name)))
                .isPresent()
            && name.length() > 2) {
          throw Spelling.unknown("parameter", name, function.names);
        }
        warnings.add(
            Doubt.UNUSED_SETTING.because(
                "the fitter has a setting or constraint for "
                    + name
                    + ", which was not applied: the function's parameters are "
                    + String.join(", ", function.names)));
      }
      return index;
    }

    private static String stem(String name) {
      return name.replaceFirst("_?\\d+$", "");
    }
  }
}
