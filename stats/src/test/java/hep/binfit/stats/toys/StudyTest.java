package hep.binfit.stats.toys;

import static hep.binfit.stats.fit.FitMethod.BAKER_COUSINS;
import static hep.binfit.stats.fit.FitMethod.LIWLS;
import static hep.binfit.stats.fit.FitMethod.NEYMAN;
import static hep.binfit.stats.fit.FitMethod.PEARSON;
import static hep.binfit.stats.fit.FitMethod.UNBINNED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.ErrorBars;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Studies of a constant, whose estimators have closed forms, and of models that must cover. */
class StudyTest {
  private static final Binning BINS = Binning.of(Axis.uniform(20, 0, 10));
  private static final Toys TOYS = Toys.of(1000);

  /**
   * The three are the arithmetic mean, the harmonic mean and the root mean square of the counts.
   */
  @Test
  void aConstantShowsTheKnownBiases() {
    List<MethodSummary> methods =
        flat(100).withMethods(BAKER_COUSINS, NEYMAN, PEARSON).run(Toys.of(3000)).methods();
    double[] biases = {0, -0.95, 0.475};
    for (int m = 0; m < biases.length; m++) {
      EstimateSummary p0 = methods.get(m).parameter("p0");
      assertThat(p0.bias()).isCloseTo(biases[m], within(4 * p0.biasError()));
      assertThat(methods.get(m).yields().get(0).truth()).isCloseTo(2000, within(1e-9));
    }
    MethodSummary likelihood = methods.get(0);
    assertSound(likelihood.parameter("p0"), Math.sqrt(100.0 / 20));
    assertThat(likelihood.rejectionRate())
        .isCloseTo(0.05, within(4 * likelihood.rejectionRateError()));
    assertThat(likelihood.parameter("p0").distribution().total()).isEqualTo(3000);
    assertThat(likelihood.pValueDistribution().total()).isEqualTo(3000);
  }

  @Test
  void anEfficiencyHasTheBinomialSpread() {
    assertSound(p0(flat(0.3).withTrials(50)), Math.sqrt(0.3 * 0.7 / 1000));
  }

  @Test
  void weightsWidenTheSpread() {
    assertSound(
        p0(flat(100).withWeights(Weights.of(2).withSpread(1))), Math.sqrt(100.0 * 2 * 2 / 20));
  }

  @Test
  void anUnbinnedFitIsShownPerBinAndOverTheSameBins() {
    Fitter fitter = Fitter.withDefaults().withRange(0, 4.9).withLimit("p0", 5, 15);
    assertSound(p0(flat(10).withFitter(fitter).withMethods(UNBINNED)), 1);
  }

  @Test
  void anUnbinnedPeakAtZeroKeepsItsPosition() {
    MethodSummary unbinned =
        Study.of(
                Model.parse("g"),
                Map.of("amplitude", 20.0, "mean", 0.0, "sigma", 1.0),
                Binning.of(Axis.uniform(40, -8, 8)))
            .withMethods(UNBINNED)
            .run(Toys.of(300))
            .methods()
            .get(0);
    double events = 20 * Math.sqrt(2 * Math.PI) / 0.4;
    assertSound(unbinned.parameter("mean"), 1 / Math.sqrt(events));
    assertSound(unbinned.yields().get(0), Math.sqrt(events));
  }

  @Test
  void aConstraintIsMeasuredAnewInEachToy() {
    Fitter fitter = Fitter.withDefaults().withConstraint("p0", 100, 1);
    assertSound(p0(flat(100).withFitter(fitter)), 1 / Math.sqrt(1 + 20.0 / 100));
  }

  @Test
  void fitsOnALimitAreReportedAndOnlyProfilesCoverThem() {
    Study study = flat(100).withFitter(Fitter.withDefaults().withLimit("p0", 100, 200));
    MethodSummary symmetric = study.run(TOYS).methods().get(0);
    assertThat(symmetric.parameter("p0").withoutError()).isBetween(430L, 570L);
    assertThat(symmetric.warnings()).extracting(Warning::code).containsExactly("no-error");
    EstimateSummary profiled = p0(study.withProfileErrors());
    assertThat(profiled.coverage()).isCloseTo(0.8413, within(4 * profiled.coverageError()));
  }

  @Test
  void theTableClaimsProfilesOnlyWhereAFitHadOne() {
    Study study = flat(100).withProfileErrors();
    assertThat(study.run(Toys.of(20)).toString()).contains("by profile intervals");
    assertThat(study.withWeights(Weights.of(2)).run(Toys.of(20)).toString())
        .doesNotContain("by profile intervals")
        .contains("no-profile");
  }

  @Test
  void emptyToysAreCountedAsFailed() {
    StudyResult result = flat(0.05).run(TOYS);
    assertThat((double) result.methods().get(0).tally().failed())
        .isCloseTo(1000 / Math.E, within(61.0));
    assertThat(result.toString()).contains("failed-toys", "the histogram is empty");
  }

  @Test
  void whatCannotBeStudiedIsRefusedBeforeAnyToy() {
    Map<String, Double> slope = Map.of("amplitude", 9.0, "exponent", -0.1);
    assertRefused(Study.of(Model.parse("p1"), Map.of("p0", 1.0), BINS), "no true value for p1");
    assertRefused(Study.of(Model.parse("p0"), Map.of("po", 1.0), BINS), "p0");
    assertRefused(flat(0), "no events");
    assertRefused(flat(-1), "cannot simulate bin 0");
    assertRefused(flat(2).withTrials(9), "efficiency");
    assertRefused(flat(2).withFitter(Fitter.withDefaults().withFixed("p0", 2)), "fixed");
    assertRefused(Study.of(Model.parse("e"), slope, BINS).withMethods(LIWLS), "linear");
    assertRefused(
        Study.of(Model.parse("exp(a-x)"), Map.of("a", 3.0), BINS).withMethods(UNBINNED),
        "amplitude");
  }

  private static Study flat(double content) {
    return Study.of(Model.parse("p0"), Map.of("p0", content), BINS);
  }

  private static EstimateSummary p0(Study study) {
    return study.run(TOYS).methods().get(0).parameter("p0");
  }

  private static void assertSound(EstimateSummary estimate, double sigma) {
    double tolerance = 4 / Math.sqrt(2.0 * (double) estimate.pulls().count());
    assertThat(estimate.bias()).isCloseTo(0, within(4 * estimate.biasError()));
    assertThat(estimate.spread() / sigma).isCloseTo(1, within(tolerance));
    assertThat(estimate.meanError() / sigma).isCloseTo(1, within(0.03));
    assertThat(estimate.pulls().standardDeviation()).isCloseTo(1, within(tolerance));
    assertThat(estimate.coverage())
        .isCloseTo(ErrorBars.ONE_SIGMA, within(4 * estimate.coverageError()));
  }

  private static void assertRefused(Study study, String part) {
    assertThatThrownBy(study::experiments).hasMessageContaining(part);
  }
}
