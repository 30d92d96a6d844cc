package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.toys.ToyPValue;
import hep.binfit.stats.toys.ToyTest;
import hep.binfit.stats.toys.Toys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Simultaneous fits and errors in x, against iminuit in reference/joint.json and against plain
 * fits.
 */
class JointFitTest {
  private static final Fitter FITTER = Fitter.withDefaults();
  private static final Axis AXIS = Axis.uniform(40, 70, 110);
  private static final Model PEAK = Model.parse("g+p0");
  private static final Histogram FIRST = new Simulation(1).counts(AXIS, "g+p0", 30, 91, 2, 3);
  private static final Histogram SECOND = new Simulation(2).counts(AXIS, "g+p0", 12, 91, 3, 8);

  static Stream<Named<JsonNode>> cases() {
    return Reference.cases("joint");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithIminuit(JsonNode c) {
    List<String> names = c.get("parameters").valueStream().map(JsonNode::asText).toList();
    Fitter fitter = FITTER;
    for (Map.Entry<String, JsonNode> bound : c.get("bounds").properties()) {
      fitter =
          fitter.withLimit(
              bound.getKey(),
              bound.getValue().get(0).asDouble(),
              bound.getValue().get(1).asDouble(Double.POSITIVE_INFINITY));
    }
    List<DataSet> sets = new ArrayList<>();
    for (JsonNode set : c.get("data")) {
      if (set.has("formula")) {
        sets.add(set(set));
      } else {
        fitter =
            fitter.withConstraint(
                set.get("parameter").asText(),
                set.get("value").asDouble(),
                set.get("error").asDouble());
      }
    }
    JointResult fit = fitter.fit(DataSets.of(sets));

    JsonNode expected = c.get("expected");
    JsonNode tolerance = c.get("tolerance");
    Expected.check(fit, names, Reference.doubles(c.get("start")), expected, tolerance);
    assertThat(fit.ndf()).isEqualTo(expected.get("ndf").asInt());
    assertThat(fit.sets().stream().mapToDouble(FitResult::statistic).toArray())
        .containsExactly(
            Arrays.copyOf(Reference.doubles(expected.get("shares")), sets.size()),
            within(tolerance.get("sharesAbs").asDouble()));
  }

  @Test
  void setsThatShareNothingAreSeparateFits() {
    Sample events =
        Sample.of(new SplittableRandom(1).doubles(200).map(u -> -2 * Math.log(u)).toArray());
    Model decay = Model.parse("n*exp(-x/tau)");
    JointResult joint =
        FITTER.fit(
            DataSets.of(
                DataSet.of(FIRST, PEAK), DataSet.of(SECOND, PEAK), DataSet.of(events, decay)));
    List<FitResult> apart =
        List.of(FITTER.fit(FIRST, PEAK), FITTER.fit(SECOND, PEAK), FITTER.fit(events, decay));
    for (int c = 0; c < apart.size(); c++) {
      assertSame(joint.sets().get(c), apart.get(c));
      assertThat(joint.sets().get(c).yields().get(0).error())
          .isCloseTo(apart.get(c).yields().get(0).error(), withinPercentage(0.1));
    }
    assertThat(joint.dataSets().parameterNames())
        .containsExactly(
            "amplitude",
            "mean",
            "sigma",
            "p0",
            "s2_amplitude",
            "s2_mean",
            "s2_sigma",
            "s2_p0",
            "n",
            "tau");
    assertThat(joint.pValue()).isNaN();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "iwls", "almeida"})
  void aHistogramInTwoRangesIsTheWhole(String method) {
    Fitter fitter = Fitter.of(FitMethod.parse(method));
    JointResult halves =
        fitter.fit(
            DataSets.of(
                    DataSet.of(FIRST, PEAK).withRange(Range.of(70, 90)),
                    DataSet.of(FIRST, PEAK).withRange(Range.of(90, 110)))
                .withShared("amplitude", "mean", "sigma", "p0"));
    FitResult whole = fitter.fit(FIRST, PEAK);
    assertSame(halves, whole);
    assertThat(halves.ndf()).isEqualTo(whole.ndf());
    assertThat(halves.pValue()).isCloseTo(whole.pValue(), within(1e-4));
  }

  @Test
  void aSetMayHaveACovariance() {
    double[][] normalisation =
        IntStream.range(0, 40).mapToObj(i -> Vectors.filled(40, 0.25)).toArray(double[][]::new);
    JointResult joint =
        FITTER.fit(
            DataSets.of(
                DataSet.of(SECOND, PEAK), DataSet.of(FIRST, PEAK).withSystematics(normalisation)));
    assertSame(joint.sets().get(1), FITTER.withSystematics(normalisation).fit(FIRST, PEAK));
  }

  @Test
  void anEfficiencysProfileCovers() {
    Model pass = Model.parse("eff*n*pdf(g(1,m,s))+p0");
    Model fail = Model.parse("(1-eff)*n*pdf(g(1,m,s))+e");
    Fitter fitter = FITTER.withLimit("eff", 0, 1);
    Binning bins = Binning.of(Axis.uniform(20, 70, 110));
    Generator<Histogram> passing =
        Generator.poisson(
            bins, pass.expected(bins, Sampling.INTEGRAL, new double[] {0.9, 500, 91, 2.5, 3}));
    Generator<Histogram> failing =
        Generator.poisson(
            bins,
            fail.expected(bins, Sampling.INTEGRAL, new double[] {0.9, 500, 91, 2.5, 300, -0.03}));
    Tally tally =
        Toys.of(4000)
            .run(
                toy -> {
                  JointResult fit =
                      fitter.fit(
                          DataSets.of(
                              DataSet.of(passing.draw(toy.random()), pass),
                              DataSet.of(failing.draw(toy.random()), fail)));
                  toy.count(
                      "covers",
                      fit.isValid()
                          && fit.profile("eff").contains(0.9 - fit.parameter("eff").value()));
                });

    assertThat(tally.count("covers") / 4000.0).isBetween(0.66, 0.70);
  }

