package hep.binfit.aida;

import hep.binfit.aida.internal.Options;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.DataSet;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.Fitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sets of a simultaneous fit and its fitter's settings as they stand, in binfit's terms. */
final class JointInput {
  /** One set as the script gave it. */
  static final class Entry {
    final Object data;
    final Supplier<FitFunction> function;
    final @Nullable String options;

    Entry(Object data, Supplier<FitFunction> function, @Nullable String options) {
      this.data = data;
      this.function = function;
      this.options = options;
    }
  }

  final BinfitFitter owner;
  final Options options;
  final List<FitInput> inputs = new ArrayList<>();
  final List<FitFunction> functions = new ArrayList<>();

  /** The parameters of all sets. */
  final FitFunction all;

  /** The sets without their ranges, which a dead channel may make NaN. */
  private final DataSets whole;

  private final FitMethod method;

  JointInput(BinfitFitter owner, List<Entry> entries, List<String> shared, Options options) {
    this.owner = owner;
    this.options = options;
    FitMethod asked = owner.method();
    List<DataSet> each = new ArrayList<>();
    for (Entry entry : entries) {
      Options own = options.ofData().with(entry.options);
      FitInput input = FitInput.of(entry.data, own);
      FitFunction function = entry.function.get();
      function.checkDimension(input.data);
      inputs.add(input);
      functions.add(function);
      DataSet set =
          DataSet.of(input.data, function.model)
              .withName(entries.size() > 1 ? FitInput.nameOf(entry.data).trim() : "");
      set = own.sampling().map(set::withSampling).orElse(set);
      each.add(own.xErrors().map(set::withXErrors).orElse(set));
    }
    whole = DataSets.of(each).withShared(shared.toArray(new String[0]));
    all = FitFunction.joint(whole, functions);
    Set<FitMethod> methods =
        inputs.stream().map(input -> input.methodFor(asked)).collect(Collectors.toSet());
    if (methods.size() > 1) {
      throw new BadInputException(
          asked
              + " is for counts, and some sets are points; use the method binfit, which chooses for each set");
    }
    method = methods.iterator().next();
  }

  DataSets sets() {
    return whole.withSets(
        IntStream.range(0, inputs.size())
            .mapToObj(s -> whole.sets().get(s).withRange(inputs.get(s).range()))
            .collect(Collectors.toList()));
  }

  ParameterRules.Applied rules() {
    functions.forEach(FitFunction::checkValues);
    return owner.rules.applyTo(all, inputs.get(0).data, whole);
  }

  Fitter fitter(ParameterRules.Applied rules) {
    return owner.fitter(method, options, rules);
  }

  /** Returns the doubts about the options and the settings. */
  List<Warning> warnings(ParameterRules.Applied rules) {
    List<Warning> warnings = new ArrayList<>(rules.warnings);
    inputs.forEach(input -> warnings.addAll(input.warnings));
    return warnings;
  }

  String description() {
    return inputs.stream().map(input -> input.description).collect(Collectors.joining(" and "));
  }
}
