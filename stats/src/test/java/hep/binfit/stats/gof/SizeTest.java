package hep.binfit.stats.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.model.Model;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.LogNormalSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

/**
 * How often a true hypothesis is rejected at a nominal 5%, against the rates in studies.json,
 * within four combined Monte-Carlo errors. With -Dbinfit.long=true it takes 10000 toys for each
 * rate, adds the set-ups with 10000 entries, and prints the rates. The paper's own example is
 * tested with its study, in the samples module.
 */
class SizeTest {
  private static final boolean LONG = Boolean.getBoolean("binfit.long");
  private static final int TOYS = LONG ? 10_000 : 400;
  private static final JsonNode STUDIES = Reference.file("studies.json").get("studies");
  private static final Map<String, GofStatistic> COLUMNS =
      new TreeMap<>(
          Map.of(
              "known", GofStatistic.KNOWN,
              "unknownMedianM2", GofStatistic.UNKNOWN,
              "allBinsM1", GofStatistic.ALL_BINS,
              "heuristic", GofStatistic.HEURISTIC));

  private final UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(2026L);

  @Test
  void negativeWeights() {
    Source source = Source.ofPaper("g1", 20, random);
    for (JsonNode row : rows("negativeWeights")) {
      double share = row.get("negativeFraction").asDouble();
      DoubleSupplier sign = () -> (random.nextDouble() < share ? -1 : 1) / (1 - 2 * share);
      assertSizes(row, () -> source.draw(row.get("entries").asInt(), sign), source.probabilities());
    }
  }

  @Test
  void widelySpreadWeights() {
    for (JsonNode row : rows("spreadWeights")) {
      assertSizes(
          row,
          logNormal(row.get("spread").asDouble(), row.get("entriesPerBin").asInt()),
          Cases.flat(20));
    }
  }

  @Test
  void fittedParameter() {
    Model model = Model.parse("e");
    for (JsonNode row : rows("fittedParameter")) {
      if (row.get("fit").asText().equals("the statistic itself")) {
        double slope = row.get("sourceExponent").asDouble();
        Source source =
            new Source(
                Axis.uniform(10, 0, 5),
                x -> -Math.exp(-x),
                x -> slope == 0 ? x : Math.exp(slope * x) / slope,
                random);
        assertSizes(
            row,
            () -> source.draw(5000),
            LONG ? TOYS : 200,
            (test, data) -> test.test(data, model));
      }
    }
  }

  @Test
  void twoHistograms() {
    for (JsonNode row : STUDIES.at("/two-sample/results")) {
      Supplier<TestResult> toy =
          pair(row, Comparison.withDefaults().withTest(ComparisonStatistic.CHI2));
      assertRate(row, "rejectedAt5Percent", Stream.generate(toy).limit(TOYS).toList());
    }
  }

  /** Without merging, these set-ups reject up to 57% of true hypotheses. */
  @Test
  void mergingBringsTheSizeBackAndWarningsTellWhenItIsNeeded() {
    GoodnessOfFit plain = GoodnessOfFit.of(GofStatistic.ALL_BINS);
    for (int perBin : new int[] {5, 25}) {
      List<Histogram> toys = Stream.generate(logNormal(0.8, perBin)).limit(TOYS).toList();
      Function<Histogram, Histogram> withoutEntries =
          h -> Cases.counts(h.contents()).withSumsOfSquaredWeights(h.sumsOfSquaredWeights());
      assertThat(toys).noneMatch(data -> plain.test(data, Cases.flat(20)).isValid());
      assertThat(toys.stream().map(withoutEntries))
          .filteredOn(data -> plain.test(data, Cases.flat(20)).isValid())
          .hasSizeLessThan(TOYS / 3);
      assertNearlyNominal(
          "merged, " + perBin + " a bin",
          toys.stream().map(data -> plain.withMergedBins().test(data, Cases.flat(20))));
    }
    assertThat(Stream.generate(logNormal(0.3, 25)).limit(100))
        .allMatch(data -> plain.test(data, Cases.flat(20)).isValid());
    for (JsonNode row : STUDIES.at("/two-sample/results")) {
      if (row.at("/entries/0").asInt() == 200) {
        assertNearlyNominal(
            "merged, " + row.get("kind").asText(),
            Stream.generate(
                    pair(
                        row,
                        Comparison.withDefaults()
                            .withTest(ComparisonStatistic.CHI2)
                            .withMergedBins()))
                .limit(TOYS));
      }
    }
  }

