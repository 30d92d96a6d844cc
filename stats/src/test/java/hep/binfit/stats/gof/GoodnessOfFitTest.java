package hep.binfit.stats.gof;

import static hep.binfit.stats.gof.Cases.assertClose;
import static hep.binfit.stats.gof.Cases.codes;
import static hep.binfit.stats.gof.Cases.counts;
import static hep.binfit.stats.gof.Cases.flat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import java.util.Arrays;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Expected values are worked out in the tests from the formulas. */
class GoodnessOfFitTest {
  private static final GoodnessOfFit ALL_BINS = GoodnessOfFit.of(GofStatistic.ALL_BINS);
  private static final GoodnessOfFit KNOWN = GoodnessOfFit.of(GofStatistic.KNOWN);
  private static final Histogram COUNTS = counts(10, 20, 30, 20);
  private static final Histogram WEIGHTED =
      counts(98, 104, 91, 107).withSumsOfSquaredWeights(110, 115, 101, 120);

  @Test
  void countsGetPearsonAndBakerCousinsThroughTheSameCall() {
    GofResult pearson = GoodnessOfFit.of(GofStatistic.PEARSON).test(COUNTS, flat(4));
    assertClose(pearson.statistic(), 10, 1e-12);
    assertClose(pearson.expected(), new double[] {20, 20, 20, 20}, 1e-12);
    assertClose(pearson.residuals()[0], -10 / Math.sqrt(20), 1e-12);
    GofResult ratio = GoodnessOfFit.of(GofStatistic.BAKER_COUSINS).test(counts(0, 20, 40), flat(3));
    assertClose(ratio.statistic(), 80 * Math.log(2), 1e-12);
    assertThat(ratio.ndf()).isEqualTo(2);
  }

  @Test
  void rangeAndGapsLeaveBinsOut() {
    GofResult result =
        ALL_BINS
            .withRange(1, 9)
            .test(counts(Double.NaN, 10, 99, 30).withGaps(2), counts(0, .5, 1, .5));
    assertThat(result.bins()).containsExactly(1, 3);
    assertClose(result.statistic(), 10, 1e-12);
    assertClose(result.probabilities(), new double[] {Double.NaN, 0.5, Double.NaN, 0.5}, 1e-12);
  }

  @Test
  void aMillionBinsAreTestedWithEachOneLeftOut() {
    double[] contents = new double[1_000_000];
    Arrays.setAll(contents, i -> i % 2 == 0 ? 90 : 110);
    GofResult result = KNOWN.test(counts(contents), flat(contents.length));
    assertClose(result.statistic(), 1e6, 1e-8);
    assertThat(result.leaveOneOut()).hasSize(contents.length);
  }

  @Test
  void conclusionSaysWhatThePValueMeans() {
    assertThat(ALL_BINS.test(counts(18, 22), flat(2)).conclusion())
        .isEqualTo(
            "If the shape were right, 53% of such samples would fit it worse than this one: "
                + "no evidence against it.");
    assertThat(ALL_BINS.test(COUNTS, flat(4)).conclusion()).contains("1.9%", "some evidence");
    GofResult far = ALL_BINS.test(counts(1, 1e6), flat(2));
    assertThat(far.toString()).contains("below 1e-300", "strong evidence", "(1000 sigma)");
  }

  @Test
  void missingEntriesStopOnlyTheTestsThatNeedThem() {
    assertThat(codes(ALL_BINS.test(WEIGHTED, flat(4)))).containsExactly("entries-missing");
    GofResult known = KNOWN.test(WEIGHTED, flat(4));
    assertThat(known.whyUndefined().orElseThrow()).contains("exact number of entries");
    assertThat(known.pValue()).isNaN();
    assertThat(codes(KNOWN.test(WEIGHTED.withEntries(400.37), flat(4))))
        .containsExactly("no-p-value", "entries-not-a-count");
    assertThat(codes(KNOWN.withEntries(400).test(WEIGHTED, flat(4)))).isEmpty();
  }

