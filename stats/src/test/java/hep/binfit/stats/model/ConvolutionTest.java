package hep.binfit.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.internal.math.Vectors;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Convolutions that have a closed form, which ShapeValuesTest checks against mpmath, and one
 * against RooFit.
 */
class ConvolutionTest {
  private static final Binning BINS = Binning.of(Axis.uniform(20, 80, 100));

  /**
   * Kernels from a ten-thousandth of a bin to the whole range, and peaks on its edge and beyond.
   */
  @ParameterizedTest
  @CsvSource({
    "91, 2.5, 1.7",
    "91.3, 2.5, 1e-4",
    "91.3, 1e-4, 2",
    "80, 1e-3, 1e-3",
    "99.5, 0.3, 20",
    "104, 1, 1"
  })
  void aCauchyCurveOnAGaussianIsVoigts(double mean, double width, double sigma) {
    assertSame("conv(bw,g)", "voigt(amplitude*pi*width/2,mean,sigma,width)", 3, mean, width, sigma);
    assertSame(
        "conv(g,bw)", "voigt(amplitude*sqrt(2*pi)*sigma,mean,sigma,width)", 3, mean, sigma, width);
  }

  @Test
  void holdsInFarTails() {
    assertSame(
        "conv(g,g)",
        "g(amplitude*sigma/hypot(sigma,sigma_1),mean,hypot(sigma,sigma_1))",
        3,
        85,
        0.3,
        0.4);
    assertSame("conv(e,g)", "e(amplitude*exp(0.5*(exponent*sigma)^2),exponent)", 3, -0.5, 4);
  }

  @ParameterizedTest
  @CsvSource({"3, 0.5", "0.002, 1", "5, 0.01"})
  void followsAStepThatMoves(double tau, double sigma) {
    assertSame(
        "conv(a*step(x-t0)*exp(-(x-t0)/tau),g)",
        "expgauss(a*tau,t0,sigma,tau)",
        3,
        85.2,
        tau,
        sigma);
  }

  @Test
  void takesABoxAsItsKernel() {
    assertSame(
        "conv(g,abs(x)<w)",
        "amplitude*sqrt(2*pi)*sigma/(2*w)*(erf(1,mean-w,sigma)-erf(1,mean+w,sigma))",
        3,
        95,
        2,
        3.3);
  }

  @Test
  void aKernelWithoutAnAreaGivesNoNumber() {
    assertThat(Model.parse("conv(g,p0)").value(0, 1, 0, 1)).isNaN();
  }

  @Test
  void aLandauOnAGaussianIsRooFits() {
    JsonNode c = Reference.file("language").get("landauGauss");
    FitResult fit =
        Fitter.withDefaults()
            .fit(
                Histogram.of(
                    Axis.of(Reference.doubles(c.get("edges"))), Reference.doubles(c.get("counts"))),
                Model.parse("conv(landau,g)"));
    assertThat(fit.warnings()).isEmpty();
    for (Map.Entry<String, JsonNode> expected : c.get("values").properties()) {
      double[] theirs = Reference.doubles(expected.getValue());
      assertThat(fit.parameter(expected.getKey()).value())
          .isCloseTo(theirs[0], within(0.02 * theirs[1]));
      assertThat(fit.parameter(expected.getKey()).error())
          .isCloseTo(theirs[1], within(0.02 * theirs[1]));
    }
  }

  /** Compares the bins, and the values and derivatives at their edges. */
  private static void assertSame(String convolution, String closedForm, double... p) {
    Model folded = Model.parse(convolution);
    Model closed = Model.parse(closedForm);
    int[] places =
        closed.parameterNames().stream().mapToInt(folded.parameterNames()::indexOf).toArray();
    double[] q = Vectors.at(p, places);
    double[] expected = closed.expected(BINS, Sampling.INTEGRAL, q);
    double[] found = folded.expected(BINS, Sampling.INTEGRAL, p);
    for (int i = 0; i < expected.length; i++) {
      assertThat(found[i])
          .as("bin %d", i)
          .isCloseTo(expected[i], within(1e-7 * expected[i] + 1e-250));
      double[] x = {BINS.axis(0).edge(i)};
      double[] gradient = closed.gradient(x, q);
      assertThat(Vectors.at(folded.gradient(x, p), places))
          .as("at %s", x[0])
          .containsExactly(
              gradient, within(1e-6 * Arrays.stream(gradient).map(Math::abs).sum() + 1e-250));
    }
  }
}
