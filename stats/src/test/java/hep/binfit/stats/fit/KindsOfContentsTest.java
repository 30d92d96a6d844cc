package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.gof.Comparison;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.GoodnessOfFit;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.search.Search;
import hep.binfit.stats.toys.RandomStream;
import hep.binfit.stats.toys.ToyTest;
import hep.binfit.stats.toys.Toys;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Histograms made as users make them, from seeded events. The reference is the fit of those events,
 * or the simulated truth.
 */
class KindsOfContentsTest {
  private static final Fitter FITTER = Fitter.withDefaults();
  private static final Axis EQUAL = Axis.uniform(40, -4, 4);
  private static final Axis UNEQUAL =
      Axis.of(-4, -2.5, -1.5, -1, -0.5, -0.25, 0, 0.25, 0.5, 1, 2, 4);
  private static final Model PEAK = Model.parse("g+p0");

  private final Simulation simulation = new Simulation(12);

  @Test
  void countsTimesAConstantGiveExactlyTheCountsResults() {
    Histogram counts = simulation.counts(EQUAL, "g+p0", 6, 0, 0.7, 0.5);
    FitResult plain = FITTER.fit(counts, PEAK);
    FitResult scaled = FITTER.fit(times(counts, bin -> 0.37), PEAK);
    assertThat(scaled.takenAs()).isEqualTo(DataKind.COUNTS);
    assertThat(scaled.notes()).isEmpty();
    assertThat(scaled.parameter("sigma").error())
        .isCloseTo(plain.parameter("sigma").error(), withinPercentage(1e-3));
    assertThat(scaled.pValue()).isCloseTo(plain.pValue(), within(1e-8));
    assertThat(scaled.profile("sigma").upper())
        .isCloseTo(plain.profile("sigma").upper(), withinPercentage(0.01));
    assertThat(scaled.parameter("amplitude").value())
        .isCloseTo(0.37 * plain.values()[0], withinPercentage(1e-3));
    assertThat(scaled.yieldOf("g").error())
        .isCloseTo(0.37 * plain.yieldOf("g").error(), withinPercentage(1e-3));
    assertThat(scaled.expected()[20])
        .isCloseTo(0.37 * plain.expected()[20], withinPercentage(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aDensityGivesTheShapeAndYieldOfItsCounts(int dimension) {
    Binning binning = Binning.of(Collections.nCopies(dimension, UNEQUAL).toArray(Axis[]::new));
    Model model = Model.parse("n*exp(k*(" + "x+y+z".substring(0, 2 * dimension - 1) + "))");
    Histogram counts =
        counts(
            binning,
            model.expected(binning, Sampling.INTEGRAL, new double[] {20.0 / dimension, -0.3}));
    FitResult plain = FITTER.fit(counts, model);
    FitResult density = FITTER.fit(times(counts, bin -> 1 / binning.volume(bin)), model);
    assertThat(density.takenAs()).isEqualTo(DataKind.DENSITY);
    assertThat(density.values()[1]).isCloseTo(plain.values()[1], within(1e-5));
    assertThat(density.errors()[1]).isCloseTo(plain.errors()[1], withinPercentage(0.01));
    assertThat(density.values()[0])
        .isCloseTo(plain.values()[0] / binning.smallestVolume(), withinPercentage(0.01));
    assertThat(density.yields().get(0).value()).isCloseTo(counts.total(), withinPercentage(0.01));
  }

  @Test
  void aDensityIsTestedComparedSearchedAndSimulatedAsItsCounts() {
    Histogram counts = simulation.counts(UNEQUAL, "g+p0", 30, 0, 0.7, 40);
    Histogram other = simulation.counts(UNEQUAL, "g+p0", 60, 0, 0.7, 80);
    Histogram density = times(counts, bin -> 1 / UNEQUAL.width(bin));
    assertThat(GoodnessOfFit.withDefaults().test(density, PEAK).pValue())
        .isCloseTo(GoodnessOfFit.withDefaults().test(counts, PEAK).pValue(), within(1e-6));
    assertThat(Comparison.withDefaults().test(density, other).pValue())
        .isEqualTo(Comparison.withDefaults().test(counts, other).pValue());
    Search search = Search.forSignal(Model.parse("p0"), Model.parse("g")).withFixed("sigma", 0.7);
    Scan scan = Scan.linear("mean", -2, 2, 9);
    assertThat(search.run(density, scan).t()).containsExactly(search.run(counts, scan).t());
    assertThat(ToyTest.of(FITTER.fit(density, PEAK)).run(Toys.of(100)).pValue())
        .isCloseTo(ToyTest.of(FITTER.fit(counts, PEAK)).run(Toys.of(100)).pValue(), within(0.05));
  }

  @Test
  void aTemplateOfEitherKindFitsDataOfEitherKind() {
    Histogram counts = simulation.counts(UNEQUAL, "g+p0", 30, 0, 0.7, 40);
    Histogram density = times(counts, bin -> 1 / UNEQUAL.width(bin));
    for (Histogram data : List.of(counts, density)) {
      for (Histogram template : List.of(counts, density)) {
        assertThat(FITTER.fit(data, Model.template("s", template)).statistic())
            .isCloseTo(0, within(1e-6));
      }
    }
  }

  @Test
  void aWeightedDensityIsComparedWithAProvenOneAsADensity() {
    Histogram first = times(simulation.counts(UNEQUAL, "p0", 50), bin -> 1 / UNEQUAL.width(bin));
    Histogram second =
        times(
            simulation.counts(UNEQUAL, "p0", 500),
            bin -> (1 + 0.01 * (bin % 2)) / UNEQUAL.width(bin));
    assertThat(Comparison.withDefaults().test(first, second).pValue()).isGreaterThan(0.01);
  }

  /** Least squares of a constant are the weighted mean. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aRatioIsFittedAndTestedByLeastSquares(int dimension) {
    Binning binning =
        Binning.of(Collections.nCopies(dimension, Axis.of(0, 1, 2, 4, 8, 9)).toArray(Axis[]::new));
    double[] ratios = new double[binning.size()];
    double[] variances = new double[ratios.length];
    double sum = 0;
    double information = 0;
    for (int i = 0; i < ratios.length; i++) {
      double above = simulation.poisson(100 * binning.volume(i));
      ratios[i] = above / simulation.poisson(200 * binning.volume(i));
      variances[i] = ratios[i] * ratios[i] * (1 + ratios[i]) / above;
      sum += ratios[i] / variances[i];
      information += 1 / variances[i];
    }
    Histogram ratio = Histogram.of(binning, ratios).withSumsOfSquaredWeights(variances);
    FitResult fit = FITTER.fit(ratio, Model.parse("p0"));
    assertThat(fit.takenAs()).isEqualTo(DataKind.POINTS);
    assertThat(fit.values()[0]).isCloseTo(sum / information, within(1e-9));
    assertThat(fit.yields()).isEmpty();
    GofResult test = GoodnessOfFit.withDefaults().test(ratio, Model.parse("p0"));
    assertThat(test.name()).isEqualTo("leastsquares");
    assertThat(test.pValue()).isCloseTo(fit.pValue(), within(1e-9));
    assertThat(codes(Fitter.of(FitMethod.BAKER_COUSINS).fit(ratio, Model.parse("p0"))))
        .contains("ambiguous-contents");
    DataSets both =
        DataSets.of(
            DataSet.of(Histogram.of(Axis.uniform(2, 0, 2), 3, 5), Model.parse("p0")),
            DataSet.of(ratio, Model.parse("p0")));
    assertThat(Fitter.of(FitMethod.BAKER_COUSINS).fit(both).warnings())
        .filteredOn(warning -> warning.code().equals("ambiguous-contents"))
        .singleElement()
        .asString()
        .contains("in set 2");
  }

  @Test
  void differencesGiveWidthsThatCoverAndTestsOfTheRightSize() {
    int covered = 0;
    int rejected = 0;
    int different = 0;
    for (int toy = 0; toy < 400; toy++) {
      Histogram difference = difference();
      FittedParameter sigma = FITTER.fit(difference, Model.parse("g")).parameter("sigma");
      covered += Math.abs(sigma.value() - 0.5) < sigma.error() ? 1 : 0;
      rejected +=
          GoodnessOfFit.withDefaults().test(difference, Model.parse("g")).pValue() < 0.05 ? 1 : 0;
      different +=
          Comparison.withDefaults().withNormalization().test(difference, difference()).pValue()
                  < 0.05
              ? 1
              : 0;
    }
    assertThat(covered / 400.0).isCloseTo(0.683, within(0.07));
    assertThat(rejected / 400.0).isCloseTo(0.05, within(0.033));
    assertThat(different / 400.0).isCloseTo(0.05, within(0.033));
  }

  @Test
  void straysAreWarnedOfAndTheCoreIgnoresThem() {
    Axis axis = Axis.uniform(200, -10, 10);
    int falseAlarms = 0;
    double widths = 0;
    for (int toy = 0; toy < 200; toy++) {
      Histogram clean = simulation.counts(axis, "g", 266, 0, 0.3);
      falseAlarms += codes(FITTER.fit(clean, Model.parse("g"))).contains("outliers") ? 1 : 0;
      double[] contents = clean.contents();
      IntStream.of(15, 170, 188).forEach(bin -> contents[bin]++);
      Histogram dirty = Histogram.of(axis, contents);
      assertThat(codes(FITTER.fit(dirty, Model.parse("g")))).contains("outliers");
      widths += FITTER.withCore(3).fit(dirty, Model.parse("g")).parameter("sigma").value() / 200;
    }
    assertThat(falseAlarms).isZero();
    assertThat(widths).isCloseTo(0.3, within(0.002));
  }

  @Test
  void straysAmongUnbinnedEventsAreWarnedOfToo() {
    RandomStream random = RandomStream.of(3, 0);
    double[] x =
        DoubleStream.concat(
                DoubleStream.generate(() -> 0.3 * random.gaussian()).limit(2000),
                DoubleStream.of(-8, 7, 9))
            .toArray();
    Fitter fitter = FITTER.withRange(-10, 10);
    assertThat(codes(fitter.fit(Sample.of(x), Model.parse("g")))).contains("outliers");
    assertThat(fitter.withCore(3).fit(Sample.of(x), Model.parse("g")).parameter("sigma").value())
        .isCloseTo(0.3, within(0.015));
  }

  @Test
  void gapsInPassedEventsAndInTemplatesAreLeftOut() {
    Axis axis = Axis.uniform(4, 0, 4);
    Histogram holed = Histogram.of(axis, 50, 0, 50, 50).withGaps(1);
    Histogram full = Histogram.of(axis, 100, 100, 100, 100);
    assertThat(FITTER.fit(Efficiency.of(holed, full), Model.parse("p0")).values()[0])
        .isCloseTo(0.5, within(1e-9));
    FitResult fit = FITTER.fit(full, Model.template("s", holed));
    assertThat(fit.values()[0]).isCloseTo(2, within(1e-6));
    assertThat(fit.ndf()).isEqualTo(2);
    assertThat(GoodnessOfFit.withDefaults().test(full, Model.template("s", holed)).ndf())
        .isEqualTo(2);
  }

  @Test
  void binsBeyondAnEndpointAreNoDegreesOfFreedom() {
    Axis axis = Axis.uniform(20, 0, 20);
    FitResult fit =
        FITTER
            .withFixed("end", 8)
            .fit(simulation.counts(axis, "n*step(end-x)", 50, 8), Model.parse("n*step(end-x)"));
    assertThat(fit.ndf()).isEqualTo(7);
    assertThat(codes(fit)).isEmpty();
  }

  /** One failure in five is kept, with the weight 5. */
  @Test
  void prescaledFailuresGetErrorsThatCover() {
    Axis axis = Axis.uniform(10, 0, 10);
    int covered = 0;
    for (int toy = 0; toy < 1000; toy++) {
      Histogram passed = simulation.counts(axis, "p0", 160);
      double[] failed = simulation.counts(axis, "p0", 8).contents();
      Histogram trials =
          Histogram.of(axis, Vectors.along(passed.contents(), 5, failed))
              .withSumsOfSquaredWeights(Vectors.along(passed.contents(), 25, failed));
      FitResult fit = FITTER.fit(Efficiency.of(passed, trials), Model.parse("p0"));
      covered += Math.abs(fit.values()[0] - 0.8) < fit.errors()[0] ? 1 : 0;
    }
    assertThat(covered / 1000.0).isCloseTo(0.683, within(0.045));
  }

  @Test
  void valuesRoundedToATenthAreWarnedOfAndContinuousOnesNever() {
    RandomStream random = RandomStream.of(5, 0);
    Binning binning = Binning.of(Axis.uniform(45, 95, 105));
    for (int toy = 0; toy < 50; toy++) {
      double[] x =
          DoubleStream.generate(() -> (float) (100 + 1.5 * random.gaussian()))
              .limit(3000)
              .toArray();
      Sample rounded =
          Sample.of(Arrays.stream(x).map(value -> (float) (Math.rint(10 * value) / 10)).toArray());
      assertThat(codes(FITTER.fit(Sample.of(x).binned(binning), Model.parse("g"))))
          .doesNotContain("digitised");
      assertThat(FITTER.fit(rounded.binned(binning), Model.parse("g")).warnings().toString())
          .contains("step 0.1,", "--bins 50:94.95:104.95");
    }
  }

  @Test
  void aPeakNarrowerThanTheGridOfAnUnbinnedSearchIsWarnedOf() {
    RandomStream random = RandomStream.of(6, 0);
    Sample integers =
        Sample.of(
            DoubleStream.generate(() -> Math.floor(50 * random.uniform())).limit(5000).toArray());
    Search search = Search.forSignal(Model.parse("p0"), Model.parse("g")).withRange(-0.5, 49.5);
    Scan scan = Scan.linear("mean", 10, 40, 31);
    assertThat(search.withFixed("sigma", 0.2).run(integers, scan).warnings())
        .extracting(Warning::code)
        .contains("digitised");
    assertThat(search.withFixed("sigma", 2).run(integers, scan).warnings())
        .extracting(Warning::code)
        .doesNotContain("digitised", "poor-fit");
  }

  private Histogram difference() {
    Histogram all = simulation.counts(EQUAL, "g+p0", 300, 0, 0.5, 200);
    double[] background = simulation.counts(EQUAL, "p0", 200).contents();
    return Histogram.of(EQUAL, Vectors.along(all.contents(), -1, background))
        .withSumsOfSquaredWeights(Vectors.along(all.contents(), 1, background));
  }

  private Histogram counts(Binning binning, double[] expected) {
    return Histogram.of(binning, Arrays.stream(expected).map(simulation::poisson).toArray());
  }

  private static Histogram times(Histogram counts, IntToDoubleFunction factor) {
    return Histogram.of(
            counts.binning(),
            IntStream.range(0, counts.size())
                .mapToDouble(i -> counts.content(i) * factor.applyAsDouble(i))
                .toArray())
        .withSumsOfSquaredWeights(
            IntStream.range(0, counts.size())
                .mapToDouble(i -> counts.content(i) * Math.pow(factor.applyAsDouble(i), 2))
                .toArray());
  }

  private static List<String> codes(FitResult fit) {
    return fit.warnings().stream().map(Warning::code).toList();
  }

  @Test
  void anEfficiencyOfWhatAreNoCountsIsDoubted() {
    Axis axis = Axis.uniform(3, 0, 3);
    Histogram prescaled =
        Histogram.of(axis, 300, 400, 350).withSumsOfSquaredWeights(3000, 4000, 3500);
    Model flat = Model.parse("p0");
    assertThat(codes(FITTER.fit(Efficiency.of(prescaled, Histogram.of(axis, 500, 600, 550)), flat)))
        .contains("weights-ignored");
    assertThat(
            codes(
                FITTER.fit(
                    Efficiency.of(
                        Histogram.of(axis, 30.5, 41.2, 35.7), Histogram.of(axis, 50.5, 60.1, 55.3)),
                    flat)))
        .contains("fractional-counts");
  }
}
