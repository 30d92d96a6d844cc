package hep.binfit.formats;

import static hep.binfit.formats.Texts.assertRefused;
import static hep.binfit.formats.Texts.codes;
import static hep.binfit.formats.Texts.histogram;
import static hep.binfit.formats.Texts.points;
import static hep.binfit.formats.Texts.read;
import static hep.binfit.formats.Texts.valuesAndErrors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plain tables. Expected values follow directly from the made-up files in the tests. */
class TableTest {
  private static final String CLEAN =
      "low,high,content,sumw2\n0,0.5,1200,1500.25\n0.5,1,-3.5,2.25\n1,1.5,0,0\n";

  static Stream<String> resaved() {
    String semicolons = CLEAN.replace(',', ';');
    String commas = semicolons.replace('.', ',');
    return Stream.of(
        CLEAN,
        "\uFEFF" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\n  \n,,,\n"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace(",", ", "),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(",", "   "),
        "low\t\thigh\tcontent\tsumw2\n0\t\t0.5\t1200\t1500.25\n0.5\t1\t\t-3.5\t2.25\n1\t\t1.5\t0\t\t0\n",
        CLEAN.replaceAll("[^,\n]+", "\"$0\""),
        CLEAN.toUpperCase(Locale.ROOT),
        CLEAN.replace(',', ' ').replace("low high", "low [GeV] high [GeV]"),
        CLEAN.replace("low,high,content", "Bin Low [GeV],x_max (GeV),Events"),
        CLEAN.replace("sumw2\n", "sumw2\nGeV,GeV,events,\n"),
        CLEAN.replace("1200", "1.2D+03").replace("-3.5", "\u22123.5"),
        CLEAN.replace("1200", "\uFF11\uFF12\uFF10\uFF10"),
        CLEAN.replace("1200", "\"1,200\"").replace("1500.25", "\"1,500.25\""),
        CLEAN.replace("2.25", "2.25  # checked, twice"),
        "```csv\n" + CLEAN + "```\n",
        "Run 7, 2012\n\nExported,2012-05-01\nRows,3\n" + CLEAN,
        "Edges,,Sums,\n" + CLEAN,
        "20120501 1234567890 1234567890 data\n" + CLEAN,
        "# " + CLEAN.replace(',', ' '),
        "% a comment\n// another\n" + CLEAN + "# the end\n",
        "sep=;\n" + semicolons,
        semicolons,
        commas,
        commas.replace(';', ' '),
        commas.replace("1200", "1.200").replace("1500,25", "1.500,25"),
        commas.replace("1200", "1\u00A0200").replace("1500,25", "1 500,25"),
        commas.replaceAll("[^;\n]+", "\"$0\"").replace(';', ','),
        "sumw2,note,content,high,low\n0,,0,1.5,1\n1500.25,\"two\nlines, 1\",1200,0.5,0\n2.25,5\" disk,-3.5,1,0.5\n",
        ",low,high,content,sumw2\n0,0,0.5,1200,1500.25\n1,0.5,1,-3.5,2.25\n2,1,1.5,0,0\n",
        "|low|high|content|sumw2|\n|---|---|---|---|\n|0|0.5|1200|1500.25|\n|0.5|1|-3.5|2.25|\n|1|1.5|0|0|\n");
  }

  @ParameterizedTest
  @MethodSource("resaved")
  void everyFormGivesTheCleanResult(String text) {
    assertClean(read(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252",
        "GBK",
        "Shift_JIS"
      })
  void everyEncodingGivesTheCleanResult(String encoding) {
    assertClean(read(("# été 表示 µ\n" + CLEAN).getBytes(Charset.forName(encoding)), ""));
  }

  @Test
  void aGuessedTitleIsFlaggedAndTheOptionSettlesIt(@TempDir Path folder) throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    assertThat(codes(read("low,high,content,label\n0,1,2,масса\n".getBytes(cyrillic), "")))
        .containsExactly("assumed-encoding");
    Path file = Files.writeString(folder.resolve("a.csv"), "# title: масса\n" + CLEAN, cyrillic);
    DataLocation location = DataLocation.parse(file.toString());
    assertThat(codes(location.read(ReadOptions.NONE))).containsExactly("assumed-encoding");
    assertThat(location.read(ReadOptions.NONE.withEncoding(cyrillic)).data().titles().title())
        .isEqualTo("масса");
  }

