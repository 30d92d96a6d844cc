package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.binfit.stats.Warning;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings, constraints, scans and contours. Expected values are closed forms. */
class ParameterTest extends HostTest {
  private final IFitter fitter = fits.createFitter("bakercousins");

  @Test
  void aFixedParameterKeepsEvenADefaultValue() {
    fitter.fitParameterSettings("mean").setFixed(true);
    IFitResult result = fitter.fit(gaussian("h", 300), functions.createFunctionByName("f", "g"));
    fitter.fitParameterSettings("mean").reset();
    assertThat(result.fittedParameter("mean")).isZero();
    assertThat(new double[] {result.errors()[1], result.errorsPlus()[1], result.errorsMinus()[1]})
        .containsOnly(0);
    assertThat(result.ndf()).isEqualTo(98);
    assertThat(result.fitParameterSettings("mean").isFixed()).isTrue();
    assertThat(result.fitParameterSettings("sigma").isFixed()).isFalse();
  }

  @Test
  void aFixedParameterOfAStringStaysWhereJaidaStartsIt() {
    IHistogram1D h = gaussian("h", 300);
    fitter.fitParameterSettings("sigma").setFixed(true);
    IFitResult alone = fitter.fit(h, "g");
    assertThat(alone.fittedParameter("sigma")).isEqualTo(h.rms());
    assertThat(alone.errors()[2]).isZero();
    assertThat(Binfit.warnings(alone)).extracting(Warning::code).contains("fixed-at-default");
    assertThat(fitter.fit(h, "g+p0").fittedParameter("sigma")).isEqualTo(1);
    assertThat(fitter.fit(h, "g", new double[] {10, 0, 1.2}).fittedParameter("sigma"))
        .isEqualTo(1.2);
    fitter.setConstraint("sigma = 0.9");
    assertThat(fitter.fit(h, "g").fittedParameter("sigma")).isEqualTo(0.9);
  }

  @ParameterizedTest
  @CsvSource({
    "g, amplitude",
    "g, mean",
    "g, sigma",
    "G, sigma",
    "g+p0, mean",
    "p1, p1",
    "e, exponent"
  })
  @EnabledIfSystemProperty(named = "aida.home", matches = ".+")
  void theHostFixesAStringsParameterAtTheSameValue(String model, String name) {
    IHistogram1D h = gaussian("h", 300);
    fitter.fitParameterSettings(name).setFixed(true);
    double ours = fitter.fit(h, model).fittedParameter(name);
    fitter.setFitMethod("chi2");
    assertThat(ours).isEqualTo(fitter.fit(h, model).fittedParameter(name));
  }

  @Test
  void oneBoundAloneHolds() {
    IHistogram1D h = counts("h", 0, 4, 2, 0, 0, 2);
    fitter.fitParameterSettings("p0").setLowerBound(1.5);
    assertThat(fitter.fit(h, "p0").fittedParameter("p0")).isEqualTo(1.5);
    fitter.fitParameterSettings("p0").setBounds(0, 0.5);
    assertThat(Binfit.details(fitter.fit(h, "p0")).parameter("p0").isAtLimit()).isTrue();
    fitter.resetParameterSettings();
    assertThat(fitter.fit(h, "p0").fittedParameter("p0")).isCloseTo(1, within(1e-4));
  }

  @Test
  void aTieMakesOneParameterOfTwo() {
    // 1 + x sums to 12 over these bins.
    fitter.setConstraint("p1 = p0");
    IFitResult result = fitter.fit(counts("h", 0, 4, 5, 0, 9, 22), "p1");
    assertThat(result.fittedParameters()).containsExactly(new double[] {3, 3}, within(1e-4));
    assertThat(result.ndf()).isEqualTo(3);
    assertThat(result.constraints()).containsExactly("p1 = p0");
    fitter.resetConstraints();
    assertThat(fitter.constraints()).isEmpty();
  }

  @Test
  void aGaussianConstraintPulls() {
    // The slope 2 (4 - 12 / p) + 2 (p - 6) is 0 at 1 + sqrt(13).
    fitter.setConstraint("p0 = 6 +- 1");
    assertThat(fitter.fit(counts("h", 0, 4, 5, 0, 3, 4), "p0").fittedParameter("p0"))
        .isCloseTo(1 + Math.sqrt(13), within(1e-4));
    assertThatThrownBy(() -> fitter.setFitMethod("chi2")).hasMessageContaining("resetConstraints");
    assertThat(fitter.fitMethodName()).isEqualTo("bakercousins");
    assertThatThrownBy(() -> fitter.setConstraint("p0 = 2 * p1"))
        .hasMessageContaining("a = 1.5 +- 0.2");
  }

  @Test
  void aMistypedNameIsRefusedAndAnotherFunctionsIsReported() {
    IHistogram1D h = gaussian("h", 300);
    fitter.fitParameterSettings("sigma_1").setFixed(true);
    assertThat(Binfit.warnings(fitter.fit(h, "g")))
        .extracting(Warning::code)
        .contains("unused-setting");
    fitter.fitParameterSettings("sigam").setBounds(0, 2);
    assertThatThrownBy(() -> fitter.fit(h, "g")).hasMessageContaining("did you mean 'sigma'");
  }

  @Test
  void aScanIsTheDevianceWithTheOthersHeld() {
    IFitData data = fits.createFitData();
    data.create1DConnection(counts("h", 0, 2, 4, 0));
    IFunction f = functions.createFunctionByName("f", "p1");
    f.setParameters(new double[] {3, -0.5});
    IDataPointSet scan = fitter.createScan1D(data, f, "p0", 5, 1, 5);
    assertThat(scan.size()).isEqualTo(5);
    for (int i = 0; i < 5; i++) {
      double p0 = 1 + i;
      assertThat(scan.point(i).coordinate(0).value()).isEqualTo(p0);
      assertThat(scan.point(i).coordinate(1).value())
          .isCloseTo(2 * (2 * p0 - 1 - 4 + 4 * Math.log(4 / (p0 - 0.25))), within(1e-9));
    }
    assertThat(f.parameters()).containsExactly(3, -0.5);
    assertThatThrownBy(() -> fitter.createScan1D(data, f, "p0", 0, 1, 5))
        .hasMessageContaining("at least 1 point");
  }

  @Test
  void aContourLiesWhereTheDevianceHasRisenByTheLastArgument() {
    IFitData data = fits.createFitData();
    data.create1DConnection(counts("h", 0, 2, 40, 90));
    IFitResult ours = fitter.fit(data, "p1");
    double[] before = ours.fittedFunction().parameters().clone();
    for (IFitResult result : List.of(ours, fits.createFitter("chi2").fit(data, "p1"))) {
      IDataPointSet contour = fitter.createContour(data, result, "p0", "p1", 12, 4);
      assertThat(contour.size()).isEqualTo(12);
      for (int i = 0; i < contour.size(); i++) {
        double p0 = contour.point(i).coordinate(0).value();
        double p1 = contour.point(i).coordinate(1).value();
        assertThat(deviance(40, p0 + 0.5 * p1) + deviance(90, p0 + 1.5 * p1))
            .isCloseTo(4, within(0.01));
      }
    }
    assertThat(ours.fittedFunction().parameters()).isEqualTo(before);
  }

  private static double deviance(double n, double mu) {
    return 2 * (mu - n + n * Math.log(n / mu));
  }
}
