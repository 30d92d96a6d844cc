package hep.binfit.plugin.internal;

import hep.aida.IFunction;
import hep.binfit.stats.model.Model;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Recognises the shapes that a plot's menu adds, and their sums, which have no catalog name. As
 * binfit's own they integrate exactly, whereas the drawn function repaints at each evaluation.
 */
final class MenuShapes {
  private static final List<String> SHAPES =
      Arrays.asList("g", "e", "p2", "p1", "p0", "moyal", "lorentzian");

  /** Each peak may be g or moyal, so the guesses double with every one. */
  private static final int MOST_PARAMETERS = 30;

  private MenuShapes() {}

  /** Returns a model with the function's parameters, and with its values at all these places. */
  static Optional<Model> modelOf(IFunction function, double[] places) {
    List<String> names =
        Stream.of(function.parameterNames())
            .map(name -> name.replaceFirst("(_\\d+)+$", ""))
            .collect(Collectors.toList());
    return names.isEmpty() || names.size() > MOST_PARAMETERS
        ? Optional.empty()
        : sums(names).map(Model::parse).filter(model -> agree(model, function, places)).findFirst();
  }

  private static Stream<String> sums(List<String> names) {
    return SHAPES.stream()
        .flatMap(
            shape -> {
              List<String> own = Model.parse(shape).parameterNames();
              if (Collections.indexOfSubList(names, own) != 0) {
                return Stream.empty();
              }
              List<String> rest = names.subList(own.size(), names.size());
              return rest.isEmpty() ? Stream.of(shape) : sums(rest).map(sum -> shape + "+" + sum);
            });
  }

  private static boolean agree(Model model, IFunction function, double[] places) {
    double[] values = function.parameters();
    // A term that is switched off could be any shape.
    for (int i = 0; i < values.length; i++) {
      if (values[i] == 0 && model.parameterNames().get(i).startsWith("amplitude")) {
        return false;
      }
    }
    return DoubleStream.of(places)
        .allMatch(
            x -> {
              double drawn = function.value(new double[] {x});
              return Math.abs(model.value(x, values) - drawn) <= 1e-10 * Math.abs(drawn);
            });
  }
}
