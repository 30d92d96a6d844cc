package hep.binfit.plots.internal.result;

import static hep.binfit.plots.internal.result.PlotSettings.DEFAULTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.gof.Comparison;
import hep.binfit.stats.gof.GoodnessOfFit;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the figures hold, on data whose fits are known in closed form. */
class FigureContentsTest {
  /** 10 events for each 2 GeV, in bins 2, 4 and 8 GeV wide. */
  private static final Histogram FLAT =
      Histogram.of(Axis.of(0, 2, 6, 14), 10, 20, 40)
          .withTitles(Titles.of("", "m [GeV]", "Events / bin"));

  @Test
  void onUnequalBinsDataAndCurveShareTheStatedUnits() {
    Figure figure = fit(Fitter.withDefaults(), FLAT, "p0");
    assertThat(figure.charts.get(0).y.title).hasToString("Events / 2 GeV");
    assertThat(series(figure, "Data").y.values).containsExactly(10, 10, 10);
    assertLevel(series(figure, "Fit: p0").y.values, 10);
    // The rate of 70 events has the relative error 1/sqrt(70).
    assertLevel(series(figure, "±1σ of the fit").y.highs, 10 + 10 / Math.sqrt(70));
  }

  @Test
  void unequalBinsGetARoundUnitOrTheOneInTheGivenTitle() {
    // 100 events for each GeV.
    Histogram odd = Histogram.of(Axis.of(0, 4.79, 11, 20), 479, 621, 900).withTitles(FLAT.titles());
    FitResult result = Fitter.withDefaults().fit(odd, Model.parse("p0"));
    assertUnit(FitFigure.of(result, DEFAULTS), "Events / 5 GeV", 500);
    assertUnit(FitFigure.of(result, DEFAULTS.withAxisTitle(1, "Jets")), "Jets / 5 GeV", 500);
    assertUnit(FitFigure.of(result, DEFAULTS.withAxisTitle(1, "Jets / GeV")), "Jets / GeV", 100);
    assertUnit(
        FitFigure.of(result, DEFAULTS.withAxisTitle(1, "Jets / 10 GeV")), "Jets / 10 GeV", 1000);
    assertUnit(
        FitFigure.of(result, DEFAULTS.withAxisTitle(1, "Jets / 100 MeV")), "Jets / 5 GeV", 500);
    Histogram equal = Histogram.of(Axis.uniform(3, 0, 4), 7, 7, 7);
    assertUnit(
        fit(Fitter.withDefaults(), equal.withTitles(Titles.of("", "m [GeV]")), "p0"),
        "Events / 1.33 GeV",
        7);
  }

  @Test
  void aSampleGetsRoundBinsInAnyRange() {
    Sample even =
        Sample.of(IntStream.range(0, 473).mapToDouble(i -> 1.35 + 0.1 * i).toArray())
            .withTitles(Titles.of("", "m [GeV]"));
    Figure figure = fit(Fitter.withDefaults().withRange(1.3, 48.6), even, "p0");
    assertUnit(figure, "Events / 1 GeV", 10);
    assertThat(series(figure, "Data").x.lows).startsWith(1.3, 2, 3).endsWith(47, 48);
  }

  @Test
  void digitisedValuesLeaveNoBinEmpty() {
    // 100 events at each of 0, 1, ..., 29 would otherwise get bins of width 0.25.
    Sample whole = Sample.of(IntStream.range(0, 3000).mapToDouble(i -> i % 30).toArray());
    Figure figure = fit(Fitter.withDefaults().withRange(-0.5, 29.5), whole, "p0");
    assertLevel(series(figure, "Data").y.values, 100);
    assertLevel(series(figure, "Fit: p0").y.values, 100);
  }

