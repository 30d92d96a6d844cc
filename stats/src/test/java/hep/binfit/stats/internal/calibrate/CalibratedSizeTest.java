package hep.binfit.stats.internal.calibrate;

import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.PValueMethod;
import hep.binfit.stats.gof.Comparison;
import hep.binfit.stats.gof.ComparisonStatistic;
import hep.binfit.stats.gof.GofStatistic;
import hep.binfit.stats.gof.GoodnessOfFit;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * How often the default tests reject a true hypothesis at a nominal 5%, beside the chi-square tests
 * on the same seeded toys. With -Dbinfit.long=true it runs more toys and prints the manual's table.
 */
class CalibratedSizeTest {
  private static final boolean LONG = Boolean.getBoolean("binfit.long");
  private static final int TOYS = LONG ? 4000 : 600;
  private static final double ERROR = Math.sqrt(0.05 * 0.95 / TOYS);

  /** What an approximate test may miss by, beside the toys' own error. */
  private static final double APPROXIMATION = 0.015;

  private static final Model FALL = Model.parse("e");

  /** Gives a toy's p-value by the calibrated test or by the older one. */
  interface Scenario {
    double pValue(SplittableRandom random, boolean calibrated, boolean bumped);
  }

  static Stream<Named<Scenario>> ordinary() {
    Binning map = Binning.of(Axis.uniform(8, 0, 1), Axis.uniform(8, 0, 1));
    double[] slope = Vectors.of(64, bin -> Math.exp(-2 * map.center(bin, 0) - map.center(bin, 1)));
    Model plane = Model.parse("a*exp(b*x+c*y)");
    return Stream.of(
        Named.of(
            "fit of e, 20 counts in 40 bins", fit(falling(40, 20, 6), FALL, Fitter.withDefaults())),
        Named.of(
            "fit of e, 200 counts in 40 bins, slope constrained", constrained(falling(40, 200, 6))),
        Named.of(
            "fit of p1, 60 counts in 50 bins",
            fit(Source.of(50, 60, x -> 1.5 - x), Model.parse("p1"), Fitter.withDefaults())),
        Named.of(
            "fit of a map, 60 counts in 8 x 8 bins",
            fit(
                Source.of(map, 60, slope),
                plane,
                Fitter.withDefaults().withStart("a", 3).withStart("b", -2).withStart("c", -1))),
        Named.of("fit of a turn-on, 3 trials in each of 40 bins", turnOn(40, 3)),
        Named.of("fit of a turn-on, 20 trials in each of 30 bins", turnOn(30, 20)),
        Named.of("fit of a turn-on, 1000 trials in each of 20 bins", turnOn(20, 1000)),
        Named.of(
            "gof, log-normal weights, 5 entries a bin",
            gof(falling(20, 100, 3).withSpread(0.8, 0))),
        Named.of(
            "gof, a quarter negative, 25 entries a bin",
            gof(falling(20, 500, 3).withSpread(0, 0.25))),
        Named.of(
            "gof of a map, mixed weights, 8 entries a bin",
            shape(Source.of(map, 500, slope).withMeans(bin -> slope[bin]).withSpread(0.5, 0.1))),
        Named.of("compare counts with counts", compare(first(), second())),
        Named.of(
            "compare counts with log-normal weights",
            compare(first(), second().withSpread(0.8, 0))),
        Named.of(
            "compare counts with a quarter negative",
            compare(first(), second().withSpread(0, 0.25))),
        Named.of(
            "compare level weights with falling ones",
            compare(first().withSpread(0.4, 0), second().withMeans(bin -> Math.exp(-0.15 * bin)))),
        Named.of(
            "compare maps, log-normal weights",
            compare(
                Source.of(map, 300, slope).withSpread(0.6, 0),
                Source.of(map, 800, slope).withSpread(0.6, 0))));
  }

  static Stream<Named<Scenario>> stitched() {
    List<Named<Scenario>> all = new ArrayList<>();
    double[] scattered = new SplittableRandom(1).doubles(20).map(u -> Math.exp(3 * u)).toArray();
    for (int perBin : new int[] {10, 100}) {
      Source steps = falling(20, 20 * perBin, 6).withMeans(bin -> Math.pow(10, 2 - bin / 7));
      Source random = falling(20, 20 * perBin, 3).withMeans(bin -> scattered[bin]);
      String entries = ", " + perBin + " entries a bin";
      all.add(Named.of("gof, three prescales" + entries, gof(steps)));
      all.add(
          Named.of(
              "gof, three prescales, log-normal, uncounted" + entries,
              gof(steps.withSpread(0.8, 0).uncounted())));
      all.add(Named.of("gof, scattered means" + entries, gof(random)));
      all.add(Named.of("gof, scattered means, uncounted" + entries, gof(random.uncounted())));
      all.add(
          Named.of("gof, scattered means, log-normal" + entries, gof(random.withSpread(0.8, 0))));
      all.add(
          Named.of(
              "gof, scattered means, log-normal, uncounted" + entries,
              gof(random.withSpread(0.8, 0).uncounted())));
      all.add(
          Named.of(
              "compare counts with three prescales" + entries,
              compare(falling(20, 20 * perBin, 6), steps.withSpread(0.3, 0))));
    }
    return all.stream();
  }

