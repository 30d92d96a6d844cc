package hep.binfit.stats.toys;

import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.HistogramFiller;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.gof.Comparison;
import hep.binfit.stats.gof.GoodnessOfFit;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/**
 * How often true hypotheses are rejected at 5% on sparse data. The data are filled event by event,
 * with log-normal weights, which the toys do not assume. For the manual's figures, set the system
 * property binfit.sets to 2000.
 */
class ToySizeTest {
  private static final int SETS = Integer.getInteger("binfit.sets", 100);
  private static final double LEVEL = 0.05;

  /** With the data, 40 statistics: exactly 2 of their ranks have p of at most 0.05. */
  private static final int TOYS = 39;

  private static final double SLOPE = 3;
  private static final Binning BINS = Binning.of(Axis.uniform(20, 0, 1));
  private static final Model MODEL = Model.parse("e");
  private static final Histogram SHAPE =
      Histogram.of(BINS, MODEL.expected(BINS, Sampling.INTEGRAL, new double[] {1, -SLOPE}));

  @Test
  void aFitToCounts() {
    assertSize(
        "fit, 30", random -> ToyTest.of(Fitter.withDefaults().fit(fill(30, 0, random), MODEL)));
  }

  @Test
  void aGivenShape() {
    GoodnessOfFit test = GoodnessOfFit.withDefaults();
    assertSize("gof, 15", random -> ToyTest.of(test, fill(15, 0, random), SHAPE));
    assertSize("gof, 200 weighted", random -> ToyTest.of(test, fill(200, 0.5, random), SHAPE));
  }

  @Test
  void twoHistograms() {
    Comparison test = Comparison.withDefaults();
    assertSize(
        "uu, 15 and 30", random -> ToyTest.of(test, fill(15, 0, random), fill(30, 0, random)));
    assertSize(
        "uw, 50 and 100", random -> ToyTest.of(test, fill(50, 0, random), fill(100, 0.5, random)));
    assertSize(
        "ww, 50 and 200",
        random -> ToyTest.of(test, fill(50, 0.5, random), fill(200, 0.5, random)));
  }

  private static Histogram fill(int events, double logSigma, RandomStream random) {
    HistogramFiller filler = new HistogramFiller(BINS);
    for (int i = 0; i < events; i++) {
      double x = -Math.log1p(random.uniform() * Math.expm1(-SLOPE)) / SLOPE;
      filler.fill(x, Math.exp(logSigma * random.gaussian()));
    }
    return filler.toHistogram();
  }

  private static void assertSize(String name, Function<RandomStream, ToyTest> measurement) {
    Tally sets =
        Toys.of(SETS)
            .withSeed(-1)
            .run(
                set -> {
                  Toys toys = Toys.of(TOYS).withSeed(set.index()).withThreads(1);
                  ToyPValue result = measurement.apply(set.random()).run(toys);
                  set.add("toys", result.pValue() <= LEVEL ? 1 : 0);
                  set.add("without toys", result.asymptoticPValue() <= LEVEL ? 1 : 0);
                });
    double size = sets.moments("toys").mean();
    if (System.getProperty("binfit.sets") != null) {
      System.out.printf(
          Locale.ROOT,
          "%s: without toys %.3f, toys %.3f%n",
          name,
          sets.moments("without toys").mean(),
          size);
    }
    assertThat(sets.failed()).isZero();
    assertThat(Math.abs(size - LEVEL))
        .as(name)
        .isLessThan(4 * Math.sqrt(LEVEL * (1 - LEVEL) / SETS));
  }
}
