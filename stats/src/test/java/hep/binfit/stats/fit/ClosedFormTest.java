package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Fits whose answers follow from textbook formulas, which each test works out. */
class ClosedFormTest {
  private static final Offset<Double> CLOSE = within(1e-4);
  private static final Fitter FITTER = Fitter.withDefaults();
  private static final Axis THREE = Axis.uniform(3, 0, 3);

  /**
   * With x symmetric about 0 and unit errors: p0 = mean y +- 1/sqrt 3, p1 = (y3 - y1)/2 +- 1/sqrt
   * 2.
   */
  private static final Points LINE =
      Points.of(new double[] {1, -1, 0}, new double[] {5, 1, 2}, new double[] {1, 1, 1});

  @Test
  void aLineThroughPoints() {
    FitResult result = FITTER.fit(LINE, Model.parse("p1"));

    assertThat(result.method()).isEqualTo(FitMethod.NEYMAN);
    assertThat(result.values()).containsExactly(new double[] {8.0 / 3, 2}, CLOSE);
    assertThat(result.errors())
        .containsExactly(new double[] {Math.sqrt(1.0 / 3), Math.sqrt(0.5)}, CLOSE);
    assertThat(result.statistic()).isCloseTo(2.0 / 3, CLOSE);
    assertThat(result.pulls()).containsExactly(new double[] {1.0 / 3, 1.0 / 3, -2.0 / 3}, CLOSE);
    assertThat(result.curveError(2)).isCloseTo(Math.sqrt(1.0 / 3 + 4 * 0.5), CLOSE);
    assertThat(result.yields()).isEmpty();
  }

  @Test
  void theContourOfALineIsAnEllipse() {
    double[][] contour = FITTER.fit(LINE, Model.parse("p1")).contour("p0", "p1", 2.3, 12);

    assertThat(contour).hasNumberOfRows(12);
    for (double[] point : contour) {
      assertThat(3 * Math.pow(point[0] - 8.0 / 3, 2) + 2 * Math.pow(point[1] - 2, 2))
          .isCloseTo(2.3, CLOSE);
    }
  }

  @Test
  void aContourOfCountsLiesWhereARefitHasRisenSoFar() {
    Histogram histogram =
        new Simulation(1).counts(Axis.uniform(30, 0, 10), "g+p1", 8, 5, 0.7, 3, -0.2);
    Model model = Model.parse("g+p1");
    FitResult result = FITTER.fit(histogram, model);

    for (double[] point : result.contour("sigma", "p0", 1, 8)) {
      FitResult refit =
          FITTER.withFixed("sigma", point[0]).withFixed("p0", point[1]).fit(histogram, model);
      assertThat(refit.statistic() - result.statistic()).isCloseTo(1, CLOSE);
    }
  }

  @Test
  void aConstraintIsOneMoreMeasurement() {
    FitResult result = FITTER.withConstraint("p1", 1, Math.sqrt(0.5)).fit(LINE, Model.parse("p1"));

    assertThat(result.parameter("p1").value()).isCloseTo(1.5, CLOSE);
    assertThat(result.parameter("p1").error()).isCloseTo(0.5, CLOSE);
    assertThat(result.profile("p1", 4).upper()).isCloseTo(1, CLOSE);
    assertThat(result.statistic()).isCloseTo(2.0 / 3 + 1, CLOSE);
    assertThat(result.ndf()).isEqualTo(2);
  }

  @Test
  void tiedParametersAreOne() {
    // y = p (1 + x) has p = sum y (1 + x) / sum (1 + x)^2 = 12 / 5.
    FitResult result = FITTER.withTie("p1", "p0").fit(LINE, Model.parse("p1"));

    assertThat(result.values()).containsExactly(new double[] {2.4, 2.4}, CLOSE);
    assertThat(result.covariance()[0][1]).isCloseTo(0.2, CLOSE);
    assertThat(result.profile("p1").lower()).isCloseTo(-Math.sqrt(0.2), CLOSE);
    assertThat(result.ndf()).isEqualTo(2);
  }

  @Test
  void aCommonSystematicErrorAddsInQuadrature() {
    double[][] common = {{4, 4, 4}, {4, 4, 4}, {4, 4, 4}};
    FitResult points = FITTER.withSystematics(common).fit(LINE, Model.parse("p1"));
    FitResult counts =
        FITTER.withSystematics(common).fit(Histogram.of(THREE, 25, 30, 35), Model.parse("p0"));

    assertThat(points.errors())
        .containsExactly(new double[] {Math.sqrt(4 + 1.0 / 3), Math.sqrt(0.5)}, CLOSE);
    assertThat(counts.method()).isEqualTo(FitMethod.IWLS);
    assertThat(counts.errors()[0]).isCloseTo(Math.sqrt(4 + 30.0 / 3), CLOSE);
    assertThat(counts.hasProfile()).isFalse();
  }

  @Test
  void pointsFromBinsAreMeansOverThem() {
    Points means =
        Points.of(Binning.of(Axis.of(0, 1, 3)), new double[] {1, 13}, new double[] {1, 1});

    assertThat(FITTER.fit(means, Model.parse("a*x^2")).values()[0]).isCloseTo(3, CLOSE);
  }

  @Test
  void heightSamplingIgnoresWidths() {
    Histogram histogram = Histogram.of(Axis.of(0, 1, 4), 10, 30);

    assertThat(FITTER.fit(histogram, Model.parse("p0")).values()[0]).isCloseTo(10, CLOSE);
    assertThat(FITTER.withSampling(Sampling.HEIGHT).fit(histogram, Model.parse("p0")).values()[0])
        .isCloseTo(20, CLOSE);
  }

