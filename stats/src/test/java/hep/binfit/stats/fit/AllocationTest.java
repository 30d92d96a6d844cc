package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.likelihood.Minimization;
import hep.binfit.stats.internal.solve.Minimum;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.RandomStream;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The solver's iterations allocate nothing per bin. Once a fit is set up, its whole minimisation
 * takes no more memory for many bins than for few, where one array would take 8 bytes a bin.
 */
class AllocationTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int BINS = 20_000;
  private static final String FORMULA = "a*exp(-0.5*((x-m)/s)^2)+c";

  @ParameterizedTest
  @CsvSource({
    "bakercousins, g+p0, integral",
    "bakercousins, bw+p0, integral",
    "almeida, g+p0, integral",
    "neyman, g+p0, center",
    "pearson, g+p0, center",
    "iwls, g+p0, integral",
    "liwls, p3, integral",
    "bakercousins, " + FORMULA + ", center",
    "bakercousins, " + FORMULA + ", integral"
  })
  void iterationsAllocateNothingPerBin(String method, String model, String sampling) {
    Fitter fitter = Fitter.of(FitMethod.parse(method)).withSampling(Sampling.parse(sampling));
    long few = bytesToMinimize(fitter, Model.parse(model), 100);
    long many = bytesToMinimize(fitter, Model.parse(model), BINS);
    // Iterated least squares makes three work arrays once, and Q three more unless it is linear.
    int arrays = method.equals("iwls") ? 6 : method.equals("liwls") ? 3 : 0;
    long once = arrays * 8L * BINS;
    assertThat(many - few - once).isLessThan(4 * BINS);
  }

  private static long bytesToMinimize(Fitter fitter, Model model, int bins) {
    Binning binning = Binning.of(Axis.uniform(bins, -5, 5));
    double[] expected =
        Model.parse("g+p0").expected(binning, Sampling.CENTER, new double[] {40, 0, 1, 20});
    Histogram data = Generator.poisson(binning, expected).draw(RandomStream.of(1, 0));
    double[] start =
        model.text().equals("p3")
            ? new double[] {30, 0.1, 0.1, 0.1}
            : new double[] {30, 0.3, 1.5, 15};
    long bytes = 0;
    // The first round loads classes.
    for (int round = 0; round < (bins < BINS ? 2 : 1); round++) {
      Minimization problem =
          new Minimization(
              Simulation.startedAt(fitter, model, start).fit(data, model).estimate.likelihood);
      long before = THREADS.getCurrentThreadAllocatedBytes();
      Minimum minimum = problem.minimize();
      bytes = THREADS.getCurrentThreadAllocatedBytes() - before;
      assertThat(minimum.converged).isTrue();
      assertThat(minimum.iterations).isGreaterThanOrEqualTo(3);
    }
    return bytes;
  }
}
