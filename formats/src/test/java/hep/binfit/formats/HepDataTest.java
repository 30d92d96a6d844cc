package hep.binfit.formats;

import static hep.binfit.formats.Texts.assertRefused;
import static hep.binfit.formats.Texts.codes;
import static hep.binfit.formats.Texts.points;
import static hep.binfit.formats.Texts.read;
import static hep.binfit.formats.Texts.valuesAndErrors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** HEPData's files. Expected values follow directly from the made-up files in the tests. */
class HepDataTest {
  private static final String YAML =
      """
      independent_variables:
      - header: {name: PT, units: GEV}
        values:
        - {low: 0, high: 2}
        - {value: 2 - 6}
        - {low: 6, high: 7}
      dependent_variables:
      - header: {name: SIG}
        values:
        - value: 40
          errors: &both
          - {symerror: 10%, label: stat}
          - {asymerror: {plus: 3, minus: ''}, label: sys}
        - {value: '40', errors: *both}
        - value: '-'
      """;
  private static final String CSV =
      """
      #: name: Table 1
      #: description: two
      lines, of prose
      #: keyword cmenergies: 7000.0
      PT,PT LOW,PT HIGH,SIG,stat +,stat -,"sys,a +","sys,a -"
      1,0,2,40,10%,-10%,3,
      4,2,6,40,4,-4,3,-0.0
      6.5,6,7,-,0,0,0,0

      #: SQRT(S),,,7000
      PT,PT LOW,PT HIGH,Data
      1,0,2,5
      4,2,6,0
      """;

  @Test
  void yamlAndCsvGiveTheSameDensity() {
    for (Points points : List.of(points(YAML), (Points) read(CSV, "SIG").data())) {
      assertThat(points.binning()).contains(Binning.of(Axis.of(0, 2, 6, 7)));
      assertThat(valuesAndErrors(points)).containsExactly(40, 4, 5, 40, 4, 5, Double.NaN, 0, 0);
    }
  }

  @Test
  void aSpreadsheetMayHaveSavedTheCsv() {
    String head = "#: name: Table 1;;\n";
    for (String table :
        List.of(
            "sep=;\nPT;PT LOW;PT HIGH;SIG;stat +;stat -\n1;0;2;40,5;2,5%;\u22121,5\n",
            "A title\nstat -,stat +,SIG,PT HIGH,PT LOW,PT\n-1.5,2.5%,40.5,2,0,1\n",
            "PT,PT LOW,PT HIGH,SIG,stat +,stat -,note\nGeV,GeV,GeV,,,\n1,0,2,40.5,2.5%,-1.5,ok\n")) {
      Points points = points(head + table);
      assertThat(points.binning()).contains(Binning.of(Axis.of(0, 2)));
      assertThat(valuesAndErrors(points))
          .containsExactly(new double[] {40.5, 1.5, 1.0125}, within(1e-15));
    }
    assertRefused(head + "PT,SIG,stat +\n1,2,3\n", "'stat' needs two columns");
    assertRefused(head + "PT,PT LOW,PT HIGH,SIG\n#REF!,0,2,#REF!\n3,2,4,1\n5,4,6,1\n", "'#REF!'");
  }

  @Test
  void aTableThatEndsInAPercentageIsNotPartOfTheDescription() {
    Points points =
        points(
            """
            #: name: Table 1
            #: description: A made-up spectrum
            PT,PT LOW,PT HIGH,SIG,stat +,stat -,"sys,lumi +","sys,lumi -"
            5,0,10,200,3,-3,2%,-2%
            """);
    assertThat(valuesAndErrors(points)).containsExactly(200, 5, 5);
  }

  @Test
  void valuesBecomeCountsOnlyWhenTheUserSaysSo() {
    assertThat(read(CSV, "Data").warnings()).singleElement().asString().contains("--as counts");
    Reading counts = read(CSV, "Data", ReadOptions.NONE.withMeaning(Meaning.COUNTS));
    assertThat(((Histogram) counts.data()).contents()).containsExactly(5, 0);
    assertThat(counts.warnings()).isEmpty();
    assertThat(((Histogram) read(YAML, Meaning.WEIGHTED).data()).gaps()).containsExactly(2);
  }

