package hep.binfit.plugin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.aida.ICloud1D;
import hep.aida.IHistogram;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IHistogram3D;
import hep.binfit.aida.Binfit;
import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.figure.Series.Kind;
import hep.binfit.plugin.internal.Report.Standing;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dialogs' work. Expected values are closed forms: a flat fit to n counts is their mean. */
class AnalysesTest {
  private static final List<ParameterEntry> UNTYPED = List.of();
  private final Histograms made = new Histograms();
  private final Analyses whole = Analyses.within("", "");

  @Test
  void templatesStandAloneOrBesideAModel() {
    IHistogram1D data = made.unitBins("h", 100, 300);
    List<IHistogram> simulated = List.of(made.unitBins("simulated", 25, 75));
    // The ratio of two counts, 400 and 100, has the relative error sqrt(1/400 + 1/100).
    assertThat(whole.fit(data, FitMethod.AUTO, "", UNTYPED, simulated).report.rows)
        .containsEntry("simulated", "4.00 ± 0.45");
    List<ParameterEntry> flat = List.of(new ParameterEntry("p0", "50", true, "", ""));
    Report report =
        whole.fit(made.unitBins("more", 150, 350), FitMethod.DA, "p0", flat, simulated).report;
    assertThat(report.rows.get("simulated")).startsWith("4.00 ±");
  }

  @Test
  void aFitReportsValuesYieldsAndGoodness() {
    Report report =
        whole.fit(made.unitBins("h", 25, 25, 25, 25), FitMethod.AUTO, "p0", UNTYPED, List.of())
            .report;
    assertThat(report.standing).isEqualTo(Standing.SOUND);
    assertThat(report.rows.keySet())
        .containsExactly("p0", "events in p0", "deviance / ndf", "p-value", "test used");
    assertThat(report.rows)
        .containsEntry("p0", "25.0 ± 2.5")
        .containsEntry("events in p0", "100 ± 10");
    assertThat(report.text).startsWith("bakercousins fit of p0 to 4 bins");
  }

  @Test
  void thePlotStatesTheParametersOnEitherScale() {
    Finding finding =
        whole.fit(made.unitBins("h", 25, 25, 25, 25), FitMethod.AUTO, "p0", UNTYPED, List.of());
    assertThat(List.of(finding.figure, finding.logFigure))
        .allSatisfy(
            figure -> assertThat(figure.notes).map(Object::toString).contains("p0 = 25.0 ± 2.5"))
        .extracting(figure -> figure.charts.get(0).y.log)
        .containsExactly(false, true);
    assertThat(finding.figure.title).hasToString("h");
  }

  @Test
  void unequalBinsAreDrawnInTheCurvesUnit() {
    IHistogram1D h = made.unequal();
    h.annotation().addItem("xAxisLabel", "mass");
    Finding finding = whole.fit(h, FitMethod.AUTO, "p0", UNTYPED, List.of());
    assertThat(main(finding).x.title).hasToString("mass");
    assertThat(finding.report.warnings).isEmpty();
    assertThat(main(finding).y.title).hasToString("Events / bin of width 1");
    assertThat(values(finding, Kind.POINTS)).containsOnly(100);
    assertThat(values(finding, Kind.LINE)).containsOnly(new double[] {100}, within(1e-4));
    assertThat(main(finding).y.lower).isLessThan(90).isPositive();
  }

  @Test
  void theRangeLimitsTheFitAndTheDrawing() {
    Finding finding =
        Analyses.within(" 2 ", "")
            .fit(made.unitBins("h", 900, 0, 50, 50), FitMethod.AUTO, "p0", UNTYPED, List.of());
    assertThat(finding.report.rows).containsEntry("p0", "50.0 ± 5.0");
    assertThat(extent(finding)).isEqualTo(Interval.of(2, 4));
    assertThat(pulls(finding).length).isEqualTo(2);
  }

  @Test
  void fixedValuesAndLimitsAreObeyed() {
    IHistogram1D h = made.unitBins("h", 25, 25, 25, 25);
    ParameterEntry slope = new ParameterEntry("p1", "0", true, "", "");
    ParameterEntry level = new ParameterEntry("p0", "", false, "", "20");
    assertThat(whole.fit(h, FitMethod.AUTO, "p1", List.of(slope), List.of()).report.rows)
        .containsEntry("p1", "0 (fixed)")
        .containsEntry("p0", "25.0 ± 2.5");
    Report limited = whole.fit(h, FitMethod.AUTO, "p0", List.of(slope, level), List.of()).report;
    assertThat(limited.rows).containsEntry("p0", "20 (at limit)");
    assertThat(limited.standing).isEqualTo(Standing.DOUBTFUL);
  }

