package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.XErrors;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.toys.ToyPValue;
import hep.binfit.stats.toys.ToyTest;
import hep.binfit.stats.toys.Toys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a fit makes of points' errors. The expected values are those of linear regression by hand.
 */
class PointsTest {
  private static final Fitter FITTER = Fitter.withDefaults();
  private static final Model LINE = Model.parse("p1");
  private static final double[] X = {1, 2, 3, 4, 5};
  private static final double[] Y = {1, 3, 2, 5, 4};

  /** The residuals' squares sum to 3.6, and those of x about its mean to 10. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-12, 1e9})
  void pointsWithoutErrorsGetTheirScatter(double unit) {
    FitResult fit = FITTER.fit(Points.of(X, Vectors.of(5, i -> unit * Y[i]), new double[5]), LINE);
    assertThat(fit.values())
        .containsExactly(new double[] {0.6 * unit, 0.8 * unit}, within(1e-6 * unit));
    assertThat(fit.errors()[1]).isCloseTo(unit * Math.sqrt(3.6 / 3 / 10), withinPercentage(1e-3));
    assertThat(fit.statistic()).isCloseTo(3.6 * unit * unit, withinPercentage(1e-3));
    assertThat(fit.pValue()).isNaN();
    assertThat(fit.notes()).singleElement().asString().contains("scatter");
  }

  @Test
  void anExactLineHasNoErrorsToSpeakOf() {
    FitResult fit = FITTER.fit(Points.of(X, new double[] {3, 5, 7, 9, 11}, new double[5]), LINE);
    assertThat(fit.isValid()).isTrue();
    assertThat(fit.values()).containsExactly(new double[] {1, 2}, within(1e-12));
    assertThatThrownBy(() -> FITTER.fit(Points.of(X, Y, new double[5]), Model.parse("p4")))
        .hasMessageContaining("no degree of freedom");
  }

  /** As in a profile with one entry in some bins and none in the others. */
  @Test
  void emptyBinsAreNoMeasuredZeros() {
    Binning bins = Binning.of(Axis.uniform(5, 0, 5));
    FitResult fit =
        FITTER.fit(Points.of(bins, new double[] {4, 0, 5, 0, 6}, new double[5]), Model.parse("p0"));
    assertThat(fit.values()[0]).isCloseTo(5, within(1e-6));
    assertThat(fit.warnings()).extracting(Warning::code).contains("points-left-out");
    assertThatThrownBy(() -> FITTER.fit(Points.of(X, new double[5], new double[5]), LINE))
        .hasMessageContaining("all are 0");
  }

  /** With errors in x alone, the fit is the regression of x on y, whose slope is 0.8 too. */
  @Test
  void errorsThatTileTheAxisAreBinsUnlessSaidOtherwise() {
    double[] half = Vectors.filled(5, 0.5);
    Points graph = Points.of(X, Y, Vectors.filled(5, 1e-6)).withCoordinateErrors(0, half, half);
    assertThat(FITTER.fit(graph, LINE).notes())
        .singleElement()
        .asString()
        .contains("taken as bins", "--x-errors errors");
    assertThat(FITTER.withXErrors(XErrors.ERRORS).fit(graph, LINE).values()[1])
        .isCloseTo(1 / 0.8, within(1e-4));
    // The mean of x^2 over a bin of width 1 is 1/12 above its value at the centre.
    Model parabola = Model.parse("x^2+c");
    assertThat(
            FITTER.withXErrors(XErrors.IGNORE).fit(graph, parabola).values()[0]
                - FITTER.fit(graph, parabola).values()[0])
        .isCloseTo(1.0 / 12, within(1e-9));
  }

  @Test
  void refusesAVarianceOfZeroAndBinsThatOverlap() {
    double[] wide = Vectors.filled(5, 0.7);
    Points graph =
        Points.of(X, Y, new double[] {1, 1, 0, 1, 1}).withCoordinateErrors(0, wide, wide);
    assertThatThrownBy(() -> FITTER.fit(graph, Model.parse("p0")))
        .hasMessageContaining("variance of point 2 (at 3) comes out 0");
    assertThatThrownBy(() -> FITTER.withXErrors(XErrors.BINS).fit(graph, LINE))
        .hasMessageContaining("overlaps");
    assertThatThrownBy(
            () ->
                FITTER
                    .withXErrors(XErrors.ERRORS)
                    .fit(Histogram.of(Axis.uniform(2, 0, 2), 3, 4), LINE))
        .hasMessageContaining("only points");
  }

  @Test
  void warnsWhereTheCurveBendsWithinAnError() {
    double[] wide = Vectors.filled(5, 0.7);
    Points graph =
        Points.of(X, new double[] {4, 1, 0, 1, 4}, Vectors.filled(5, 0.1))
            .withCoordinateErrors(0, wide, wide);
    assertThat(FITTER.fit(graph, Model.parse("p2")).warnings()).anyMatch(Doubt.X_ERRORS_LARGE::is);
  }

  @Test
  void toysScatterBothCoordinates() {
    double[] some = Vectors.filled(5, 0.3);
    FitResult fit =
        FITTER.fit(
            Points.of(X, Y, Vectors.filled(5, 0.9)).withCoordinateErrors(0, some, some), LINE);
    ToyPValue toys = ToyTest.of(fit).run(Toys.of(2000));
    assertThat(toys.pValue()).isCloseTo(fit.pValue(), within(3 * toys.pValueError()));
  }
}
