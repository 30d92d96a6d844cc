package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.aida.IFitData;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are SciPy's for the four-muon data, and otherwise closed forms. */
class HistogramFitTest extends HostTest {
  private static final double[] START = {8, 91, 3, 0.5};
  private static final String WHOLE = "range=\"(70,181)\"";

  private final IFitter fitter = fits.createFitter("bakercousins");

  @ParameterizedTest
  @ValueSource(strings = {"bakercousins", "Baker-Cousins", "IWLS", "binfit"})
  void oneWordGivesTheLikelihoodFit(String method) {
    IFitResult result = fits.createFitter(method, "jminuit").fit(fourMuons(), "G + P0");
    assertIsFourMuonFit(result);
    assertThat(result.fitMethodName()).isEqualTo(method);
    assertThat(result.engineName()).isEqualTo("binfit");
  }

  @Test
  void everyOverloadForHistogramsAgrees() {
    IHistogram1D h = fourMuons();
    IFunction f = functions.createFunctionByName("f", "g+p0");
    IFitData data = fits.createFitData();
    data.create1DConnection(h);
    List.of(
            fitter.fit(h, f),
            fitter.fit(h, f, WHOLE),
            fitter.fit(h, "g+p0"),
            fitter.fit(h, "g+p0", ""),
            fitter.fit(h, "g+p0", START),
            fitter.fit(h, "g+p0", START, WHOLE),
            fitter.fit(data, f),
            fitter.fit(data, f, WHOLE),
            fitter.fit(data, "g+p0"),
            fitter.fit(data, "g+p0", WHOLE),
            fitter.fit(data, "g+p0", START),
            fitter.fit(data, "g+p0", START, WHOLE))
        .forEach(HostTest::assertIsFourMuonFit);
    assertThat(f.parameters()).containsExactly(1, 0, 1, 1);
  }

  @Test
  void theResultAnswersEveryQuestion() {
    IFitResult result = fitter.fit(fourMuons(), "g+p0");
    assertThat(result.fittedParameterNames()).containsExactly("amplitude", "mean", "sigma", "p0");
    assertThat(result.fittedParameter("mean")).isEqualTo(result.fittedParameters()[1]);
    assertThat(result.errors()[1]).isCloseTo(0.685, within(0.002));
    assertThat(result.covMatrixElement(2, 2)).isCloseTo(0.532 * 0.532, within(0.002));
    assertThat(result.quality()).isCloseTo(37.277 / 33, within(1e-4));
    assertThat(result.fitStatus()).isEqualTo(3);
    assertThat(result.dataDescription()).isEqualTo("IHistogram1D mass");
    assertThat(Binfit.details(result).yields().get(0).error()).isCloseTo(5.04, within(0.01));
    assertThat(result.toString()).contains("mean", "90.12");
    assertThatThrownBy(() -> result.fittedParameter("sigmma")).hasMessageContaining("'sigma'");
  }

