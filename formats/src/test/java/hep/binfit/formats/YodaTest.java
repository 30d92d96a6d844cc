package hep.binfit.formats;

import static hep.binfit.formats.Texts.assertRefused;
import static hep.binfit.formats.Texts.codes;
import static hep.binfit.formats.Texts.histogram;
import static hep.binfit.formats.Texts.points;
import static hep.binfit.formats.Texts.read;
import static hep.binfit.formats.Texts.valuesAndErrors;
import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** YODA files. Expected values follow directly from the made-up files in the tests. */
class YodaTest {
  private static final String OLD =
      """
      # BEGIN YODA_HISTO1D /a:B=1/h[MUR2]
      Title=a: b
      Total Total 12 30 0 0 9
      Underflow Underflow 1 1 0 0 1
      Overflow Overflow 2 4 0 0 1
      0 1 3 5 0 0 2
      2 4 5 13 0 0 2.5
      # END YODA_HISTO1D
      """;

  private static String block(String type, String body) {
    return "BEGIN YODA_" + type + " /h\nPath: /h\n---\n" + body + "END YODA_" + type + "\n";
  }

  @Test
  void theOldestSyntaxHasGapsAndItsOwnTotal() {
    Histogram histogram = (Histogram) read(OLD, "/a:B=1/h[MUR2]").data();
    assertThat(histogram.contents()).containsExactly(3, 0, 5);
    assertThat(histogram.gaps()).containsExactly(1);
    assertThat(histogram.binEntries(2)).isEqualTo(2.5);
    assertThat(histogram.entries()).hasValue(9);
    assertThat(histogram.overflow()).isEqualTo(2);
    assertThat(histogram.titles().title()).isEqualTo("a: b");
  }

  @Test
  void yoda2HasTheFirstAxisFastestAndMasksBins() {
    String rows =
        IntStream.range(0, 16).mapToObj(i -> i + " 1 0 0 0 0 0 1\n").collect(Collectors.joining());
    Histogram histogram =
        histogram(
            block(
                "HISTO2D_V3",
                "Edges(A1): [0, 1, 2]\nEdges(A2): [5, 6, 7]\nMaskedBins: [10]\n" + rows));
    assertThat(histogram.contents()).containsExactly(5, 9, 6, 0);
    assertThat(histogram.gaps()).containsExactly(3);
    assertThat(histogram.outflows()).hasSize(12);
  }

  /** The values 1, 2 and 6 have the mean 3 and the sample variance 7. */
  @Test
  void aProfileHasTheErrorsOfItsMeans() {
    String sums = "3 3 0 0 9 41";
    String empty = "0 0 0 0 0 0 0 0\n";
    double[] expected = {3, Math.sqrt(7.0 / 3), Math.sqrt(7.0 / 3)};
    assertThat(valuesAndErrors(points(block("PROFILE1D_V2", "0 1 " + sums + " 3\n"))))
        .containsExactly(expected);
    assertThat(
            valuesAndErrors(
                points(
                    block(
                        "PROFILE1D_V3", "Edges(A1): [0, 1]\n" + empty + sums + " 0 3\n" + empty))))
        .containsExactly(expected);
  }

  @Test
  void estimatesAddTheirErrorsInQuadrature() {
    Points points =
        points(
            block(
                "BINNEDESTIMATE<I>_V3",
                "Edges(A1): [7000, 8000]\nErrorLabels: [\"stat\", \"sys,lumi\"]\nnan --- --- --- ---\n10 -3 5 -4 12\n20 -1 2 --- ---\n"));
    assertThat(valuesAndErrors(points)).containsExactly(10, 5, 13, 20, 1, 2);
    assertThat(points.coordinate(1, 0)).isEqualTo(8000);
  }

