package hep.binfit.formats.internal.root;

import static hep.binfit.formats.internal.root.MadeFiles.ramp;
import static hep.binfit.formats.internal.root.RootObjects.axis;
import static hep.binfit.formats.internal.root.RootObjects.counts;
import static hep.binfit.formats.internal.root.RootObjects.graph;
import static hep.binfit.formats.internal.root.RootObjects.histogram;
import static hep.binfit.formats.internal.root.RootObjects.profile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.formats.DataFile;
import hep.binfit.formats.Meaning;
import hep.binfit.formats.ReadOptions;
import hep.binfit.formats.Reading;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Titles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Histograms, profiles, efficiencies and graphs. Expected values are worked out by hand. */
class RootObjectsTest {
  private static final double[] NONE = {};

  @ParameterizedTest
  @ValueSource(chars = {'C', 'S', 'I', 'L', 'F', 'D'})
  void everyTypeInEveryDimension(char type) {
    Instance x = axis("x", 2, 0, 1);
    Instance y = axis("y", 3, 0, 1);
    Histogram line = histogramOf(histogram("TH1" + type, "h", of(1, -2, 3, 4), NONE, x));
    assertThat(line.contents()).containsExactly(-2, 3);
    assertThat(List.of(line.underflow(), line.overflow())).containsExactly(1.0, 4.0);
    assertThat(line.entries()).hasValue(6);

    // Each cell holds ROOT's global bin number, x + 4 (y + 5 z).
    Histogram plane = histogramOf(histogram("TH2" + type, "h", ramp(20), NONE, x, y));
    assertThat(plane.contents()).containsExactly(5, 9, 13, 6, 10, 14);
    assertThat(plane.outflows())
        .hasSize(13)
        .contains(new Outflow(new int[] {2, 0}, 7, 7, Double.NaN));
    assertThat(plane.titles()).isEqualTo(Titles.of("title of h", "x", "y"));
    Histogram cube = histogramOf(histogram("TH3" + type, "h", ramp(80), NONE, x, y, x));
    assertThat(cube.contents()).containsExactly(25, 45, 29, 49, 33, 53, 26, 46, 30, 50, 34, 54);
  }

  @Test
  void edgesAndLabels() {
    Instance axis = axis("", 3, 0, 10, of(0, 1, 4, 10), Map.of(3, "last", 1, "first"));
    Axis read = histogramOf(histogram("TH1F", "h", ramp(5), NONE, axis)).binning().axis(0);
    assertThat(read.edges()).containsExactly(0, 1, 4, 10);
    assertThat(read.labels()).containsExactly("first", "", "last");
  }

  @Test
  void weightsStayWeightsAndStoredSquaresAloneMakeNone() {
    Instance x = axis("", 2, 0, 2);
    Histogram weighted = histogramOf(histogram("TH1D", "h", of(0, 0, 3, 0), of(8, 245, 5, 0), x));
    assertThat(weighted.isWeighted()).isTrue();
    assertThat(weighted.sumsOfSquaredWeights()).containsExactly(245, 5);
    assertThat(weighted.outflows()).containsExactly(new Outflow(new int[] {-1}, 0, 8, Double.NaN));
    assertThat(histogramOf(histogram("TH1D", "h", ramp(4), ramp(4), x)).isWeighted()).isFalse();
  }

  @Test
  void twoVersionsOfAClassInOneFileEachFollowTheirRecord() {
    Instance reordered =
        new Instance("TAxis", 99)
            .object("fXbins", Instance.array('F'))
            .number("fXmax", 'F', 8)
            .container("fAddedLater", "map<int,string>")
            .number("fXmin", 'I', 4)
            .number("fNbins", 'S', 2)
            .base(Instance.named("", ""));
    Histogram read = histogramOf(histogram("TH1D", "h", ramp(4), NONE, reordered));
    assertThat(read.binning().axis(0).edges()).containsExactly(4, 6, 8);
  }