  @Test
  void aTotalErrorIsNotAddedToItsParts() {
    assertThat(points(YAML.replace("label: stat", "label: Total")).errorAbove(0)).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stat=3;sys=4;stat $\\oplus$ syst=5                    | 5  |
          stat=3;stat+syst=5                                    | 5  |
          stat=3;sys=4;lumi=12;total (stat. and syst.)=5        | 13 |
          stat=3;JES=4;JER=12;total (stat+sys)=13               | 13 |
          stat=12;sys,a=3;sys,b=4;sys,total=5                   | 13 |
          stat=12;JES=3;JER=4;Total systematic uncertainty=5    | 13 |
          stat=3;total syst=4;lumi=12                           | 13 |
          stat=3;sys,stat=4                                     | 5  |
          stat=3;sys,EG_SCALE_WTOTS1=4                          | 5  |
          stat=3;sys,lumi=4;total sys=12                        | 13 | assumed-errors
          """)
  void aSumOfErrorsReplacesItsParts(String sources, double expected, String code) {
    String errors = sources.replaceAll("([^;]+)=(\\d+);?", "{label: '$1', symerror: $2},");
    Reading reading = read(table("{value: 1}", "{value: 50, errors: [" + errors + "]}"));
    assertThat(((Points) reading.data()).errorAbove(0)).isEqualTo(expected);
    assertThat(codes(reading)).isEqualTo(code == null ? List.of() : List.of(code));
  }

  @ParameterizedTest
  @CsvSource({"'< 2', open-bins", "5+, open-bins", "'$>$ 4', open-bins", "Total, skipped-line"})
  void oneRowWithoutAPositionDoesNotMoveTheOthers(String label, String code) {
    Reading reading = read(table("{value: '" + label + "'}, {value: 2}, {value: 4}", measured(3)));
    Points points = (Points) reading.data();
    assertThat(points.size()).isEqualTo(2);
    assertThat(new double[] {points.coordinate(0, 0), points.coordinate(1, 0)})
        .containsExactly(2, 4);
    assertThat(codes(reading)).containsExactly(code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"overall normalisation", "sys,overall scale", "total luminosity"})
  void anErrorThatAllValuesShareIsNoSumEvenIfItEqualsOne(String label) {
    String errors =
        "{label: stat, symerror: 3}, {label: sys, symerror: 4}, {label: '"
            + label
            + "', symerror: 5}";
    Reading reading = read(table("{value: 1}", "{value: 50, errors: [" + errors + "]}"));
    assertThat(((Points) reading.data()).errorAbove(0)).isEqualTo(Math.sqrt(9 + 16 + 25));
    assertThat(codes(reading)).isEmpty();
  }

  @Test
  void labelsThatLookLikePositionsAreDoubted() {
    assertThat(codes(read(table("{value: '>= 2'}, {value: '>= 4'}", measured(2)))))
        .containsExactly("assumed-edges");
    assertThat(codes(read(table("{value: SR1}, {value: SR2}", measured(2))))).isEmpty();
  }

  @Test
  void aLabelBesideAnotherVariableIsOneBin() {
    String rows = "a,0.5,0,1,1,1,-1\na,2,1,3,2,1,-1\nb,0.5,0,1,3,1,-1\nb,2,1,3,4,1,-1\n";
    assertThat(points("#: name: T\nC,X,X LOW,X HIGH,Y,e +,e -\n" + rows).binning())
        .contains(
            Binning.of(Axis.of(0.5, 1.5, 2.5).withLabels(List.of("a", "b")), Axis.of(0, 1, 3)));
  }

  @Test
  void binsMayDescendAndLeaveGaps() {
    Reading reading = read(table("{low: 5, high: 6}, {low: 0, high: 2}", measured(2)));
    assertThat(((Points) reading.data()).binning()).contains(Binning.of(Axis.of(0, 2, 5, 6)));
    assertThat(valuesAndErrors((Points) reading.data()))
        .containsExactly(2, 1, 1, Double.NaN, 0, 0, 1, 1, 1);
    assertThat(codes(reading)).containsExactly("reordered-points");
  }

  /** The format's manual lets any text without errors stand for a missing value. */
  @Test
  void aValueThatIsTextWasNotMeasured() {
    Reading reading =
        read(table("{value: 1}, {value: 2}", measured(1) + "{value: n/a, errors: []}"));
    assertThat(valuesAndErrors((Points) reading.data())).containsExactly(1, 1, 1, Double.NaN, 0, 0);
    assertThat(codes(reading)).containsExactly("skipped-line");
    assertRefused(table("{value: 1}", "{value: l2, errors: [{symerror: 1}]}"), "'l2'");
  }

  @Test
  void tablesNeedNoQualifiersBetweenThem() {
    String labelled = "#: name: T\n,A,e +,e -\nee,1,1,-1\nmm,-,0,0\n\n,B,e +,e -\nee,3,1,-1\n";
    assertThat(valuesAndErrors((Points) read(labelled, "B").data())).containsExactly(3, 1, 1);
    String inclusive = "#: name: T\nA,e +,e -\n1,1,-1\n\nB,e +,e -\n3,2,-2\n";
    assertThat(valuesAndErrors((Points) read(inclusive, "B").data())).containsExactly(3, 2, 2);
    assertRefused("#: name: T\nX,A,e +,e -,B,e +,e -\n1,2,1,-1,3,1,-1\n", "a table of its own");
  }

  /** Returns a table that is one flow mapping, which starts as JSON does. */
  private static String table(String positions, String values) {
    return "{independent_variables: [{header: {name: x}, values: [%s]}],".formatted(positions)
        + " dependent_variables: [{header: {name: y}, values: [%s]}]}".formatted(values);
  }

  /** Returns the values 1, 2, 3 and so on, each with the error 1. */
  private static String measured(int rows) {
    return IntStream.rangeClosed(1, rows)
        .mapToObj("{value: %d, errors: [{symerror: 1}]},"::formatted)
        .collect(Collectors.joining());
  }

  @Test
  void faultsAreNamed() {
    assertRefused(YAML.replace("  errors: &", "  erors: &"), "did you mean 'errors'?");
    assertRefused(
        YAML.replace("  - {low: 6, high: 7}\n", ""), "it has 3 values, but 'PT [GEV]' has 2");
    assertRefused(
        YAML.replace("  - value: 40", "\t- value: 40"), "the YAML is malformed at line 10");
    assertRefused("dependent_variables: " + "[".repeat(500), "the YAML is malformed");
  }
}