  @Test
  void profileErrorsEndWhereTheDevianceHasRisenByOne() {
    IFitResult result = fitter.fit(counts("h", 0, 4, 2, 0, 0, 1), "p0");
    for (double end :
        new double[] {0.75 - result.errorsMinus()[0], 0.75 + result.errorsPlus()[0]}) {
      assertThat(2 * (4 * end - 3 + 3 * Math.log(3 / (4 * end)))).isCloseTo(1, within(1e-3));
    }
    assertThat(result.errorsPlus()[0]).isGreaterThan(result.errorsMinus()[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "range=\"(0,2)\" | 1.5 | 1",
        "range=\"(4,)\" | 8 | 1",
        "range=\"( 4d, Infinity)\" | 8 | 1",
        "range=\"(-.0e1,0x1p1)\" | 1.5 | 1",
        "range=\"(,2)(4,6)\" | 4.75 | 3",
        "RANGE=(0, 2e0), (4,6); sampling=center | 4.75 | 3"
      })
  void aRangeSelectsBins(String options, double mean, int ndf) {
    IFitResult result = fitter.fit(counts("h", 0, 6, 3, 0, 50, 50, 7, 9), "p0", options);
    assertThat(result.fittedParameter("p0")).isCloseTo(mean, within(1e-4));
    assertThat(result.ndf()).isEqualTo(ndf);
  }

  @Test
  void fitDataAreACopyWithARangeThatAnOptionReplaces() {
    IHistogram1D h = counts("h", 0, 6, 3, 0, 50, 50, 7, 9);
    IFitData data = fits.createFitData();
    data.create1DConnection(h);
    h.fill(0.5);
    data.range(0).excludeAll();
    assertThatThrownBy(() -> fitter.fit(data, "p0")).hasMessageContaining("is empty");
    data.range(0).include(0, 2);
    assertThat(fitter.fit(data, "p0").fittedParameter("p0")).isCloseTo(1.5, within(1e-4));
    assertThat(fitter.fit(data, "p0", "range=\"(4,6)\"").fittedParameter("p0"))
        .isCloseTo(8, within(1e-4));
    assertThat(data.range(0).lowerBounds()).containsExactly(4);
  }

  @Test
  void unequalBinsCountByWidthUnlessHeightsAreAskedFor() {
    IHistogram1D h = histograms.createHistogram1D("h", "", new double[] {0, 1, 4});
    IntStream.range(0, 40).forEach(i -> h.fill(i / 10.0));
    IFitResult byWidth = fitter.fit(h, "p0");
    assertThat(byWidth.fittedParameter("p0")).isCloseTo(10, within(1e-4));
    assertThat(Binfit.warnings(byWidth)).extracting(Warning::code).contains("curve-off-heights");

    IFitResult byHeight = fits.createFitter("iwls", null, "sampling=height").fit(h, "p0");
    assertThat(byHeight.fittedParameter("p0")).isCloseTo(20, within(1e-3));
    assertThat(Binfit.warnings(byHeight))
        .extracting(Warning::code)
        .doesNotContain("curve-off-heights");
  }

  @Test
  void weightsAreRecognisedAndCanBeOverruled() {
    IHistogram1D h = counts("h", 0, 4, 30, 0, 50, 20);
    h.scale(3);
    IFitResult weighted = fitter.fit(h, "p0");
    assertThat(weighted.fittedParameter("p0")).isCloseTo(75, within(1e-3));
    assertThat(weighted.errors()[0]).isCloseTo(3 * Math.sqrt(100) / 4, within(1e-3));
    assertThat(weighted.errorsPlus()[0])
        .isCloseTo(
            3 * fitter.fit(counts("plain", 0, 4, 30, 0, 50, 20), "p0").errorsPlus()[0],
            within(1e-3));
    assertThat(fitter.fit(h, "p0", "as=weighted").errorsPlus())
        .containsExactly(weighted.errors(), within(1e-6));
    assertThat(fitter.fit(h, "p0", "as=counts").errors()[0])
        .isCloseTo(Math.sqrt(300) / 4, within(1e-3));
    assertThat(fits.createFitter("neyman").fit(h, "p0", "as=points").fittedParameter("p0"))
        .isCloseTo(3 / (1.0 / 90 + 1.0 / 150 + 1.0 / 60), within(1e-3));
  }

  @Test
  void anUndeterminedFitIsNotValid() {
    IFitResult result = fitter.fit(gaussian("h", 500), "g+p0+p0");
    assertThat(result.isValid()).isFalse();
    assertThat(result.fitStatus()).isEqualTo(6);
    assertThat(Binfit.warnings(result)).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gauss | | 'gaus'",
        "g | rnage=\"(0,1)\" | 'range'",
        "g | range=\"0,1\" | write it as (-1,1)",
        "g | range=\"(1,0)\" | lower one first",
        "g | range=\"(a,1)\" | not a number",
        "g | range=\"(0,1) | invalid options",
        "g | rangeY=\"(0,1)\" | 1 coordinate",
        "g | sampling=centr | 'center'",
        "g | weight=1 | names no column",
        "g2 | | dimension mismatch"
      })
  void badInputIsRefusedWithItsCause(String model, String options, String message) {
    assertThatThrownBy(() -> fitter.fit(gaussian("h", 50), model, options))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void badStartValuesAndUnconnectedDataAreRefused() {
    IHistogram1D h = gaussian("h", 50);
    assertThatThrownBy(() -> fitter.fit(h, "g", new double[] {1}))
        .hasMessageContaining("amplitude, mean, sigma");
    assertThat(fitter.fit(h, "g", new double[] {1, Double.NaN, 1}).toString())
        .contains("not fitted", "mean is NaN");
    assertThatThrownBy(() -> fitter.fit(fits.createFitData(), "g"))
        .hasMessageContaining("connected to nothing");
  }
}
