package hep.binfit.stats.model;

import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Equal, narrow bins take a short cut. Hipparchus's 24-point Gauss-Legendre rule is the truth. */
class GaussianGridTest {
  private static final GaussIntegrator RULE =
      new GaussIntegratorFactory().legendreHighPrecision(24);
  private static final Axis AXIS = Axis.uniform(128, -8, 8);

  /**
   * Bins from 0.001 to 1 sigma wide, out to 30 sigma, on both sides of where the short cut ends.
   */
  @Property(seed = "1", tries = 150)
  void everyBinHasFullPrecision(
      @ForAll @DoubleRange(min = -12, max = 12) @Scale(6) double mean,
      @ForAll @DoubleRange(min = -2.08, max = 4.8) @Scale(6) double logSigma) {
    double sigma = Math.exp(logSigma);
    double[] expected =
        Model.parse("g")
            .expected(Binning.of(AXIS), Sampling.INTEGRAL, new double[] {1, mean, sigma});
    for (int bin = 0; bin < AXIS.bins(); bin++) {
      double z = (AXIS.center(bin) - mean) / sigma;
      double half = 0.5 * AXIS.width(bin) / sigma;
      if (Math.abs(z) < 30) {
        double truth = 0.5 * RULE.integrate(t -> Math.exp(-0.5 * Math.pow(z + half * t, 2)));
        // Rounding z costs z^2 in the exponential, and |z| / width in the difference of two edges.
        double rounding = 4e-16 * (z * z + Math.abs(z) / half);
        assertThat(Math.abs(expected[bin] / truth - 1))
            .as("z = %s", z)
            .isLessThan(5e-14 + rounding);
      }
    }
  }
}