  @Test
  void anAmbiguousCommaIsRefusedUntilTheOptionSettlesIt(@TempDir Path folder) throws IOException {
    String text = "low;high;content\n0;1;1,234\n1;2;5\n";
    assertRefused(text, "'1,234' may be a decimal mark or may group thousands; give --decimal");
    DataLocation file =
        DataLocation.parse(Files.writeString(folder.resolve("a.csv"), text).toString());
    assertThat(((Histogram) file.read(ReadOptions.NONE.withDecimalMark('.')).data()).content(0))
        .isEqualTo(1234);
    assertThat(((Histogram) file.read(ReadOptions.NONE.withDecimalMark(',')).data()).content(0))
        .isEqualTo(1.234);
    assertThat(codes(read(text.replace(',', '.')))).contains("assumed-decimal-mark");
  }

  @Test
  void oneColumnMayHaveDecimalCommas() {
    assertThat(((Sample) read("value\n91,25\n88\n90,5\n").data()).coordinates(0))
        .containsExactly(91.25, 88, 90.5);
    assertThat(((Sample) read("value\n91\n88\n90,5\n").data()).coordinates(0))
        .containsExactly(91, 88, 90.5);
    assertThat(codes(read("mass\n91,25\n90,5\n", Meaning.VALUES)))
        .containsExactly("assumed-decimal-mark");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          low,high,content/0,1,n.a./1,2,3/2,3,4   | line 2 has 'n.a.' in the column 'content'
          low,high,content/0,1,/1,2,3/2,3,4       | line 2 has nothing in the column 'content'
          low,high,content/#REF!,1,2/1,2,3/2,3,4  | line 2 has '#REF!' in the column 'low'
          low,high,content/0,1,2/1,2,3/2,3        | line 4 has nothing
          low,high,content/0,1,2/1,2,3,5/2,3,1    | line 3 has 4 fields
          low,high,content/0,1,2,5/1,2,3,5        | has 4 fields
          value/NA/1.5/2.5                        | line 2 has 'NA'
          value/1.5/-/2.5                         | line 3 has '-'
          value/about 3/1.5/2.5                   | line 2 has 'about 3'
          low;high;content/0;1.5;2/1,5;2;3        | use one decimal mark
          low,high,content/0,2,1/1,3,1            | overlaps another
          low,high,content/0,1,1/0,1,2            | is given twice
          low,high,content/1,0,1                  | the lower edge first
          low,high,content,error/0,1,1,-1         | cannot be negative
          low,high,counts,events/0,1,1,1          | could both be the content
          low,high,content/0,1,"2/1,2,3           | quote that is never closed
          low,high,passed,trials/0,1,5,3          | 5 of 3 trials passed
          low,high,content                        | no rows of numbers
          low,hihg,content/0,1,2/1,2,3            | low,high,content
          /                                       | holds no data
          bin,content/soft,5/hard,6               | give --as counts
          bin,content/0-1,5/1-2,6/2-E,1           | line 4 has '2-E' in the column 'bin'
          bin,content/0-1,/1-2,6/2-3,1            | line 2 has nothing in the column 'content'
          bin_left,content/0,5/1,2/nan,3          | an edge is not finite
          bin_left,content/0,5                    | one edge makes no bin
          low,high,passed,failed/0,1,1,2          | has 4 columns of numbers
          bin low bin high content/0 1 5/1 2 6    | the header has 5 words
          3/4/5                                   | give --as counts or --as values
          1,20/2,30                               | --as counts
          """)
  void aFaultIsNamed(String lines, String message) {
    assertRefused(lines.replace('/', '\n'), message);
  }

  @Test
  void theHeaderGivesTheKind() {
    Efficiency efficiency = (Efficiency) read("low,high,passed,trials\n0,1,2,4\n1,3,0,5\n").data();
    assertThat(efficiency.trials().contents()).containsExactly(4, 5);
    assertThat(valuesAndErrors(points("x,y,error\n1,2,0.5\n"))).containsExactly(2, 0.5, 0.5);
    assertThat(valuesAndErrors(points("x,y,err-,err+\n1,2,-0.5,1\n"))).containsExactly(2, 0.5, 1);
    assertThat(points("x,y,z,error\n1,2,3,0.5\n").dimension()).isEqualTo(2);
    assertThat(points("low,high,density,error\n0,2,3,1\n").binning())
        .contains(Binning.of(Axis.of(0, 2)));
    assertThat(((Sample) read("value,weight\n1,2\n3,4\n").data()).weight(1)).isEqualTo(4);
    assertThat(histogram("low,high,content,error\n0,1,2.5,3\n").sumOfSquaredWeights(0))
        .isEqualTo(9);
  }

  @Test
  void infiniteEdgesAreOutflowsAndMissingRowsAreGaps() {
    Reading reading = read("low,high,content\n-inf,0,7\n0,1,2\n2,3,4\n3,inf,9\n");
    Histogram histogram = (Histogram) reading.data();
    assertThat(histogram.contents()).containsExactly(2, 0, 4);
    assertThat(histogram.gaps()).containsExactly(1);
    assertThat(new double[] {histogram.underflow(), histogram.overflow()}).containsExactly(7, 9);
    assertThat(codes(reading)).containsExactly("gaps");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "low,high,content\n0,1,2.5\n",
        "low,high,content,error\n0,1,7,2.6\n1,2,4,2\n",
        "low,high,content,error\n0,1,2.5,1\n1,3,1.5,1\n",
        "low,high,signal\n0,1,2\n",
        "counts\n1\n2\n"
      })
  void aDoubtNamesTheFlagThatSettlesIt(String text) {
    assertThat(read(text).warnings()).singleElement().asString().contains("--as");
    assertThat(read(text, Meaning.COUNTS).warnings()).isEmpty();
  }

  @Test
  void aUnitCanChangeWhatAColumnIs() {
    assertThat(read("low,high,counts [1/GeV],error\n0,1,4,2\n").data()).isInstanceOf(Points.class);
    assertThat(codes(read("low,high,content,error (%)\n0,1,4,50\n")))
        .containsExactly("unused-column");
    assertThat(
            histogram("low [GeV/c],high [GeV/c],content,error²\n0,1,4,3\n").sumOfSquaredWeights(0))
        .isEqualTo(3);
  }

  @Test
  void whatIsLeftOutIsNamed() {
    assertThat(codes(read("low,high,content\nzero,one,two\n1,2,3\n")))
        .containsExactly("skipped-line");
    assertThat(codes(read("low,high,content,\n0,1,2,5\n"))).containsExactly("unused-column");
    assertThat(codes(read("low,high,content,eror\n0,1,2,1\n"))).containsExactly("unused-column");
    assertThat(codes(read("low,high,content,sumw2\n0,1,2,\n"))).containsExactly("unused-column");
    assertThat(codes(read("low,high,content\n0,1,2\n1,2,3\nTotal,,5\n")))
        .containsExactly("skipped-line");
  }

  @Test
  void bareColumnsAreWhatTheUserSays() {
    assertThat(((Histogram) read("3\n4\n5\n", Meaning.COUNTS).data()).binning().axis(0).edges())
        .containsExactly(-0.5, 0.5, 1.5, 2.5);
    assertThat(((Sample) read("counts\n3\n4\n", Meaning.VALUES).data()).coordinates(0))
        .containsExactly(3, 4);
    assertThat(((Histogram) read("7 10\n2 20\n5 30\n", Meaning.COUNTS).data()).contents())
        .containsExactly(7, 2, 5);
    assertThat(
            ((Histogram) read("0 1 5 2\n1 3 6 3\n", Meaning.WEIGHTED).data())
                .sumsOfSquaredWeights())
        .containsExactly(4, 9);
    assertThat(((Points) read("0 1 5 2\n1 3 6 3\n", Meaning.DENSITY).data()).binning()).isPresent();
    assertThat(((Points) read("0 5 2\n1 6 3\n", Meaning.POINTS).data()).binning()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "m,count\n\"[2.0, 4.0)\",6\n\"[0.0, 2.0)\",5\n\"[4.0, 6.0)\",1\n",
        ",x,count\n0,\"(0, 2]\",5\n1,\"(2, 4]\",6\n2,\"(4, 6]\",1\n",
        "bin,events\n0 - 2,5\n2 - 4,6\n4 - 6,1\n",
        "mass;N\n<0;3\n0,0\u20132,0;5\n2,0\u20134,0;6\n4,0\u20136,0;1\n6+;2\n",
        "range\tcounts\n0 to 2\t5\n2 to 4\t6\n4 to 6\t1\n",
        "Bin right edge [GeV],counts\n2,5\n4,6\n6,1\n",
        ",lower_edge,counts\n0,4,1\n1,2,6\n2,0,5\n"
      })
  void rangesAndSingleEdgesGiveTheBins(String text) {
    assertThat(histogram(text).binning().axis(0).edges()).containsExactly(0, 2, 4, 6);
    assertThat(histogram(text).contents()).containsExactly(5, 6, 1);
    assertThat(read(text).warnings()).isEmpty();
  }

  @Test
  void rangesAndSingleEdgesServeBareColumnsAndPlanes() {
    for (String text : List.of("0-2,5\n2-4,6\n", "bin_start,signal\n0,5\n2,6\n")) {
      assertThat(((Histogram) read(text, Meaning.COUNTS).data()).binning())
          .isEqualTo(Binning.of(Axis.of(0, 2, 4)));
    }
    assertThat(histogram("a,b,count\n0-1,-5--3,1\n1-2,-5--3,2\n").binning())
        .isEqualTo(Binning.of(Axis.of(0, 1, 2), Axis.of(-5, -3)));
    assertThat(histogram("xlow,ylow,count\n0,5,1\n1,5,2\n0,7,3\n1,7,4\n").contents())
        .containsExactly(1, 3, 2, 4);
    assertThat(codes(read("m,count\n0-1,5\n1-2,6\n2-3,1\nTotal,12\n")))
        .containsExactly("skipped-line");
    assertThat(((Sample) read("pt,0-10\n1,5\n2,6\n", "0-10").data()).coordinates(0))
        .containsExactly(5, 6);
    assertThat(codes(read("low,count\n0,5\n1,6\n5,1\n"))).containsExactly("assumed-edges");
    assertThat(codes(read("cut,yield\nloose,5\ntight,6\n", Meaning.COUNTS)))
        .containsExactly("unused-column");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,1,2/0.1,2.0,5.5/0.7,3.5,1.5 | 2 |
          ,0/0,4.5/1,2.5                | 2 |
          ,0,1/0,4,7/1,2,9              | 2 |
          0,1/4.25,7/2.5,9              | 2 | assumed-header
          0,1/4,7/2,9                   | 3 | assumed-header
          0,1/1,7/2,9                   | 3 |
          0,1/0.5,7.0/1.0,9.0           | 3 |
          a,b/0,1/4.5,7.0               | 2 |
          """)
  void aFirstRowOfColumnNumbersMayBeTheHeaderOfPandas(String lines, int rows, String code) {
    String text = lines.replace('/', '\n');
    Reading reading = read(text, text.startsWith("a") ? "b" : "column2");
    assertThat(((Sample) reading.data()).size()).isEqualTo(rows);
    assertThat(codes(reading)).isEqualTo(code == null ? List.of() : List.of(code));
  }

