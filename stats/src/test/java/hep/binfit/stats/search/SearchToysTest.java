package hep.binfit.stats.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Tails;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.RandomStream;
import hep.binfit.stats.toys.Shard;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.toys.Toys;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The two examples of Algeri, Conrad and van Dyk against toys. The expected values, with their
 * errors, are those of an independent Python program. The property binfit.search.toys multiplies
 * the numbers of toys.
 */
class SearchToysTest {
  private static final int MORE = Integer.getInteger("binfit.search.toys", 1);
  private static final Scan MASSES = Scan.linear("mass", 1, 100, 100);

  @Test
  void withManyEventsTheFormulaIsTheToysTail() {
    SearchResult plain = Spectra.FIRST.run(Spectra.powerLaw(10_000), MASSES);
    SearchResult result = plain.withToys(Toys.of(2000L * MORE));
    SearchToys toys = result.toys().orElseThrow();
    assertThat(toys.tally().failed()).isZero();
    assertThat(plain.expectedUpcrossings() * Math.exp(0.25))
        .isCloseTo(0.84712, withinPercentage(1));
    assertUpcrossings(result, 0.6524, 0.0049);
    for (int t : new int[] {4, 6, 9, 12}) {
      double formula = plain.lookElsewhere().pValue(t);
      double error = Math.sqrt(formula / toys.tally().toys());
      assertThat(toys.tail(t))
          .as("T = %d", t)
          .isCloseTo(formula, within(Math.max(0.15 * formula, 4 * error)));
    }
  }

  @Test
  void theFirstExampleHasThePapersSignificance() {
    SearchResult result =
        Spectra.FIRST.run(Spectra.powerLaw(200), MASSES).withToys(Toys.of(1000L * MORE));
    assertUpcrossings(result, 0.7235, 0.0049);
    assertThat(result.lookElsewhere().sigma(21.018)).isCloseTo(4.038, within(0.03));
  }

  @ParameterizedTest
  @CsvSource({"0.7, 0.8033, 0.0097, 2.7834", "2.5, 1.034, 0.011, 2.7074"})
  void withACommonBackgroundTheFormulaIsAnUpperBound(
      double index, double upcrossings, double error, double sigma) {
    double[] background =
        Spectra.expected(Spectra.ENERGIES, 0.8 * 2726, Spectra.POWER_LAW, 1, -1 - index);
    Histogram truth =
        Histogram.of(
            Spectra.ENERGIES, Vectors.along(background, 0.2, Spectra.powerLaw(2726).contents()));
    SearchResult result =
        Spectra.SECOND
            .run(truth, Scan.logarithmic("mass", 1, 100, 40))
            .withToys(Toys.of(200L * MORE));
    assertThat(result.nullFit().parameters().get("exponent_1")).isCloseTo(-1 - index, within(1e-3));
    assertUpcrossings(result, upcrossings, error);
    assertThat(result.lookElsewhere().sigma(12.096)).isCloseTo(sigma, within(0.06));
    assertThat(result.toys().orElseThrow().tail(4)).isLessThan(result.lookElsewhere().pValue(4));
  }

  @Test
  void unbinnedToysAgreeWithRicesFormula() {
    Range range = Range.of(0, 10);
    Sample sample =
        Generator.events(Model.parse("e"), new double[] {1, -0.2}, range, 300)
            .draw(RandomStream.of(1, 0));
    SearchResult result =
        Search.forSignal(Model.parse("e"), Model.parse("g"))
            .withFormula(SearchFormula.PAPER)
            .withFixed("sigma", 1)
            .withRange(range)
            .run(sample, Scan.linear("mean", 1, 9, 25))
            .withToys(Toys.of(400L * MORE));
    SearchToys toys = result.toys().orElseThrow();
    assertUpcrossings(result, result.riceUpcrossings(), 0.01);
    assertThat(toys.pValue()).isLessThan(result.pValue() + 4 * toys.pValueError());
    double shifted =
        LookElsewhere.of(0.5, result.expectedUpcrossings() + result.expectedUpcrossingsError())
            .pValue(result.statistic());
    assertThat(result.pValueError()).isCloseTo(shifted - result.pValue(), within(1e-12));
    assertThat(result.sigmaError())
        .isCloseTo(result.sigma() - Tails.significance(shifted), withinPercentage(5));
  }

  @Test
  void threadsAndShardsGiveTheSameBits() {
    Model function = Model.of("falling", 1, List.of("tau"), (x, p) -> Math.exp(-x[0] / p[0]));
    SearchResult plain =
        Search.forSignal(function, Model.parse("g"))
            .withFixed("sigma", 2)
            .run(Spectra.bump(30, 1), Scan.linear("mean", 120, 130, 6));
    Toys toys = Toys.of(40).withSeed(7);
    Tally one = toys.withThreads(1).run(plain.experiment());
    Tally merged =
        IntStream.rangeClosed(1, 4)
            .mapToObj(i -> toys.withShard(Shard.of(i, 4)).run(plain.experiment()))
            .reduce(Tally.EMPTY, Tally::plus);
    assertThat(toys.withThreads(2).run(plain.experiment())).isEqualTo(one).isEqualTo(merged);
    assertThat(Spectra.codes(plain.withToys(merged))).contains("few-toys");
    assertThatThrownBy(() -> plain.withToys(Tally.EMPTY)).isInstanceOf(BadInputException.class);
  }

  private static void assertUpcrossings(SearchResult result, double expected, double error) {
    assertThat(result.expectedUpcrossings())
        .isCloseTo(expected, within(4 * Math.hypot(error, result.expectedUpcrossingsError())));
  }
}
