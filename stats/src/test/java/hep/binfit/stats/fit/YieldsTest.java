package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Yields as parameters, their profiles and windows, against iminuit's MINOS in
 * reference/language.json.
 */
class YieldsTest {
  private static final JsonNode CASE = Reference.file("language").get("yields");
  private static final Histogram DATA =
      Histogram.of(
          Axis.of(Reference.doubles(CASE.get("edges"))), Reference.doubles(CASE.get("counts")));
  private static final Model PLAIN = Model.parse("g+e");
  private static final Model EXTENDED = Model.parse("ns*pdf(g)+nb*pdf(e)");

  @Test
  void agreesWithMinos() {
    FitResult extended = Fitter.withDefaults().fit(DATA, EXTENDED);
    FitResult plain = Fitter.withDefaults().fit(DATA, PLAIN);
    for (Map.Entry<String, JsonNode> expected : CASE.get("values").properties()) {
      double[] minos = Reference.doubles(expected.getValue());
      String name = expected.getKey();
      Interval profile = extended.profile(name);
      assertThat(
              new double[] {
                extended.parameter(name).value(),
                extended.parameter(name).error(),
                profile.lower(),
                profile.upper()
              })
          .containsExactly(minos, within(0.005 * minos[1]));
      if (name.startsWith("n")) {
        Interval ofYield = plain.yieldProfile(name.equals("ns") ? "g" : "e");
        assertThat(new double[] {ofYield.lower(), ofYield.upper()})
            .containsExactly(
                new double[] {profile.lower(), profile.upper()}, within(1e-4 * minos[1]));
      }
    }
  }

  static Stream<Arguments> settings() {
    SplittableRandom random = new SplittableRandom(3);
    Sample events =
        Sample.of(
            IntStream.range(0, 900)
                .mapToDouble(
                    i -> i % 4 == 0 ? random.nextGaussian(5, 0.4) : 3 * random.nextExponential())
                .toArray());
    Fitter all = Fitter.withDefaults();
    return Stream.of(
        Arguments.of(DATA, all),
        Arguments.of(
            DATA,
            all.withRange(Range.of(1, 3).with(0, Interval.of(4, 9))).withSampling(Sampling.CENTER)),
        Arguments.of(events, all.withRange(0.5, 9)),
        Arguments.of(events, all));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void aPdfsFactorIsTheYieldOfThePlainModel(Data data, Fitter fitter) {
    FitResult plain = fitter.fit(data, PLAIN);
    FitResult extended = fitter.fit(data, EXTENDED);
    FitResult fraction = fitter.fit(data, Model.parse("n*(f*pdf(g)+(1-f)*pdf(e))"));
    for (int c = 0; c < 2; c++) {
      Yield events = plain.yields().get(c);
      FittedParameter factor = extended.parameter(c == 0 ? "ns" : "nb");
      assertThat(new double[] {factor.value(), factor.error()})
          .containsExactly(
              new double[] {events.value(), events.error()}, within(1e-4 * events.error()));
      assertThat(fraction.yields().get(c).value())
          .isCloseTo(events.value(), within(1e-4 * events.error()));
    }
    assertThat(extended.model().value(5, extended.values()))
        .isCloseTo(plain.curve(5), withinPercentage(1e-3));
  }

  /** Side bands of a flat level: the hole has 2/6 of their 600 events. */
  @Test
  void aWindowMayLieInAHoleOrBeyondTheData() {
    Histogram flat = Histogram.of(Axis.of(0, 1, 3, 5, 8), 100, 200, 999, 300);
    Fitter bands =
        Fitter.of(FitMethod.BAKER_COUSINS).withRange(Range.of(0, 3).with(0, Interval.of(5, 8)));
    for (Model model :
        List.of(
            Model.parse("p0"), Model.template("flat", Histogram.of(flat.binning(), 1, 2, 2, 3)))) {
      FitResult fit = bands.fit(flat, model);
      Yield inside = fit.yields(Range.of(2.5, 4.5)).get(0);
      assertThat(new double[] {inside.value(), inside.error()})
          .containsExactly(new double[] {200, Math.sqrt(600) / 3}, within(1e-3));
      double upper = 600 + 3 * fit.yieldProfile(inside.component(), Range.of(2.5, 4.5)).upper();
      assertThat(2 * (upper - 600 - 600 * Math.log(upper / 600))).isCloseTo(1, within(1e-4));
    }
    assertThat(bands.fit(flat, Model.parse("p0")).yields(Range.of(7, 12)).get(0).value())
        .isCloseTo(500, within(1e-3));
  }

  @Test
  void aYieldsProfileStopsAtALimit() {
    FitResult fit =
        Fitter.withDefaults()
            .withFixed("mean", 1.5)
            .withFixed("sigma", 0.01)
            .withFixed("p0", 4)
            .withLimit("amplitude", 0, 1e9)
            .fit(Histogram.of(Axis.uniform(3, 0, 3), 4, 5, 4), Model.parse("g+p0"));
    assertThat(fit.yieldProfile("g").lower()).isCloseTo(-1, within(1e-4));
    assertThat(fit.yieldProfile("p0")).isEqualTo(Interval.of(0, 0));
    assertThat(fit.yieldProfileWarnings(Range.ALL)).isEmpty();
  }

  @Test
  void pointsHaveNoWindow() {
    FitResult fit =
        Fitter.withDefaults()
            .fit(
                Points.of(new double[] {1, 2}, new double[] {1, 2}, new double[] {1, 1}),
                Model.parse("p0"));
    assertThatThrownBy(() -> fit.yields(Range.of(0, 1))).hasMessageContaining("no events");
  }
}
