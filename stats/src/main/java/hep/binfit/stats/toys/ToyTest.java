package hep.binfit.stats.toys;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.gof.Comparison;
import hep.binfit.stats.gof.ComparisonResult;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.GoodnessOfFit;
import hep.binfit.stats.gof.TestResult;
import hep.binfit.stats.internal.simulate.SystematicShifts;
import hep.binfit.stats.model.Model;
import java.util.Collections;
import java.util.function.BiFunction;

/**
 * The p-value of a fit, a goodness-of-fit test or a comparison, from toys that are analysed as the
 * data were. Unlike the chi-square distribution, it holds for sparse data. Immutable.
 *
 * <pre>{@code
 * double p = ToyTest.of(fit).run(Toys.of(10_000)).pValue();
 * }</pre>
 */
public final class ToyTest implements Experiment {
  static final String STATISTIC = "statistic";
  static final String EXCEEDING = "exceeding";

  private static final int BINS = 200;

  /** Counts are discrete, so toys tie with the data. Rounding must not break such a tie. */
  private static final double TIE = 1e-7;

  private final Replicas replicas;
  private final double observed;
  private final double asymptotic;
  private final Axis axis;

  private ToyTest(Replicas replicas, double observed, int ndf, double asymptotic) {
    if (ndf < 1) {
      throw new BadInputException(
          "no degree of freedom is left to test with toys; fix a parameter, or use more bins");
    }
    this.replicas = replicas;
    this.observed = observed;
    this.asymptotic = asymptotic;
    axis = Axis.uniform(BINS, 0, 10 * Math.ceil((ndf + 10 * Math.sqrt(2.0 * ndf) + 10) / 10));
  }

  /** Returns the test of a fit to bins or points. */
  public static ToyTest of(FitResult fit) {
    if (fit.fitter().hasSystematics()) {
      throw new BadInputException("the toys need the fit's systematic covariance; give it too");
    }
    check(fit);
    return new ToyTest(
        new FitReplicas(fit, Collections.singletonList(fit), null),
        fit.chiSquare(),
        fit.ndf(),
        fit.pValue());
  }

  /** Returns the test of a simultaneous fit to bins and points. */
  public static ToyTest of(JointResult fit) {
    if (fit.sets().stream().anyMatch(set -> set.fitter().hasSystematics())) {
      throw new BadInputException(
          "the toys of a simultaneous fit simulate no systematic shifts; leave out the toys or the covariance");
    }
    Replicas replicas = new FitReplicas(fit, fit.sets(), null);
    check(fit);
    return new ToyTest(replicas, fit.chiSquare(), fit.ndf(), fit.pValue());
  }

  /** Returns the test of a fit that was given this systematic covariance. */
  public static ToyTest of(FitResult fit, double[][] systematics) {
    check(fit);
    // The fit refuses a matrix that does not suit these data.
    FitResult same = fit.fitter().withSystematics(systematics).fit(fit.data(), fit.model());
    Replicas replicas =
        new FitReplicas(
            same, Collections.singletonList(same), new SystematicShifts(systematics, same.bins()));
    return new ToyTest(replicas, same.chiSquare(), same.ndf(), same.pValue());
  }

  /** Returns the test of a histogram against a model's shape. */
  public static ToyTest of(GoodnessOfFit test, Histogram data, Model model) {
    return ofShape(test, data, (again, toy) -> again.test(toy, model));
  }

  /** Returns the test of a histogram against a shape that is taken as exact. */
  public static ToyTest of(GoodnessOfFit test, Histogram data, Histogram expected) {
    return ofShape(test, data, (again, toy) -> again.test(toy, expected));
  }

  /** Returns the test of whether two histograms agree. */
  public static ToyTest of(Comparison test, Histogram first, Histogram second) {
    ComparisonResult result = test.test(first, second);
    check(result);
    return new ToyTest(
        new PairReplicas(test, result), result.statistic(), result.ndf(), result.pValue());
  }

  /** Runs the toys and returns their p-value. */
  public ToyPValue run(Toys toys) {
    return result(toys.run(this));
  }

  /** Returns the p-value from toys that were run already, perhaps in shards. */
  public ToyPValue result(Tally tally) {
    return new ToyPValue(tally, observed, asymptotic, axis, replicas);
  }

  @Override
  public void run(Toy toy) {
    double statistic = replicas.statistic(toy);
    toy.fill(STATISTIC, axis, Math.max(0, statistic));
    toy.count(EXCEEDING, statistic >= observed - TIE * (1 + Math.abs(observed)));
  }

  private static ToyTest ofShape(
      GoodnessOfFit test, Histogram data, BiFunction<GoodnessOfFit, Histogram, GofResult> apply) {
    GofResult result = apply.apply(test, data);
    check(result);
    return new ToyTest(
        new ShapeReplicas(test, result, apply), result.statistic(), result.ndf(), result.pValue());
  }

  private static void check(Estimates fit) {
    // The simulation of a sample says why it has no chi-square.
    if (Double.isNaN(fit.chiSquare())
        && !(fit instanceof FitResult && ((FitResult) fit).method() == FitMethod.UNBINNED)) {
      throw new BadInputException(
          "the fit has no chi-square for toys to calibrate; see its warnings without toys");
    }
  }

  private static void check(TestResult result) {
    if (!result.isDefined()) {
      throw new BadInputException(
          "there is no statistic for toys to calibrate: " + result.whyUndefined().orElse(""));
    }
    if (result.hasGaussianErrors()) {
      throw new BadInputException(
          "measured values and differences have no events to simulate, and with Gaussian errors the chi-square's p-value is exact; leave out the toys");
    }
    if (result.isMerged()) {
      throw new BadInputException(
          "toys take the place of merging bins, as both mend a sparse test; ask for one of them");
    }
  }
}
