package hep.binfit.plugin;

import hep.aida.IFunction;
import hep.aida.IManagedObject;
import hep.binfit.aida.internal.FunctionDisplay;
import hep.binfit.plugin.internal.Report;
import hep.binfit.stats.fit.FitResult;
import jas.hist.Fittable1DFunction;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import org.freehep.jas.extension.aida.function.FunctionWrapper;

/** Puts a fit's errors, statistic and p-value into the statistics box of its function. */
final class StatisticsBox extends FunctionDisplay {
  static void install() {
    // Better to fail now than in a script's fit, if this JAS3 lacks the class.
    Objects.requireNonNull(FittedFunction.class.getSuperclass());
    FunctionDisplay.use(new StatisticsBox());
  }

  @Override
  public IFunction showing(IFunction fitted, FitResult result) {
    IFunction inner =
        fitted instanceof FunctionWrapper ? ((FunctionWrapper) fitted).function() : fitted;
    FittedFunction shown = new FittedFunction(inner);
    FinishedFit.attach(shown, result);
    return (IFunction) (FunctionWrapper) shown;
  }

  @Override
  public void update(IFunction original, FitResult result) {
    if (original instanceof Fittable1DFunction) {
      FinishedFit.attach((Fittable1DFunction) original, result);
    }
  }

  @Override
  public IFunction behind(IFunction shown) {
    Object function = shown;
    return function instanceof FittedFunction ? ((FittedFunction) function).function() : shown;
  }

  /** JAS3's function, with binfit's lines for as long as it holds one of binfit's fits. */
  private static final class FittedFunction extends FunctionWrapper {
    FittedFunction(IFunction function) {
      super(function);
    }

    /** JAS3 takes the legend from a managed object's name, which binfit's own functions lack. */
    @Override
    public String getTitle() {
      return function() instanceof IManagedObject ? super.getTitle() : function().title();
    }

    @Override
    public String[] getStatisticNames() {
      Map<String, String> lines = lines();
      return lines.isEmpty() ? super.getStatisticNames() : lines.keySet().toArray(new String[0]);
    }

    @Override
    public Object getExtendedStatistic(String name) {
      String line = lines().get(name);
      return line == null ? super.getExtendedStatistic(name) : line;
    }

    private Map<String, String> lines() {
      Object fit = getFit();
      return fit instanceof FinishedFit
          ? Report.statisticsBox(((FinishedFit) fit).result, function().parameterNames())
          : Collections.emptyMap();
    }
  }
}
