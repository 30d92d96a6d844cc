package hep.binfit.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.internal.math.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Formulas at the edges of what they may say. Expected values are closed forms, or those of ROOT
 * 6.38 where named.
 */
class FormulaEdgesTest {
  @Test
  void gammaAndPoissonAreRoots() {
    assertThat(Model.parse("a*TMath::Gamma(x)").value(-0.5, 1))
        .isCloseTo(-3.5449077018110318, within(1e-12));
    assertThat(Model.parse("a*tgamma(x)").value(-1.5, 1))
        .isCloseTo(2.363271801207355, within(1e-12));
    assertThat(Model.parse("a*TMath::Poisson(x,mu)").value(0, 1, 0)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(x>0)*a/sqrt(x)", "a/sqrt(x)*(x>0)", "a*(x>0)/sqrt(x)", "(x>0)/sqrt(x)*a"})
  void aConditionGuardsAQuotient(String text) {
    assertThat(Model.parse(text).value(-1, 3)).isZero();
    assertThat(Model.parse(text).value(4, 3)).isEqualTo(1.5);
  }

  @Test
  void aStepBesideAnEdgeIsFound() {
    assertThat(expected("a*(x*x<r)", 1000, 2.015 * 2.015))
        .containsExactly(new double[] {1000, 1000, 15, 0}, within(1e-6));
  }

  @Test
  void aGaussianMayBeFlat() {
    assertThat(expected("a*exp(-(k*x)^2)", 7, 0))
        .containsExactly(new double[] {7, 7, 7, 7}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n*pdf(g(x,1,mx,sx))*(f*pdf(g(y,1,my,s))+(1-f)*pdf(g(y,1,my,t)))",
        "(n*pdf(g(x,1,a,b)))*pdf(g(y,1,c,d))",
        "cheb1(y,c0,c1)",
        "xygausn(0)",
        "pol123456789(0)",
        "`?`(x)",
        "a*x+`-`()"
      })
  void whatWouldGiveOtherNumbersIsRefused(String text) {
    assertThatThrownBy(() -> Model.parse(text)).isInstanceOf(BadInputException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x>1?a:b", "x<a"})
  void theTextOfASumIsThatSum(String second) {
    Model sum = Model.parse("a*x").plus(Model.parse(second));
    double[] values = Vectors.of(sum.parameterNames().size(), k -> 3 + k);
    assertThat(Model.parse(sum.text()).parameterNames()).isEqualTo(sum.parameterNames());
    assertThat(Model.parse(sum.text()).value(2, values)).isEqualTo(sum.value(2, values));
  }

  @Test
  void aMapWithFewColumnsTakesAFormulaOfX() {
    Binning map = Binning.of(Axis.uniform(8, 1, 9), Axis.uniform(8, -4, 4));
    Model model = Model.parse("g2(h,5,1,0,1)+a*sqrt(x)");
    Histogram exact =
        Histogram.of(map, model.expected(map, Sampling.INTEGRAL, new double[] {50, 4}));
    assertThat(Fitter.withDefaults().fit(exact, model).values())
        .containsExactly(new double[] {50, 4}, within(1e-4));
  }

  @Test
  void aKernelsTailStopsWhereItsAreaCanStillBeFound() {
    Binning bins = Binning.of(Axis.uniform(20, 70, 110));
    Histogram longTail =
        Histogram.of(
            bins,
            Model.parse("crystalball")
                .expected(bins, Sampling.INTEGRAL, new double[] {500, 91, 2, 1, 0.8}));
    FitResult fit =
        Fitter.withDefaults()
            .withFixed("mean", 91)
            .withFixed("sigma", 0.5)
            .withFixed("sigma_1", 2)
            .withFixed("alpha", 1)
            .withStart("n", 3)
            .withStart("amplitude", 2000)
            .fit(longTail, Model.parse("conv(g,crystalball)"));
    assertThat(fit.isValid()).isTrue();
    assertThat(fit.parameter("n").value()).isEqualTo(1.5);
  }

  private static double[] expected(String text, double... values) {
    return Model.parse(text).expected(Binning.of(Axis.uniform(4, 0, 4)), Sampling.INTEGRAL, values);
  }
}
