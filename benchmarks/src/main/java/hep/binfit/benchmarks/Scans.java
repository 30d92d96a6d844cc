package hep.binfit.benchmarks;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.search.Search;
import hep.binfit.stats.search.SearchResult;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The scan of Algeri, Conrad and van Dyk's first example, a power law against a dark-matter
 * spectrum, on toys of the null: 1000 events in 100 bins, at 50 masses. Both sides tabulate the
 * alternative beforehand.
 */
@State(Scope.Thread)
public class Scans {
  private static final int TOYS = 16;
  private static final double INDEX = 1.4;

  private final Scan masses = Scan.logarithmic("M", 2, 100, 50);
  private final Model dark = Model.parse("x^-1.5*exp(-7.8*x/M)");
  private final double[] logEdges =
      IntStream.rangeClosed(0, 100).mapToDouble(e -> Math.log(100) * e / 100).toArray();
  private final Binning binning =
      Binning.of(Axis.of(Arrays.stream(logEdges).map(Math::exp).toArray()));
  private final List<Histogram> toys = new ArrayList<>();
  private final List<double[]> alternatives = new ArrayList<>();
  private SearchResult search;

  /** Simulates the data and makes the tables. */
  @Setup
  public void prepare() {
    Model powerLaw = Model.parse("powerlaw");
    Generator<Histogram> generator =
        Generator.multinomial(
            binning,
            powerLaw.expected(binning, Sampling.INTEGRAL, new double[] {1, -1 - INDEX}),
            1000);
    for (int toy = 0; toy < TOYS; toy++) {
      toys.add(generator.draw(RandomStream.of(1, toy)));
    }
    search = Search.between(powerLaw, dark).run(toys.get(0), masses);
    for (double mass : masses.values()) {
      double[] expected = dark.expected(binning, Sampling.INTEGRAL, new double[] {mass});
      double total = Arrays.stream(expected).sum();
      alternatives.add(Arrays.stream(expected).map(mu -> mu / total).toArray());
    }
  }

  /** Returns T at each mass for each toy, by binfit's scan. */
  @Benchmark
  @OperationsPerInvocation(TOYS)
  public double[] binfit() {
    return toys.stream().map(search::scanOf).flatMapToDouble(Arrays::stream).toArray();
  }

  /** Returns the same by one call of JMinuit for the null, and one for each mass. */
  @Benchmark
  @OperationsPerInvocation(TOYS)
  public double[] jminuit() {
    DoubleStream.Builder t = DoubleStream.builder();
    for (Histogram toy : toys) {
      Minuit.Result nullFit =
          Minuit.minimize(
              p -> deviance(toy, p[0], 0, alternatives.get(0)), new double[] {INDEX, 0.05});
      double[] index = {nullFit.point().get(0), 0.05};
      double[] eta = {0.05, 0.02, 0, 1};
      for (double[] alternative : alternatives) {
        t.add(
            nullFit.value()
                - Minuit.minimize(p -> deviance(toy, p[0], p[1], alternative), index, eta).value());
      }
    }
    return t.build().toArray();
  }

  private double deviance(Histogram counts, double index, double eta, double[] alternative) {
    double share = (1 - eta) / -Math.expm1(-index * logEdges[alternative.length]);
    double sum = 0;
    double above = 1;
    for (int bin = 0; bin < alternative.length; bin++) {
      double aboveNext = Math.exp(-index * logEdges[bin + 1]);
      if (counts.content(bin) > 0) {
        sum += counts.content(bin) * Math.log(share * (above - aboveNext) + eta * alternative[bin]);
      }
      above = aboveNext;
    }
    return -2 * sum;
  }
}
