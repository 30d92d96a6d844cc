package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.HistogramFiller;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.model.Model;
import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** What must hold for any histogram, by the mathematics alone. */
@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
class FitPropertiesTest {
  private static final Axis AXIS = Axis.uniform(50, 0, 10);

  /** In units of the errors, as for the reference values. */
  private static final double TOLERANCE = 0.002;

  @Provide
  Arbitrary<Histogram> peaks() {
    return Arbitraries.longs()
        .map(
            seed -> {
              Simulation toy = new Simulation(seed);
              double height = toy.logUniform(15, 1e5);
              double level = height * toy.logUniform(0.02, 0.3);
              return toy.counts(
                  AXIS,
                  "g+p1",
                  height,
                  toy.uniform(3, 7),
                  toy.uniform(0.3, 0.8),
                  level,
                  -level * toy.uniform(0, 0.095));
            });
  }

  @Provide
  Arbitrary<Model> models() {
    return Arbitraries.of("g+p0", "g+p1", "g+e", "g+p2").map(Model::parse);
  }

  @Property(seed = "1")
  void iwlsEqualsBakerCousins(@ForAll("peaks") Histogram histogram, @ForAll("models") Model model) {
    FitResult likelihood = Fitter.of(FitMethod.BAKER_COUSINS).fit(histogram, model);
    FitResult iterated = Fitter.of(FitMethod.IWLS).fit(histogram, model);

    assertThat(iterated.isValid()).isTrue();
    for (FittedParameter parameter : likelihood.parameters()) {
      assertThat(iterated.parameter(parameter.name()).value())
          .isCloseTo(parameter.value(), within(TOLERANCE * parameter.error()));
    }
  }

  @Property(seed = "2")
  void theFittedTotalIsTheObservedTotal(
      @ForAll("peaks") Histogram histogram, @ForAll("models") Model model) {
    FitResult result = Fitter.withDefaults().fit(histogram, model);

    assertThat(result.yields().stream().mapToDouble(Yield::value).sum())
        .isCloseTo(histogram.total(), within(TOLERANCE * Math.sqrt(histogram.total())));
  }

  @Property(seed = "3")
  void shiftingAndRescalingXChangesNothing(
      @ForAll("peaks") Histogram histogram,
      @ForAll("models") Model model,
      @ForAll @DoubleRange(min = -1e5, max = 1e5) double shift,
      @ForAll @IntRange(min = -12, max = 12) int decades) {
    double scale = Math.pow(10, decades);
    Axis moved = Axis.of(Arrays.stream(AXIS.edges()).map(x -> scale * (x + shift)).toArray());
    FitResult original = Fitter.withDefaults().fit(histogram, model);
    FitResult result = Fitter.withDefaults().fit(Histogram.of(moved, histogram.contents()), model);

    assertSameYieldsAndStatistic(result, original);
    for (double x = 0.5; x < 10; x++) {
      assertThat(result.curve(scale * (x + shift)))
          .isCloseTo(original.curve(x), within(TOLERANCE * original.curveError(x)));
    }
  }

  @Property(seed = "4")
  void splittingARangeChangesNothing(
      @ForAll("peaks") Histogram histogram,
      @ForAll("models") Model model,
      @ForAll @IntRange(min = 6, max = 44) int edge) {
    Range halves =
        Range.of(1, AXIS.edge(edge) - 0.01).with(0, Interval.of(AXIS.edge(edge) + 0.01, 9));
    FitResult whole = Fitter.withDefaults().withRange(1, 9).fit(histogram, model);
    FitResult split = Fitter.withDefaults().withRange(halves).fit(histogram, model);

    assertSameYieldsAndStatistic(split, whole);
    assertThat(split.curve(5)).isCloseTo(whole.curve(5), within(TOLERANCE * whole.curveError(5)));
  }

  @Property(seed = "5")
  void unitWeightsEqualNoWeights(
      @ForAll("peaks") Histogram histogram, @ForAll("models") Model model) {
    FitResult plain = Fitter.withDefaults().fit(histogram, model);
    Histogram unit = histogram.withSumsOfSquaredWeights(histogram.contents());

    assertThat(Fitter.withDefaults().fit(unit, model).errors()).isEqualTo(plain.errors());
    assertSameYieldsAndStatistic(
        Fitter.of(FitMethod.BOHM_ZECH).fit(unit.asWeighted(), model), plain);
  }

  @Property(seed = "6", tries = 40)
  void rescalingWeightsScalesOnlyAmplitudesAndYields(
      @ForAll long seed,
      @ForAll @IntRange(min = -30, max = 30) int decades,
      @ForAll boolean bohmZech) {
    double factor = 3 * Math.pow(10, decades);
    Fitter fitter = Fitter.of(bohmZech ? FitMethod.BOHM_ZECH : FitMethod.BAKER_COUSINS);
    FitResult original = fitter.fit(weighted(seed, 1), Model.parse("g+p0"));
    FitResult scaled = fitter.fit(weighted(seed, factor), Model.parse("g+p0"));

    double[] factors = {factor, 1, 1, factor};
    for (int k = 0; k < factors.length; k++) {
      double error = original.errors()[k];
      assertThat(scaled.values()[k] / factors[k])
          .isCloseTo(original.values()[k], within(TOLERANCE * error));
      assertThat(scaled.errors()[k] / factors[k]).isCloseTo(error, within(TOLERANCE * error));
    }
    Yield signal = original.yieldOf("g");
    assertThat(scaled.yieldOf("g").value() / factor)
        .isCloseTo(signal.value(), within(TOLERANCE * signal.error()));
    assertThat(scaled.yieldOf("g").error() / factor)
        .isCloseTo(signal.error(), within(TOLERANCE * signal.error()));
    assertThat(scaled.pValue()).isCloseTo(original.pValue(), within(1e-6));
  }

  private static Histogram weighted(long seed, double factor) {
    Simulation toy = new Simulation(seed);
    Histogram counts = toy.counts(AXIS, "g+p0", 60, 5, 0.6, 8);
    HistogramFiller filler = new HistogramFiller(counts.binning());
    for (int bin = 0; bin < counts.size(); bin++) {
      for (int event = 0; event < counts.content(bin); event++) {
        filler.fill(AXIS.center(bin), factor * toy.uniform(0.5, 1.5));
      }
    }
    return filler.toHistogram();
  }

  private static void assertSameYieldsAndStatistic(FitResult result, FitResult expected) {
    assertThat(result.isValid()).as("%s", result).isTrue();
    assertThat(result.statistic()).isCloseTo(expected.statistic(), within(1e-5));
    for (Yield yield : expected.yields()) {
      Yield same = result.yieldOf(yield.component());
      assertThat(same.value()).isCloseTo(yield.value(), within(TOLERANCE * yield.error()));
      assertThat(same.error()).isCloseTo(yield.error(), within(TOLERANCE * yield.error()));
    }
  }
}
