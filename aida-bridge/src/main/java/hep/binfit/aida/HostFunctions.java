package hep.binfit.aida;

import hep.aida.IAnalysisFactory;
import hep.aida.IFunction;
import hep.aida.IFunctionFactory;
import hep.aida.IManagedObject;
import hep.aida.IModelFunction;
import hep.aida.IRangeSet;
import hep.binfit.aida.internal.FunctionDisplay;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.model.Model;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns function strings and the host's functions into models, and fitted models into the host's
 * functions.
 */
final class HostFunctions {
  private static final String SHAPE = "\\s*+(?:g2|g|e|moyal|lorentzian|p\\d)\\s*+";

  /** A sum of the shapes that JAIDA and binfit share. */
  private static final Pattern SHARED =
      Pattern.compile(SHAPE + "(?:\\+" + SHAPE + ")*+", Pattern.CASE_INSENSITIVE);

  private static final Pattern CATALOG_CODELET = Pattern.compile("codelet:([^:]*):\\s*catalog\\s*");

  private final IAnalysisFactory aida;

  /** A loop over channels gives the same text again and again. */
  private Map.@Nullable Entry<String, FitFunction> lastParsed;

  HostFunctions(IAnalysisFactory aida) {
    this.aida = aida;
  }

  FitFunction of(@Nullable String text) {
    if (text == null) {
      throw new BadInputException("the model is null; give one such as g+p1");
    }
    Map.Entry<String, FitFunction> last = lastParsed;
    if (last != null && text.equals(last.getKey())) {
      return last.getValue();
    }
    boolean shared = SHARED.matcher(text).matches();
    if (!shared && namesUsersFunctions(text)) {
      return of(factory().createFunctionByName(text.trim(), text));
    }
    Model model = Model.parse(text);
    FitFunction parsed =
        shared ? FitFunction.ofCatalog(text, model, catalogDefaults(model)) : FitFunction.of(model);
    lastParsed = new AbstractMap.SimpleImmutableEntry<>(text, parsed);
    return parsed;
  }

  FitFunction of(@Nullable IFunction function) {
    FitFunction taken = asItStands(function);
    taken.checkValues();
    return taken;
  }

  /** Takes a function even if its values are not finite, as those from an empty histogram are. */
  FitFunction asItStands(@Nullable IFunction function) {
    if (function == null) {
      throw new BadInputException(
          "the function is null; give an IFunction, or a model such as g+p1");
    }
    IFunction behind = FunctionDisplay.current().behind(function);
    if (behind instanceof BinfitFunction) {
      return ((BinfitFunction) behind).toFitFunction();
    }
    if (function instanceof IModelFunction && ((IModelFunction) function).isNormalized()) {
      throw new BadInputException(
          "the function is normalized, but binfit fits the number of events too; call normalize(false) on it");
    }
    double[] values = function.parameters().clone();
    List<String> names = Arrays.asList(function.parameterNames().clone());
    FitFunction.checkCount(values, names);
    FitFunction shapes = namedShapes(function, values);
    if (shapes != null) {
      double[] defaults = shapes.values();
      double[] chosen = new double[values.length];
      Arrays.setAll(chosen, i -> values[i] == defaults[i] ? Double.NaN : values[i]);
      return new FitFunction(shapes.model, names, function, values, chosen);
    }
    return FitFunction.of(function, nameOf(function), names, evaluator(function));
  }

  /** Returns a new function at a fit's values: the host's own where it can make one. */
  IFunction fitted(FitFunction function, Model model, double[] values, Range range) {
    IFunction original = function.original;
    String name =
        (original == null ? function.model.text() : nameOf(original)).replace('/', ' ')
            + " "
            + BridgeResult.ENGINE
            + " fit";
    IFunction made = hostCopy(name, function);
    if (made != null && made.numberOfParameters() == values.length) {
      made.setParameters(values.clone());
      if (agree(made, model, values)) {
        setRange(made, range);
        return made;
      }
    }
    made = new BinfitFunction(FitFunction.of(model), function.names, this);
    made.setTitle(name);
    made.setParameters(values);
    return made;
  }

