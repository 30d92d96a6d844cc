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
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import org.junit.jupiter.api.Test;

/** Fits of several sets. A constant fitted to counts is their mean, with the error sqrt(N)/bins. */
class SimultaneousFitTest extends HostTest {
  private final IFitter fitter = fits.createFitter("bakercousins");
  private final IHistogram1D low = counts("low", 0, 4, 3, 5, 4, 12);
  private final IHistogram1D high = counts("high", 0, 2, 20, 20);
  private final SimultaneousFit flat = Binfit.simultaneous(fitter).plus(low, "p0").plus(high, "p0");

  @Test
  void twoPeaksShareTheirMeanAndWidthAsInIminuit() {
    IHistogram1D first =
        counts(
            "first", 70, 110, 9, 8, 11, 7, 9, 10, 5, 9, 11, 5, 9, 7, 11, 6, 13, 13, 20, 23, 50, 64,
            64, 76, 63, 42, 37, 23, 11, 16, 8, 7, 9, 9, 9, 6, 5, 10, 5, 5, 5, 5);
    IHistogram1D second = counts("second", 80, 100, 1, 0, 3, 4, 5, 12, 7, 4, 1, 0);
    SimultaneousResult result =
        Binfit.simultaneous(fitter)
            .plus(first, "g+p0")
            .plus(second, "g+p0")
            .withShared("mean", "sigma")
            .fit();
    // iminuit 2.32 on these simulated data.
    assertThat(result.fittedParameterNames())
        .containsExactly("amplitude", "mean", "sigma", "p0", "s2_amplitude", "s2_p0");
    assertThat(result.fittedParameters())
        .containsExactly(
            new double[] {63.6863, 91.1118, 2.5368, 7.7506, 9.8074, 0.5825}, within(1e-3));
    assertThat(result.errorsMinus()[1]).isCloseTo(0.154059, within(1e-4));
    assertThat(result.sets().get(1).errorsPlus()[1]).isCloseTo(0.153999, within(1e-4));
    assertThat(result.sets().get(1).errors()[0]).isCloseTo(2.11794, within(2e-3));
    assertThat(result.quality()).isCloseTo(31.268213 / 44, within(1e-6));
    assertThat(Binfit.details(result).sets().get(1).statistic()).isCloseTo(6.43496, within(0.02));
    double[] peak = {91.1118};
    assertThat(result.fittedFunction().value(peak)).isCloseTo(63.6863 + 7.7506, within(2e-3));
    assertThat(result.sets().get(1).fittedFunction().value(peak))
        .isCloseTo(9.8074 + 0.5825, within(2e-3));
    assertThat(result.sets().get(1).fittedFunction().codeletString()).endsWith("catalog");
  }

  @Test
  void settingsAndConstraintsGoByTheJointNames() {
    assertThat(flat.fit().fittedParameters()).containsExactly(new double[] {6, 20}, within(1e-4));
    fitter.fitParameterSettings("s2_p0").setUpperBound(15);
    assertThat(flat.fit().fittedParameters()).containsExactly(new double[] {6, 15}, within(1e-4));
    fitter.resetParameterSettings();
    fitter.setConstraint("s2_p0 = p0");
    assertThat(flat.fit().fittedParameter("s2_p0")).isCloseTo(64.0 / 6, within(1e-4));
  }

  @Test
  void aSetsOwnRangeWinsOverThatOfAll() {
    SimultaneousResult result =
        Binfit.simultaneous(fitter)
            .plus(low, "p0", "range=\"(0,3)\"")
            .plus(high, "p0")
            .withShared("p0")
            .fit("range=\"(0,1)\"");
    assertThat(result.fittedParameter("p0")).isCloseTo(32.0 / 4, within(1e-4));
    assertThat(result.errors()[0]).isCloseTo(Math.sqrt(32) / 4, within(1e-4));
  }