  @Test
  void aTemplateOfUnequalBinsIsDrawnWithHeightSampling() {
    Fitter fitter = Fitter.of(FitMethod.BAKER_COUSINS).withSampling(Sampling.HEIGHT);
    Histogram shape = Histogram.of(FLAT.binning(), 1, 2, 4);
    Figure figure = FitFigure.of(fitter.fit(FLAT, Model.template("t", shape)), DEFAULTS);
    assertThat(series(figure, "Fit: t").y.values)
        .containsExactly(new double[] {10, 10, 20, 20, 40, 40}, within(1e-3));
  }

  @Test
  void aFitInTwoDimensionsIsProjectedOverTheBinsThatItUsed() {
    Binning grid = Binning.of(Axis.uniform(2, 0, 2), Axis.uniform(3, 0, 3));
    Fitter lower = Fitter.withDefaults().withRange(Range.ALL.with(1, Interval.of(0, 2)));
    Histogram counts = Histogram.of(grid, 10, 20, 900, 30, 40, 900);
    Model sum = Model.parse("p0").plus(Model.template("t", Histogram.of(grid, 0, 0, 0, 1, 1, 1)));
    List<Chart> charts =
        FitFigure.of(lower.withMethod(FitMethod.BAKER_COUSINS).fit(counts, sum), DEFAULTS).charts;
    assertThat(series(charts.get(3), "Data").y.values).containsExactly(30, 70);
    assertThat(series(charts.get(4), "Data").y.values).containsExactly(40, 60);
    // The constant is the mean of the first column, and the template adds the rest of the second.
    assertLevel(series(charts.get(3), "p0").y.values, 30);
    assertThat(series(charts.get(3), "t").y.values)
        .containsExactly(new double[] {0, 0, 40, 40}, within(0.01));
    assertThat(series(charts.get(4), "Fit: " + sum).y.values)
        .containsExactly(new double[] {50, 50, 50, 50}, within(0.01));

    Data ratio = Efficiency.of(counts, Histogram.of(grid, 100, 200, 900, 50, 50, 900));
    assertThat(series(fit(lower, ratio, "a+0*x*y").charts.get(3), "Data").y.values)
        .containsExactly(new double[] {0.1, 0.7}, within(1e-12));
    Data values = Points.of(grid, counts.contents(), new double[] {3, 4, 1, 3, 4, 1});
    assertThat(series(fit(lower, values, "a+0*x*y").charts.get(3), "Data").y.highs)
        .containsExactly(15 + 2.5, 35 + 2.5);
  }

  @Test
  void aFineMapIsProjectedWithItsComponents() {
    // 10 in each of 2 by 6000 bins, and 5 more in the second column.
    Binning grid = Binning.of(Axis.uniform(2, 0, 2), Axis.uniform(6000, 0, 1));
    Histogram step =
        Histogram.of(grid, IntStream.range(0, 12000).mapToDouble(i -> i < 6000 ? 0 : 1).toArray());
    Histogram counts =
        Histogram.of(grid, Arrays.stream(step.contents()).map(t -> 10 + 5 * t).toArray());
    Model sum = Model.parse("p0").plus(Model.template("t", step));
    Chart onX =
        FitFigure.of(Fitter.of(FitMethod.BAKER_COUSINS).fit(counts, sum), DEFAULTS).charts.get(3);
    assertThat(series(onX, "t").y.values)
        .containsExactly(new double[] {0, 0, 30000, 30000}, within(1.0));
  }

  @Test
  void aStackGoesOnThroughABlindedWindow() {
    Axis axis = Axis.uniform(3, 0, 3);
    FitResult result =
        Fitter.of(FitMethod.BAKER_COUSINS)
            .fit(
                Histogram.of(axis, 20, 0, 60).withGaps(1),
                Model.template("t", Histogram.of(axis, 1, 2, 3)));
    Figure figure = FitFigure.of(result, DEFAULTS.withBlinded(data -> Range.of(1, 2)));
    assertThat(series(figure, "t").y.highs)
        .containsExactly(new double[] {20, 40, 60}, within(0.01));
  }