  IFunctionFactory factory() {
    return aida.createFunctionFactory(null);
  }

  private @Nullable IFunction hostCopy(String name, FitFunction function) {
    IFunction original = function.original;
    String text = function.model.text();
    if (original instanceof BinfitFunction
        || (original == null && !SHARED.matcher(text).matches())) {
      return null;
    }
    try {
      IFunctionFactory factory = factory();
      return factory.cloneFunction(
          name, original == null ? factory.createFunctionByName(name, text) : original);
    } catch (RuntimeException e) {
      // JAIDA throws NullPointerException for a shape that it lacks or a class that it cannot copy.
      return null;
    }
  }

  private static void setRange(IFunction function, Range range) {
    for (int axis = 0; function instanceof IModelFunction && axis < function.dimension(); axis++) {
      IRangeSet set = ((IModelFunction) function).normalizationRange(axis);
      List<Interval> intervals = range.intervals(axis);
      set.excludeAll();
      (intervals.isEmpty() ? Collections.singletonList(Interval.ALL) : intervals)
          .forEach(interval -> set.include(interval.lower(), interval.upper()));
    }
  }

  /** Tells whether a sum needs functions that the user added to the host's catalog. */
  private boolean namesUsersFunctions(String text) {
    List<String> catalog = Arrays.asList(factory().catalog().list());
    // JAIDA lists landau but cannot make it.
    return Stream.of(text.split("\\+", -1))
        .map(String::trim)
        .allMatch(
            term ->
                SHARED.matcher(term).matches()
                    || (catalog.contains(term) && !term.equals("landau")));
  }

  private @Nullable FitFunction namedShapes(IFunction function, double[] values) {
    Matcher codelet = CATALOG_CODELET.matcher(codeletOf(function));
    if (!codelet.matches() || !SHARED.matcher(codelet.group(1)).matches()) {
      return null;
    }
    FitFunction shapes = of(codelet.group(1));
    return shapes.names.size() == values.length && agree(function, shapes.model, values)
        ? shapes
        : null;
  }

  /** A codelet is only a claim, so compare values. One of the parameters is where a peak is. */
  private static boolean agree(IFunction function, Model model, double[] values) {
    boolean same = function.dimension() == model.dimension();
    double[] x = new double[model.dimension()];
    boolean comparable = DoubleStream.of(values).allMatch(Double::isFinite);
    for (int i = 0; comparable && same && i < values.length; i++) {
      double shift = 0.37 * values[(i + 1) % values.length];
      for (int d = 0; d < x.length; d++) {
        x[d] = values[(i + 2 * d) % values.length] + shift;
      }
      double theirs = function.value(x);
      double ours = model.value(x, values);
      same = !(Math.abs(theirs - ours) > 1e-6 * Math.abs(ours) + 1e-200);
    }
    return same;
  }

  /** Every default of JAIDA's catalog is 1, but for the Gaussians' means. */
  private static double[] catalogDefaults(Model shapes) {
    return Stream.of(shapes.text().split("\\+", -1))
        .flatMapToDouble(
            shape ->
                Model.parse(shape).parameterNames().stream()
                    .mapToDouble(name -> shape.startsWith("g") && name.startsWith("mean") ? 0 : 1))
        .toArray();
  }

  /** Only a script is sure to be copied faithfully; any other function is borrowed. */
  private ForeignFunction evaluator(IFunction function) {
    return codeletOf(function).contains(":verbatim:jel")
        ? ForeignFunction.owning(factory().cloneFunction("copy", function))
        : ForeignFunction.borrowing(function);
  }

  private static String codeletOf(IFunction function) {
    try {
      return String.valueOf(function.codeletString());
    } catch (UnsupportedOperationException e) {
      return "";
    }
  }

  private static String nameOf(IFunction function) {
    String name =
        function instanceof IManagedObject ? ((IManagedObject) function).name() : function.title();
    return name == null || name.isEmpty() ? "function" : name;
  }
}