  @Test
  void knownNormalizationNoticesScaledWeightsAndEventsOutside() {
    Histogram data = WEIGHTED.withBinEntries(100, 100, 100, 100);
    assertThat(codes(KNOWN.test(Cases.scaled(data, 3), flat(4)))).contains("not-normalized");
    assertThat(KNOWN.test(Cases.scaled(data, 0.1), flat(4)).whyUndefined().orElseThrow())
        .contains("no X_k^2 is defined");
    assertThat(codes(KNOWN.withRange(0, 3).test(data, flat(4)))).contains("events-outside");
  }

  @Test
  void oneNegativeBinLeavesOnlyTheStatisticWithoutIt() {
    Histogram data =
        counts(98, -4, 91, 107).withSumsOfSquaredWeights(110, 115, 101, 120).withEntries(400);
    assertThat(ALL_BINS.test(data, flat(4)).whyUndefined().orElseThrow())
        .contains("bin 1 (1 to 2)");
    assertThat(ALL_BINS.test(data, flat(4)).expected()).containsExactly(73, 73, 73, 73);
    GofResult unknown = GoodnessOfFit.of(GofStatistic.UNKNOWN).test(data, flat(4));
    assertClose(
        unknown.leaveOneOut(),
        new double[] {Double.NaN, unknown.statistic(), Double.NaN, Double.NaN},
        0);
    assertThat(codes(unknown)).contains("negative-bins");
    assertThat(unknown.isValid()).isFalse();
  }

  @Test
  void doubtsAboutTheContentsAreNamed() {
    assertThat(codes(ALL_BINS.test(counts(1, 2, 3), flat(3)))).containsExactly("few-entries");
    assertThat(codes(ALL_BINS.test(counts(10.5, 12), flat(2))))
        .containsExactly("fractional-counts");
    assertThat(codes(ALL_BINS.test(counts(3e-8, 5e-8), flat(2)))).contains("fractional-counts");
    assertThat(codes(ALL_BINS.test(counts(2e7 + 0.5, 2e7), flat(2)))).contains("fractional-counts");
    assertThat(codes(ALL_BINS.test(COUNTS, counts(20, 40, 50, 40))))
        .containsExactly("expected-has-errors");
    assertThat(codes(ALL_BINS.test(COUNTS, counts(2e4, 4e4, 5e4, 4e4)))).isEmpty();
  }

  @Test
  void refusalsNameTheCauseAndTheMend() {
    refuses(() -> ALL_BINS.test(COUNTS, flat(3)), "3 probabilities", "4 bins");
    refuses(() -> ALL_BINS.test(COUNTS, new double[] {1, 0, 1, 1}), "bin 1", "must be positive");
    refuses(() -> ALL_BINS.test(COUNTS, new double[] {-1, -1, -1, -1}), "must be positive");
    refuses(() -> ALL_BINS.test(COUNTS, counts(1, 1, Double.NaN, 1)), "NaN in bin 2");
    refuses(() -> ALL_BINS.test(COUNTS, counts(1, 2, 3)), "3 bins", "same edges");
    refuses(
        () -> ALL_BINS.test(COUNTS, Histogram.of(Axis.of(0, 1, 2, 3.5, 4), 1, 1, 1, 1)),
        "same edges");
    refuses(() -> ALL_BINS.test(counts(5), flat(1)), "at least 2 bins, not 1");
    refuses(
        () -> GoodnessOfFit.of(GofStatistic.UNKNOWN).test(counts(5, 6), flat(2)),
        "at least 3 bins");
    refuses(() -> ALL_BINS.test(counts(0, 0), flat(2)), "nothing in the bins");
    refuses(() -> ALL_BINS.test(counts(4, -1), flat(2)), "negative count");
    refuses(() -> ALL_BINS.test(counts(4, Double.NaN), flat(2)), "bin 1", "NaN");
    refuses(() -> GoodnessOfFit.of(GofStatistic.PEARSON).test(WEIGHTED, flat(4)), "use allbins");
    refuses(() -> KNOWN.withEntries(12).test(WEIGHTED, flat(4)), "not the sum of weights");
    refuses(() -> GofStatistic.parse("unknwon"), "did you mean 'unknown'");
  }

  private static void refuses(ThrowingCallable call, String... parts) {
    assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContainingAll(parts);
  }
}