  @Test
  void heightsAreNotRescaled() {
    Figure figure = fit(Fitter.withDefaults().withSampling(Sampling.HEIGHT), FLAT, "p0");
    assertThat(figure.charts.get(0).y.title).hasToString("Events / bin");
    assertThat(series(figure, "Data").y.values).containsExactly(10, 20, 40);
    assertLevel(series(figure, "Fit: p0").y.values, 70.0 / 3);
  }

  @Test
  void countsHaveGarwoodsBarsAndWeightsScaleThem() {
    // Gehrels (1986), tables 1 and 2, at one sigma.
    Histogram counts = Histogram.of(Axis.uniform(3, 0, 3), 0, 1, 4);
    Spans bars = series(fit(Fitter.withDefaults(), counts, "p0"), "Data").y;
    assertThat(bars.highs).containsExactly(new double[] {1.841, 3.300, 7.163}, within(1e-3));
    assertThat(bars.lows).containsExactly(new double[] {0, 0.173, 2.086}, within(1e-3));

    Histogram halves =
        Histogram.of(Axis.uniform(2, 0, 2), 0.5, 2).withSumsOfSquaredWeights(0.25, 1);
    assertThat(series(fit(Fitter.withDefaults(), halves, "p0"), "Data").y.highs)
        .containsExactly(new double[] {3.300 / 2, 7.163 / 2}, within(1e-3));
  }

  @Test
  void anEfficiencyStaysWithinZeroAndOneAndSkipsBinsWithoutTrials() {
    Axis axis = Axis.uniform(3, 0, 3);
    Data ratio = Efficiency.of(Histogram.of(axis, 0, 0, 5), Histogram.of(axis, 5, 0, 5));
    Spans bars = series(fit(Fitter.withDefaults(), ratio, "p0"), "Data").y;
    assertThat(bars.values).containsExactly(0, 1);
    // Clopper and Pearson's limit p for 5 of 5 solves p^5 = 0.158655.
    assertThat(bars.lows).containsExactly(new double[] {0, Math.pow(0.158655, 0.2)}, within(1e-5));
  }

  @Test
  void aSampleLosesNoEventToItsBinsAndItsCurveFollowsTheirWidth() {
    Sample even = Sample.of(IntStream.rangeClosed(0, 100).mapToDouble(i -> i).toArray());
    Figure figure = fit(Fitter.withDefaults(), even, "p0");
    double[] counts = series(figure, "Data").y.values;
    assertThat(Arrays.stream(counts).sum()).isEqualTo(101);
    assertLevel(series(figure, "Fit: p0").y.values, 101.0 / counts.length);
    assertThat(pulls(figure)).hasSameSizeAs(counts);
    assertThat(pulls(figure)[counts.length - 1]).isBetween(0.1, 1.0);
  }

  @Test
  void binsBetweenSideBandsAreShownAsUnusedWhateverTheyHold() {
    Histogram data = Histogram.of(Axis.uniform(6, 0, 6), 7, 4, 50, Double.NaN, -3, 4);
    Range sides = Range.of(1, 2).with(0, Interval.of(5, 6));
    Figure figure = fit(Fitter.withDefaults().withRange(sides), data, "p0");
    assertThat(series(figure, "Data").x.values).containsExactly(1.5, 5.5);
    assertThat(series(figure, "Not used").y.values).containsExactly(50);
  }

  @Test
  void aPeakNarrowerThanABinIsDrawnToItsTopAndAsItFillsTheBins() {
    Histogram data = Histogram.of(Axis.uniform(5, 0, 5), 4, 4, 104, 4, 4);
    Fitter narrow = Fitter.withDefaults().withFixed("mean", 2.3456).withFixed("sigma", 1e-4);
    Figure figure = fit(narrow, data, "g+p0");
    assertThat(series(figure, "Fit: g+p0").y.finite().max().orElseThrow())
        .isCloseTo(4 + 100 / (1e-4 * Math.sqrt(2 * Math.PI)), within(500.0));
    assertThat(series(figure, "Fit, mean in each bin").y.finite().max().orElseThrow())
        .isCloseTo(104, within(0.1));
    assertThat(figure.charts.get(0).framed().y.upper).isLessThan(150);
  }

