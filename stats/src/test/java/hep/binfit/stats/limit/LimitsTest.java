package hep.binfit.stats.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.DataSet;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.RandomStream;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.toys.Toys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Against pyhf, SciPy and ROOT in reference/limits.json, and in toys. */
class LimitsTest {
  private static final Model PEAK = Model.parse("ns*pdf(g)+e");

  static Stream<Named<JsonNode>> asymptotic() {
    return ofKind("asymptotic");
  }

  static Stream<Named<JsonNode>> counting() {
    return ofKind("toys");
  }

  static Stream<Named<JsonNode>> scans() {
    return ofKind("scan");
  }

  @ParameterizedTest
  @MethodSource("asymptotic")
  void asymptoticLimitsAgree(JsonNode c) {
    DataSets sets =
        bins(
            Reference.doubles(c.get("contents")),
            Reference.doubles(c.get("signal")),
            Reference.doubles(c.get("background")),
            c.get("backgroundError").isNull()
                ? new double[0]
                : Reference.doubles(c.get("backgroundError")),
            c.get("freeBackground").asBoolean());
    UpperLimit limit = UpperLimit.on("mu").withLevel(c.get("level").asDouble());
    LimitResult found = limit.find(sets);
    Cls test = limit.at(c.get("mu").asDouble()).find(sets).tested().orElseThrow();

    JsonNode expected = c.get("expected");
    JsonNode tolerance = c.get("tolerance");
    assertThat(found.best())
        .isCloseTo(expected.get("muHat").asDouble(), within(tolerance.get("muHatAbs").asDouble()));
    assertThat(found.q0())
        .isCloseTo(expected.get("q0").asDouble(), within(tolerance.get("qAbs").asDouble()));
    assertClose(
        expected,
        tolerance.get("limitsRel"),
        Map.of(
            "upperLimit",
            new double[] {found.upperLimit()},
            "expectedLimits",
            found.expectedLimits()));
    assertClose(expected, tolerance.get("pRel"), tails(test));
    assertClose(
        expected,
        tolerance.get("pRel"),
        Map.of("band", test.expected(), "p0", new double[] {found.localPValue()}));
  }

  /**
   * The sums over all outcomes meet the tolerances that the cases set for sums; toys meet their own
   * errors.
   */
  @ParameterizedTest
  @MethodSource("counting")
  void countingExperimentsAgree(JsonNode c) {
    double background = c.get("background").asDouble();
    double error = c.get("backgroundError").asDouble();
    Counting counting = Counting.of(c.get("n").asLong(), background).withBackgroundError(error);
    JsonNode expected = c.get("expected");
    LimitResult exact = counting.cls();
    assertThat(exact.upperLimit())
        .isCloseTo(
            expected.get("upperLimit").asDouble(), withinPercentage(error == 0 ? 0.01 : 0.1));
    assertThat(exact.localPValue())
        .isCloseTo(expected.get("p0").asDouble(), withinPercentage(0.01));
    assertClose(
        expected,
        new DoubleNode(error == 0 ? 1e-5 : 1e-4),
        tails(counting.at(c.get("mu").asDouble()).tested().orElseThrow()));

    DataSets sets =
        bins(
            new double[] {c.get("n").asDouble()},
            new double[] {1},
            new double[] {background},
            error == 0 ? new double[0] : new double[] {error},
            false);
    LimitResult toys = UpperLimit.on("mu").toys(sets).run(Toys.of(10_000));
    assertThat(toys.warnings()).noneMatch(Doubt.FAILED_TOYS::is);
    // Three errors of the tail that the limit rests on, over the slope of its logarithm, which is
    // above 3.
    double share =
        1 / Math.sqrt(0.05 * 10_000 * counting.at(exact.upperLimit()).tested().orElseThrow().clb());
    assertThat(toys.upperLimit()).isCloseTo(exact.upperLimit(), withinPercentage(100 * share));
    assertThat(toys.expectedLimits()[2]).isCloseTo(exact.expectedLimits()[2], withinPercentage(10));
    assertThat(UpperLimit.on("mu").find(sets).warnings().stream().anyMatch(Doubt.LOW_COUNTS::is))
        .isEqualTo(background < 10);
  }

  @Test
  void feldmanCousinsIntervalsAgree() {
    JsonNode c = ofKind("feldmanCousins").findFirst().orElseThrow().getPayload();
    for (JsonNode row : c.at("/expected/rows")) {
      double[] r = Reference.doubles(row);
      LimitResult found = Counting.of((long) r[0], r[1]).withLevel(r[2]).feldmanCousins();
      assertThat(new double[] {found.lowerLimit(), found.upperLimit()})
          .as("%s", row)
          .containsExactly(
              new double[] {r[3], r[4]}, within(c.at("/tolerance/limitsAbs").asDouble()));
      assertThat(found.warnings()).hasSize(r[0] < r[1] ? 1 : 0);
    }
  }

