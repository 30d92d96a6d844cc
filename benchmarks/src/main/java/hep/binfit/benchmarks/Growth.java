package hep.binfit.benchmarks;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.DataSet;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.RandomStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Work of any size, to show how time and memory grow. Start values come from the data. */
public final class Growth {
  private Growth() {}

  static Sample gaussianEvents(int count) {
    RandomStream random = RandomStream.of(1, 0);
    return Sample.of(DoubleStream.generate(random::gaussian).limit(count).toArray());
  }

  static Histogram simulate(Binning binning, Model model, double... truth) {
    return Generator.poisson(binning, model.expected(binning, Sampling.CENTER, truth))
        .draw(RandomStream.of(1, 0));
  }

  static double[][] covariance(Estimates result) {
    return valid(result).covariance();
  }

  /** A failed fit may be quick, and must not be timed. */
  private static Estimates valid(Estimates result) {
    if (!result.isValid()) {
      throw new IllegalStateException("the fit failed:\n" + result);
    }
    return result;
  }

  /** A fit of g+p1 to a histogram. */
  @State(Scope.Thread)
  public static class Bins {
    @Param({"100000", "1000000"})
    public int size;

    private final Model model = Model.parse("g+p1");
    private Histogram histogram;

    /** Simulates the data. */
    @Setup
    public void prepare() {
      histogram = simulate(Binning.of(Axis.uniform(size, -5, 5)), model, 200, 0, 1, 50, -2);
    }

    /** Fits them. */
    @Benchmark
    public double[][] fit() {
      return covariance(Fitter.withDefaults().fit(histogram, model));
    }
  }

  /** An unbinned fit of g. */
  @State(Scope.Thread)
  public static class Events {
    @Param({"100000", "1000000"})
    public int size;

    private Sample sample;

    /** Simulates the events. */
    @Setup
    public void prepare() {
      sample = gaussianEvents(size);
    }

    /** Fits them. */
    @Benchmark
    public double[][] fit() {
      return covariance(Fitter.withDefaults().withRange(-8, 8).fit(sample, Model.parse("g")));
    }
  }

  /** A simultaneous fit of many histograms of g+p1, which share the peak's position and width. */
  @State(Scope.Thread)
  public static class Sets {
    @Param({"10", "50", "100", "500"})
    public int size;

    private DataSets sets;

    /** Simulates the data. */
    @Setup
    public void prepare() {
      Model model = Model.parse("g+p1");
      Binning binning = Binning.of(Spectra.AXIS);
      Generator<Histogram> generator =
          Generator.poisson(
              binning,
              model.expected(binning, Sampling.INTEGRAL, new double[] {200, 0, 1, 50, -2}));
      sets =
          DataSets.of(
                  IntStream.range(0, size)
                      .mapToObj(set -> DataSet.of(generator.draw(RandomStream.of(1, set)), model))
                      .toList())
              .withShared("mean", "sigma");
    }

    /**
     * Fits them, with errors and the p-value. The whole covariance would have the square of their
     * number.
     */
    @Benchmark
    public double fit() {
      return valid(Fitter.withDefaults().fit(sets)).pValue();
    }
  }

  /** A fit of a peak on a flat background to 1000 x 1000 bins, in a heap of 512 MB. */
  @State(Scope.Thread)
  @BenchmarkMode(Mode.SingleShotTime)
  @Fork(value = 1, jvmArgsAppend = "-Xmx512m")
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public static class Plane {
    private static final String SHAPES = "g2+p0";
    private static final String FORMULA = "a*exp(-0.5*(((x-x0)/sx)^2+((y-y0)/sy)^2))+c";

    /** Whether the model is written out as a formula. */
    @Param({"false", "true"})
    public boolean formula;

    private Histogram histogram;

    /** Simulates the data. */
    @Setup
    public void prepare() {
      Axis axis = Axis.uniform(1000, -5, 5);
      histogram = simulate(Binning.of(axis, axis), Model.parse(SHAPES), 20, 0.5, 1, -0.5, 1.5, 2);
    }

    /** Fits them. */
    @Benchmark
    public double[][] fit() {
      return covariance(
          Fitter.withDefaults().fit(histogram, Model.parse(formula ? FORMULA : SHAPES)));
    }
  }
}