  @Test
  void aSpectrumOf256ChannelsMayStartWithAnEmptyOne() {
    assertThat(codes(read("0\n" + "3\n".repeat(255), Meaning.COUNTS))).isEmpty();
    assertThat(codes(read("0\n" + "3\n".repeat(256), Meaning.COUNTS)))
        .containsExactly("assumed-header");
  }

  @Test
  void anEmptyCellIsNaNOnlyInACoordinateOfEvents() {
    String sparse = "run,mass\n1,\n2,\n3,4.5\n";
    assertThat(((Sample) read(sparse, "mass").data()).coordinates(0))
        .containsExactly(Double.NaN, Double.NaN, 4.5);
    assertThat(((Sample) read("value\n1.5\n\"\"\n").data()).coordinates(0))
        .containsExactly(1.5, Double.NaN);
    assertThatThrownBy(() -> read(sparse, Meaning.COUNTS))
        .hasMessageContaining("line 2 has nothing");
    assertThatThrownBy(() -> read(sparse, "run", ReadOptions.NONE.withWeight("mass")))
        .hasMessageContaining("line 2 has nothing");
  }

  @Test
  void geant4sNtupleNamesItsColumnsInComments() {
    String text =
        "#class tools::wcsv::ntuple\n#title Edep\n#separator 44\n#column double Eabs\n#column int n\n1.5,2\n2.5,3\n";
    assertThat(((Sample) read(text, "Eabs").data()).coordinates(0)).containsExactly(1.5, 2.5);
  }

  private static void assertClean(Reading reading) {
    Histogram histogram = (Histogram) reading.data();
    assertThat(histogram.binning().axis(0).edges()).containsExactly(0, 0.5, 1, 1.5);
    assertThat(histogram.contents()).containsExactly(1200, -3.5, 0);
    assertThat(histogram.sumsOfSquaredWeights()).containsExactly(1500.25, 2.25, 0);
    assertThat(reading.warnings()).isEmpty();
  }
}
