package hep.binfit.stats.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** First and second derivatives against differences, on unequal bins that reach into the tails. */
class ShapeDerivativesTest {
  private static final Axis AXIS = Axis.of(0.25, 1, 3, 3.5, 4.25, 4.5, 5, 6, 9, 9.5, 14);
  private static final double STEP = 0x1p-16;

  static Stream<Arguments> shapes() {
    return Stream.of(
        shape("g", 3, 4, 0.7),
        shape("gaus", 3, 4, -0.7),
        shape("bw", 3, 4, -0.7),
        shape("lorentzian", 3, 4, 0.7),
        shape("lorentzian", 3, 4, -0.7),
        shape("moyal", 3, 4, 0.9),
        shape("moyal", 3, 9, -1.3),
        shape("landau", 3, 4, 0.7),
        shape("landau", 3, 9, -1.1),
        shape("landau", 3, -200, 0.5),
        shape("logistic", 3, 4, 0.7),
        shape("logistic", 3, 4, -0.7),
        shape("erf", 3, 4, 0.7),
        shape("erf", 3, 4, -0.7),
        shape("e", 3, -0.8),
        shape("e", 3, 0.01),
        shape("expo", 1, 0.3),
        shape("powerlaw", 3, -1),
        shape("powerlaw", 3, 2.5),
        shape("p2", 1, 2, 3),
        shape("cheb3", 5, 2, -1, 0.5),
        shape("bern2", 1, 2, 3),
        shape("voigt", 3, 4, 0.7, 1.1),
        shape("voigt", 3, 4, -0.3, -0.01),
        shape("voigt", 3, 4, 0.05, 2),
        shape("crystalball", 3, 4, 0.7, 1.2, 3),
        shape("crystalball", 3, 4, -0.7, -0.6, 1),
        shape("crystalball", 3, 4, 0.7, 0.9, 0.5),
        shape("crystalball", 3, 4, 0.7, -2.2, 1.7),
        shape("crystalball", 3, 4, 0.7, -1, 2),
        shape("crystalball", 3, 4, 0.7, -1, 1e4),
        shape("argus", 3, 9.4, -8, 0.5),
        shape("argus", 3, 8, 3, -0.4),
        shape("argus", 3, 20, 0, 2.5),
        shape("g2", 3, 4, 0.7, 5, -2),
        shape("doublecrystalball", 3, 4, 0.7, 1.2, 3, -0.9, 1.5),
        shape("relbw", 3, 4, 0.7),
        shape("expgauss", 3, 4, 0.7, 2),
        shape("expgauss", 3, 7, -0.7, -0.3),
        shape("g*e", 3, 4, 0.7, -0.3),
        shape("g(a,m,s)+g(b,m,2*s)", 3, 4, 0.7, 1),
        shape("g(a,m,s+r*x)+a*TMath::Landau(m-x,0,s)", 3, 4, 0.7, 0.1),
        shape("n*(f*pdf(g)+(1-f)*pdf(e))", 30, 0.3, 4, 0.7, -0.3),
        shape("n*pdf(g+g)*logistic", 30, 4, 0.7, 0.2, 5, 2, 3, 1),
        shape("a*exp(-(x-m)^2/(2*s*s))+b*exp(-(x-1)/t)+c*x^2-a", 3, 4, 0.7, 2, 3, 0.1),
        shape("g+e+p1", 3, 4, 0.7, 2, -0.3, 1, 0.1));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void firstDerivativesMatch(Model model, double[] parameters) {
    for (Sampling sampling : Sampling.values()) {
      Derivatives.assertJacobian(on(model, sampling), parameters, STEP, 1e-8);
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void secondDerivativesMatch(Model model, double[] parameters) {
    for (Sampling sampling : Sampling.values()) {
      Expectation cells = on(model, sampling);
      double[] weights = new double[cells.values().length];
      Arrays.setAll(weights, i -> Math.sin(i + 1.0));

      cells.evaluate(parameters);
      Symmetric curvature = new Symmetric(parameters.length);
      cells.addCurvature(
          parameters, weights, k -> 1e-8, Coordinates.free(parameters.length), curvature);
      double tolerance = cells.hasCurvature() ? 1e-8 : 1e-5;
      for (int k = 0; k < parameters.length; k++) {
        double[] expected =
            Derivatives.numerical(p -> gradient(cells, p, weights), parameters, k, STEP);
        double size = Arrays.stream(expected).map(Math::abs).sum() + 1;
        int row = k;
        assertThat(Vectors.of(parameters.length, l -> curvature.get(row, l)))
            .as("%s, row %d", sampling, k)
            .containsExactly(expected, within(tolerance * size));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"g", "bw", "lorentzian", "moyal", "landau", "voigt", "crystalball"})
  void aPeakFarFromZeroIsThePeakAtZero(String name) {
    Model model = Model.parse(name);
    double[] parameters = model.defaultValues();
    parameters[1] = 0.25;
    Expectation near = Derivatives.on(model, Binning.of(Axis.uniform(8, -4, 4)), Sampling.INTEGRAL);
    near.evaluate(parameters);
    parameters[1] += 1e6;
    Binning shifted = Binning.of(Axis.uniform(8, 1e6 - 4, 1e6 + 4));
    Expectation far = Derivatives.on(model, shifted, Sampling.INTEGRAL);
    far.evaluate(parameters);
    for (int k = 0; k < parameters.length; k++) {
      assertThat(Derivatives.rows(far, parameters.length)[k])
          .containsExactly(Derivatives.rows(near, parameters.length)[k], within(1e-10));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"g", "bw", "lorentzian", "moyal", "landau", "voigt", "crystalball"})
  void aPeakHasTheOutlineItWasAskedFor(String name) {
    Peak peak = (Peak) ModelAccess.shapesOf(Model.parse(name)).get(0);
    for (double[] parameters : peak.variants(new Bump(7, 100, 3))) {
      Bump outline = peak.outline(parameters);
      assertThat(new double[] {outline.height, outline.position, outline.width})
          .containsExactly(new double[] {7, 100, 3}, within(1e-9));
      assertThat(peak.value(new double[] {100}, parameters)).isCloseTo(7, within(1e-4));
      double aboveHalf = 0;
      for (int i = 0; i < 1000; i++) {
        aboveHalf += peak.value(new double[] {95 + 0.01 * i}, parameters) > 3.5 ? 0.01 : 0;
      }
      assertThat(aboveHalf).isCloseTo(3, within(0.02));
    }
  }

  @Test
  void anOverallScaleHasDerivativesToo() {
    Expectation plain = on(Model.parse("g+p0"), Sampling.INTEGRAL);
    Expectation scaled =
        new Scaled(ModelAccess.of(Model.parse("g+p0")).curve(), 4).on(plain.cells());
    Derivatives.assertJacobian(scaled, new double[] {3, 4, 0.7, 1, 2.5}, STEP, 1e-8);
  }

  private static double[] gradient(Expectation cells, double[] parameters, double[] weights) {
    cells.evaluate(parameters);
    return Arrays.stream(Derivatives.rows(cells, parameters.length))
        .mapToDouble(row -> Vectors.dot(weights, row))
        .toArray();
  }

  private static Expectation on(Model model, Sampling sampling) {
    Binning binning = model.dimension() == 1 ? Binning.of(AXIS) : Binning.of(AXIS, AXIS);
    return Derivatives.on(model.spanning(AXIS.lower(), AXIS.upper()), binning, sampling);
  }

  private static Arguments shape(String name, double... parameters) {
    return Arguments.of(Named.of(name, Model.parse(name)), parameters);
  }
}
