package hep.binfit.aida;

import hep.aida.IFitResult;
import hep.aida.IFunction;
import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.JointResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** The result of a simultaneous fit that ran. */
final class JointFittedResult extends SolvedResult implements SimultaneousResult {
  private final List<FittedResult> sets = new ArrayList<>();

  JointFittedResult(JointResult fit, JointInput input, ParameterRules.Applied rules) {
    super(fit, input.owner.methodName(), input.description(), input.all, rules);
    for (int s = 0; s < input.inputs.size(); s++) {
      FitInput own = input.inputs.get(s);
      FitResult set = fit.sets().get(s);
      own.noteIgnored(set, fit);
      sets.add(
          new FittedResult(
              set, fitMethodName(), own, input.functions.get(s), rules, input.owner.functions));
    }
    if (input.options.noClone) {
      sets.forEach(FittedResult::writeToOriginal);
    }
  }

  @Override
  public List<IFitResult> sets() {
    return Collections.unmodifiableList(sets);
  }

  @Override
  public IFunction fittedFunction() {
    return sets.get(0).fittedFunction();
  }

  @Override
  List<Warning> ownWarnings() {
    return sets.stream()
        .flatMap(set -> set.ownWarnings().stream())
        .distinct()
        .collect(Collectors.toList());
  }

  @Override
  List<String> notes() {
    return sets.stream().flatMap(set -> set.notes().stream()).collect(Collectors.toList());
  }
}
