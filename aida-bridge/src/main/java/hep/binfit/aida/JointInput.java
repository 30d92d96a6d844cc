package hep.binfit.aida;

import hep.aida.IFitResult;
import hep.aida.IFunction;
import hep.binfit.aida.internal.Options;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.DataSet;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.JointResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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

  final Options options;
  final DataSets sets;

  private final SwitchingFitter host;
  private final List<FitInput> inputs = new ArrayList<>();
  private final List<FitFunction> functions = new ArrayList<>();
  private final FitFunction all;
  private final FitMethod method;

  JointInput(SwitchingFitter host, List<Entry> entries, List<String> shared, Options options) {
    this.host = host;
    this.options = options;
    FitMethod asked = host.method();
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
              .withName(entries.size() > 1 ? FitInput.nameOf(entry.data).trim() : "")
              .withRange(input.range);
      set = own.sampling().map(set::withSampling).orElse(set);
      each.add(own.xErrors().map(set::withXErrors).orElse(set));
    }
    sets = DataSets.of(each).withShared(shared.toArray(new String[0]));
    all = FitFunction.joint(sets, functions);
    Set<FitMethod> methods =
        inputs.stream().map(input -> input.methodFor(asked)).collect(Collectors.toSet());
    if (methods.size() > 1) {
      throw new BadInputException(
          asked
              + " is for counts, and some sets are points; use the method binfit, which chooses for each set");
    }
    method = methods.iterator().next();
  }

  ParameterRules.Applied rules() {
    functions.forEach(FitFunction::checkValues);
    return host.rules.applyTo(all, inputs.get(0).data, sets);
  }

  Fitter fitter(ParameterRules.Applied rules) {
    return host.fitter(method, options, rules);
  }

  /** Returns the doubts about the options and the settings. */
  List<Warning> warnings(ParameterRules.Applied rules) {
    List<Warning> warnings = new ArrayList<>(rules.warnings);
    inputs.forEach(input -> warnings.addAll(input.warnings));
    return warnings;
  }

  SimultaneousResult fit() {
    try {
      ParameterRules.Applied rules = rules();
      return new Solved(fitter(rules).fit(sets), rules);
    } catch (UnfittableException e) {
      return new Unsolved(e);
    }
  }

  private String description() {
    return inputs.stream().map(input -> input.description).collect(Collectors.joining(" and "));
  }

  private static <T> T partOf(List<T> parts, int set) {
    if (set < 0 || set >= parts.size()) {
      throw new BadInputException(
          "there is no set " + set + "; give one from 0 to " + (parts.size() - 1));
    }
    return parts.get(set);
  }

  private final class Solved extends SolvedResult implements SimultaneousResult {
    private final List<FittedResult> parts = new ArrayList<>();

    Solved(JointResult fit, ParameterRules.Applied rules) {
      super(fit, host.fitMethodName(), description(), all, rules);
      for (FitResult set : fit.sets()) {
        int s = parts.size();
        FitFunction own = functions.get(s);
        parts.add(
            new FittedResult(set, host.fitMethodName(), inputs.get(s), own, rules, host.functions));
      }
      if (options.noClone) {
        parts.forEach(FittedResult::writeToOriginal);
      }
    }

    @Override
    public IFitResult part(int set) {
      return partOf(parts, set);
    }

    @Override
    public IFunction fittedFunction() {
      return part(0).fittedFunction();
    }

    @Override
    FitResult details() {
      throw new BadInputException(
          "this fit is of several sets; pass one part(set) of it, or pass it to Binfit.details as a SimultaneousResult");
    }

    @Override
    List<Warning> ownWarnings() {
      return parts.stream()
          .flatMap(part -> part.ownWarnings().stream())
          .distinct()
          .collect(Collectors.toList());
    }

    @Override
    List<Warning> notes() {
      return parts.stream().flatMap(part -> part.notes().stream()).collect(Collectors.toList());
    }
  }

  private final class Unsolved extends UnfittedResult implements SimultaneousResult {
    private final List<IFitResult> parts = new ArrayList<>();

    Unsolved(UnfittableException refusal) {
      super(
          refusal,
          host.fitMethodName(),
          description(),
          all,
          host.rules.snapshot(all),
          host.functions);
      for (FitFunction own : functions) {
        parts.add(
            new UnfittedResult(
                refusal, host.fitMethodName(), description(), own, rules, host.functions));
      }
    }

    @Override
    public IFitResult part(int set) {
      return partOf(parts, set);
    }

    @Override
    public synchronized IFunction fittedFunction() {
      return part(0).fittedFunction();
    }
  }
}