  @ParameterizedTest
  @MethodSource
  void ordinary(Scenario scenario, TestInfo info) {
    assertThat(sizes(scenario, info)[0])
        .isBetween(0.05 - APPROXIMATION - 2 * ERROR, 0.05 + APPROXIMATION + 2 * ERROR);
  }

  @ParameterizedTest
  @MethodSource
  void stitched(Scenario scenario, TestInfo info) {
    double[] sizes = sizes(scenario, info);
    assertThat(Math.abs(sizes[0] - 0.05)).isLessThan(Math.abs(sizes[1] - 0.05) + 3 * ERROR);
  }

  private static double[] sizes(Scenario scenario, TestInfo info) {
    double[] sizes = {rejected(scenario, true, false), rejected(scenario, false, false)};
    if (LONG) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.0f | %.1f | %.0f |%n",
          info.getDisplayName(),
          100 * sizes[0],
          100 * rejected(scenario, true, true),
          100 * sizes[1],
          100 * rejected(scenario, false, true));
    }
    return sizes;
  }

  /** Returns the share of the answered toys with p below 0.05. */
  private static double rejected(Scenario scenario, boolean calibrated, boolean bumped) {
    double[] p =
        IntStream.range(0, bumped ? TOYS / 4 : TOYS)
            .parallel()
            .mapToDouble(toy -> scenario.pValue(seeded(toy), calibrated, bumped))
            .filter(one -> !Double.isNaN(one))
            .toArray();
    assertThat(!calibrated || bumped || p.length > 0.95 * TOYS)
        .as("%d toys were answered", p.length)
        .isTrue();
    return Arrays.stream(p).filter(one -> one < 0.05).count() / (double) p.length;
  }

  static SplittableRandom seeded(int toy) {
    return new SplittableRandom(toy).split();
  }

  static Source first() {
    return falling(20, 200, 3);
  }

  static Source second() {
    return falling(20, 500, 3);
  }

  static Source falling(int bins, double entries, double rate) {
    return Source.of(bins, entries, x -> Math.exp(-rate * x));
  }

  private static Histogram draw(Source source, SplittableRandom random, boolean bumped) {
    return (bumped ? source.withBump() : source).draw(random);
  }

  private static double ofFit(Fitter fitter, Data data, Model model, boolean calibrated) {
    FitResult fit = (calibrated ? fitter : fitter.withPValue(PValueMethod.CHI2)).fit(data, model);
    return fit.isValid() ? fit.pValue() : Double.NaN;
  }

  private static Scenario fit(Source source, Model model, Fitter fitter) {
    return (random, calibrated, bumped) ->
        ofFit(fitter, draw(source, random, bumped), model, calibrated);
  }

  private static Scenario constrained(Source source) {
    return (random, calibrated, bumped) ->
        ofFit(
            Fitter.withDefaults().withConstraint("exponent", -6 + 0.3 * random.nextGaussian(), 0.3),
            draw(source, random, bumped),
            FALL,
            calibrated);
  }

  /** Its bump is a plateau of 90%. */
  private static Scenario turnOn(int bins, int trials) {
    Axis axis = Axis.uniform(bins, 0, 1);
    Model logistic = Model.parse("logistic");
    Fitter fitter = Fitter.withDefaults().withFixed(logistic.parameterNames().get(0), 1);
    return (random, calibrated, bumped) -> {
      double[] passed =
          Vectors.of(
              bins,
              i ->
                  (double)
                      random
                          .doubles(trials)
                          .filter(
                              u ->
                                  u
                                      < (bumped ? 0.9 : 1)
                                          / (1 + Math.exp((0.4 - axis.center(i)) / 0.1)))
                          .count());
      return ofFit(
          fitter,
          Efficiency.of(
              Histogram.of(axis, passed), Histogram.of(axis, Vectors.filled(bins, trials))),
          logistic,
          calibrated);
    };
  }

  private static GoodnessOfFit test(boolean calibrated) {
    return calibrated ? GoodnessOfFit.withDefaults() : GoodnessOfFit.of(GofStatistic.ALL_BINS);
  }

  private static Scenario gof(Source source) {
    return (random, calibrated, bumped) ->
        test(calibrated).test(draw(source, random, bumped), FALL).pValue();
  }

  private static Scenario shape(Source source) {
    return (random, calibrated, bumped) ->
        test(calibrated).test(draw(source, random, bumped), source.shape()).pValue();
  }

  private static Scenario compare(Source first, Source second) {
    return (random, calibrated, bumped) ->
        (calibrated
                ? Comparison.withDefaults()
                : Comparison.withDefaults().withTest(ComparisonStatistic.CHI2))
            .test(draw(first, random, bumped), second.draw(random))
            .pValue();
  }
}
