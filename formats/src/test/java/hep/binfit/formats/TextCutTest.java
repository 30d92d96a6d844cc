package hep.binfit.formats;

import static hep.binfit.formats.ReadOptions.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Sample;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Columns compared with texts. The counts and sums in strings.root are those of TTree::Draw and
 * RDataFrame, as strings.py prints them. The table can be followed by hand.
 */
class TextCutTest {
  private static final String STRINGS = "src/test/resources/root/strings.root:";
  private static final String TABLE =
      """
      m,kind,my tag,pi
      1,mu,a,0
      # a remark
      2,e,"b,(c",0
      3,,it's,0
      4,pi,a,0
      5,mu,x=='y',0
      Total,15
      """;

  @ParameterizedTest
  @CsvSource({
    "tree, c",
    "tree, list.s",
    "tree, s",
    "tree, t",
    "tree, label",
    "tree, name",
    "ntuple, s"
  })
  void everyKindOfStringSelectsAsInRoot(String tree, String column) {
    assertSelects(tree + "/i", column + "==\"mu\"", 29, 1414);
    assertSelects(tree + "/i", column + "!='mu'", 100 - 29, 4950 - 1414);
    assertSelects(tree + "/i", column + "==''", 15, 750);
    assertSelects(tree + "/i", column + "=='e+ e-'", 14, 665);
    assertSelects(tree + "/i", column + "=='" + "x".repeat(300) + "'", 14, 693);
    assertSelects(tree + "/i", column + "=='μ'", 14, 707);
  }

  @Test
  void aTextGoesWithEveryElementOfAnArray() {
    assertSelects("tree/v", "c!=\"mu\" && v>50", 33, 2488);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
      kind=="mu"                       ; 1 5
      'mu' != kind                     ; 2 3 4
      kind==""                         ; 3
      kind=="pi"                       ; 4
      kind=="mu"&&m>1||kind=='e'       ; 2 5
      !(kind == "mu") && m != 3        ; 2 4
      kind=="mu" ? m>1 : `my tag`=="a" ; 4 5
      `my tag`=="b,(c"                 ; 2
      `my tag`=="it's"                 ; 3
      `my tag`=="x=='y'"               ; 5
      """)
  void comparisonsJoinOtherConditions(String cut, String kept) {
    Reading reading = Texts.read(TABLE, "m", NONE.withCut(cut));
    assertThat(values(reading))
        .containsExactly(Arrays.stream(kept.split(" ")).mapToDouble(Double::parseDouble).toArray());
    assertThat(Texts.codes(reading)).containsExactly("skipped-line");
  }

  @Test
  void comparisonsServeInDefinitionsWeightsAndThePath() {
    ReadOptions options =
        NONE.withDefinition("muon", "kind=='mu'").withWeight("1 + muon + 2*(kind=='e')");
    Sample sample = (Sample) Texts.read(TABLE, "`my tag`=='b,(c',m", options).data();
    assertThat(sample.coordinates(0)).containsExactly(0, 1, 0, 0, 0);
    assertThat(IntStream.range(0, 5).mapToDouble(sample::weight))
        .containsExactly(2.0, 3.0, 1.0, 1.0, 2.0);
  }

  @Test
  void aTextThatNoEventHasIsAnsweredWithThoseThatOccur() {
    Reading reading = Texts.read(TABLE, "m", NONE.withCut("kind!='MU' && kind!='e'"));
    assertThat(values(reading)).containsExactly(1, 3, 4, 5);
    assertThat(Texts.codes(reading)).containsExactly("skipped-line", "unused-setting");
    assertThat(reading.warnings().get(1).message())
        .contains("no event has 'MU' in the column 'kind', which holds '', 'e', 'mu', 'pi';");
  }

  @Test
  void ofManyTextsOnlySomeAreKeptAndALateOneIsStillFound() {
    String table =
        IntStream.range(0, 2000)
            .mapToObj(i -> i + ",run" + i)
            .collect(Collectors.joining("\n", "m,kind\n", "\n"));
    Reading reading = Texts.read(table, "m", NONE.withCut("kind=='run1999' || kind=='run'"));
    assertThat(values(reading)).containsExactly(1999);
    assertThat(reading.warnings()).hasSize(1);
    assertThat(reading.warnings().get(0).message())
        .contains("no event has 'run' ", "'run19'", "and more")
        .doesNotContain("run20");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s<'mu'",
        "!s=='mu'",
        "1+s=='mu'",
        "s=='mu'*2",
        "s=='mu",
        "'a'=='a'",
        "s='mu'",
        "many[0]=='mu'"
      })
  void aTextAnywhereElseIsRefused(String cut) {
    assertRefused("tree/i", cut, "a text is only compared with a column");
  }

  @Test
  void otherColumnsAreRefused() {
    assertRefused("tree/i", "i=='1'", "'i' is no column of texts");
    assertRefused("tree/i", "s==mu", "as in --cut 's==\"TEXT\"'");
    assertRefused("tree/i", "lable=='mu'", "did you mean 'label'");
    assertRefused("tree/i", "many=='mu'", "that takes one string for each event");
    assertRefused("ntuple/i", "many=='mu'", "that takes one string for each event");
  }

  private static void assertSelects(String path, String cut, int count, double sum) {
    Reading reading = DataLocation.parse(STRINGS + path).read(NONE.withCut(cut));
    assertThat(values(reading)).hasSize(count);
    assertThat(Arrays.stream(values(reading)).sum()).isEqualTo(sum);
    assertThat(reading.warnings()).isEmpty();
  }

  private static void assertRefused(String path, String cut, String message) {
    assertThatThrownBy(() -> DataLocation.parse(STRINGS + path).read(NONE.withCut(cut)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static double[] values(Reading reading) {
    return ((Sample) reading.data()).coordinates(0);
  }
}