  @ParameterizedTest
  @MethodSource("scans")
  void scansAgree(JsonNode c) {
    Histogram data =
        Histogram.of(
            Axis.of(Reference.doubles(c.get("edges"))), Reference.doubles(c.get("contents")));
    UpperLimit limit =
        UpperLimit.on("ns")
            .withFitter(Fitter.withDefaults().withFixed("sigma", c.get("sigma").asDouble()));
    for (JsonNode point : c.at("/expected/points")) {
      double mass = point.get("mass").asDouble();
      LimitResult found =
          limit.scan(Scan.of("mean", mass), DataSets.of(DataSet.of(data, PEAK))).results().get(0);
      assertThat(found.best())
          .isCloseTo(point.get("yield").asDouble(), within(c.at("/tolerance/yieldAbs").asDouble()));
      assertThat(found.q0())
          .isCloseTo(point.get("q0").asDouble(), within(c.at("/tolerance/qAbs").asDouble()));
      assertClose(
          point,
          c.at("/tolerance/limitsRel"),
          Map.of(
              "upperLimit",
              new double[] {found.upperLimit()},
              "expectedLimits",
              found.expectedLimits()));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0", "3, 0", "3, 1.5", "10, 3"})
  void theCountingLimitCovers(double background, double error) {
    double control = error == 0 ? 0 : Math.pow(background / error, 2);
    for (double signal : new double[] {2.5, 4, 6, 10}) {
      RandomStream random = RandomStream.of(1, (long) signal);
      long covered = 0;
      Map<List<Long>, Double> known = new HashMap<>();
      for (int toy = 0; toy < 2000; toy++) {
        // A control count of 0 says nothing that an error could express, so it is taken as 1.
        List<Long> counts =
            List.of(random.poisson(signal + background), Math.max(1, random.poisson(control)));
        double unit = error == 0 ? 0 : background / control;
        Counting found =
            error == 0
                ? Counting.of(counts.get(0), background)
                : Counting.of(counts.get(0), unit * counts.get(1))
                    .withBackgroundError(unit * Math.sqrt(counts.get(1)));
        covered +=
            known.computeIfAbsent(counts, key -> found.at(signal).tested().orElseThrow().cls())
                    >= 0.05
                ? 1
                : 0;
      }

      assertThat(covered / 2000.0).as("signal %s", signal).isGreaterThanOrEqualTo(0.95);
    }
  }

  /** Four events of signal on six of background, of which about one lies under the peak. */
  @Test
  void theLimitFromToysCoversOnASparsePeak() {
    Binning bins = Binning.of(Axis.uniform(20, 0, 20));
    Model model = Model.parse("ns*pdf(g)+p0");
    Generator<Histogram> data =
        Generator.poisson(
            bins, model.expected(bins, Sampling.INTEGRAL, new double[] {4, 10, 0.8, 0.3}));
    UpperLimit test =
        UpperLimit.on("ns")
            .withFitter(Fitter.withDefaults().withFixed("mean", 10).withFixed("sigma", 0.8))
            .at(4);
    Tally tally =
        Toys.of(1000)
            .run(
                toy -> {
                  LimitToys inner =
                      test.toys(DataSets.of(DataSet.of(data.draw(toy.random()), model)));
                  toy.count(
                      "covers",
                      !(inner
                              .run(Toys.of(200).withSeed(toy.index()).withThreads(1))
                              .tested()
                              .orElseThrow()
                              .cls()
                          < 0.05));
                });

    assertThat(tally.failed()).isZero();
    assertThat(tally.count("covers") / 1000.0).isGreaterThanOrEqualTo(0.95);
  }

  @Test
  void eventsGiveTheLimitOfFineBins() {
    Sample events =
        Sample.of(new SplittableRandom(1).doubles(3000).map(u -> -20 * Math.log(u)).toArray());
    UpperLimit limit =
        UpperLimit.on("ns")
            .withFitter(
                Fitter.withDefaults()
                    .withRange(0, 50)
                    .withFixed("mean", 20)
                    .withFixed("sigma", 0.5));
    LimitResult binned = limit.find(events.binned(Binning.of(Axis.uniform(5000, 0, 50))), PEAK);
    LimitResult unbinned = limit.find(events, PEAK);
    assertThat(unbinned.upperLimit()).isCloseTo(binned.upperLimit(), withinPercentage(0.5));
    assertThat(unbinned.expectedLimits()[2])
        .isCloseTo(binned.expectedLimits()[2], withinPercentage(0.1));
  }

  @Test
  void aLimitThatTheDataDoNotBoundIsNoNumber() {
    Histogram flat = Histogram.of(Axis.uniform(3, 0, 3), 20, 25, 22);
    LimitResult none = UpperLimit.on("mu").find(flat, Model.parse("mu+b+0*x"));
    assertThat(none.upperLimit()).isNaN();
    assertThat(none.warnings()).anyMatch(Doubt.UNBOUNDED::is);
    assertThat(none.toString()).contains("NO LIMIT");
  }

  @Test
  void refusesWhatHasNoLimit() {
    Histogram data = Histogram.of(Axis.uniform(8, 0, 8), 20, 25, 22, 30, 19, 18, 15, 17);
    assertThatThrownBy(() -> UpperLimit.on("ns").find(data, PEAK))
        .hasMessageContaining("nothing determines mean, sigma");
    assertThatThrownBy(() -> UpperLimit.on("nss").find(data, PEAK))
        .hasMessageContaining("did you mean 'ns'");
    assertThatThrownBy(
            () ->
                UpperLimit.on("p0")
                    .withFitter(Fitter.withDefaults().withFixed("p0", 1))
                    .find(data, Model.parse("p0+e")))
        .hasMessageContaining("is fixed");
    assertThatThrownBy(() -> UpperLimit.on("ns").withLevel(95))
        .hasMessageContaining("such as 0.95");
    assertThatThrownBy(() -> Counting.of(1, 2).withBackgroundError(1).feldmanCousins())
        .hasMessageContaining("known background");
  }

  private static Stream<Named<JsonNode>> ofKind(String kind) {
    return Reference.cases("limits").filter(c -> c.getPayload().get("kind").asText().equals(kind));
  }

  private static Map<String, double[]> tails(Cls test) {
    return Map.of(
        "cls",
        new double[] {test.cls()},
        "clsb",
        new double[] {test.clsb()},
        "clb",
        new double[] {test.clb()});
  }

  private static void assertClose(JsonNode expected, JsonNode share, Map<String, double[]> found) {
    found.forEach(
        (name, values) -> {
          double[] wanted = Reference.doubles(expected.get(name));
          IntStream.range(0, wanted.length)
              .forEach(
                  j ->
                      assertThat(values[j])
                          .as(name)
                          .isCloseTo(wanted[j], withinPercentage(100 * share.asDouble())));
        });
  }

  /** Each bin is a set of its own, with a factor on its background. */
  private static DataSets bins(
      double[] counts, double[] signal, double[] background, double[] errors, boolean free) {
    List<DataSet> sets = new ArrayList<>();
    ParameterSettings settings = ParameterSettings.NONE;
    for (int i = 0; i < counts.length; i++) {
      String factor = free ? "b" : errors.length > 0 ? "b" + i : "1";
      sets.add(
          DataSet.of(
              Histogram.of(Axis.uniform(1, 0, 1), counts[i]),
              Model.parse("mu*" + signal[i] + "+" + factor + "*" + background[i] + "+0*x")));
      double control = errors.length > 0 ? Math.pow(background[i] / errors[i], 2) : 0;
      settings =
          errors.length > 0 ? settings.withPoissonConstraint(factor, control, control) : settings;
    }
    return DataSets.of(sets).withParameters(settings);
  }

  @Test
  void theMonteCarloErrorIsTheSpreadOverSeeds() {
    Axis one = Axis.uniform(1, 0, 1);
    Model model =
        Model.template("s", Histogram.of(one, 1)).plus(Model.template("b", Histogram.of(one, 1)));
    LimitToys toys =
        UpperLimit.on("s")
            .withFitter(Fitter.of(FitMethod.BAKER_COUSINS).withFixed("b", 30))
            .toys(DataSets.of(DataSet.of(Histogram.of(one, 31), model)));
    List<LimitResult> runs =
        IntStream.rangeClosed(1, 40)
            .mapToObj(seed -> toys.run(Toys.of(500).withSeed(seed)))
            .toList();
    double mean = runs.stream().mapToDouble(LimitResult::upperLimit).average().orElseThrow();
    double spread =
        Math.sqrt(
            runs.stream().mapToDouble(run -> Math.pow(run.upperLimit() - mean, 2)).sum()
                / (runs.size() - 1));
    double stated = runs.stream().mapToDouble(LimitResult::upperLimitError).average().orElseThrow();
    // Forty seeds give the spread to 11%.
    assertThat(stated).isCloseTo(spread, withinPercentage(33));
  }
}
