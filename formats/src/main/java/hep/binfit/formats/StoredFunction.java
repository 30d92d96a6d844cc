package hep.binfit.formats;

import hep.binfit.stats.Interval;
import hep.binfit.stats.fit.ParameterSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A function that a file keeps, such as the fit saved with a histogram, in binfit's terms.
 *
 * <pre>{@code
 * try (DataFile file = DataFile.open(Paths.get("fits.root"))) {
 *   Reading mass = file.read("mass");
 *   StoredFunction saved = file.functions(mass.object()).get(0);
 *   Model model = Model.parse(saved.model().get());
 *   FitResult again = Fitter.withDefaults().withParameters(saved.settings()).fit(mass.data(), model);
 * }
 * }</pre>
 */
public final class StoredFunction {
  private final String name;
  private final String type;
  private final String formula;
  private final Map<String, Double> values;
  private final ParameterSettings settings;
  private final List<Interval> range;

  /** A function that has no formula is given the empty text. */
  StoredFunction(
      String name,
      String type,
      String formula,
      Map<String, Double> values,
      ParameterSettings settings,
      List<Interval> range) {
    this.name = name;
    this.type = type;
    this.formula = formula;
    this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    this.settings = settings;
    this.range = Collections.unmodifiableList(new ArrayList<>(range));
  }

  /** Returns the name that the file gives it. */
  public String name() {
    return name;
  }

  /** Returns the file's own name for its class, such as {@code TF1}. */
  public String type() {
    return type;
  }

  /** Returns the text for {@code Model.parse}, unless the function was compiled code. */
  public Optional<String> model() {
    return formula.isEmpty() ? Optional.empty() : Optional.of(formula);
  }

  /** Returns the parameters' values by their names in the formula, in the file's order. */
  public Map<String, Double> values() {
    return values;
  }

  /** Returns the values as start values or fixed ones, with their limits. */
  public ParameterSettings settings() {
    return settings;
  }

  /** Returns where the function is defined: an interval for each axis, or none. */
  public List<Interval> range() {
    return range;
  }

  @Override
  public String toString() {
    return name + " (" + type + ")";
  }
}