  @Test
  void binsThatStoppedCountingOrWereFilledOnceAreDoubted() {
    Instance x = axis("", 2, 0, 2);
    assertThat(codes(histogram("TH1F", "h", of(0, 16_777_216, 5, 0), NONE, x)))
        .containsExactly("saturated-bins");
    assertThat(codes(histogram("TH1C", "h", of(0, 127, 5, 0), NONE, x)))
        .containsExactly("saturated-bins");
    assertThat(codes(histogram("TH1D", "h", of(0, 16_777_216, 127, 0), NONE, x))).isEmpty();
    assertThat(codes(histogram("TH1F", "h", of(0, 0.3, 5, 0), of(0, 0.09, 25, 0), x)))
        .containsExactly("filled-once");
    assertThat(codes(histogram("TH1F", "h", of(0, 1, 1, 0), of(0, 1, 1, 0), x))).isEmpty();
  }

  @Test
  void entriesStillInTheBufferAreNotTakenForAnEmptyHistogram() {
    Instance x = axis("", 1, 0, 1);
    Instance waiting =
        histogram("TH1D", RootObjects.common("h", 0, NONE, of(1, 1, 0.5), x), of(0, 0, 0));
    Instance emptied =
        histogram("TH1D", RootObjects.common("h", 1, NONE, of(-1, 1, 0.5), x), of(0, 1, 0));
    assertThat(histogramOf(waiting).total()).isEqualTo(1);
    assertThat(histogramOf(emptied).total()).isEqualTo(1);
  }

  @Test
  void aProfileIsMeansWithTheirErrorsAndNeverCounts() {
    // Weights 1 and 3 on 2 and 6: mean 5, variance 3, and 16/10 effective entries.
    DataFile file = new RootWriter().put("p", profile(2, 0, of(0, 2, 1), of(0, 6, 3))).open();
    Points means = (Points) file.read("p").data();
    assertThat(means.binning()).isPresent();
    assertThat(means.value(0)).isEqualTo(5);
    assertThat(means.error(0)).isCloseTo(Math.sqrt(3 / 1.6), within(1e-14));
    assertThat(means.error(1)).isZero();
    assertThatThrownBy(() -> file.read("p", ReadOptions.NONE.withMeaning(Meaning.COUNTS)))
        .hasMessageContaining("profile");
  }

  @Test
  void aProfileOfThreeAxesKeepsEachMeanInItsBin() {
    // The cell with ROOT's global number g = x + 4 (y + 3 z) was filled with g - 1 and g + 1.
    double[] entries = Arrays.stream(ramp(48)).map(g -> 2).toArray();
    double[] sums = Arrays.stream(ramp(48)).map(g -> 2 * g).toArray();
    double[] squares = Arrays.stream(ramp(48)).map(g -> 2 * g * g + 2).toArray();
    Instance two = axis("", 2, 0, 2);
    Points means =
        pointsOf(
            new Instance("TProfile3D", 8)
                .base(histogram("TH3D", "p", sums, squares, two, axis("", 1, 0, 1), two))
                .object("fBinEntries", Instance.array('D', entries))
                .integer("fErrorMode", 0)
                .object("fBinSumw2", Instance.array('D')));
    assertThat(means.dimension()).isEqualTo(3);
    assertThat(IntStream.range(0, means.size()).mapToDouble(means::value))
        .containsExactly(17.0, 29.0, 18.0, 30.0);
    assertThat(means.coordinate(1, 2)).isEqualTo(1.5);
    assertThat(means.error(3)).isCloseTo(Math.sqrt(0.5), within(1e-15));
  }

  @Test
  void equalValuesInAProfileHaveNoErrorRatherThanARoundingError() {
    for (int i = 1; i <= 30; i++) {
      double[] fill = of(0, 0.1 * i, 0.7);
      Reading reading = read(profile(1, 0, fill, fill, fill));
      assertThat(((Points) reading.data()).error(0)).isZero();
      assertThat(reading.warnings()).extracting(Warning::code).containsExactly("no-spread");
    }
  }