  @Test
  void aTemplatesCurveIsInTheUnitsOfTheSampling() {
    Histogram histogram = Histogram.of(Axis.of(0, 1, 4), 10, 30);
    Model half = Model.template("mc", Histogram.of(Axis.of(0, 1, 4), 5, 15));

    assertThat(FITTER.fit(histogram, half).curve(2)).isCloseTo(10, CLOSE);
    assertThat(FITTER.withSampling(Sampling.HEIGHT).fit(histogram, half).curve(2))
        .isCloseTo(30, CLOSE);
  }

  @Test
  void aConstantEfficiencyIsTheRatioOfTheSums() {
    Efficiency efficiency =
        Efficiency.of(Histogram.of(THREE, 0, 0, 10), Histogram.of(THREE, 30, 0, 10));
    FitResult result = FITTER.fit(efficiency, Model.parse("p0"));

    assertThat(result.values()[0]).isCloseTo(0.25, CLOSE);
    assertThat(result.errors()[0]).isCloseTo(Math.sqrt(0.25 * 0.75 / 40), CLOSE);
    assertThat(result.bins()).containsExactly(0, 2);
  }

  @Test
  void anEfficiencyOfOneRestsOnItsBound() {
    Histogram all = Histogram.of(THREE, 10, 20, 20);
    for (FitMethod method : new FitMethod[] {FitMethod.BAKER_COUSINS, FitMethod.IWLS}) {
      FitResult result = Fitter.of(method).fit(Efficiency.of(all, all), Model.parse("p0"));

      assertThat(result.isValid()).as("%s", result).isTrue();
      assertThat(result.parameter("p0").isAtLimit()).as("%s", result).isTrue();
      // -2 n ln(efficiency) = 1.
      assertThat(result.profile("p0").lower()).isCloseTo(Math.exp(-0.01) - 1, within(1e-6));
    }
  }

  @Test
  void aWeightedSampleHasTheErrorOfItsSumOfWeights() {
    Sample sample = Sample.of(0.5, 1, 1.5, 3.2, 2.5).withWeights(1, 2, 2, 4, 100);
    FitResult result =
        FITTER.withRange(Range.of(0, 2).with(0, Interval.of(3, 4))).fit(sample, Model.parse("p0"));

    assertThat(result.values()[0]).isCloseTo(9.0 / 3, CLOSE);
    assertThat(result.yieldOf("p0").error()).isCloseTo(5, within(1e-3));
    assertThat(result.pValue()).isNaN();
    assertThat(result.hasProfile()).isFalse();
  }

  @Test
  void anUnbinnedGaussianHasTheSamplesMoments() {
    Simulation toy = new Simulation(2);
    double[] x = toy.random.doubles(300, 4, 6).toArray();
    double[] y = toy.random.doubles(300, -1, 0).toArray();
    Range wide = Range.of(0, 10).with(1, Interval.of(-4, 4));
    FitResult result = FITTER.withRange(wide).fit(Sample.ofColumns(x, y), Model.parse("g2"));

    double mean = Arrays.stream(x).average().orElseThrow();
    double sigma =
        Math.sqrt(Arrays.stream(x).map(v -> (v - mean) * (v - mean)).average().orElseThrow());
    assertThat(result.parameter("meanX").value()).isCloseTo(mean, CLOSE);
    assertThat(result.parameter("sigmaX").value()).isCloseTo(sigma, CLOSE);
    assertThat(result.parameter("meanX").error()).isCloseTo(sigma / Math.sqrt(300), CLOSE);
  }

  @Test
  void aThreeDimensionalHistogramOfExactContentsGivesBackItsParameters() {
    Binning grid = Binning.of(Axis.uniform(4, 0, 4), Axis.of(0, 1, 3), THREE);
    double[] contents = new double[grid.size()];
    Arrays.setAll(
        contents,
        i ->
            grid.volume(i)
                * (10 + 4 * grid.center(i, 0) + 8 * grid.center(i, 1) * grid.center(i, 2)));
    for (FitMethod method : new FitMethod[] {FitMethod.AUTO, FitMethod.LIWLS}) {
      FitResult result =
          Fitter.of(method).fit(Histogram.of(grid, contents), Model.parse("a+b*x+c*y*z"));

      assertThat(result.values()).containsExactly(new double[] {10, 4, 8}, within(1e-3));
    }
  }

  @Test
  void gagunashviliAddsTheScaleThatAModelLacks() {
    Histogram histogram = new Simulation(3).counts(Axis.uniform(20, -3, 3), "g", 500, 0, 1);
    Fitter fitter = Fitter.of(FitMethod.GAGUNASHVILI);
    FitResult free = fitter.fit(histogram, Model.parse("g"));
    FitResult shapeOnly = fitter.withFixed("amplitude", 1).fit(histogram, Model.parse("g"));

    assertThat(shapeOnly.statistic()).isCloseTo(free.statistic(), CLOSE);
    assertThat(shapeOnly.ndf()).isEqualTo(17);
    assertThat(shapeOnly.errors()[2]).isCloseTo(free.errors()[2], within(1e-6));
  }

  @Test
  void aNegativeWidthIsReportedAsPositive() {
    Histogram histogram = new Simulation(4).counts(Axis.uniform(20, -3, 3), "g", 50, 0, 1);
    FitResult usual = FITTER.fit(histogram, Model.parse("g"));
    FitResult flipped =
        Simulation.startedAt(FITTER, Model.parse("g"), 50, 0, -1).fit(histogram, Model.parse("g"));

    assertThat(flipped.values()).containsExactly(usual.values(), within(1e-3));
    assertThat(flipped.covariance()[0][2]).isCloseTo(usual.covariance()[0][2], CLOSE);
  }
}
