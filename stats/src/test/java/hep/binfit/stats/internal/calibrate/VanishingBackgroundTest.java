package hep.binfit.stats.internal.calibrate;

import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.RandomStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * In half or more of these toys the fitted background touches 0. The expected shares are those of a
 * uniform p-value.
 */
class VanishingBackgroundTest {
  private static final int TOYS = 1500;

  @ParameterizedTest
  @CsvSource({
    "g+p0, 40, 7, false",
    "g+p0, 40, 7, true",
    "g+p0, 40, 4, false",
    "g+p1, 40, 4, false",
    "g+p0, 20, 4, true",
    "g+p0, 400, 4, true",
    "g2+p0, 100, 4, false"
  })
  void pValuesStayUniform(String text, double height, double reach, boolean limited) {
    boolean map = text.startsWith("g2");
    Axis axis = Axis.uniform(map ? 16 : 40, -reach, reach);
    Binning bins = map ? Binning.of(axis, axis) : Binning.of(axis);
    double[] truth = map ? new double[] {height, 0, 1, 0, 1} : new double[] {height, 0, 1};
    Generator<Histogram> peak =
        Generator.poisson(
            bins, Model.parse(map ? "g2" : "g").expected(bins, Sampling.INTEGRAL, truth));
    Fitter fitter =
        limited
            ? Fitter.withDefaults().withLimit("p0", 0, Double.POSITIVE_INFINITY)
            : Fitter.withDefaults();
    Model model = Model.parse(text);
    double[] p =
        IntStream.range(0, TOYS)
            .mapToDouble(toy -> fitter.fit(peak.draw(RandomStream.of(3, toy)), model).pValue())
            .toArray();

    assertThat(p).doesNotContain(Double.NaN);
    assertThat(shareBelow(0.05, p)).isBetween(0.025, 0.06);
    assertThat(shareBelow(0.5, p)).isBetween(0.42, 0.54);
  }

  private static double shareBelow(double level, double[] p) {
    return (double) Arrays.stream(p).filter(value -> value < level).count() / p.length;
  }
}
