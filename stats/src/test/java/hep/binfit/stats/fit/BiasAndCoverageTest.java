package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.HistogramFiller;
import hep.binfit.stats.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The statistical claims, on seeded toys. The truth is the simulation's. */
class BiasAndCoverageTest {
  private static final int TOYS = 1000;

  @ParameterizedTest
  @CsvSource({
    "bakercousins, 20",
    "bakercousins, 50",
    "bakercousins, 1000",
    "iwls, 20",
    "iwls, 200"
  })
  void aSparseGaussianIsUnbiased(String method, double events) {
    Simulation simulation = new Simulation(1);
    double yields = 0;
    int covered = 0;
    int failed = 0;
    for (int toy = 0; toy < TOYS; toy++) {
      Histogram histogram =
          simulation.counts(
              Axis.uniform(100, -5, 5), "g", 0.1 * events / Math.sqrt(2 * Math.PI), 0, 1);
      FitResult result = Fitter.of(FitMethod.parse(method)).fit(histogram, Model.parse("g"));
      yields += result.yieldOf("g").value();
      covered += Math.abs(result.values()[1]) < result.errors()[1] ? 1 : 0;
      failed += result.isValid() ? 0 : 1;
    }
    assertThat(yields / TOYS).isCloseTo(events, within(4 * Math.sqrt(events / TOYS)));
    assertThat((double) covered / TOYS).isBetween(0.63, 0.73);
    assertThat(failed).isLessThan(TOYS / 200);
  }

  @Test
  void theSandwichCoversForWeightsThatVaryWithX() {
    Simulation simulation = new Simulation(2);
    int covered = 0;
    for (int toy = 0; toy < TOYS; toy++) {
      HistogramFiller filler = new HistogramFiller(Binning.of(Axis.uniform(20, 0, 4)));
      for (int event = simulation.poisson(400); event > 0; event--) {
        double x = simulation.uniform(0, 4);
        filler.fill(x, Math.exp(-x) * simulation.uniform(0.2, 1.8));
      }
      FittedParameter exponent =
          Fitter.withDefaults().fit(filler.toHistogram(), Model.parse("e")).parameter("exponent");
      covered += Math.abs(exponent.value() + 1) < exponent.error() ? 1 : 0;
    }
    assertThat((double) covered / TOYS)
        .isCloseTo(0.683, within(4 * Math.sqrt(0.683 * 0.317 / TOYS)));
  }

  /**
   * The example of Dembinski, Schmelling and Waldi, on which the plain iteration misses in 2.5%.
   */
  @Test
  void theGuardedLinearIterationAlwaysReachesTheLikelihoodsMaximum() {
    Axis axis = Axis.uniform(10, -1.0 / 18, 1 + 1.0 / 18);
    Model model = Model.parse("a+b*x^2");
    Fitter positive =
        Fitter.withDefaults()
            .withLimit("a", 0, Double.POSITIVE_INFINITY)
            .withLimit("b", 0, Double.POSITIVE_INFINITY);
    Simulation simulation = new Simulation(3);
    for (int toy = 0; toy < TOYS; toy++) {
      Histogram histogram = simulation.counts(axis, "a+b*x^2", 1, 10);
      FitResult linear = positive.withMethod(FitMethod.LIWLS).fit(histogram, model);

      assertThat(linear.isValid()).as("%s", linear).isTrue();
      assertThat(linear.statisticAt(linear.values()))
          .isCloseTo(positive.fit(histogram, model).statistic(), within(1e-5));
    }
  }
}