  @Test
  void aProfileSaysWhatAFitDoesWithBinsThatHaveNoSpread() {
    assertThat(read(profile(2, 0, of(0, 1, 1), of(1, 2, 1), of(1, 3, 1))).warnings())
        .singleElement()
        .asString()
        .contains("in 1 bin", "leaves out");
    assertThat(read(profile(2, 0, of(0, 1, 1), of(1, 2, 1))).warnings())
        .singleElement()
        .asString()
        .contains("in 2 bins", "scatter")
        .doesNotContain("leaves out");
  }

  /** The formulas are those of ROOT's TProfileHelper::GetBinError. */
  @Test
  void theErrorOptionsOfAProfile() {
    Reading spread = read(profile(1, 1, of(0, 1, 1), of(0, 3, 1)));
    assertThat(((Points) spread.data()).error(0)).isCloseTo(Math.sqrt(0.5), within(1e-15));
    assertThat(spread.warnings()).extracting(Warning::code).containsExactly("errors-of-means");
    assertThat(pointsOf(profile(1, 2, of(0, 3, 1), of(0, 3, 1))).error(0))
        .isCloseTo(1 / Math.sqrt(24), within(1e-15));
    assertThat(pointsOf(profile(1, 3, of(0, 3, 9), of(0, 4, 16))).error(0)).isEqualTo(0.2);
  }

  @Test
  void anEfficiencyKeepsBothHistograms() {
    Efficiency read =
        (Efficiency)
            read(RootObjects.efficiency(counts("p", 0, 1, 0, 0), counts("t", 0, 4, 0, 0))).data();
    assertThat(read.passed().contents()).containsExactly(1, 0);
    assertThat(read.trials().contents()).containsExactly(4, 0);
    assertThat(read.titles().title()).isEqualTo("trigger efficiency");
  }

  @Test
  void theThreeKindsOfGraph() {
    double[] x = of(1, 5);
    double[] y = of(10, 20);
    Points bare = pointsOf(graph("scan;energy;rate", x, y));
    assertThat(of(bare.coordinate(1, 0), bare.value(1), bare.error(1))).containsExactly(5, 20, 0);
    assertThat(bare.titles()).isEqualTo(Titles.of("scan", "energy", "rate"));
    Points even = pointsOf(graph("", x, y, of(0.1, 0.2), of(3, 4)));
    assertThat(errors(even)).containsExactly(0.2, 0.2, 4, 4);
    assertThat(even.binning()).isEmpty();
    Points uneven = pointsOf(graph("", x, y, of(1, 2), of(2, 3), of(5, 6), of(7, 8)));
    assertThat(errors(uneven)).containsExactly(2, 3, 6, 8);
    assertThat(uneven.binning().orElseThrow().axis(0).edges()).containsExactly(0, 3, 8);
    assertThat(pointsOf(graph("", NONE, NONE)).size()).isZero();
  }

  @Test
  void aMultiGraphIsAFolderOfGraphsWhoseNamesMayRepeat() {
    Instance bare = graph("", of(1), of(10));
    Instance measured = graph("", of(2), of(20), of(0), of(3));
    DataFile file =
        new RootWriter().put("both", RootObjects.multiGraph("both", bare, measured)).open();
    assertThat(file.objects())
        .extracting(Object::toString)
        .containsExactly(
            "both (directory, TMultiGraph)",
            "both/Graph (points, TGraph)",
            "both/Graph#2 (points, TGraphErrors)");
    Points second = (Points) file.read("both/Graph#2").data();
    assertThat(of(second.coordinate(0, 0), second.value(0), second.error(0)))
        .containsExactly(2, 20, 3);
  }

  private static double[] errors(Points points) {
    return of(
        points.coordinateErrorBelow(1, 0),
        points.coordinateErrorAbove(1, 0),
        points.errorBelow(1),
        points.errorAbove(1));
  }

  private static double[] of(double... values) {
    return values;
  }

  private static List<String> codes(Instance object) {
    return read(object).warnings().stream().map(Warning::code).toList();
  }

  private static Histogram histogramOf(Instance object) {
    return (Histogram) read(object).data();
  }

  private static Points pointsOf(Instance object) {
    return (Points) read(object).data();
  }

  private static Reading read(Instance object) {
    return new RootWriter().put("object", object).open().read("object");
  }
}
