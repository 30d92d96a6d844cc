package hep.binfit.formats;

import static hep.binfit.formats.Texts.histogram;
import static hep.binfit.formats.Texts.read;
import static hep.binfit.formats.Texts.valuesAndErrors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.HistogramFiller;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTripTest {
  private static final String AWKWARD = "=a, \"b\" <c> & 'd' \\e μ";

  @Property(tries = 60, seed = "31")
  void aHistogramComesBackWhole(@ForAll long seed, @ForAll OutputFormat format) throws IOException {
    Histogram original = randomHistogram(new Random(seed));
    Histogram copy = (Histogram) read(bytes(format, original), "").data();
    assertThat(copy.binning()).isEqualTo(original.binning());
    assertThat(copy.contents()).containsExactly(original.contents());
    assertThat(copy.sumsOfSquaredWeights())
        .containsExactly(original.sumsOfSquaredWeights(), within(1e-13));
    assertThat(copy.isWeighted()).isEqualTo(original.isWeighted());
    assertThat(copy.entries()).isEqualTo(original.entries());
    assertThat(copy.titles()).isEqualTo(original.titles());
    assertThat(copy.outflows()).hasToString(original.outflows().toString());
    for (int i = 0; i < original.outflows().size(); i++) {
      assertThat(copy.outflows().get(i).sumOfSquaredWeights())
          .isCloseTo(original.outflows().get(i).sumOfSquaredWeights(), within(1e-12));
    }
    for (int i = 0; format != OutputFormat.UHI && i < original.size(); i++) {
      assertThat(copy.binEntries(i)).isEqualTo(original.binEntries(i));
    }
  }

  @ParameterizedTest
  @EnumSource
  void whatIsUnknownStaysUnknown(OutputFormat format) throws IOException {
    Histogram bare = Histogram.of(Axis.of(0, 1, 3), 2.5, Double.NaN);
    Histogram copy = (Histogram) read(bytes(format, bare), "").data();
    assertThat(copy.contents()).containsExactly(2.5, Double.NaN);
    assertThat(copy.hasSumsOfSquaredWeights()).isFalse();
    assertThat(copy.entries()).isEmpty();
    copy =
        (Histogram)
            read(bytes(format, bare.withSumsOfSquaredWeights(4, 9).withEntries(17)), "").data();
    assertThat(copy.hasBinEntries()).isFalse();
    assertThat(copy.entries()).hasValue(17);
  }

  @ParameterizedTest
  @EnumSource
  void gapsAndLabelsAreKeptOrWarnedOf(OutputFormat format) throws IOException {
    for (int gap = 0; gap < 3; gap++) {
      Axis axis = Axis.uniform(3, 0, 3).withLabels(List.of("-a", AWKWARD, "'7"));
      Histogram original = Histogram.of(axis, 0, 0, 0).withGaps(gap);
      Histogram copy = (Histogram) read(bytes(format, original), "").data();
      String warnings = warnings(format, original);
      assertThat(copy.binning().matches(original.binning())).isTrue();
      assertThat(Arrays.equals(copy.gaps(), original.gaps()))
          .isNotEqualTo(warnings.contains("gaps"));
      assertThat(copy.binning().equals(original.binning()))
          .isNotEqualTo(warnings.contains("labels"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDensityNeverComesBackAsCounts(OutputFormat format) throws IOException {
    Points density =
        Points.of(
            Binning.of(Axis.of(0, 1, 3), Axis.of(0, 2, 4)),
            new double[] {4, 9, 1, 0},
            new double[] {2, 3, 1, 0});
    Points copy = (Points) read(bytes(format, density), "").data();
    assertThat(copy.binning()).isEqualTo(density.binning());
    assertThat(valuesAndErrors(copy)).containsExactly(valuesAndErrors(density));
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "AIDA", "YODA"})
  void pointsKeepAllTheirErrors(OutputFormat format) throws IOException {
    double[] x = {1, 5};
    Points graph =
        Points.of(x, new double[] {2, 3}, x)
            .withErrors(x, new double[] {4, 6})
            .withCoordinateErrors(0, new double[] {0.1, 0.2}, x);
    Points copy = (Points) read(bytes(format, graph), "").data();
    assertThat(valuesAndErrors(copy)).containsExactly(2, 1, 4, 3, 5, 6);
    assertThat(new double[] {copy.coordinate(1, 0), copy.coordinateErrorBelow(1, 0)})
        .containsExactly(5, 0.2);
  }

  @ParameterizedTest
  @EnumSource
  void aSampleIsKeptOrRefused(OutputFormat format) throws IOException {
    Sample sample =
        Sample.ofColumns(new double[] {1.234, 2}, new double[] {3, 4}).withWeights(0.5, -1);
    if (format == OutputFormat.UHI || format == OutputFormat.YODA) {
      assertThatThrownBy(() -> bytes(format, sample)).hasMessageContaining("--bins");
      return;
    }
    Sample copy = (Sample) read(bytes(format, sample), "").data();
    assertThat(new double[] {copy.coordinate(0, 0), copy.coordinate(1, 1), copy.weight(1)})
        .containsExactly(1.234, 4, -1);
  }

  @ParameterizedTest
  @EnumSource
  void anEfficiencyIsKeptOrSplit(OutputFormat format) throws IOException {
    Axis axis = Axis.of(0, 1, 2);
    Efficiency efficiency = Efficiency.of(Histogram.of(axis, 1, 0), Histogram.of(axis, 4, 5));
    byte[] bytes = bytes(format, efficiency);
    boolean whole = format == OutputFormat.CSV;
    Data trials =
        whole ? ((Efficiency) read(bytes, "").data()).trials() : read(bytes, "a/h_trials").data();
    assertThat(((Histogram) trials).contents()).containsExactly(4, 5);
    assertThat(warnings(format, efficiency).contains("an efficiency")).isNotEqualTo(whole);
  }

  @Test
  void onlyItsBoundsLookLikeBoundsOfAYodaBlock() throws IOException {
    Titles titles = Titles.of("BEGIN " + AWKWARD, "BACKEND \\x20 END END ", "null");
    byte[] bytes = bytes(OutputFormat.YODA, Histogram.of(Axis.of(0, 1), 3).withTitles(titles));
    assertThat(new String(bytes, StandardCharsets.UTF_8))
        .containsOnlyOnce("BEGIN ")
        .containsOnlyOnce("END ");
    assertThat(read(bytes, "").data().titles()).isEqualTo(titles);
  }

  @Test
  void theTableIsPlainAndItsTextStaysText() throws IOException {
    Histogram histogram = Histogram.of(Axis.of(0, 0.5), 3);
    assertThat(new String(bytes(OutputFormat.CSV, histogram), StandardCharsets.UTF_8))
        .isEqualTo("low,high,content\n0,0.5,3\n");
    Histogram titled =
        Histogram.of(Axis.of(0, 1).withLabels(List.of("=1+1")), 3)
            .withTitles(Titles.of("a,=2\n=3"));
    assertThat(new String(bytes(OutputFormat.CSV, titled), StandardCharsets.UTF_8))
        .isEqualTo("\"# title: a,=2 =3\"\nlow,high,content,label\n0,1,3,\"'=1+1\"\n");
  }

  /** Fills 1 to 3 axes, outflows included, with one bin whose weights cancel if it is weighted. */
  private static Histogram randomHistogram(Random random) {
    Axis[] axes = new Axis[1 + random.nextInt(3)];
    Arrays.setAll(
        axes,
        d ->
            random.nextBoolean()
                ? Axis.uniform(1 + random.nextInt(4), -0.7, 1.1)
                : Axis.of(-0.7, random.nextDouble(), 1.1));
    HistogramFiller filler = new HistogramFiller(Binning.of(axes));
    boolean weighted = random.nextBoolean();
    filler.fill(new double[axes.length], 1);
    filler.fill(new double[axes.length], weighted ? -1 : 1);
    for (int i = random.nextInt(12); i > 0; i--) {
      filler.fill(
          random.doubles(axes.length, -1.5, 2).toArray(), weighted ? random.nextGaussian() : 1);
    }
    Histogram histogram = filler.toHistogram().withTitles(Titles.of(AWKWARD, "x; [GeV]", "y"));
    return random.nextBoolean() ? histogram : histogram.withEntries(1000);
  }

  private static byte[] bytes(OutputFormat format, Data data) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(data, "a/h", out);
    return out.toByteArray();
  }

  private static String warnings(OutputFormat format, Data data) throws IOException {
    return format.write(data, "a/h", new ByteArrayOutputStream()).toString();
  }
}
