package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.infer.Estimate;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.likelihood.DataChoices;
import hep.binfit.stats.internal.likelihood.Likelihood;
import hep.binfit.stats.internal.likelihood.Observed;
import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.search.Search;
import hep.binfit.stats.search.SearchResult;
import hep.binfit.stats.toys.Study;
import hep.binfit.stats.toys.StudyResult;
import hep.binfit.stats.toys.Toys;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What fits, searches and studies must agree on, since they share one likelihood. Expected values
 * are closed forms.
 */
class OneLikelihoodTest {
  private static final Fitter FITTER = Fitter.withDefaults();
  private static final Axis AXIS = Axis.uniform(40, -10, 10);

  private final Simulation simulation = new Simulation(13);

  /** A level shared by n counts in all of m bins is n / m, with the error sqrt(n) / m. */
  @Test
  void channelsShareAParameterByItsPlace() {
    List<Shape> level = ModelAccess.shapesOf(Model.parse("p0"));
    List<Channel> channels =
        Stream.of(
                Histogram.of(Axis.uniform(2, 0, 2), 10, 14),
                Histogram.of(Axis.uniform(3, 5, 8), 30, 25, 21))
            .map(
                data ->
                    new Channel(
                        "",
                        Observed.of(
                            data, new DataChoices(Range.ALL, null, null, false, false), level),
                        ModelAccess.of(Model.parse("p0")).curve(),
                        FitMethod.BAKER_COUSINS.statistic,
                        null))
            .toList();
    Estimate fit =
        Estimate.of(
            Likelihood.of(channels, List.of("level"), ParameterSettings.NONE, false), false);
    assertThat(fit.values[0]).isCloseTo(20, within(1e-6));
    assertThat(fit.errors[0]).isCloseTo(2, within(1e-3));
    assertThat(fit.likelihood.ndf()).isEqualTo(4);
    assertThat(fit.yields.get(1)[0]).containsExactly(new double[] {60, 6}, within(1e-2));
  }

  /**
   * With two bins of n in all for each factor f, the minimum solves 20 - n / f + (f - 1) / 0.09 =
   * 0.
   */
  @ParameterizedTest
  @ValueSource(ints = {200, 2000})
  void manyLimitedAndConstrainedParametersReachTheirMinimum(int count) {
    Axis axis = Axis.uniform(2 * count, 0, 1);
    Histogram data = simulation.counts(axis, "p0", 10);
    Fitter fitter = Fitter.of(FitMethod.BAKER_COUSINS);
    Model model = null;
    for (int k = 0; k < count; k++) {
      Model term =
          Model.template(
              "f" + k,
              Histogram.of(
                  axis,
                  Vectors.spread(
                      new double[] {10, 10}, new int[] {2 * k, 2 * k + 1}, 2 * count, 0)));
      model = model == null ? term : model.plus(term);
      fitter = fitter.withLimit("f" + k, 0.7, 1.3).withConstraint("f" + k, 1, 0.3);
    }
    FitResult fit = fitter.fit(data, model);
    assertThat(fit.isValid()).isTrue();
    for (int k = 0; k < count; k++) {
      double free = -0.4 + Math.sqrt(0.16 + 0.09 * (data.content(2 * k) + data.content(2 * k + 1)));
      assertThat(fit.values()[k]).isCloseTo(Math.max(0.7, Math.min(1.3, free)), within(1e-5));
    }
    assertThat(fit.parameters()).anyMatch(FittedParameter::isAtLimit);
  }

  @Test
  void aConstraintLeavesAShapesOwnLimitInPlace() {
    Map<String, Double> truth =
        Map.of("amplitude", 1000.0, "mean", 0.0, "sigma", 1.0, "width", 0.01);
    StudyResult study =
        Study.of(Model.parse("voigt"), truth, Binning.of(AXIS))
            .withFitter(FITTER.withConstraint("width", 0.05, 0.2))
            .run(Toys.of(100));
    assertThat(study.methods().get(0).tally().succeeded()).isEqualTo(100);
  }

