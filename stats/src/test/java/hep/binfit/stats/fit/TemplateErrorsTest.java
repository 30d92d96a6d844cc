package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.cost.BarlowBeeston;
import hep.binfit.stats.internal.cost.DembinskiAbdelmotteleb;
import hep.binfit.stats.internal.cost.TemplateCost;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.toys.ToyPValue;
import hep.binfit.stats.toys.ToyTest;
import hep.binfit.stats.toys.Toys;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against SciPy and iminuit in reference/templates.json, and in toys. */
class TemplateErrorsTest {
  private static final Axis AXIS = Axis.uniform(15, 0, 2);

  static Stream<Named<JsonNode>> bins() {
    return Reference.cases("templates").filter(c -> c.getPayload().has("n"));
  }

  static Stream<Named<JsonNode>> fits() {
    return Reference.cases("templates").filter(c -> !c.getPayload().has("n"));
  }

  @ParameterizedTest
  @MethodSource("bins")
  void oneBinHasItsCostAndDerivatives(JsonNode c) {
    double[] a = Reference.doubles(c.get("a"));
    double[] p = Reference.doubles(c.get("p"));
    JsonNode expected = c.at("/expected/bb");
    JsonNode tolerance = c.get("tolerance");
    TemplateCost cost = new BarlowBeeston(a.length);
    assertThat(cost.evaluate(c.get("n").asDouble(), c.get("m").asDouble(), a, p))
        .isCloseTo(expected.get("cost").asDouble(), within(tolerance.get("costAbs").asDouble()));
    assertThat(cost.gradient)
        .containsExactly(
            Reference.doubles(expected.get("gradient")),
            within(tolerance.get("gradientAbs").asDouble()));
    int size = 1 + a.length;
    assertThat(Vectors.of(size * size, j -> cost.hessian(j / size, j % size)))
        .containsExactly(
            Reference.doubles(expected.get("hessian")),
            within(tolerance.get("hessianAbs").asDouble()));
    if (c.at("/expected/da").isNumber()) {
      assertThat(
              new DembinskiAbdelmotteleb(a.length)
                  .evaluate(c.get("n").asDouble(), c.get("m").asDouble(), a, p))
          .isCloseTo(c.at("/expected/da").asDouble(), within(tolerance.get("costAbs").asDouble()));
    }
  }

  @ParameterizedTest
  @MethodSource("fits")
  void fitsAgree(JsonNode c) {
    Axis axis = Axis.of(Reference.doubles(c.get("edges")));
    Model model =
        Stream.concat(
                c.get("templates")
                    .valueStream()
                    .map(
                        t -> {
                          Histogram contents =
                              Histogram.of(axis, Reference.doubles(t.get("contents")));
                          return Model.template(
                              t.get("name").asText(),
                              t.has("sumw2")
                                  ? contents.withSumsOfSquaredWeights(
                                      Reference.doubles(t.get("sumw2")))
                                  : contents);
                        }),
                c.get("model").isNull()
                    ? Stream.empty()
                    : Stream.of(Model.parse(c.get("model").asText())))
            .reduce(Model::plus)
            .orElseThrow();
    for (FitMethod method : List.of(FitMethod.AUTO, FitMethod.DA)) {
      FitResult fit =
          Fitter.of(method).fit(Histogram.of(axis, Reference.doubles(c.get("contents"))), model);
      Expected.check(
          fit,
          model.parameterNames(),
          Reference.doubles(c.get("start")),
          c.at(method == FitMethod.DA ? "/expected/da" : "/expected/bb"),
          c.get("tolerance"));
    }
  }

  /** A quarter of 1000 events lie in a peak. Each toy has templates of its own. */
  @ParameterizedTest
  @ValueSource(ints = {100, 1000})
  void theYieldIsUnbiasedAndItsProfileCovers(int simulated) {
    double[] peak = shares("g", 1, 1, 0.1);
    double[] fall = shares("e", 1, -1);
    Generator<Histogram> data = generator(Vectors.along(Vectors.along(peak, 249, peak), 750, fall));
    Generator<Histogram> peaks = generator(Vectors.along(peak, simulated - 1, peak));
    Generator<Histogram> falls = generator(Vectors.along(fall, simulated - 1, fall));
    Tally tally =
        Toys.of(4000)
            .run(
                toy -> {
                  Model model =
                      Model.template("peak", peaks.draw(toy.random()))
                          .plus(Model.template("fall", falls.draw(toy.random())));
                  FitResult fit = Fitter.withDefaults().fit(data.draw(toy.random()), model);
                  toy.add("yield", fit.isValid() ? fit.yieldOf("peak").value() : Double.NaN);
                  toy.count(
                      "covers",
                      fit.isValid()
                          && fit.profile("peak").contains(250.0 / simulated - fit.values()[0]));
                });

    assertThat(tally.failed()).isZero();
    assertThat(tally.moments("yield").mean()).isCloseTo(250, withinPercentage(2));
    assertThat(tally.count("covers") / 4000.0).isBetween(0.65, 0.72);
  }

  @Test
  void autoTakesOnlySimulatedTemplatesOnCounts() {
    Axis four = Axis.uniform(4, 0, 4);
    Histogram data = Histogram.of(four, 12, 25, 65, 5);
    Model simulated = Model.template("t", Histogram.of(four, 5, 9, 31, 3));
    FitResult fit = Fitter.withDefaults().fit(data, simulated);
    assertThat(fit.method()).isEqualTo(FitMethod.BARLOW_BEESTON);
    assertThat(fit.notes()).singleElement().asString().contains("--method bakercousins");
    assertThat(fit.templateErrors()[1]).isCloseTo(3 * fit.values()[0], within(1e-9));
    assertThat(Vectors.dot(fit.pulls(), fit.pulls())).isCloseTo(fit.statistic(), within(1e-6));
    assertThat(
            Fitter.withDefaults()
                .fit(data, Model.template("t", Histogram.of(four, 5.5, 9, 31, 3)))
                .method())
        .isEqualTo(FitMethod.BAKER_COUSINS);
    Histogram weighted = data.withSumsOfSquaredWeights(20, 31, 99, 9).asWeighted();
    assertThat(Fitter.withDefaults().fit(weighted, simulated).warnings())
        .anyMatch(Doubt.TEMPLATE_ERRORS::is);
    assertThatThrownBy(() -> Fitter.of(FitMethod.DA).fit(weighted, simulated))
        .hasMessageContaining("takes the data as counts");
    ToyPValue toys = ToyTest.of(fit).run(Toys.of(2000));
    assertThat(toys.pValue()).isCloseTo(fit.pValue(), within(4 * toys.pValueError()));
  }

  private static double[] shares(String shape, double... parameters) {
    double[] contents =
        Model.parse(shape).expected(Binning.of(AXIS), Sampling.INTEGRAL, parameters);
    return Vectors.of(contents.length, i -> contents[i] / Vectors.sum(contents));
  }

  private static Generator<Histogram> generator(double[] expected) {
    return Generator.poisson(Binning.of(AXIS), expected);
  }
}
