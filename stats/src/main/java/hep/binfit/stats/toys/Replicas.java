package hep.binfit.stats.toys;

import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.gof.TestResult;
import java.util.List;
import java.util.stream.Stream;

/** How to repeat one measurement under its hypothesis, and get its statistic again. */
interface Replicas {
  /** Simulates and analyses one data set. It fails the toy if there is no statistic. */
  double statistic(Toy toy);

  /** Says how the data are simulated. */
  String description();

  /** Returns the reasons to doubt that simulation. */
  List<Warning> warnings();

  /**
   * Returns a test's statistic as one of the observed test's, failing the toy if it is undefined.
   */
  static double statisticOf(TestResult result, TestResult observed, Toy toy) {
    result.whyUndefined().ifPresent(reason -> toy.fail("no-p-value", reason));
    if (result.isMerged()) {
      toy.fail("merged", "its bins were merged, and the data's were not");
    }
    return result.isPairStatistic()
        ? regrouped(result.statistic(), result.ndf(), observed.ndf())
        : result.statistic();
  }

  /**
   * Each toy groups its bins anew. This moves its pair statistic to the data's degrees of freedom.
   */
  static double regrouped(double statistic, int ndf, int observed) {
    return observed + (statistic - ndf) * Math.sqrt((double) observed / ndf);
  }

  /** Returns why a fit is not valid, without the advice on how to mend it. */
  static String causeOf(Estimates fit) {
    String status = fit.status().toString();
    Stream<Warning> named = fit.warnings().stream().filter(one -> one.code().equals(status));
    return Stream.concat(named, fit.warnings().stream())
        .findFirst()
        .map(Warning::cause)
        .orElse(status);
  }

  /** Says that constraints are drawn anew, as a clause to append, if there are any. */
  static String remeasuring(ParameterSettings settings) {
    return settings.constraints().isEmpty() ? "" : "; constraints measured anew";
  }
}
