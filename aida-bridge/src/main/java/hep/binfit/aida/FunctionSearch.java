package hep.binfit.aida;

import hep.aida.IBaseHistogram;
import hep.aida.IDataPointSet;
import hep.aida.IFunction;
import hep.binfit.aida.internal.Options;
import hep.binfit.aida.internal.ScriptTerms;
import hep.binfit.aida.internal.WarningLog;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.search.Search;
import hep.binfit.stats.search.SearchFormula;
import hep.binfit.stats.search.SearchResult;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A search whose models are AIDA functions, and its result as a point set. */
final class FunctionSearch {

  final Search search;

  /** The scanned parameter under the name that the search knows it by. */
  final String scanned;

  /** The null's values start its fit, and the alternative's stay, but for the scanned one. */
  FunctionSearch(HostFunctions host, IFunction nullModel, IFunction alternative, String parameter) {
    FitFunction first = host.of(nullModel);
    FitFunction second = host.of(alternative);
    Search plain = Search.between(first.model, second.model);
    List<List<String>> names = plain.parameterNames();
    scanned = names.get(1).get(second.indexOf(parameter));
    double[] starts = first.chosen();
    for (int k = 0; k < starts.length; k++) {
      plain = Double.isNaN(starts[k]) ? plain : plain.withStart(names.get(0).get(k), starts[k]);
    }
    double[] values = second.values();
    for (int k = 0; k < values.length; k++) {
      String name = names.get(1).get(k);
      // A scripted function is born with an amplitude of 0, which the search is to drop.
      boolean unset = Double.isNaN(values[k]) || (values[k] == 0 && dependsOnScale(second, k));
      plain = unset || name.equals(scanned) ? plain : plain.withFixed(name, values[k]);
    }
    search = plain;
  }

  /** Returns the search as an option string asks for it. */
  Search with(@Nullable String options) {
    String formula = Options.knowing("formula").with(options).value("formula");
    return formula == null ? search : search.withFormula(SearchFormula.parse(formula));
  }

  static SearchResult run(IBaseHistogram data, Search search, Scan scan) {
    if (data == null) {
      throw new BadInputException("the data are null; give a histogram or a cloud");
    }
    SearchResult result = ScriptTerms.inRefusalOf(() -> search.run(FromAida.data(data), scan));
    WarningLog.report("search", "print a search's result to see all of its own", result.warnings());
    return result;
  }

  /** Returns T over the scan, with the result's numbers in the annotation. */
  static IDataPointSet toPoints(ToAida host, String name, SearchResult result) {
    IDataPointSet points = host.points(name, result.points());
    Map<String, Object> items = new LinkedHashMap<>();
    items.put("valid", result.isValid());
    items.put("best", result.best());
    items.put("statistic", result.statistic());
    items.put("eta", result.bestFit().eta());
    items.put("localPValue", result.localPValue());
    items.put("localSigma", result.localSigma());
    items.put("expectedUpcrossings", result.expectedUpcrossings());
    items.put("formula", result.search().formula());
    items.put("pValue", result.pValue());
    items.put("pValueError", result.pValueError());
    items.put("sigma", result.sigma());
    items.put(
        "warnings", result.warnings().stream().map(Warning::code).collect(Collectors.joining(" ")));
    items.put("summary", ScriptTerms.of(result.toString()));
    items.forEach((key, value) -> points.annotation().addItem(key, value.toString()));
    return points;
  }

  /** Tells whether the function is in proportion to a parameter, wherever that can be tried. */
  private static boolean dependsOnScale(FitFunction function, int parameter) {
    double[] x = new double[function.model.dimension()];
    Arrays.fill(x, 1);
    double[] values = new double[function.names.size()];
    Arrays.fill(values, 1);
    Model model = function.model.spanning(0, 2);
    double once = model.value(x, values);
    values[parameter] = 2;
    return once != 0 && model.value(x, values) == 2 * once;
  }
}
