package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fit with no start values must do as well as one that starts from the simulation's truth. */
class StartValuesTest {
  private static final Axis AXIS = Axis.uniform(80, 100, 180);

  @Test
  void randomPeaksOnBackgroundsAreFound() {
    int toys = 2000;
    int reached = 0;
    for (int seed = 0; seed < toys; seed++) {
      RandomPeak peak = RandomPeak.of(seed);
      FitResult found = Fitter.withDefaults().fit(peak.histogram(), peak.model());
      reached +=
          found.statistic() < peak.fromTruth(Fitter.withDefaults()).statistic() + 0.01 ? 1 : 0;
      if (found.isValid()) {
        FitResult again =
            Simulation.startedAt(Fitter.withDefaults(), peak.model(), found.values())
                .fit(peak.histogram(), peak.model());
        assertThat(again.statistic())
            .as("seed %d", seed)
            .isCloseTo(found.statistic(), within(1e-4));
      }
    }
    assertThat(reached).isGreaterThanOrEqualTo((int) (0.99 * toys));
  }

  @ParameterizedTest
  @CsvSource({
    "g+g+p1, 60 120 2 25 160 4 60 -0.3",
    "g+g, 300 135 4 200 146 4",
    "g+g+p0, 400 140 2 60 140 9 10",
    "g+g+g+e, 90 112 1.5 60 140 2 30 168 2 900 -0.03",
    "g+p1, -60 150 3 200 -0.5",
    "e+e, 1e16 -0.3 400 -0.02",
    "e+p0, -4e4 -0.05 300",
    "powerlaw+p0, -2e10 -4 300",
    "lorentzian+powerlaw, 400 130 5 1e10 -4",
    "moyal+p0, 400 115 3 5",
    "gaus+expo, 50 125 2 8 -0.03",
    "logistic+p0, 200 150 -3 20",
    "a*exp(-(x-b)^2/(2*c^2))+d*exp(-x/f), 80 150 2 3000 30",
    "n*x^k+c, 1e14 -5.5 20",
    "n/((x^2-m^2)^2+(m*gamma)^2)+c, 1e8 150 6 5",
  })
  void harderModelsAreFound(String text, String values) {
    Model model = Model.parse(text);
    double[] truth = Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray();
    Simulation simulation = new Simulation(7);
    for (int toy = 0; toy < 5; toy++) {
      Histogram histogram = simulation.counts(AXIS, text, truth);
      FitResult found = Fitter.withDefaults().fit(histogram, model);
      FitResult guided =
          Simulation.startedAt(Fitter.withDefaults(), model, truth).fit(histogram, model);

      assertThat(found.statistic()).as("%s", found).isLessThan(guided.statistic() + 1e-4);
      assertThat(found.isValid()).as("%s", found).isTrue();
    }
  }

  @Test
  void aUsersStartValueOrLimitChoosesTheSmallerPeak() {
    Histogram twoPeaks = new Simulation(1).counts(AXIS, "g+g+p0", 200, 120, 2, 60, 160, 2, 20);
    Model model = Model.parse("g+p0");

    assertThat(mean(Fitter.withDefaults().fit(twoPeaks, model))).isCloseTo(120, within(1.0));
    assertThat(mean(Fitter.withDefaults().withStart("mean", 159).fit(twoPeaks, model)))
        .isCloseTo(160, within(1.0));
    assertThat(mean(Fitter.withDefaults().withLimit("mean", 140, 180).fit(twoPeaks, model)))
        .isCloseTo(160, within(1.0));
  }

  @Test
  void aStartAtWhichTheModelIsNegativeIsLeftBehind() {
    Histogram histogram = new Simulation(2).counts(AXIS, "g+p1", 60, 130, 3, 50, -0.25);
    Model model = Model.parse("g+p1");
    FitResult result =
        Simulation.startedAt(Fitter.withDefaults(), model, 50, 131, 2, 50, -1)
            .fit(histogram, model);

    assertThat(result.statistic())
        .isCloseTo(Fitter.withDefaults().fit(histogram, model).statistic(), within(1e-6));
  }

  @Test
  void farLimitsDoNotSlowAFitOfTwoSimilarComponents() {
    Model model = Model.parse("powerlaw+powerlaw");
    Fitter limited =
        Fitter.withDefaults().withLimit("exponent", -11, -1.05).withLimit("exponent_1", -11, -1.05);
    Simulation simulation = new Simulation(3);
    int converged = 0;
    for (int toy = 0; toy < 100; toy++) {
      Histogram histogram =
          simulation.counts(Axis.uniform(99, 1, 100), model.text(), 8000, -3.5, 1000, -1.7);
      converged +=
          Simulation.startedAt(limited, model, 4000, -2.45, 1000, -2.4)
                  .fit(histogram, model)
                  .isValid()
              ? 1
              : 0;
    }
    assertThat(converged).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource({"g2+p0, 5 2 0.7 3 0.6 1", "g2+g2+p0, 30 2 0.7 3 0.6 12 -2.5 0.5 7 1 2"})
  void spotsOnATwoDimensionalBackgroundAreFound(String text, String values) {
    Binning grid = Binning.of(Axis.uniform(20, -5, 5), Axis.uniform(20, 0, 10));
    Model model = Model.parse(text);
    double[] truth = Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray();
    Simulation simulation = new Simulation(5);
    for (int toy = 0; toy < 30; toy++) {
      Histogram histogram =
          Histogram.of(
              grid,
              Arrays.stream(model.expected(grid, Sampling.INTEGRAL, truth))
                  .map(simulation::poisson)
                  .toArray());
      FitResult guided =
          Simulation.startedAt(Fitter.withDefaults(), model, truth).fit(histogram, model);

      assertThat(Fitter.withDefaults().fit(histogram, model).statistic())
          .isLessThan(guided.statistic() + 1e-4);
    }
  }

  private static double mean(FitResult result) {
    return result.parameter("mean").value();
  }
}
