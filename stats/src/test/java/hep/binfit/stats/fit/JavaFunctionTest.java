package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Fits of functions that are known only by their values, against named shapes' closed-form
 * integrals.
 */
class JavaFunctionTest {
  private static final List<String> NAMES = List.of("amplitude", "mean", "sigma", "p0");
  private static final Model NAMED = Model.parse("g+p0");

  private int values;
  private int vectors;
  private double[] last = new double[0];

  @ParameterizedTest
  @CsvSource({"10, false", "3, false", "1, false", "0.4, false", "10, true", "2, true"})
  void endsWhereTheNamedShapeDoes(double sigma, boolean growingBins) {
    Axis axis =
        growingBins
            ? Axis.of(
                IntStream.rangeClosed(0, 100).mapToDouble(i -> 10 * Math.pow(1.025, i)).toArray())
            : Axis.uniform(100, 0, 100);
    Histogram data = draw(axis, NAMED, 200, 50.2, sigma, 5);
    Fitter fitter = starting(180, 50, 1.1 * sigma, 4);
    FitResult fit = fitter.fit(data, Model.of("own", 1, NAMES, this::peak));
    assertAgree(fit, fitter.fit(data, NAMED));
    assertThat(vectors).isLessThan(400);
  }

  @Test
  void aSmoothFunctionTakesAboutOneValueForEachBin() {
    starting(180, 50, 11, 4)
        .fit(
            draw(Axis.uniform(100, 0, 100), NAMED, 200, 50.2, 10, 5),
            Model.of("own", 1, NAMES, this::peak));
    assertThat(values).isLessThan(130 * vectors);
  }

  @Test
  void aLineBetweenTheEdgesIsNotMissed() {
    Histogram data = draw(Axis.uniform(100, 0, 100), NAMED, 2000, 50.5, 0.05, 5);
    Model line =
        Model.of(
            "line",
            1,
            List.of("amplitude", "p0"),
            (x, p) -> peak(x, new double[] {p[0], 50.5, 0.05, p[1]}));
    FitResult fit =
        Fitter.withDefaults().withStart("amplitude", 1000).withStart("p0", 4).fit(data, line);
    assertAgree(
        fit,
        starting(1000, 50.5, 0.05, 4)
            .withFixed("mean", 50.5)
            .withFixed("sigma", 0.05)
            .fit(data, NAMED));
  }

  /** At the edges, a table of smooth contents looks like a smooth curve half a bin away. */
  @Test
  void aTableIsNotTakenForACurve() {
    double[] contents = IntStream.range(0, 100).mapToDouble(i -> 10 + 3 * i).toArray();
    Model table = Model.of("table", 1, List.of("a"), (x, p) -> p[0] * (10 + 3 * Math.floor(x[0])));
    FitResult fit =
        Fitter.withDefaults()
            .withStart("a", 0.8)
            .fit(Histogram.of(Axis.uniform(100, 0, 100), contents), table);
    assertThat(fit.values()[0]).isCloseTo(1, within(1e-6));
  }

  private double peak(double[] x, double[] p) {
    values++;
    if (!Arrays.equals(p, last)) {
      vectors++;
      last = p.clone();
    }
    return p[0] * Math.exp(-0.5 * Math.pow((x[0] - p[1]) / p[2], 2)) + p[3];
  }

  private static Fitter starting(double... start) {
    Fitter fitter = Fitter.withDefaults();
    for (int k = 0; k < start.length; k++) {
      fitter = fitter.withStart(NAMES.get(k), start[k]);
    }
    return fitter;
  }

  private static Histogram draw(Axis axis, Model model, double... truth) {
    RandomStream random = RandomStream.of(1, 0);
    return Histogram.of(
        axis,
        Arrays.stream(model.expected(Binning.of(axis), Sampling.INTEGRAL, truth))
            .map(random::poisson)
            .toArray());
  }

  private static void assertAgree(FitResult fit, FitResult named) {
    assertThat(fit.isValid()).isTrue();
    assertThat(fit.statistic()).isCloseTo(named.statistic(), within(1e-4));
    for (FittedParameter parameter : fit.parameters()) {
      FittedParameter exact = named.parameter(parameter.name());
      assertThat(parameter.value()).isCloseTo(exact.value(), within(1e-3 * exact.error()));
      assertThat(parameter.error()).isCloseTo(exact.error(), withinPercentage(0.1));
    }
  }
}
