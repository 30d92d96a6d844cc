package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.toys.RandomStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Hundreds of data sets, whose matrices are sparse. The expected values are the closed forms of
 * parallel straight lines.
 */
class ManySetsTest {
  private static final int SETS = 400;
  private static final double[] X = {0, 1, 2, 3, 4};
  private static final double MEAN_X = 2;
  private static final double SPREAD_X = 10;
  private static final double ERROR = 0.5;

  @Test
  void parallelLinesHaveThePooledSlopeAndItsCovariances() {
    RandomStream random = RandomStream.of(1, 0);
    List<DataSet> sets = new ArrayList<>();
    double[] means = new double[SETS];
    double slope = 0;
    for (int set = 0; set < SETS; set++) {
      double[] y = Vectors.of(X.length, i -> sets.size() + 3 * X[i] + ERROR * random.gaussian());
      means[set] = Vectors.sum(y) / X.length;
      slope += Vectors.dot(y, Vectors.of(X.length, i -> X[i] - MEAN_X)) / (SETS * SPREAD_X);
      sets.add(DataSet.of(Points.of(X, y, Vectors.filled(X.length, ERROR)), Model.parse("p1")));
    }
    JointResult fit = Fitter.withDefaults().fit(DataSets.of(sets).withShared("p1"));

    double ofSlope = ERROR * ERROR / (SETS * SPREAD_X);
    double between = MEAN_X * MEAN_X * ofSlope;
    assertThat(fit.ndf()).isEqualTo(SETS * (X.length - 1) - 1);
    assertThat(fit.parameter("p1").value()).isCloseTo(slope, within(1e-9));
    assertThat(fit.parameter("s400_p0").value())
        .isCloseTo(means[399] - MEAN_X * slope, within(1e-9));
    double[][] covariance = fit.covariance();
    assertThat(
            new double[] {
              covariance[1][1], covariance[1][300], covariance[0][300], covariance[300][300]
            })
        .containsExactly(
            new double[] {ofSlope, -MEAN_X * ofSlope, between, between + ERROR * ERROR / X.length},
            within(1e-12));
    assertThat(fit.sets().get(299).covariance()[0])
        .containsExactly(new double[] {covariance[300][300], covariance[1][300]}, within(1e-15));
  }

  @Test
  void oneSetThatDoesNotDetermineItsParametersLeavesTheOthersTheirErrors() {
    List<DataSet> sets = new ArrayList<>();
    for (int set = 0; set < SETS; set++) {
      double[] y = Vectors.of(X.length, i -> sets.size() + X[i]);
      sets.add(
          DataSet.of(
              Points.of(X, y, Vectors.filled(X.length, ERROR)),
              Model.parse(set == 7 ? "a+b+c*x" : "p1")));
    }
    JointResult fit = Fitter.withDefaults().fit(DataSets.of(sets).withShared("p1"));

    assertThat(fit.status()).isEqualTo(FitStatus.UNDETERMINED);
    assertThat(fit.parameters())
        .filteredOn(one -> Double.isNaN(one.error()))
        .extracting(FittedParameter::name)
        .containsExactly("a", "b");
    assertThat(fit.parameter("p1").error())
        .isCloseTo(ERROR / Math.sqrt((SETS - 1) * SPREAD_X), within(1e-12));
  }
}