  @Test
  void aFixedParameterStaysAtItsOwnFunctionsValue() {
    IFunction one = functions.createFunctionByName("one", "p0");
    IFunction two = functions.createFunctionByName("two", "p0");
    one.setParameter("p0", 3);
    two.setParameter("p0", 17);
    fitter.fitParameterSettings("s2_p0").setFixed(true);
    SimultaneousResult result =
        Binfit.simultaneous(fitter).plus(low, one).plus(high, two).fit("noClone=true");
    assertThat(result.fittedParameters()).containsExactly(new double[] {6, 17}, within(1e-4));
    assertThat(result.sets().get(1).fitParameterSettings("p0").isFixed()).isTrue();
    assertThat(one.parameter("p0")).isCloseTo(6, within(1e-4));
    assertThat(Binfit.warnings(flat.fit())).extracting(Warning::code).contains("fixed-at-default");
  }

  @Test
  void aStartThatIsNaNGivesAResultThatIsNotValid() {
    IFunction line = Binfit.function("p1");
    line.setParameter("p1", Double.NaN);
    SimultaneousResult result = Binfit.simultaneous(fitter).plus(low, "p0").plus(high, line).fit();
    assertThat(result.isValid()).isFalse();
    assertThat(result.sets().get(1).fittedParameters()).hasSize(2).containsOnly(Double.NaN);
    assertThatThrownBy(() -> Binfit.details(result)).isInstanceOf(UnfittableException.class);
  }

  @Test
  void aDeadChannelsRangeOrBinGivesAResultThatIsNotValid() {
    SimultaneousFit one = Binfit.simultaneous(fitter).plus(low, "p0");
    SimultaneousResult result = one.plus(high, "p0", "range=\"(NaN,1)\"").fit();
    assertThat(result.isValid()).isFalse();
    assertThat(result.toString()).contains("the range is NaN");
    high.fill(0.5, Double.POSITIVE_INFINITY);
    assertThat(one.plus(high, "p0").fit().isValid()).isFalse();
  }

  @Test
  void aContourIsThatOfTheWholeFitAndOfTheSetsOwnParameters() {
    IHistogram1D other = counts("other", 0, 2, 400, 400);
    SimultaneousResult result =
        Binfit.simultaneous(fitter).plus(low, "a+0*x").plus(high, "p0").plus(other, "p0").fit();
    IFitData first = fits.createFitData();
    first.create1DConnection(low);
    // The sets are independent, so on the contour their deviances add up to the rise.
    IDataPointSet whole = fitter.createContour(first, result, "a", "s3_p0", 8, 4);
    for (int i = 0; i < whole.size(); i++) {
      double a = whole.point(i).coordinate(0).value();
      double p0 = whole.point(i).coordinate(1).value();
      assertThat(deviance(24, 4 * a) + deviance(800, 2 * p0)).isCloseTo(4, within(0.02));
    }

    // A line through two bins passes through both.
    IFitResult second =
        Binfit.simultaneous(fitter).plus(high, "p1").plus(other, "p1").fit().sets().get(1);
    IDataPointSet part = fitter.createContour(first, second, "p0", "p1", 8, 4);
    assertThat(part.size()).isEqualTo(whole.size()).isGreaterThanOrEqualTo(8);
    for (int i = 0; i < part.size(); i++) {
      double p0 = part.point(i).coordinate(0).value();
      double p1 = part.point(i).coordinate(1).value();
      assertThat(deviance(400, p0 + 0.5 * p1) + deviance(400, p0 + 1.5 * p1))
          .isCloseTo(4, within(0.02));
    }
  }

  private static double deviance(double observed, double expected) {
    return 2 * (expected - observed + observed * Math.log(observed / expected));
  }

  @Test
  void mistakesAreRefused() {
    assertThatThrownBy(() -> flat.withShared("mean").fit()).hasMessageContaining("mean");
    assertThatThrownBy(() -> flat.plus(fourMuons(), "p0", "errors=sandwich").fit())
        .hasMessageContaining("unknown option 'errors'");
    assertThatThrownBy(() -> flat.plus(Binfit.fromAida(low), "p0").fit())
        .hasMessageContaining("are a hep.binfit.stats.data.Histogram");
    assertThatThrownBy(() -> Binfit.details((IFitResult) flat.fit()))
        .hasMessageContaining("sets()");
    assertThatThrownBy(() -> Binfit.simultaneous(fits.createFitter("chi2")).plus(low, "p0").fit())
        .hasMessageContaining("is the host's");
  }
}