  @Test
  void toysAgreeWithTheCalibratedPValue() {
    JointResult fit =
        FITTER.fit(
            DataSets.of(DataSet.of(FIRST, PEAK), DataSet.of(SECOND, PEAK)).withShared("mean"));
    ToyPValue toys = ToyTest.of(fit).run(Toys.of(1000));
    assertThat(toys.pValue()).isCloseTo(fit.pValue(), within(3 * toys.pValueError()));
  }

  @Test
  void anEmptySetSaysSomethingToo() {
    Model level = Model.parse("p0");
    Axis four = Axis.uniform(4, 0, 4);
    assertThat(
            FITTER
                .fit(
                    DataSets.of(
                            DataSet.of(Histogram.of(four, 0, 0, 0, 0), level),
                            DataSet.of(Histogram.of(four, 1, 0, 2, 1), level))
                        .withShared("p0"))
                .values())
        .containsExactly(new double[] {0.5}, within(1e-4));
  }

  @Test
  void warnsOfAnAmplitudeThatIsSharedByBinsOfOtherWidths() {
    DataSets sets =
        DataSets.of(
            DataSet.of(FIRST, PEAK),
            DataSet.of(
                new Simulation(3).counts(Axis.uniform(20, 70, 110), "g+p0", 30, 91, 2, 3), PEAK));
    assertThat(FITTER.fit(sets.withShared("amplitude")).warnings())
        .anyMatch(Doubt.UNEQUAL_WIDTHS::is);
    assertThat(FITTER.fit(sets.withShared("mean", "sigma")).warnings()).isEmpty();
  }

  @Test
  void refusesWhatCannotBeJoined() {
    DataSets sets = DataSets.of(DataSet.of(FIRST, PEAK), DataSet.of(SECOND, Model.parse("g+e")));
    assertThatThrownBy(() -> sets.withShared("maen")).hasMessageContaining("did you mean 'mean'");
    assertThatThrownBy(() -> sets.withShared("exponent"))
        .hasMessageContaining("only one set has it");
    assertThatThrownBy(
            () ->
                FITTER.fit(
                    DataSets.of(
                        DataSet.of(FIRST, PEAK),
                        DataSet.of(Histogram.of(AXIS, FIRST.contents()), PEAK))))
        .hasMessageContaining("set 1 and set 2 are the same data");
    assertThatThrownBy(
            () ->
                FITTER.fit(
                    DataSets.of(
                        DataSet.of(FIRST, PEAK),
                        DataSet.of(
                            SECOND,
                            Model.template("t", Histogram.of(Axis.uniform(2, 70, 110), 1, 2))))))
        .hasMessageContaining("in set 2")
        .hasMessageContaining("same edges");
  }

  private static void assertSame(Estimates found, FitResult expected) {
    for (int k = 0; k < expected.values().length; k++) {
      assertThat(found.values()[k])
          .isCloseTo(expected.values()[k], within(1e-3 * expected.errors()[k]));
      assertThat(found.errors()[k]).isCloseTo(expected.errors()[k], withinPercentage(0.1));
    }
    assertThat(found.statistic()).isCloseTo(expected.statistic(), within(2e-3));
  }

  private static DataSet set(JsonNode set) {
    Model model = Model.parse(set.get("formula").asText());
    Function<String, double[]> column =
        name -> Reference.doubles(set.get(set.has(name) ? name : name.substring(0, 2)));
    if (set.has("x")) {
      Points points =
          Points.of(column.apply("x"), column.apply("y"), column.apply("eyLow"))
              .withErrors(column.apply("eyLow"), column.apply("eyHigh"));
      return DataSet.of(
          set.has("ex") || set.has("exLow")
              ? points.withCoordinateErrors(0, column.apply("exLow"), column.apply("exHigh"))
              : points,
          model);
    }
    Axis axis = Axis.of(column.apply("edges"));
    return DataSet.of(
        set.has("trials")
            ? Efficiency.of(
                Histogram.of(axis, column.apply("passed")),
                Histogram.of(axis, column.apply("trials")))
            : Histogram.of(axis, column.apply("contents")),
        model);
  }

  @Test
  void emptySetsLeaveNoDegreeOfFreedom() {
    DataSet empty = DataSet.of(Histogram.of(AXIS, new double[40]), Model.parse("p0"));
    JointResult fit =
        FITTER.fit(
            DataSets.of(empty, DataSet.of(Histogram.of(AXIS, new double[40]), Model.parse("p0"))));
    assertThat(fit.ndf()).isZero();
    assertThat(fit.pValue()).isNaN();
  }

  @Test
  void anIntervalThatALimitCutsShortSaysSo() {
    assertThat(
            FITTER
                .withLimit("p0", 0, FITTER.fit(FIRST, PEAK).parameter("p0").value() + 0.01)
                .fit(FIRST, PEAK)
                .toString(true)
                .lines())
        .filteredOn(line -> line.endsWith("interval ends at a limit"))
        .singleElement()
        .asString()
        .startsWith("p0");
  }
}