  @Test
  void aPoorFitSaysSoAndShowsEveryPull() {
    Finding finding =
        whole.fit(made.unitBins("h", 400, 20, 20, 400), FitMethod.AUTO, "p0", UNTYPED, List.of());
    assertThat(finding.report.headline).contains("describes the data poorly");
    assertThat(finding.figure.charts.get(1).y.upper)
        .isGreaterThan(Math.abs(pulls(finding)[1]))
        .isGreaterThan(10);
    assertThat(main(finding).y.lower).isZero();
  }

  @Test
  void aFitThatIsNotValidSaysSoEverywhere() {
    IHistogram1D h = made.unitBins("h", 25, 25, 25, 25);
    Finding finding = whole.fit(h, FitMethod.AUTO, "a+b+0*x", UNTYPED, List.of());
    assertThat(finding.report.standing).isEqualTo(Standing.FAILED);
    assertThat(finding.figure.alert.toString()).contains("NOT VALID");
    FitResult fit = Fitter.withDefaults().fit(Binfit.fromAida(h), Model.parse("a+b+0*x"));
    assertThat(Report.statisticsBox(fit, new String[] {"a", "b"})).containsKey("NOT VALID");
  }

  @Test
  void anEmptyHistogramIsRefusedWithoutAdviceForScripts() {
    assertThatThrownBy(
            () -> whole.fit(made.unitBins("h", 0, 0, 0), FitMethod.AUTO, "p0", UNTYPED, List.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("the histogram is empty")
        .hasMessageNotContaining("isValid");
  }

  @Test
  void aCloudIsFittedUnbinnedAndDrawnInBins() {
    ICloud1D cloud = made.factory.createCloud1D("c", "c", -1);
    IntStream.range(0, 100).forEach(i -> cloud.fill(0.025 + i / 20.0, 1));
    Finding finding =
        Analyses.within("0", "5").fit(cloud, FitMethod.AUTO, "p0", UNTYPED, List.of());
    assertThat(finding.report.rows)
        .containsEntry("p0", "20.0 ± 2.0")
        .containsEntry("p-value", "undefined");
    // The plot of 100 events has 20 bins.
    assertThat(values(finding, Kind.POINTS)).containsOnly(new double[] {5}, within(1e-6));
    assertThat(values(finding, Kind.LINE)).containsOnly(new double[] {5}, within(1e-3));
    assertThat(pulls(finding)[3]).isCloseTo(0, within(1e-3));
  }

  /** The first of 20 bins holds 25 of 120 events, where a flat fit expects 6. */
  @Test
  void aCloudsPullsAreThoseOfItsBinsInAnyOtherPlot() {
    ICloud1D cloud = made.factory.createCloud1D("c", "c", -1);
    IntStream.range(0, 120).forEach(i -> cloud.fill(i < 100 ? 0.025 + i / 20.0 : 0.1, 1));
    Finding finding =
        Analyses.within("0", "5").fit(cloud, FitMethod.AUTO, "p0", UNTYPED, List.of());
    double deviance = 2 * (6 - 25 + 25 * Math.log(25.0 / 6));
    assertThat(pulls(finding)[0]).isCloseTo(Math.sqrt(deviance), within(1e-3));
  }

  @Test
  void binsInTwoDimensionsAreDrawnAsMaps() {
    IHistogram2D map = made.factory.createHistogram2D("map", "map", 2, 0, 2, 2, 0, 2);
    IntStream.range(0, 100).forEach(i -> map.fill(0.5 + i % 2, i < 50 ? 0.5 : 1.5, 1));
    assertThat(
            List.of(
                whole.fit(map, FitMethod.AUTO, "a+0*x*y", UNTYPED, List.of()),
                whole.test(map, "pearson", false, "a+0*x*y", UNTYPED),
                whole.compare(map, map, false, false)))
        .flatMap(finding -> finding.figure.rows.get(0).charts)
        .hasSize(9)
        .allMatch(chart -> chart.map != null);
  }

  @Test
  void binsInThreeDimensionsAreDrawnByNumber() {
    IHistogram3D map = made.factory.createHistogram3D("map", "map", 2, 0, 2, 2, 0, 2, 1, 0, 1);
    IntStream.range(0, 100)
        .forEach(i -> map.fill(i < 30 ? 0.5 : 1.5, i < 10 || i >= 70 ? 0.5 : 1.5, 0.5, 1));
    for (Finding finding :
        List.of(
            whole.fit(map, FitMethod.AUTO, "a+0*x*y*z", UNTYPED, List.of()),
            whole.test(map, "pearson", false, "a+0*x*y*z", UNTYPED))) {
      assertThat(extent(finding)).isEqualTo(Interval.of(0.5, 4.5));
      assertThat(values(finding, Kind.POINTS)).containsExactly(10, 20, 30, 40);
      assertThat(values(finding, Kind.LINE)).containsOnly(new double[] {25}, within(1e-3));
    }
    assertThat(values(whole.compare(map, map, false, false), Kind.BOXES))
        .containsExactly(10, 20, 30, 40);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,5 | ''  | false | ''  | ''  | the value of p0 is \"1,5\"",
        "NaN | ''  | false | ''  | ''  | the value of p0 is \"NaN\"",
        "''  | ''  | true  | ''  | ''  | p0 is fixed but has no value",
        "''  | ''  | false | 3   | 2   | the minimum of p0 is not below",
        "''  | 1)  | false | ''  | ''  | the range's start is \"1)\"",
        "''  | 9   | false | ''  | ''  | the range ends at or before its start"
      })
  void mistakesAreNamed(
      String value, String from, boolean fixed, String min, String max, String message) {
    List<ParameterEntry> typed = List.of(new ParameterEntry("p0", value, fixed, min, max));
    assertThatThrownBy(
            () ->
                Analyses.within(from, "4")
                    .fit(made.unitBins("h", 5, 5), FitMethod.AUTO, "p0", typed, List.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void whatWasTypedOutlastsAChangeOfModel() {
    List<ParameterEntry> entries =
        ParameterEntry.of("g+p0", List.of(new ParameterEntry("mean", "91", true, "", "")));
    assertThat(entries)
        .extracting(e -> e.name + e.value)
        .containsExactly("amplitude", "mean91", "sigma", "p0");
  }

  /** Pearson's statistic is (100 + 100 + 0) / 50, and with 2 degrees p is exp(-2). */
  @Test
  void aTestTakesAModelOrAHistogram() {
    IHistogram1D h = made.unitBins("h", 40, 60, 50);
    List<ParameterEntry> flat =
        List.of(
            new ParameterEntry("p0", "1", true, "", ""),
            new ParameterEntry("p1", "0", true, "", ""));
    for (Finding finding :
        List.of(
            whole.test(h, "pearson", false, "p0", UNTYPED),
            whole.test(h, "pearson", false, "p1", flat),
            whole.test(h, "pearson", false, made.unitBins("flat", 7, 7, 7)))) {
      assertThat(finding.report.rows)
          .containsEntry("χ² / ndf", "4 / 2")
          .containsEntry("p-value", "0.135");
      assertThat(values(finding, Kind.LINE)).containsOnly(new double[] {50}, within(1e-9));
    }
    assertThat(
            whole
                .test(h, Analyses.AUTOMATIC, false, "p1", UNTYPED)
                .report
                .rows
                .get("deviance / ndf"))
        .endsWith("/ 1");
  }

  @Test
  void aComparisonScalesTheSecondUnlessTotalsCount() {
    IHistogram1D first = made.unitBins("first", 40, 60, 50);
    IHistogram1D second = made.unitBins("second", 80, 120, 100);
    Finding shapes = whole.choosing("test", "chi2").compare(first, second, false, false);
    assertThat(shapes.report.rows).containsEntry("p-value", "1");
    assertThat(values(shapes, Kind.BOXES)).containsExactly(40, 60, 50);
    assertThat(first(shapes, Kind.LINE).label).hasToString("second × 0.5");
    Finding totals = whole.compare(first, second, true, false);
    assertThat(totals.report.standing).isEqualTo(Standing.DOUBTFUL);
    assertThat(values(totals, Kind.BOXES)).containsExactly(80, 120, 100);
  }

  /** The deviance is 2 (40 ln 0.8 + 60 ln 1.2) = 4.027, and with 2 degrees p is exp(-2.014). */
  @Test
  void aFitNamesTheTestThatWasChosen() {
    IHistogram1D h = made.unitBins("h", 40, 60, 50);
    assertThat(
            whole
                .choosing("pValue", "chi2")
                .fit(h, FitMethod.AUTO, "p0", UNTYPED, List.of())
                .report
                .rows)
        .containsEntry("deviance / ndf", "4.0271 / 2")
        .containsEntry("p-value", "0.134")
        .containsEntry("test used", "chi2");
    Analyses automatic = whole.choosing("pValue", Analyses.AUTOMATIC);
    assertThat(automatic.fit(h, FitMethod.AUTO, "p0", UNTYPED, List.of()).report.rows)
        .containsEntry("deviance / ndf", "4.0271 / 2")
        .containsEntry("test used", "calibrated");
  }

  @Test
  void thePairStatisticIsNotCalledAChiSquare() {
    IHistogram1D counts = made.unitBins("counts", 40, 60, 50);
    IHistogram1D h = made.unitBins("h", 0, 0, 0);
    IntStream.range(0, 200).forEach(i -> h.fill(0.5 + i % 3, 0.5 + i % 7 / 5.0));
    assertThat(
            List.of(
                whole.fit(h, FitMethod.QUASI, "p0", UNTYPED, List.of()),
                whole.test(h, Analyses.AUTOMATIC, false, "p0", UNTYPED),
                whole.compare(counts, h, false, false)))
        .allSatisfy(
            finding ->
                assertThat(finding.report.rows)
                    .containsEntry("test used", "calibrated")
                    .containsKey("pair statistic / ndf")
                    .doesNotContainKey("χ² / ndf"));
    assertThat(
            List.of(
                whole.choosing("pValue", "chi2").fit(h, FitMethod.AUTO, "p0", UNTYPED, List.of()),
                whole.test(h, "allbins", false, "p0", UNTYPED),
                whole.choosing("test", "chi2").compare(counts, h, false, false)))
        .allSatisfy(finding -> assertThat(finding.report.rows).containsKey("χ² / ndf"))
        .extracting(finding -> finding.report.rows.get("test used"))
        .containsExactly("chi2", "allbins", "uw");

    Fitter fitter = Fitter.withDefaults();
    assertThat(Report.reducedChiSquare(fitter.fit(Binfit.fromAida(h), Model.parse("p0")))).isNaN();
    assertThat(Report.reducedChiSquare(fitter.fit(Binfit.fromAida(counts), Model.parse("p0"))))
        .isCloseTo(40 * Math.log(0.8) + 60 * Math.log(1.2), within(1e-6));
  }

  @Test
  void mergedBinsAreDrawnMerged() {
    IHistogram1D first = made.unitBins("first", 1, 0, 2, 30, 40, 30, 1, 0);
    Finding finding =
        whole.compare(first, made.unitBins("second", 0, 1, 1, 33, 38, 29, 2, 1), false, true);
    assertThat(finding.report.rows.get("bins used")).isEqualTo(pulls(finding).length + ", merged");
    assertThat(extent(finding)).isEqualTo(Interval.of(0, 8));
  }

  @Test
  void onlyHistogramsWithTheSameBinsAreOffered() {
    IHistogram1D h = made.unitBins("h", 1, 2, 3, 4);
    made.unitBins("same", 4, 3, 2, 1);
    made.unequal();
    made.factory.createCloud1D("cloud", "cloud", -1);
    assertThat(AidaObjects.alike(h, made.tree)).containsOnlyKeys("/same");
  }

  private static Chart main(Finding finding) {
    return finding.figure.charts.get(0).framed();
  }

  private static Interval extent(Finding finding) {
    return Interval.of(main(finding).x.lower, main(finding).x.upper);
  }

  private static Series first(Finding finding, Kind kind) {
    return main(finding).series.stream()
        .filter(series -> series.kind == kind && !series.label.isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private static double[] values(Finding finding, Kind kind) {
    return first(finding, kind).y.values;
  }

  private static double[] pulls(Finding finding) {
    List<Series> series = finding.figure.charts.get(1).series;
    return series.get(series.size() - 1).y.values;
  }
}
