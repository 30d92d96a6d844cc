package hep.binfit.plots.internal.result;

import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.fit.PValueMethod;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.GofStatistic;
import hep.binfit.stats.gof.TestResult;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** What a goodness-of-fit statistic is called. Only a sum of squares is a χ². */
public final class StatisticName {
  private static final String CHI_SQUARE = "χ²";
  private static final String DEVIANCE = "Deviance";
  private static final String PAIR = "Pair statistic";
  private static final Set<FitMethod> LIKELIHOOD_RATIOS =
      EnumSet.of(
          FitMethod.BAKER_COUSINS,
          FitMethod.BOHM_ZECH,
          FitMethod.QUASI,
          FitMethod.BARLOW_BEESTON,
          FitMethod.DA);

  private StatisticName() {}

  /** Names a fit's {@link Estimates#chiSquare}, which may be that of a test and not its minimum. */
  public static String of(Estimates fit) {
    if (fit instanceof FitResult && ((FitResult) fit).isPairStatistic()) {
      return PAIR;
    } else if (fit.chiSquare() != fit.statistic()) {
      return fit.pValueMethod() == PValueMethod.CALIBRATED ? DEVIANCE : CHI_SQUARE;
    } else if (fit instanceof FitResult) {
      return ofMinimum((FitResult) fit);
    }
    Set<String> terms =
        ((JointResult) fit)
            .sets().stream().map(StatisticName::ofMinimum).collect(Collectors.toSet());
    return terms.size() == 1 ? terms.iterator().next() : "(Deviance + χ²)";
  }

  public static String of(TestResult result) {
    GofStatistic test = result instanceof GofResult ? ((GofResult) result).test() : null;
    return result.isPairStatistic()
        ? PAIR
        : test == GofStatistic.CALIBRATED || test == GofStatistic.BAKER_COUSINS
            ? DEVIANCE
            : CHI_SQUARE;
  }

  private static String ofMinimum(FitResult fit) {
    return LIKELIHOOD_RATIOS.contains(fit.method()) ? DEVIANCE : CHI_SQUARE;
  }
}
