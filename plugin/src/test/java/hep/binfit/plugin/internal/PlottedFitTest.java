package hep.binfit.plugin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.aida.IAnalysisFactory;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.binfit.aida.Binfit;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.model.Model;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlottedFitTest {
  private final Histograms made = new Histograms();

  /** As JAS3's source for unequal bins, which inherits the field that holds its histogram. */
  private static class Source {
    IHistogram1D held;
  }

  @Test
  void theTrueEdgesAreUsedAndFixedParametersStay() {
    Source source = new Source() {};
    source.held = made.unequal();
    IFunction line =
        IAnalysisFactory.create().createFunctionFactory(null).createFunctionByName("f", "p1");
    line.setParameters(new double[] {70, 0});
    PlottedFit fit =
        PlottedFit.of(
            FitMethod.AUTO,
            AidaObjects.objectBehind(source),
            ShownRange.WHOLE,
            line,
            new boolean[] {true, false},
            new double[] {1, 3});
    // 800 counts over a length of 8.
    assertThat(fit.result.values()).containsExactly(new double[] {100, 0}, within(1e-4));
    assertThat(Report.statisticsBox(fit.result, new String[] {"a", "b"}))
        .containsEntry("a", "100.0 ± 3.5")
        .containsEntry("b", "0 (fixed)")
        .containsEntry("p-value", "1");
    assertThat(fit.report.warnings).singleElement().asString().contains("below the wider bars");
    assertThat(line.parameters()).containsExactly(70, 0);
  }

  @Test
  void theMenusShapesAreKnownByTheirValuesAndNotOnlyByTheirNames() {
    double[] places = {-1, 0.5, 2, 3};
    for (String sum : List.of("g+e", "moyal+g+p0", "p0+p1", "lorentzian+p2")) {
      assertThat(MenuShapes.modelOf(Binfit.function(sum), places).map(Model::text)).hasValue(sum);
    }
    IFunction wider = Binfit.function("amplitude*exp(-((x-mean)/sigma)^2)");
    assertThat(MenuShapes.modelOf(wider, places)).isEmpty();
  }

  @Test
  void aPeakDrawnFarFromTheDataIsStillFound() {
    IFunction drawn = Binfit.function("g");
    drawn.setParameters(new double[] {5, 900, 0.1});
    IHistogram1D h = made.unitBins("h", 1, 10, 40, 40, 10, 1);
    PlottedFit fit =
        PlottedFit.of(
            FitMethod.AUTO,
            h,
            ShownRange.WHOLE,
            drawn,
            new boolean[] {true, true, true},
            new double[] {1, 3});
    assertThat(fit.result.isValid()).isTrue();
    assertThat(fit.result.parameter("mean").value()).as("by symmetry").isCloseTo(3, within(1e-3));
  }

  @Test
  void aZoomedPlotIsFittedWhereItIsShown() {
    ShownRange zoom = ShownRange.of(1.8765432, 4.1);
    IHistogram1D h = made.unitBins("h", 900, 0, 50, 50, 900);
    PlottedFit fit =
        PlottedFit.of(
            FitMethod.AUTO, h, zoom, Binfit.function("p0"), new boolean[] {true}, new double[] {3});
    assertThat(fit.report.rows).containsEntry("p0", "50.0 ± 5.0");
    assertThat(zoom.remark()).isEqualTo(", x from 1.877 to 4.1 as zoomed");
    assertThat(ShownRange.WHOLE.remark()).isEmpty();
  }

  @Test
  void dataThatAreNotAidasAreRefused() {
    assertThatThrownBy(() -> AidaObjects.objectBehind(new Object()))
        .hasMessageContaining("choose another fitter");
  }

  @Test
  void aCloudKeepsThePlotsBinsAndItsWeights() {
    double[] centres = {1, 3};
    double[] heights = {4, 9};
    Histogram counts = Binfit.fromAida(AidaObjects.binned(centres, heights, new double[] {2, 3}));
    assertThat(counts.binning().axis(0).edges()).containsExactly(0, 2, 4);
    assertThat(counts.isWeighted()).isFalse();
    assertThat(
            Binfit.fromAida(AidaObjects.binned(centres, heights, new double[] {1, 1})).isWeighted())
        .isTrue();
  }
}
