package hep.binfit.plots.internal.result;

import static hep.binfit.plots.internal.result.PlotSettings.DEFAULTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.plots.Plot;
import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.DataSet;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.limit.LimitScan;
import hep.binfit.stats.limit.UpperLimit;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The figures of several sets, templates, limits and workspaces, on results known in closed form.
 */
class CombinedFiguresTest {
  private static final Fitter FITTER = Fitter.withDefaults();

  @Test
  void eachSetHasItsPanelAndItsPulls() {
    JointResult fit =
        FITTER.fit(
            DataSets.of(
                DataSet.of(counts(10, 20, 30), Model.parse("p0+a*x")).withName("early"),
                DataSet.of(counts(12, 20, 28, 36), Model.parse("b*x+p0"))));
    Figure figure = FitFigure.of(fit, DEFAULTS);
    List<Chart> panels = figure.rows.get(0).charts;
    assertThat(panels).map(chart -> chart.heading.text()).containsExactly("early", "Set 2");
    assertThat(series(panels.get(1), "Data").y.values).containsExactly(12, 20, 28, 36);
    assertThat(figure.rows.get(1).charts).map(chart -> chart.x.upper).containsExactly(3.0, 4.0);
  }

  @Test
  void templatesAreStackedUnderTheirErrorsInTheUnitsOfTheNarrowestBin() {
    Axis axis = Axis.of(0, 1, 3);
    Model model =
        Model.template("s", Histogram.of(axis, 25, 0))
            .plus(Model.template("b", Histogram.of(axis, 16, 100)));
    // Two scales meet two counts exactly: s = 2 and b = 3.
    Chart chart =
        FitFigure.of(FITTER.fit(Histogram.of(axis, 98, 300), model), DEFAULTS).charts.get(0);
    assertThat(series(chart, "b").y.highs).containsExactly(new double[] {48, 150}, within(0.01));
    assertThat(series(chart, "s").y.lows[0]).isCloseTo(48, within(0.01));
    assertThat(series(chart, "s").y.highs[0]).isCloseTo(98, within(0.01));
    assertThat(series(chart, "Templates' statistical errors").y.highs)
        .containsExactly(
            new double[] {98 + Math.hypot(2 * 5, 3 * 4), 150 + 3 * 10 / 2.0}, within(0.01));
  }

  @Test
  void theBandsAreTheExpectedLimits(@TempDir Path folder) {
    DataSets count = DataSets.of(DataSet.of(counts(135), Model.parse("k*mu+100+0*x")));
    LimitScan scan = UpperLimit.on("mu").scan(Scan.of("k", 10, 20), count);
    // pyhf 0.7.6 for 135 events, a background of 100 and a signal of 10. Twice the signal halves
    // them.
    Chart chart = LimitFigure.of(scan, DEFAULTS).charts.get(0);
    assertThat(series(chart, "Observed").y.values)
        .containsExactly(new double[] {5.5030, 2.7515}, within(1e-3));
    assertThat(series(chart, "Expected ±1σ").y.lows)
        .containsExactly(new double[] {1.4792, 0.7396}, within(1e-3));
    assertThat(series(chart, "Expected ±2σ").y.highs)
        .containsExactly(new double[] {4.1145, 2.0572}, within(1e-3));
    Chart single = LimitFigure.of(scan.results().get(0), DEFAULTS).charts.get(0);
    assertThat(series(single, "Expected ±2σ").x.lows[0]).isCloseTo(1.0890, within(1e-3));
    Plot.of(scan)
        .withTitles("Simulated", "Signal")
        .withLogScale()
        .write(folder.resolve("scan.svg"));
    assertThat(folder.resolve("scan.svg"))
        .content()
        .contains(">Signal<", ">95% CL upper limit on mu<");
  }

  @Test
  void aWorkspaceShowsItsChannelsSideBySideAndItsPulls(@TempDir Path folder) {
    Map<String, Object> shift =
        Map.of(
            "name",
            "shift",
            "type",
            "histosys",
            "data",
            Map.of("hi_data", List.of(110), "lo_data", List.of(90)));
    Map<String, Object> scale = Map.of("name", "mu", "type", "normfactor");
    Workspace workspace =
        Workspace.of(
            Map.of(
                "channels",
                    List.of(
                        channel("a", "background", 100, shift), channel("b", "signal", 5, scale)),
                "observations",
                    List.of(
                        Map.of("name", "a", "data", List.of(121)),
                        Map.of("name", "b", "data", List.of(10))),
                "measurements",
                    List.of(
                        Map.of(
                            "name", "m", "config", Map.of("poi", "mu", "parameters", List.of())))));
    JointResult fit = FITTER.fit(workspace.dataSets());
    Figure figure = WorkspaceFigure.of(workspace, fit, DEFAULTS);
    // The score 10 (121 / (100 + 10 t) - 1) - t is 0 at t = 1, where the curvature is 1 + 1.
    Chart strip = figure.charts.get(0);
    assertThat(strip.x.names.values()).containsExactly("a", "b");
    assertThat(series(strip, "background").y.highs[0]).isCloseTo(110, within(0.01));
    assertThat(series(strip, "signal").y.highs[1]).isCloseTo(10, within(0.01));
    Chart pulls = figure.charts.get(2);
    assertThat(pulls.y.names.values()).containsExactly("shift");
    assertThat(pulls.series.get(0).x.highs[0]).isCloseTo(1 + Math.sqrt(0.5), within(1e-3));
    Plot.of(workspace, fit).write(folder.resolve("fit.svg"));
    assertThat(folder.resolve("fit.svg")).content().contains(">shift<", ">mu = 2.00 ");

    JointResult other = FITTER.fit(DataSets.of(DataSet.of(counts(1, 2), Model.parse("p0"))));
    assertThatThrownBy(() -> Plot.of(workspace, other))
        .hasMessageContaining("not of this workspace");
  }

  @Test
  void aLimitThatWasNotFoundIsRefused() {
    assertThatThrownBy(
            () -> Plot.of(UpperLimit.on("mu").find(counts(100), Model.parse("100+1-exp(-mu)+0*x"))))
        .hasMessageContaining("no limit to draw");
  }

  private static Map<String, Object> channel(
      String name, String sample, int rate, Map<String, Object> modifier) {
    return Map.of(
        "name",
        name,
        "samples",
        List.of(Map.of("name", sample, "data", List.of(rate), "modifiers", List.of(modifier))));
  }

  private static Histogram counts(double... contents) {
    return Histogram.of(Axis.uniform(contents.length, 0, contents.length), contents);
  }

  private static Series series(Chart chart, String name) {
    return chart.series.stream()
        .filter(one -> one.label.text().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