  @Test
  void aFailedFitSaysSoAndStatesNoNumbers() {
    Figure figure = fit(Fitter.withDefaults(), FLAT, "a*b+0*x");
    assertThat(figure.alert.text()).contains("NOT VALID");
    assertThat(figure.notes).noneMatch(line -> line.text().contains("="));
    assertThat(figure.charts.get(0).series).noneMatch(s -> s.kind == Series.Kind.BAND);
  }

  @Test
  void aHundredThousandBinsKeepTheirExtremes() {
    double[] counts = new double[100_000];
    Arrays.fill(counts, 5);
    counts[31_415] = 90;
    Figure figure =
        fit(Fitter.withDefaults(), Histogram.of(Axis.uniform(counts.length, 0, 1), counts), "p0");
    Series data = figure.charts.get(0).series.get(0);
    assertThat(data.y.size()).isLessThan(1000);
    assertThat(data.y.highs).contains(90);
  }

  @Test
  void dataAndModelMapsShareTheirColours() {
    Binning grid = Binning.of(Axis.uniform(2, 0, 2), Axis.of(0, 1, 3));
    Figure figure = fit(Fitter.withDefaults(), Histogram.of(grid, 2, 4, 10, 40), "a+0*x*y");
    assertThat(figure.charts.get(0).map.scale).isSameAs(figure.charts.get(1).map.scale);
    assertThat(figure.charts.get(0).map.scale.upper).isEqualTo(20);
  }

  @Test
  void testsDrawWhatTheyCompare() {
    Figure gof =
        TestFigure.of(GoodnessOfFit.withDefaults().test(FLAT, Model.parse("p0")), DEFAULTS);
    assertLevel(series(gof, "Expected shape").y.values, 10);

    Histogram twice = Histogram.of(FLAT.binning(), 20, 40, 80);
    Comparison shapes = Comparison.withDefaults();
    Figure scaled = TestFigure.of(shapes.test(FLAT, twice), DEFAULTS.withNames("a", "b"));
    assertLevel(series(scaled, "b × 0.5").y.values, 10);
    Figure totals =
        TestFigure.of(shapes.withNormalization().test(FLAT, twice), DEFAULTS.withNames("a", "b"));
    assertLevel(series(totals, "b").y.values, 20);
  }

  @Test
  void aComparisonHasARatioAboveItsResiduals() {
    Axis axis = Axis.uniform(3, 0, 3);
    Figure figure =
        TestFigure.of(
            Comparison.withDefaults()
                .withNormalization()
                .test(Histogram.of(axis, 1, 8, 30), Histogram.of(axis, 4, 0, 20)),
            DEFAULTS);
    assertThat(figure.charts).map(chart -> chart.y.title.text()).endsWith("Ratio", "Residual");
    List<Series> ratio = figure.charts.get(1).series;
    assertThat(ratio.get(1).y.values).containsExactly(0.25, Double.NaN, 1.5);
    // Gehrels (1986), table 1: the upper ends for 1 and 4 events are 3.300 and 7.163.
    assertThat(ratio.get(1).y.highs[0]).isCloseTo(3.300 / 4, within(1e-3));
    assertThat(ratio.get(2).y.highs[0]).isCloseTo(7.163 / 4, within(1e-3));
    assertThat(figure.notes).anyMatch(line -> line.text().startsWith("No ratio in 1 bin"));
    assertThat(figure.withoutPulls().charts)
        .map(chart -> chart.y.title.text())
        .hasSize(2)
        .endsWith("Ratio");
  }

