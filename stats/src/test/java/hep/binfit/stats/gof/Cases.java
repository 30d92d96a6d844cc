package hep.binfit.stats.gof;

import static hep.binfit.stats.Reference.doubles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Histograms and assertions that the tests of this package share. */
final class Cases {
  private Cases() {}

  /** Returns the histogram of a reference case, with as much as the case says about it. */
  static Histogram histogram(JsonNode edges, JsonNode sums) {
    Histogram histogram =
        Histogram.of(Axis.of(doubles(edges)), doubles(sums.get("contents")))
            .withSumsOfSquaredWeights(doubles(sums.get("sumw2")));
    return sums.has("binEntries")
        ? histogram.withBinEntries(doubles(sums.get("binEntries")))
        : histogram;
  }

  static Histogram counts(double... contents) {
    return Histogram.of(Axis.uniform(contents.length, 0, contents.length), contents);
  }

  /** Returns a histogram with all weights multiplied by a factor. */
  static Histogram scaled(Histogram data, double factor) {
    Histogram scaled =
        Histogram.of(data.binning(), Arrays.stream(data.contents()).map(w -> w * factor).toArray())
            .withSumsOfSquaredWeights(
                Arrays.stream(data.sumsOfSquaredWeights()).map(v -> v * factor * factor).toArray());
    return data.hasBinEntries()
        ? scaled.withBinEntries(
            IntStream.range(0, data.size()).mapToDouble(data::binEntries).toArray())
        : scaled.withEntries(data.entries().orElse(data.total()));
  }

  static double[] flat(int bins) {
    double[] probabilities = new double[bins];
    Arrays.fill(probabilities, 1.0 / bins);
    return probabilities;
  }

  static List<String> codes(TestResult result) {
    return result.warnings().stream().map(Warning::code).toList();
  }

  static void assertClose(double actual, double expected, double relative) {
    if (Double.isNaN(expected)) {
      assertThat(actual).isNaN();
    } else {
      assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
    }
  }

  static void assertClose(double[] actual, double[] expected, double relative) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertClose(actual[i], expected[i], relative);
    }
  }
}
