package hep.binfit.stats.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.RandomStream;
import hep.binfit.stats.toys.Toys;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
  private static final Scan MEANS = Scan.linear("mean", 105, 155, 51);
  private static final Histogram BUMP = Spectra.bump(100, 1);
  private static final SearchResult PLAIN = hunt("e").run(BUMP, MEANS);

  private static Search hunt(String background) {
    return Search.forSignal(Model.parse(background), Model.parse("g")).withFixed("sigma", 2);
  }

  /** The expected values are differences of two ordinary fits, with every amplitude free. */
  @ParameterizedTest
  @ValueSource(strings = {"e", "p2", "cheb3", "bern2", "powerlaw", "e+p0"})
  void tIsTheLikelihoodRatioOfOrdinaryFits(String background) {
    SearchResult result = hunt(background).run(BUMP, MEANS);
    FitResult without = Fitter.withDefaults().fit(BUMP, Model.parse(background));
    FitResult with =
        Fitter.withDefaults()
            .withFixed("mean", result.best())
            .withFixed("sigma", 2)
            .fit(BUMP, Model.parse("g+" + background));
    assertThat(result.best()).isCloseTo(125, within(1.5));
    assertThat(result.statistic()).isCloseTo(without.statistic() - with.statistic(), within(1e-4));
    assertThat(result.bestFit().alternativeEvents())
        .isCloseTo(with.yields().get(0).value(), withinPercentage(0.1));
    assertThat(result.bestFit().expected(BUMP.binning()))
        .containsExactly(with.expected(), within(0.02));
    assertThat(result.nullFit().expected(BUMP.binning()))
        .containsExactly(without.expected(), within(0.02));
    assertThat(result.bestFit().density(124.0)).isCloseTo(with.curve(124.0), within(0.02));
    assertThat(result.bestFit().alternativeDensity(124.0))
        .isCloseTo(with.componentCurve(0, 124.0), within(0.02));
  }

  @ParameterizedTest
  @CsvSource({
    "expo, 'exp(-((x-mean)/sigma)^2/2)'",
    "exp(-x/tau), 'n*exp(-((x-mean)/sigma)^2/2)'",
    "n*exp(-x/tau), 'exp(c-((x-mean)/sigma)^2/2)'",
    "exp(a+b*x), 'exp(-((x-mean)/sigma)^2/2)/area'",
    "1e-20*exp(b*x)/c, '1e30*exp(-((x-mean)/sigma)^2/2)'"
  })
  void howTheScaleIsWrittenDoesNotMatter(String background, String signal) {
    SearchResult result =
        Search.forSignal(Model.parse(background), Model.parse(signal))
            .withFixed("sigma", 2)
            .run(BUMP, MEANS);
    assertThat(result.t()).containsExactly(PLAIN.t(), within(1e-4));
    assertThat(result.pValue()).isCloseTo(PLAIN.pValue(), withinPercentage(0.01));
    assertThat(result.bestFit().parameters()).hasSize(3).containsKeys("mean", "sigma");
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void theManualsExample() {
    Histogram histogram = BUMP;
    Search search = Search.forSignal(Model.parse("e"), Model.parse("g")).withFixed("sigma", 2);
    SearchResult result = search.run(histogram, Scan.linear("mean", 105, 155, 51));
    double sigma = result.sigma();
    double threeSigmaLine = result.lookElsewhere().statisticFor(3);
    double[] mixture = result.bestFit().expected(histogram.binning());
    SearchResult counted = result.withToys(Toys.of(200).withSeed(7));

    assertThat(result.lookElsewhere().sigma(threeSigmaLine)).isCloseTo(3, within(1e-8));
    assertThat(Vectors.sum(mixture)).isCloseTo(histogram.total(), within(1e-6));
    assertThat(counted.sigma()).isCloseTo(sigma, within(4 * counted.sigmaError()));
  }

  @Test
  void aFixedScaleChangesNothing() {
    assertThat(hunt("e").withFixed("amplitude", 3).withFixed("amplitude_1", 7).run(BUMP, MEANS).t())
        .containsExactly(PLAIN.t(), within(1e-4));
    assertThat(hunt("p1").withFixed("p0", 1).run(BUMP, MEANS).t())
        .containsExactly(hunt("p1").run(BUMP, MEANS).t(), within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"e, 3096, 0.001", "p2, 3096, 0.001", "e, -1e6, 1", "cheb2, 0, 1e-12"})
  void theAxisMayBeShiftedAndScaled(String background, double offset, double unit) {
    Histogram moved =
        Histogram.of(Axis.uniform(60, offset + 100 * unit, offset + 160 * unit), BUMP.contents());
    SearchResult result =
        hunt(background)
            .withFixed("sigma", 2 * unit)
            .run(moved, Scan.linear("mean", offset + 105 * unit, offset + 155 * unit, 51));
    assertThat(result.t()).containsExactly(hunt(background).run(BUMP, MEANS).t(), within(1e-4));
  }

  @Test
  void aSharedParameterIsFittedInBothModels() {
    Model tail = Model.parse("exp(-x/tau)*exp(-((x-mean)/tau*15)^2/2)");
    SearchResult result =
        Search.forSignal(Model.parse("exp(-x/tau)"), tail).withShared("tau").run(BUMP, MEANS);
    Model sum = Model.parse("exp(-(x-125)/tau)*(a+b*exp(-((x-mean)/tau*15)^2/2))");
    FitResult with =
        Fitter.withDefaults()
            .withFixed("mean", result.best())
            .withStart("tau", 30)
            .withStart("a", 80)
            .withStart("b", 20)
            .fit(BUMP, sum);
    double without = Fitter.withDefaults().fit(BUMP, Model.parse("e")).statistic();
    assertThat(result.statistic()).isCloseTo(without - with.statistic(), within(1e-4));
    assertThat(result.bestFit().parameters().get("tau"))
        .isCloseTo(with.parameter("tau").value(), within(0.01));
  }

  @Test
  void aFreeCommonBackgroundIsPartOfTheNull() {
    double[] flat = Spectra.expected(Spectra.MASSES, 3000, Model.parse("p0"), 1);
    double[] truth =
        Vectors.along(flat, 1, Spectra.expected(Spectra.MASSES, 3000, Model.parse("e"), 1, -0.15));
    Histogram data =
        Spectra.draw(
            Spectra.MASSES,
            Vectors.along(
                truth, 0.02, Spectra.expected(Spectra.MASSES, 5000, Model.parse("g"), 1, 130, 2)),
            2);
    SearchResult result =
        Search.between(Model.parse("e"), Model.parse("g"))
            .withBackground(Model.parse("p0"))
            .withFixed("sigma", 2)
            .run(data, MEANS);
    SearchResult summed = hunt("e+p0").run(data, MEANS);
    assertThat(result.t()).containsExactly(summed.t(), within(1e-4));
    assertThat(result.riceUpcrossings()).isCloseTo(summed.riceUpcrossings(), within(1e-3));
    assertThat(result.nullFit().parameters().get("backgroundFraction"))
        .isCloseTo(0.5, within(0.05));
    assertThat(Spectra.codes(result)).containsExactly("upper-bound");
  }

  @Test
  void aLargeSampleGivesTheRatioOfUnbinnedFits() {
    Model model = Model.parse("g+e");
    Range sides = Range.of(100, 140).with(0, Interval.of(145, 160));
    Sample sample =
        Generator.events(model, new double[] {20, 125, 2, 5000, -1 / 30.0}, sides, 4000)
            .draw(RandomStream.of(3, 0));
    SearchResult result = hunt("e").withRange(sides).run(sample, Scan.linear("mean", 115, 135, 21));
    Fitter fitter = Fitter.withDefaults().withRange(sides);
    double with =
        fitter
            .withFixed("mean", result.best())
            .withFixed("sigma", 2)
            .fit(sample, model)
            .statistic();
    assertThat(result.statistic())
        .isGreaterThan(9)
        .isCloseTo(fitter.fit(sample, Model.parse("e")).statistic() - with, within(1e-4));
    assertThat(result.scanOf(sample)).containsExactly(result.t(), within(1e-5));
  }

  /** With an event on the range's end, the power law could collapse onto it. */
  @Test
  void aSampleWithoutARangeHasABoundedLikelihood() {
    Sample sample =
        Generator.events(Spectra.DARK_MATTER, new double[] {35}, Range.of(1, 100), 200)
            .draw(RandomStream.of(1, 0));
    SearchResult result =
        Search.between(Spectra.POWER_LAW, Spectra.DARK_MATTER)
            .run(sample, Scan.logarithmic("mass", 1, 100, 20));
    assertThat(result.isValid()).isTrue();
    assertThat(Spectra.codes(result)).containsExactly("range-from-sample");
  }

  @Test
  void aPolynomialThatTouchesZeroConverges() {
    double[] sparse = Spectra.expected(Spectra.MASSES, 20, Model.parse("e"), 1, -0.05);
    for (int seed = 0; seed < 5; seed++) {
      SearchResult result =
          hunt("p2")
              .run(Spectra.draw(Spectra.MASSES, sparse, seed), Scan.linear("mean", 110, 130, 11));
      assertThat(Spectra.codes(result)).doesNotContain("not-converged");
    }
  }

  @Test
  void aTemplateHasNothingToFit() {
    double[] shape = Spectra.expected(Spectra.MASSES, 1, Model.parse("e"), 1, -1 / 30.0);
    Model template = Model.template("simulated", Histogram.of(Spectra.MASSES, shape));
    assertThat(
            Search.forSignal(template, Model.parse("g")).withFixed("sigma", 2).run(BUMP, MEANS).t())
        .containsExactly(
            hunt("e").withFixed("exponent", -1 / 30.0).run(BUMP, MEANS).t(), within(1e-6));
  }

  @Test
  void aSecondAxisThatSaysNothingChangesNothing() {
    double[] halves = IntStream.range(0, 120).mapToDouble(i -> BUMP.content(i / 2) / 2).toArray();
    Histogram plane = Histogram.of(Binning.of(Spectra.MASSES, Axis.uniform(2, 0, 1)), halves);
    assertThat(hunt("e").run(plane, MEANS).t()).containsExactly(PLAIN.t(), within(1e-4));
  }

  @Test
  void oneScannedValueHasNoLookElsewhereEffect() {
    SearchResult result = hunt("e").run(BUMP, Scan.of("mean", 125));
    assertThat(result.pValue()).isCloseTo(result.localPValue(), withinPercentage(1e-9));
    assertThat(result.sigma()).isCloseTo(Math.sqrt(result.statistic()), within(1e-9));
  }

  @Test
  void aHugeSignalKeepsItsSignificance() {
    SearchResult result = hunt("e").run(Spectra.bump(50_000, 1), MEANS);
    assertThat(result.pValue()).isZero();
    assertThat(result.sigma()).isCloseTo(result.localSigma(), withinPercentage(0.1));
    assertThat(result.toString()).contains("below 1e-300");
  }

  @ParameterizedTest
  @CsvSource({"20000, 0, ALTERNATIVE", "0, 2000, NULL", "20000, 20000, BOTH", "10, 10, NEITHER"})
  void theVerdictNamesWhatIsRejected(int powerLaw, int darkMatter, Verdict.Rejected rejected) {
    double[] truth =
        Vectors.along(
            Spectra.powerLaw(powerLaw).contents(),
            darkMatter,
            Spectra.expected(Spectra.ENERGIES, 1, Spectra.DARK_MATTER, 35));
    Verdict verdict =
        Search.between(Spectra.POWER_LAW, Spectra.DARK_MATTER)
            .runBothWays(
                Spectra.draw(Spectra.ENERGIES, truth, 5),
                Scan.logarithmic("mass", 1, 100, 30),
                Scan.linear("exponent", -4, -1.2, 15));
    assertThat(verdict.isValid()).isTrue();
    assertThat(verdict.rejected()).isEqualTo(rejected);
    assertThat(verdict.withThreshold(1000).rejected()).isEqualTo(Verdict.Rejected.NEITHER);
  }

  @Test
  void itWarnsWhereTheMethodDoesNotHold() {
    assertThat(Spectra.codes(PLAIN)).isEmpty();
    Histogram few =
        Spectra.draw(Spectra.MASSES, Vectors.along(new double[60], 0.015, BUMP.contents()), 1);
    assertThat(Spectra.codes(hunt("e").run(few, MEANS))).contains("few-events");
    assertThat(Spectra.codes(hunt("e").run(BUMP, Scan.linear("mean", 105, 155, 11))))
        .containsExactly("coarse-grid");
    assertThat(Spectra.codes(hunt("e").run(BUMP, Scan.linear("mean", 105, 124, 20))))
        .containsExactly("maximum-at-end");
    assertThat(Spectra.codes(hunt("e").withLimit("exponent", -0.031, 0).run(BUMP, MEANS)))
        .contains("nuisance-at-limit");
    assertThat(Spectra.codes(hunt("p0").run(BUMP, MEANS))).contains("poor-fit");
    double[] steep = Spectra.expected(Spectra.MASSES, 300, Model.parse("e"), 1, -0.2);
    double[] outlier = Spectra.draw(Spectra.MASSES, steep, 1).contents();
    assertThat(
            Spectra.codes(
                hunt("p1")
                    .withRange(100, 140)
                    .run(Histogram.of(Spectra.MASSES, outlier), Scan.linear("mean", 105, 110, 6))))
        .contains("negative-model");
    outlier[50] += 2;
    assertThat(Spectra.codes(hunt("e").run(Histogram.of(Spectra.MASSES, outlier), MEANS)))
        .contains("sparse-signal");
    assertThat(Spectra.codes(hunt("e").run(Histogram.of(Spectra.MASSES, steep), MEANS)))
        .containsExactly("fractional-counts");
  }

  @Test
  void unusableModelsAreRefused() {
    Model e = Model.parse("e");
    refuses(Search.forSignal(e, Model.parse("g")), MEANS, "has sigma", "fix it");
    refuses(Search.forSignal(e, Model.parse("g")).withFixed("amplitude_1", 1), MEANS, "has sigma");
    refuses(Search.forSignal(e, Model.parse("1+a*exp(-(x-mean)^2)")), MEANS, "has a,");
    refuses(hunt("e"), Scan.linear("exponent", -1, 0, 5), "under the null too", "mean");
    refuses(hunt("e").withFixed("mean", 125), Scan.linear("amplitude_1", 1, 2, 5), "is the scale");
    refuses(hunt("e").withFixed("mean", 125), MEANS, "both fixed and scanned");
    refuses(hunt("e"), Scan.linear("maen", 105, 155, 5), "mean");
    refuses(hunt("e"), Scan.linear("mean", 105, 1e4, 5), "0 all over the range");
    refuses(Search.forSignal(e, Model.parse("x-mean")), MEANS, "negative in part");
    refuses(
        Search.forSignal(Model.parse("log(120-x)"), Model.parse("g")).withFixed("sigma", 2),
        MEANS,
        "positive and finite");
    refuses(Search.between(Model.parse("p2"), Model.parse("1+mean*x")), MEANS, "nothing to test");
    refuses(hunt("e").withShared("sigma"), MEANS, "no two models");
    refuses(hunt("e").withShared("amplitude"), MEANS, "do not share it");
    refuses(
        hunt("e").withParameters(ParameterSettings.NONE.withConstraint("exponent", 0, 1)),
        MEANS,
        "no Gaussian constraint");
    refuses(hunt("e").withRange(0, 50), MEANS, "no event");
    refuses(hunt("p3").withRange(120, 124), MEANS, "4 bins cannot");
  }

  @Test
  void unusableDataAndScansAreRefused() {
    double[] negative = BUMP.contents();
    negative[3] = -1;
    Map.of(
            BUMP.withSumsOfSquaredWeights(Vectors.along(BUMP.contents(), 1, BUMP.contents()))
                    .asWeighted(),
                "weighted",
            Histogram.of(Spectra.MASSES, negative), "not a count",
            PLAIN.points(), "needs events",
            Sample.of(110, Double.NaN, 120), "2 events",
            Sample.of(110, 110, 110), "do not span")
        .forEach(
            (data, cause) ->
                assertThatThrownBy(() -> hunt("e").run(data, MEANS))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(cause));
    assertThatThrownBy(() -> Scan.of("m", 1, 1)).hasMessageContaining("increase");
    assertThatThrownBy(() -> Scan.linear("m", 2, 1, 5)).hasMessageContaining("lower one first");
    assertThatThrownBy(() -> Scan.logarithmic("m", 0, 1, 5)).hasMessageContaining("above 0");
    assertThatThrownBy(() -> Scan.linear("m", 0, 1, Integer.MAX_VALUE))
        .hasMessageContaining("10000");
    assertThatThrownBy(() -> hunt("e").withLevel(0)).hasMessageContaining("0.5");
    assertThatThrownBy(() -> hunt("e").reversed()).hasMessageContaining("no reverse");
  }

  @Test
  void anInterruptCancels() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> hunt("e").run(BUMP, MEANS))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static void refuses(Search search, Scan scan, String... parts) {
    assertThatThrownBy(() -> search.run(BUMP, scan))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }
}