  @Test
  void scattersAndFlatFilesAreDensitiesOnlyIfTheyTileAnAxis() {
    Binning bins = Binning.of(Axis.of(0, 2, 6));
    assertThat(points(block("SCATTER2D_V2", "1 1 1 5 1 2\n3 1 3 6 1 1\n")).binning())
        .contains(bins);
    assertThat(points(block("SCATTER2D_V2", "1 0.1 0.1 5 1 2\n3 0 0 6 1 1\n")).binning()).isEmpty();
    Points flat =
        points(
            "# BEGIN PLOT /h\nLogY=1\n# END PLOT\n# BEGIN HISTO1D /h\n0 2 5 1 2\n2 6 6 1 1\n# END HISTO1D\n");
    assertThat(flat.binning()).contains(bins);
    assertThat(valuesAndErrors(flat)).containsExactly(5, 1, 2, 6, 1, 1);
  }

  @Test
  void aScatterKeepsItsBinsAcrossAGapIfMostOfThemTouch() {
    String rows = "1 1 1 5 1 1\n3 1 1 6 1 1\n7 1 1 8 1 1\n";
    assertThat(points(block("SCATTER2D_V2", rows)).binning())
        .contains(Binning.of(Axis.of(0, 2, 4, 6, 8)));
    assertThat(points(block("SCATTER2D_V2", rows.replace("3 1 1", "4 1 1"))).binning()).isEmpty();
  }

  @Test
  void categoriesThatAreNumbersLieAtThem() {
    String rows = "0 0 0 0 0\n7 7 0 0 7\n5 5 0 0 5\n6 6 0 0 6\n";
    Histogram histogram = histogram(block("BINNEDHISTO<I>_V3", "Edges(A1): [10, 2, 3]\n" + rows));
    assertThat(histogram.binning().axis(0).edges()).containsExactly(1.5, 2.5, 3.5, 9.5, 10.5);
    assertThat(histogram.contents()).containsExactly(5, 6, 0, 7);
    assertThat(histogram.gaps()).containsExactly(2);
    String strings = "Edges(A1): [\"2\", \"3\", \">= 4\"]\n";
    assertThat(codes(read(block("BINNEDHISTO<S>_V3", strings + rows))))
        .containsExactly("assumed-edges");
  }

  /** The layout is that of writeFLAT in YODA 2.1.4, for a counter and a 2-D histogram. */
  @Test
  void flatScattersHaveAnyDimension() {
    String flat =
        "BEGIN SCATTER1D /c\nPath=/c\nTitle=\n2 1 1\nEND SCATTER1D\n\n"
            + "BEGIN SCATTER3D /h\nPath=/h\n1 1 1 5 5 5 7 2 3\nEND SCATTER3D\n";
    assertThat(valuesAndErrors((Points) read(flat, "/c").data())).containsExactly(2, 1, 1);
    assertThat(((Points) read(flat, "/h").data()).binning())
        .contains(Binning.of(Axis.of(0, 2), Axis.of(0, 10)));
  }

  /** Release 0.1.0 wrote a gap by leaving out its row, and did not escape this title. */
  @Test
  void whatYodaItselfMisreadsStillOpens() {
    Histogram histogram =
        histogram(
            block("HISTO1D_V2", "0 1 5 5 0 0 5\n2 3 7 7 0 0 7\n")
                .replace("---", "Title: 'FRONT END ADC'\n---"));
    assertThat(histogram.contents()).containsExactly(5, 0, 7);
    assertThat(histogram.gaps()).containsExactly(1);
    assertThat(histogram.titles().title()).isEqualTo("FRONT END ADC");
  }

  @Test
  void faultsAreNamed() {
    assertRefused(OLD.replace("# END YODA_HISTO1D", ""), "has no END");
    assertRefused(OLD.replace("5 13", "5 l3"), "in line 7, a cell is 'l3'");
    assertRefused(OLD.replace("5 13", "5"), "a row has 6 numbers in place of 7");
    assertRefused(block("HISTO1D_V3", "Edges(A1): [0, 1]\n1 1 0 0 1\n"), "need 3");
    assertRefused(block("HISTO1D_V4", ""), "cannot read objects of type YODA_HISTO1D_V4");
  }
}
