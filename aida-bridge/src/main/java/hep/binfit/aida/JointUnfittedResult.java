package hep.binfit.aida;

import hep.aida.IFitResult;
import hep.aida.IFunction;
import hep.binfit.stats.UnfittableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The result of a simultaneous fit whose data admit none. */
final class JointUnfittedResult extends UnfittedResult implements SimultaneousResult {
  private final List<IFitResult> sets = new ArrayList<>();

  JointUnfittedResult(UnfittableException refusal, JointInput input) {
    super(
        refusal,
        input.owner.methodName(),
        input.description(),
        input.all,
        input.owner.rules.snapshot(input.all),
        input.owner.functions);
    for (FitFunction own : input.functions) {
      sets.add(
          new UnfittedResult(
              refusal, fitMethodName(), dataDescription(), own, rules, input.owner.functions));
    }
  }

  @Override
  public List<IFitResult> sets() {
    return Collections.unmodifiableList(sets);
  }

  @Override
  public synchronized IFunction fittedFunction() {
    return sets.get(0).fittedFunction();
  }
}
