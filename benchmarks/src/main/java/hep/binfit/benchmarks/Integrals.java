package hep.binfit.benchmarks;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.hipparchus.analysis.integration.UnivariateIntegrator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * A Gaussian, written so that it is not recognised, and its three derivatives, integrated
 * adaptively over 100 bins.
 */
@State(Scope.Thread)
public class Integrals {
  private final Binning binning = Binning.of(Spectra.AXIS);
  private final Model formula = Model.parse("amplitude/exp(0.5*((x-mean)/sigma)^2)");
  private final double[] p = {40, 0.1, 1.1};
  private final UnivariateIntegrator integrator =
      new IterativeLegendreGaussIntegrator(5, 1e-9, 1e-15, 1, 32);

  /** The derivatives as compiled Java. The first, times the amplitude, is also the value. */
  private final List<UnivariateFunction> derivatives =
      List.of(
          this::curve,
          x -> p[0] * curve(x) * z(x) / p[2],
          x -> p[0] * curve(x) * z(x) * z(x) / p[2]);

  /** Returns the expectations, which binfit computes together with their derivatives. */
  @Benchmark
  public double[] binfit() {
    return formula.expected(binning, Sampling.INTEGRAL, p);
  }

  /** Returns the integrals of each derivative, by Hipparchus. */
  @Benchmark
  public double[][] hipparchus() {
    Axis axis = binning.axis(0);
    double[][] integrals = new double[derivatives.size()][axis.bins()];
    for (int k = 0; k < integrals.length; k++) {
      for (int bin = 0; bin < axis.bins(); bin++) {
        integrals[k][bin] =
            integrator.integrate(10_000, derivatives.get(k), axis.edge(bin), axis.edge(bin + 1));
      }
    }
    return integrals;
  }

  private double z(double x) {
    return (x - p[1]) / p[2];
  }

  private double curve(double x) {
    return Math.exp(-0.5 * z(x) * z(x));
  }
}
