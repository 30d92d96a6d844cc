package hep.binfit.stats.data;

import static hep.binfit.stats.data.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PointsAndSampleTest {
  private static final double[] X = {1, 2};

  @Test
  void pointsKeepBothErrors() {
    Points points =
        Points.of(X, new double[] {5, 6}, X)
            .withErrors(X, new double[] {3, 6})
            .withCoordinateErrors(0, new double[] {0.1, 0.2}, X);
    assertThat(points.error(1)).isEqualTo(4);
    assertThat(points.errorBelow(1)).isEqualTo(2);
    assertThat(points.coordinateErrorBelow(1, 0)).isEqualTo(0.2);
    assertThat(Points.of(X, X, X).coordinateErrorAbove(1, 0)).isZero();
    assertRefused(() -> Points.of(X, X, new double[3]), "3 errors were given for 2 points");
    assertRefused(() -> points.withCoordinateErrors(1, X, X), "no axis 1");
  }

  @Test
  void pointsOfBinsStandAtTheCentres() {
    Binning bins = Binning.of(Axis.of(0, 2, 6));
    assertThat(Points.of(bins, X, X).coordinate(1, 0)).isEqualTo(4);
    assertThat(Points.of(X, X, X).withBinning(bins).coordinate(1, 0)).isEqualTo(2);
    assertRefused(
        () -> Points.of(X, X, X).withBinning(Binning.of(Axis.of(0, 1))), "one point for each bin");
  }

  @Test
  void unitWeightsAreNoWeights() {
    assertThat(Sample.of(X).withWeights(1, 1).isWeighted()).isFalse();
    Sample weighted = Sample.of(X).withWeights(1, -3).withTitles(Titles.of("mass", "GeV", ""));
    Histogram binned = weighted.binned(Binning.of(Axis.of(0, 3)));
    assertThat(binned.content(0)).isEqualTo(-2);
    assertThat(binned.sumOfSquaredWeights(0)).isEqualTo(10);
    assertThat(binned.titles()).isEqualTo(Titles.of("mass", "GeV"));
    assertThat(binned.titles().axis(2)).isEmpty();
    assertRefused(() -> Sample.ofColumns(X, new double[3]), "3 y values were given for 2 events");
    assertRefused(() -> Sample.ofColumns(X, X, X, X), "give 1, 2 or 3");
  }
}
