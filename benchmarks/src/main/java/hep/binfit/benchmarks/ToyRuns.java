package hep.binfit.benchmarks;

import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.toys.Toys;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Runs of toys that each simulate a histogram and fit g to it. */
@State(Scope.Thread)
public class ToyRuns {
  @Param("10000")
  public int toys;

  @Param({"1", "2"})
  public int threads;

  private final Model model = Model.parse("g");
  private final Binning binning = Binning.of(Spectra.AXIS);
  private final Generator<Histogram> generator =
      Generator.poisson(
          binning, model.expected(binning, Sampling.INTEGRAL, new double[] {39.9, 0, 1}));

  /** Runs them. */
  @Benchmark
  public Tally run() {
    Fitter fitter = Fitter.withDefaults();
    return Toys.of(toys)
        .withThreads(threads)
        .run(
            toy ->
                toy.add(
                    "sigma",
                    fitter.fit(generator.draw(toy.random()), model).parameter("sigma").value()));
  }
}