  @Test
  void aSearchKeepsTheLimitsAndRefusalsOfAFit() {
    Histogram data = simulation.counts(AXIS, "g", 200, 0, 3);
    Search search =
        Search.forSignal(Model.parse("voigt"), Model.parse("g")).withFixed("sigma_1", 0.5);
    Scan scan = Scan.linear("mean_1", -3, 3, 7);
    assertThat(search.run(data, scan).nullFit().parameters().get("width")).isNotNegative();
    assertThat(search.withLimit("mean_1", -1, 1).run(data, scan).warnings())
        .extracting(Warning::code)
        .contains("scan-beyond-limits");
    assertThatThrownBy(
            () ->
                search
                    .withParameters(
                        search.parameters().withFixed("sigma", 3).withTie("sigma", "sigma_1"))
                    .run(data, scan))
        .hasMessageContaining("fixed at another value");
  }

  @Test
  void aTemplatesDensityInASearchIsItsEventsPerUnit() {
    Histogram data = simulation.counts(AXIS, "p0", 50);
    Model flat = Model.template("t", Histogram.of(AXIS, Vectors.filled(40, 3)));
    SearchResult result =
        Search.forSignal(flat, Model.parse("g"))
            .withFixed("sigma", 1)
            .run(data, Scan.of("mean", 0));
    assertThat(result.nullFit().density(1.1)).isCloseTo(data.total() / 20, withinPercentage(1e-6));
  }

  @Test
  void everyProfileAndContourCarriesItsWarnings() {
    // The fit starts on the smaller of two peaks, and a wide contour reaches the larger.
    Histogram data = simulation.counts(AXIS, "g+g+p0", 12, -2, 0.5, 30, 1, 0.5, 20);
    FitResult fit =
        Simulation.startedAt(FITTER, Model.parse("g+p0"), 12, -2, 0.5, 22)
            .withFixed("sigma", 0.5)
            .fit(data, Model.parse("g+p0"));
    assertThat(fit.profileWarnings()).isEmpty();
    assertThat(fit.profileWarnings("mean", 100)).extracting(Warning::code).contains("profile");
    assertThat(fit.contourWarnings("amplitude", "mean", 100, 12))
        .extracting(Warning::code)
        .contains("profile");
  }

  /** A line in x through a map is the line through its projection, shared among the rows. */
  @Test
  void aModelOfFewerCoordinatesIsLevelAlongTheOthers() {
    Binning map = Binning.of(Axis.uniform(2, 0, 2), Axis.uniform(2, 0, 2));
    assertThat(FITTER.fit(Histogram.of(map, 9, 11, 32, 28), Model.parse("p1")).values())
        .containsExactly(new double[] {0, 20}, within(1e-4));
  }

  @Test
  void theTextOfASumOfFormulasParsesBackToIt() {
    Model sum = Model.parse("a*x + 1e2*e2").plus(Model.parse("a*x^2-e2"));
    Model again = Model.parse(sum.text());
    assertThat(again.parameterNames()).isEqualTo(sum.parameterNames());
    assertThat(again.value(2, 3, 5, 7, 11)).isEqualTo(6 + 500 + 28 - 11);
    assertThat(Model.parse(Model.parse("g").plus(Model.parse("a*x")).text()).value(2, 3, 2, 1, 5))
        .isEqualTo(13);
  }

  @Test
  void aComponentThatIsNotThereIsRefused() {
    FitResult fit = FITTER.fit(simulation.counts(AXIS, "p0", 50), Model.parse("p0"));
    assertThatThrownBy(() -> fit.componentCurve(1, 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no component 1");
  }

  @Test
  void aMatrixWithNanSolvesToNan() {
    assertThat(
            Cholesky.regularized(Symmetric.of(new double[][] {{1, 0}, {0, Double.NaN}}))
                .solve(new double[] {1, 1})[0])
        .isNaN();
  }
}