  @Test
  void theAxisOfCountsStartsAtZero() {
    Histogram sparse = Histogram.of(Axis.uniform(8, 0, 8), 0, 0, 1, 4, 2, 0, 0, 0);
    assertThat(fit(Fitter.withDefaults(), sparse, "g").charts.get(0).framed().y.lower).isZero();
  }

  @Test
  void aYieldThatIsAParameterIsStatedOnce() {
    assertThat(fit(Fitter.withDefaults(), FLAT, "n*pdf(p0)").notes)
        .map(Object::toString)
        .filteredOn(line -> line.contains("70.0 ± 8.4"))
        .containsExactly("n = 70.0 ± 8.4");
    assertThat(fit(Fitter.withDefaults(), FLAT, "p0").notes)
        .map(Object::toString)
        .contains("Yield = 70.0 ± 8.4");
  }

  @Test
  void dataAloneKeepEveryEventOutsideABlindedWindow() {
    assertThat(DataFigure.of(FLAT, DEFAULTS).charts.get(0).series.get(0).y.values)
        .containsExactly(10, 10, 10);
    Sample whole = Sample.of(IntStream.range(0, 3000).mapToDouble(i -> i % 30).toArray());
    assertLevel(DataFigure.of(whole, DEFAULTS).charts.get(0).series.get(0).y.values, 100);
    Sample sides =
        Sample.of(
            IntStream.range(0, 1000)
                .mapToDouble(i -> 0.05 + 0.1 * i)
                .filter(x -> x < 40 || x > 60)
                .toArray());
    Spans counts =
        DataFigure.of(sides, DEFAULTS.withBlinded(data -> Range.of(40, 60)))
            .charts
            .get(0)
            .series
            .get(0)
            .y;
    assertThat(Arrays.stream(counts.values).sum()).isCloseTo(800, within(1e-9));
    assertThat(counts.values).doesNotContain(0);
  }

  @Test
  void numbersAreRoundedToTheirErrors() {
    assertThat(Captions.measured(-91.1876, 0.021)).isEqualTo("−91.188 ± 0.021");
    assertThat(Captions.measured(1.2345e-7, 4.1e-9)).isEqualTo("(1.234 ± 0.041)×10^{−7}");
    assertThat(Captions.measured(8.91, -2.1, 2.5)).isEqualTo("8.9 ^{+2.5}_{−2.1}");
    assertThat(Captions.measured(459, -22.8, 23.2)).isEqualTo("459 ± 23");
    assertThat(Captions.measured(5e-8, -2.1e-8, 2.5e-8)).isEqualTo("(5.0 ^{+2.5}_{−2.1})×10^{−8}");
    assertThat(Captions.measured(5, -2.1, 3e15)).isEqualTo("5.0 +3×10^{15} −2.1");
    assertThat(Captions.measured(3, Double.NaN)).isEqualTo("3");
  }

  private static Figure fit(Fitter fitter, Data data, String model) {
    return FitFigure.of(fitter.fit(data, Model.parse(model)), DEFAULTS);
  }

  private static Series series(Figure figure, String name) {
    return series(figure.charts.get(0), name);
  }

  private static Series series(Chart chart, String name) {
    return chart.series.stream()
        .filter(series -> series.label.text().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static double[] pulls(Figure figure) {
    return figure.charts.get(1).series.get(2).y.values;
  }

  private static void assertUnit(Figure figure, String title, double level) {
    assertThat(figure.charts.get(0).y.title).hasToString(title);
    assertLevel(series(figure, "Data").y.values, level);
    assertLevel(series(figure, "Fit: p0").y.values, level);
  }

  private static void assertLevel(double[] heights, double level) {
    assertThat(Arrays.stream(heights))
        .isNotEmpty()
        .allSatisfy(y -> assertThat(y).isCloseTo(level, within(1e-3)));
  }
}
