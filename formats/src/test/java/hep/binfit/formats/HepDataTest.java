package hep.binfit.formats;

import static hep.binfit.formats.Texts.assertRefused;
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
import org.junit.jupiter.api.Test;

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
