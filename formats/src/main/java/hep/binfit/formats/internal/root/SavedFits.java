package hep.binfit.formats.internal.root;

import hep.binfit.formats.StoredFunction;
import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.FileAccess;
import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.formats.internal.root.streamed.NumberArray;
import hep.binfit.formats.internal.root.streamed.StreamedObject;
import hep.binfit.stats.Interval;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.text.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Turns TF1, TF2 and TF3 into formulas with values. Up to ROOT 5 a TF1 is its own TFormula. */
final class SavedFits {
  private SavedFits() {}

  /** Returns the object itself if it is a function, or else those that were fitted to it. */
  static List<StoredFunction> of(StreamedObject owner) {
    List<StreamedObject> items =
        Classes.isFunction(owner.className())
            ? Collections.singletonList(owner)
            : owner.itemsOf("fFunctions");
    return items.stream()
        .filter(item -> Classes.isFunction(item.className()))
        .map(item -> item.has("fNoper") ? ofRoot5(item) : ofRoot6(item))
        .collect(Collectors.toList());
  }

  private static StoredFunction ofRoot5(StreamedObject function) {
    NumberArray values = function.numbers("fParams");
    List<String> names =
        values.length() == 0
            ? Collections.emptyList()
            : strings(function.container("fNames"), values.length());
    return described(
        function,
        function.integer("fNoper") == 0
            ? FormulaText.ofCode(names)
            : FormulaText.ofRoot5(function.text("fTitle"), names),
        values);
  }

  private static StoredFunction ofRoot6(StreamedObject function) {
    if (!function.has("fFormula")) {
      StreamedObject parameters = function.object("fParams");
      Cursor names = parameters.container("fParNames");
      return described(
          function,
          FormulaText.ofCode(strings(names, names.int32())),
          parameters.doubles("fParameters"));
    }
    StreamedObject formula = function.object("fFormula");
    NumberArray values = formula.doubles("fClingParameters");
    String[] names = new String[Limits.PARAMETERS.check(values.length())];
    Arrays.setAll(names, i -> "p" + i);
    Cursor places = formula.container("fParams");
    for (int left = places.int32(); left > 0; left--) {
      String name = places.string();
      int place = places.int32();
      if (place < 0 || place >= names.length) {
        throw new Damage("the parameter '" + name + "' has no value");
      }
      names[place] = name;
    }
    return described(
        function, FormulaText.ofRoot6(formula.text("fFormula"), Arrays.asList(names)), values);
  }

  private static StoredFunction described(
      StreamedObject function, FormulaText formula, NumberArray stored) {
    NumberArray lower = function.doubles("fParMin");
    NumberArray upper = function.doubles("fParMax");
    Map<String, Double> values = new LinkedHashMap<>();
    ParameterSettings settings = ParameterSettings.NONE;
    for (int i = 0; i < formula.names.size(); i++) {
      if (formula.uses(i)) {
        String name = formula.names.get(i);
        values.put(name, stored.get(i));
        boolean limited = i < lower.length();
        settings =
            with(
                settings,
                name,
                stored.get(i),
                limited ? lower.get(i) : 0,
                limited ? upper.get(i) : 0);
      }
    }
    return FileAccess.get()
        .function(
            function.text("fName"),
            function.className(),
            normalised(function, formula.text),
            values,
            settings,
            range(function));
  }

  /** ROOT marks a fixed parameter by limits that are not 0 and leave no room. */
  private static ParameterSettings with(
      ParameterSettings settings, String name, double value, double lower, double upper) {
    if (!Double.isFinite(value)) {
      return settings; // as a failed fit leaves it
    }
    if (lower < upper) {
      return settings.withStart(name, value).withLimit(name, lower, upper);
    }
    return lower != 0 && upper != 0
        ? settings.withFixed(name, value)
        : settings.withStart(name, value);
  }

  private static String normalised(StreamedObject function, String formula) {
    boolean divided =
        !formula.isEmpty()
            && function.has("fNormalized")
            && function.number("fNormalized") != 0
            && function.number("fNormIntegral") != 0;
    return divided
        ? "(" + formula + ")/" + Decimals.text(function.number("fNormIntegral"))
        : formula;
  }

  private static List<Interval> range(StreamedObject function) {
    List<Interval> range = new ArrayList<>();
    for (int d = 0; d < Classes.dimensionOf(function.className()); d++) {
      double lower = function.number("f" + "XYZ".charAt(d) + "min");
      double upper = function.number("f" + "XYZ".charAt(d) + "max");
      if (!(lower < upper)) {
        return new ArrayList<>();
      }
      range.add(Interval.of(lower, upper));
    }
    return range;
  }

  private static List<String> strings(Cursor in, int count) {
    List<String> strings = new ArrayList<>();
    for (int left = Limits.PARAMETERS.check(count); left > 0; left--) {
      strings.add(in.string());
    }
    return strings;
  }
}