  /** Signs raise the size of the known test alone: see the rates of negativeWeights. */
  @Test
  void negativeWeightsOfOneSizeCountAsSpreadOnlyForTheKnownTest() {
    Source source = new Source(Axis.uniform(20, 0, 1), x -> x, x -> x, random);
    for (int i = 0; i < 50; i++) {
      Histogram data = source.draw(2500, () -> random.nextDouble() < 0.25 ? -2 : 2);
      assertThat(GoodnessOfFit.of(GofStatistic.ALL_BINS).test(data, Cases.flat(20)).isValid())
          .isTrue();
      assertThat(Cases.codes(GoodnessOfFit.of(GofStatistic.KNOWN).test(data, Cases.flat(20))))
          .contains("spread-weights");
    }
  }

  @Test
  void comparisonWithTheNormalizationHasTheNominalSize() {
    Source counts = Source.ofPaper("g1", 20, random);
    Source weighted = Source.ofPaper("g2", 20, random);
    Comparison test =
        Comparison.withDefaults().withTest(ComparisonStatistic.CHI2).withNormalization();
    var entries = PoissonSampler.of(random, 4000);
    for (List<Source> two :
        List.of(List.of(counts, counts), List.of(counts, weighted), List.of(weighted, weighted))) {
      List<ComparisonResult> results =
          Stream.generate(
                  () ->
                      test.test(
                          two.get(0).draw(entries.sample()), two.get(1).draw(entries.sample())))
              .limit(TOYS)
              .toList();
      assertThat(rate(results)).isCloseTo(0.05, within(4 * Math.sqrt(0.05 * 0.95 / TOYS)));
    }
  }

  private Supplier<Histogram> logNormal(double spread, int perBin) {
    Source source = new Source(Axis.uniform(20, 0, 1), x -> x, x -> x, random);
    var weights =
        LogNormalSampler.of(
            ZigguratSampler.NormalizedGaussian.of(random), -spread * spread / 2, spread);
    return () -> source.draw(20 * perBin, weights::sample);
  }

  private Supplier<TestResult> pair(JsonNode row, Comparison test) {
    String kind = row.get("kind").asText();
    Source first = Source.ofPaper(kind.equals("WW") ? "g3" : "g1", 20, random);
    Source second = Source.ofPaper(kind.equals("UU") ? "g1" : "g2", 20, random);
    return () ->
        test.test(
            first.draw(row.at("/entries/0").asInt()), second.draw(row.at("/entries/1").asInt()));
  }

  private static List<JsonNode> rows(String study) {
    List<JsonNode> rows =
        STUDIES
            .get("weighted-gof")
            .get(study)
            .valueStream()
            .filter(row -> row.get("alpha").asDouble() == 0.05)
            .filter(row -> LONG || row.path("entries").asInt() <= 1000)
            .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static void assertSizes(JsonNode row, Supplier<Histogram> toy, double[] probabilities) {
    assertSizes(row, toy, TOYS, (test, data) -> test.test(data, probabilities));
  }

  private static void assertSizes(
      JsonNode row,
      Supplier<Histogram> toy,
      int count,
      BiFunction<GoodnessOfFit, Histogram, GofResult> run) {
    List<Histogram> toys = Stream.generate(toy).limit(count).toList();
    COLUMNS.forEach(
        (column, statistic) -> {
          if (row.has(column)) {
            GoodnessOfFit test = GoodnessOfFit.of(statistic);
            assertRate(row, column, toys.stream().map(data -> run.apply(test, data)).toList());
          }
        });
  }

  private static void assertRate(JsonNode row, String column, List<? extends TestResult> results) {
    double expected = row.get(column).get(0).asDouble();
    long defined = results.stream().filter(TestResult::isDefined).count();
    double error =
        Math.hypot(
            row.get(column).get(1).asDouble(), Math.sqrt(expected * (1 - expected) / defined));
    double rate = rate(results);
    String setUp = row.properties().stream().limit(3).toList() + " " + column;
    print(setUp, rate, " against %.4f (%+.1f errors)", expected, (rate - expected) / error);
    assertThat(rate).as(setUp).isCloseTo(expected, within(Math.max(4 * error, 3.0 / defined)));
  }

  /** The manual says that merging leaves a size of at most 11% in these set-ups. */
  private static void assertNearlyNominal(String setUp, Stream<? extends TestResult> results) {
    double rate = rate(results.toList());
    print(setUp, rate, "");
    assertThat(rate).as(setUp).isBetween(0.02, 0.11 + 4 * Math.sqrt(0.11 * 0.89 / TOYS));
  }

  private static double rate(List<? extends TestResult> results) {
    return results.stream()
        .filter(TestResult::isDefined)
        .mapToInt(result -> result.pValue() < 0.05 ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private static void print(String setUp, double rate, String format, Object... more) {
    if (LONG) {
      System.out.printf(
          Locale.ROOT, "%s: %.4f%s%n", setUp, rate, String.format(Locale.ROOT, format, more));
    }
  }
}
