package hep.binfit.stats.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numerical integrals against closed forms, on bins of width 1. */
class QuadratureTest {
  private static final Axis AXIS = Axis.uniform(4, 0, 4);
  private static final Binning LINE = Binning.of(AXIS);
  private static final Binning PLANE = Binning.of(AXIS, AXIS);
  private static final double AREA = Math.sqrt(2 * Math.PI);

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.03, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8})
  void findsANarrowPeakAnywhereInABin(double s) {
    Model java =
        Model.of(
            "peak",
            1,
            List.of("a", "m", "s", "b", "k"),
            (x, p) -> p[0] * gauss((x[0] - p[1]) / p[2]) + p[3] * Math.exp(p[4] * x[0]));
    // Written so, the Gaussian is not recognised and takes the quadrature.
    Model formula = Model.parse("a/exp(0.5*((x-m)/s)^2)+b*exp(k*x)");
    Model cauchy = Model.parse("a/(1+(2*(x-m)/s)^2)+b*exp(k*x)");
    for (double mean : new double[] {1.37, 1.5, 2, 2 + s, 2 - 3 * s, 1.99, s, -2 * s, 4 + s}) {
      for (double height : new double[] {1 / s, 1}) {
        double[] p = {height, mean, s, 50, -0.7};
        // The positions of the nodes are rounded, which is felt at 1e-16 of x over the width.
        double tolerance = 1e-9 + 1e-15 * height;
        assertIntegrals(formula, LINE, p, exact("g+e", LINE, p), tolerance);
        assertIntegrals(java, LINE, p, exact("g+e", LINE, p), tolerance);
        assertIntegrals(cauchy, LINE, p, exact("bw+e", LINE, p), tolerance);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1e-3, 1e-5, 1e-8})
  void findsANarrowPeakInAPlane(double s) {
    Model java =
        Model.of(
            "peak",
            2,
            List.of("a", "mx", "sx", "my", "sy", "c"),
            (x, p) -> p[0] * gauss((x[0] - p[1]) / p[2]) * gauss((x[1] - p[3]) / p[4]) + p[5]);
    Model formula = Model.parse("a/exp(0.5*((x-mx)/sx)^2+0.5*((y-my)/sy)^2)+c");
    for (double[] rest : new double[][] {{2.61, s}, {3 - s, 2 * s}, {2.61, 0.8}}) {
      double[] p = {1 / (s * rest[1]), 1.37, s, rest[0], rest[1], 2};
      assertIntegrals(formula, PLANE, p, exact("g2+p0", PLANE, p), 1e-8 + 1e-14 / s);
      assertIntegrals(java, PLANE, p, exact("g2+p0", PLANE, p), 1e-8 + 1e-14 / s);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "x+m, -1.37, 1",
    "2*x-m, 2.74, 0.5",
    "m-x/4, 0.3425, 4",
    "log(x)-m, 0.5, 1.6487212707001282",
    "x^2-m, 2, 0.35355339059327373",
    "sqrt(x)-m, 1.2, 2.4",
    "1/x-m, 0.8, 1.5625"
  })
  void findsAPeakWhosePositionIsNoParameter(String distance, double m, double stretch) {
    Model model = Model.parse("1+1e6/exp(0.5*((" + distance + ")/1e-6)^2)");
    assertIntegrals(
        model, LINE, new double[] {m}, new double[] {1, 1 + AREA * stretch, 1, 1}, 1e-8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.37, 1.5, 1.001, 1.999999})
  void integratesKinksAndSteps(double m) {
    double[] p = {m};
    double[] kink = {m - 0.5, 0.5 * ((m - 1) * (m - 1) + (2 - m) * (2 - m)), 2.5 - m, 3.5 - m};
    assertIntegrals(Model.parse("abs(x-m)"), LINE, p, kink, 1e-12);
    assertIntegrals(
        Model.of("kink", 1, List.of("m"), (x, q) -> Math.abs(x[0] - q[0])), LINE, p, kink, 1e-12);
    double[] step = {50, 150 + 2 - m, 251, 351};
    assertIntegrals(Model.parse("100*x+step(x-m)"), LINE, p, step, 1e-11);
    double[] roof = {1.5, 1.5 * (m * m - 1) + 3 * m * (2 - m), 3 * m, 3 * m};
    assertIntegrals(Model.parse("min(3*x,m)"), LINE, new double[] {3 * m}, roof, 1e-12);
    double[] corner = new double[16];
    Arrays.setAll(corner, i -> above(i / 4, m) * above(i % 4, m));
    assertIntegrals(Model.parse("step(x-m)*step(y-m)"), PLANE, p, corner, 1e-12);
  }

  @Test
  void movingAStepChangesItsBin() {
    Model java =
        Model.of("step", 1, List.of("a", "m"), (x, p) -> x[0] < p[1] ? 1 : 1 + p[0] * x[0]);
    for (Model model : List.of(java, Model.parse("1+a*x*step(x-m)"))) {
      Expectation cells = Derivatives.on(model, LINE, Sampling.INTEGRAL);
      cells.evaluate(new double[] {3, 1.4});
      assertThat(Derivatives.rows(cells, 2)[0])
          .containsExactly(new double[] {0, 1.02, 2.5, 3.5}, within(1e-7));
      assertThat(Derivatives.rows(cells, 2)[1])
          .containsExactly(new double[] {0, -4.2, 0, 0}, within(1e-7));
    }
  }

  @Test
  void differentiatesAJavaPeakFarFromZero() {
    Model java =
        Model.of("peak", 1, List.of("a", "m", "s"), (x, p) -> p[0] * gauss((x[0] - p[1]) / p[2]));
    Binning far = Binning.of(Axis.uniform(4, 1e5, 1e5 + 4));
    for (double s : new double[] {1, 0.01}) {
      double[] p = {1, 1e5 + 2 - s, s};
      Expectation numerical = Derivatives.on(java, far, Sampling.INTEGRAL);
      Expectation exact = Derivatives.on(Model.parse("g"), far, Sampling.INTEGRAL);
      numerical.evaluate(p);
      exact.evaluate(p);
      for (int k = 0; k < p.length; k++) {
        assertThat(Derivatives.rows(numerical, p.length)[k])
            .containsExactly(Derivatives.rows(exact, p.length)[k], within(1e-7));
      }
    }
  }

  @Test
  void integratesRootsAndThreeDimensions() {
    Binning unit = Binning.of(Axis.of(0, 1));
    double[] none = {};
    assertIntegrals(Model.parse("sqrt(x)"), unit, none, new double[] {2.0 / 3}, 1e-10);
    assertIntegrals(Model.parse("1/sqrt(x)"), unit, none, new double[] {2}, 1e-8);
    assertIntegrals(Model.parse("1/exp(1e7*x)"), unit, none, new double[] {1e-7}, 1e-9);
    Binning cube = Binning.of(Axis.of(0, 1), Axis.of(0, 1), Axis.of(0, 1));
    double[] expected = {Math.expm1(1) * Math.expm1(2) * Math.expm1(3) / 6};
    assertIntegrals(Model.parse("exp(x+2*y+3*z)"), cube, none, expected, 1e-11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/abs(x-1.37)", "1+sin(1e9*x)", "step(x*x+y*y-5)"})
  void admitsWhatItCannotIntegrate(String formula) {
    Model model = Model.parse(formula);
    Expectation cells =
        Derivatives.on(model, model.dimension() == 1 ? LINE : PLANE, Sampling.INTEGRAL);
    boolean finite = Arrays.stream(cells.evaluate(new double[0])).allMatch(Double::isFinite);
    assertThat(finite && cells.isAccurate()).isFalse();
  }

  private static double gauss(double z) {
    return Math.exp(-0.5 * z * z);
  }

  private static double above(int bin, double position) {
    return Math.max(0, Math.min(1, bin + 1 - position));
  }

  private static double[] exact(String shapes, Binning binning, double[] parameters) {
    return Model.parse(shapes).expected(binning, Sampling.INTEGRAL, parameters);
  }

  private static void assertIntegrals(
      Model model, Binning binning, double[] parameters, double[] expected, double tolerance) {
    Expectation cells = Derivatives.on(model, binning, Sampling.INTEGRAL);
    double[] actual = cells.evaluate(parameters);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i])
          .as("%s at %s, bin %d", model, Arrays.toString(parameters), i)
          .isCloseTo(expected[i], within(tolerance * Math.abs(expected[i])));
    }
    assertThat(cells.isAccurate()).as("%s at %s", model, Arrays.toString(parameters)).isTrue();
  }
}
