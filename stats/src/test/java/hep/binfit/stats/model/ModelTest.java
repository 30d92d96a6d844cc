package hep.binfit.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Sums, samplings, templates and Java functions, on cases small enough to work out by hand. */
class ModelTest {
  private static final Binning UNEQUAL = Binning.of(Axis.of(0, 2, 6));

  @Test
  void aRepeatedNameTakesItsComponentsNumber() {
    Model model = Model.parse("G + p1+g");
    assertThat(model.parameterNames())
        .containsExactly(
            "amplitude", "mean", "sigma", "p0", "p1", "amplitude_2", "mean_2", "sigma_2");
    assertThat(model.componentNames()).containsExactly("g", "p1", "g_2");
    assertThat(model.text()).isEqualTo("g+p1+g");
    assertThat(Model.parse("a*x+a_1").plus(Model.parse("a*x")).parameterNames())
        .containsExactly("a", "a_1", "a_1_1");
  }

  @Test
  void aSumAddsItsComponents() {
    Model model = Model.parse("g+p1").plus(Model.parse("c*x*y"));
    double[] p = {7, 2, 1, 10, 100, 1000};
    double[] at = {2, 3};
    assertThat(model.value(at, p)).isEqualTo(6217);
    assertThat(model.componentValue(1, at, p)).isEqualTo(210);
    assertThat(model.gradient(at, p)).containsExactly(new double[] {1, 0, 0, 1, 2, 6}, within(0.0));
  }

  @Test
  void samplingsDifferOnUnequalBins() {
    Model model = Model.parse("a*x^2");
    double[] p = {3};
    assertThat(model.expected(UNEQUAL, Sampling.INTEGRAL, p))
        .containsExactly(new double[] {4, 104}, within(1e-13));
    assertThat(model.expected(UNEQUAL, Sampling.CENTER, p)).containsExactly(3, 96);
    assertThat(model.expected(UNEQUAL, Sampling.HEIGHT, p)).containsExactly(3, 48);
    assertThat(Sampling.parse(" Centre")).isEqualTo(Sampling.CENTER);
    assertRefused(() -> Sampling.parse("hieght"), "did you mean 'height'?");
  }

  @Test
  void aShapeOfXIsFlatAlongTheOtherAxes() {
    Binning plane = Binning.of(Axis.of(0, 2, 6), Axis.of(0, 1, 4));
    for (Sampling sampling : List.of(Sampling.INTEGRAL, Sampling.CENTER)) {
      assertThat(Model.parse("p1").expected(plane, sampling, new double[] {0, 1}))
          .containsExactly(new double[] {1, 3, 8, 24}, within(1e-14));
    }
  }

  @Test
  void aSeriesKeepsItsFirstSpan() {
    Model model = Model.parse("cheb1");
    assertRefused(() -> model.value(1, 0, 1), "call spanning(lower, upper)");
    assertRefused(() -> model.spanning(2, 2), "cannot span 2 to 2");
    assertThat(model.spanning(0, 4).spanning(0, 100).value(3, 0, 1)).isEqualTo(0.5);
  }

  @Test
  void aTemplateIsItsContentsInEverySampling() {
    Model model = Model.template("signal", Histogram.of(UNEQUAL, 3, 8));
    for (Sampling sampling : Sampling.values()) {
      assertThat(model.expected(UNEQUAL, sampling, new double[] {2})).containsExactly(6, 16);
    }
    assertThat(Arrays.stream(new double[] {-1, 0, 2, 6, 7}).map(x -> model.value(x, 2)).toArray())
        .containsExactly(0, 6, 8, 8, 0);
  }

  @Test
  void aTemplateRefusesWhatItCannotFill() {
    Model model = Model.template("signal", Histogram.of(UNEQUAL, 3, Double.NaN));
    double[] one = {1};
    assertRefused(() -> model.expected(UNEQUAL, Sampling.INTEGRAL, one), "NaN in bin 1 (2 to 6)");
    assertRefused(
        () -> model.expected(Binning.of(Axis.of(0, 3, 6)), Sampling.INTEGRAL, one), "same edges");
    assertRefused(() -> Model.template(" ", Histogram.of(UNEQUAL, 3, 8)), "needs a name");
  }

  @Test
  void templatesAreFittedWithShapes() {
    Axis axis = Axis.uniform(4, 0, 4);
    Histogram simulated = Histogram.of(axis, 0, 10, 30, 0);
    Histogram data = Histogram.of(axis, 5, 25, 65, 5);
    Model model = Model.template("signal", simulated).plus(Model.parse("p0"));
    FitResult result = Fitter.withDefaults().fit(data, model);
    assertThat(result.values()).containsExactly(new double[] {2, 5}, within(1e-4));
  }

  @Test
  void aJavaFunctionIsAModel() {
    Model decay =
        Model.of("decay", 1, Arrays.asList("n", "tau"), (x, p) -> p[0] * Math.exp(-x[0] / p[1]));
    double[] truth = {500, 3};
    Binning bins = Binning.of(Axis.uniform(10, 0, 10));
    double[] contents =
        Model.parse("e").expected(bins, Sampling.INTEGRAL, new double[] {500, -1.0 / 3});
    assertThat(Fitter.withDefaults().fit(Histogram.of(bins, contents), decay).values())
        .containsExactly(truth, within(1e-2));
    assertThat(decay.gradient(new double[] {3}, truth))
        .containsExactly(new double[] {1 / Math.E, 500 / (3 * Math.E)}, within(1e-7));
  }

  @Test
  void aFitMovesAStep() {
    Histogram data = Histogram.of(Axis.uniform(6, 0, 6), 100, 100, 175, 400, 400, 400);
    FitResult result =
        Fitter.withDefaults().withStart("edge", 2.2).fit(data, Model.parse("a+b*step(x-edge)"));
    assertThat(result.isValid()).isTrue();
    assertThat(result.values()).containsExactly(new double[] {100, 300, 2.75}, within(1e-2));
    // By propagation: the variances of the edge's bin and of the two levels, over the step's
    // height.
    double error = Math.sqrt(175 + 0.75 * 0.75 * 100 / 2 + 0.25 * 0.25 * 400 / 3) / 300;
    assertThat(result.parameter("edge").error()).isCloseTo(error, within(1e-4));
  }

  @Test
  void refusesWrongArguments() {
    Model g = Model.parse("g");
    assertRefused(() -> g.value(0, 1, 2), "give one for each of amplitude, mean, sigma");
    assertRefused(() -> g.componentValue(1, new double[1], new double[3]), "no component 1");
    assertRefused(() -> Model.parse("g2").value(0, new double[5]), "needs 2 coordinates");
    assertRefused(() -> Model.of("f", 4, List.of("a"), (x, p) -> 0), "1, 2 or 3 coordinates");
    assertRefused(() -> Model.of("f", 1, List.of("a", "a"), (x, p) -> 0), "repeat a name");
  }

  private static void assertRefused(ThrowingCallable call, String message) {
    assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContaining(message);
  }
}
