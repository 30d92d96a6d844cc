package hep.binfit.formats;

import static hep.binfit.formats.ReadOptions.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.formats.internal.root.Codec;
import hep.binfit.formats.internal.root.MadeFiles;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Sample;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Cuts, definitions and weights, on numbers that can be followed by hand. In the tree, entry i of
 * 70 has x = i/2 and n = i%3 elements 10i, 10i + 1 in the arrays "counted" and "vector".
 */
class SelectionTest {
  private static final String TABLE = "a,b,my c,pi\n1,10,5,0\n2,20,6,0\n3,,7,0\n4,40,8,0\n";

  @Test
  void cutsAddUpAndDefinitionsBuildOnEachOther() {
    ReadOptions options =
        NONE.withDefinition("e", "d+1")
            .withDefinition("d", "2*a")
            .withCut("e > 3")
            .withCut("`my c` != 7")
            .withWeight("b/d/10");
    Reading reading = Texts.read(TABLE, "table/e", options);
    Sample sample = (Sample) reading.data();
    assertThat(sample.coordinates(0)).containsExactly(5, 9);
    assertThat(sample.weight(1)).isEqualTo(0.5);
    assertThat(reading.cutCounts().orElseThrow()).hasToString("2 of 4 events passed");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void anEmptyCellPassesNoComparisonAndIsNoWeight() {
    assertThat(values(Texts.read(TABLE, "a", NONE.withCut("b > 0")))).containsExactly(1, 2, 4);
    assertThat(values(Texts.read(TABLE, "a", NONE.withCut("b")))).containsExactly(1, 2, 4);
    assertThatThrownBy(() -> Texts.read(TABLE, "a", NONE.withWeight("2*b")))
        .hasMessageContaining("in entry 2, the weight 2*b is NaN");
    assertThat(values(Texts.read(TABLE, "a", NONE.withWeight("b").withCut("a != 3")))).hasSize(3);
  }

  @Test
  void aColumnOfTheVeryNameWinsOverAnExpression() {
    assertThat(values(Texts.read("a,b,a-b\n5,3,100\n", "a-b"))).containsExactly(100);
    assertThat(values(Texts.read("a,b,a-b\n5,3,100\n", "a-b+0"))).containsExactly(2);
  }

  @Test
  void anUnusedDefinitionIsReported() {
    Reading reading = Texts.read(TABLE, "a", NONE.withDefinition("d", "2*a"));
    assertThat(Texts.codes(reading)).containsExactly("option-ignored");
    assertThat(reading.cutCounts()).isEmpty();
  }

  @Test
  void arraysGoElementByElementWithSingleNumbersRepeated() {
    Reading reading = tree("vector-20*x", NONE.withCut("x < 3 && counted != 40"));
    assertThat(values(reading)).containsExactly(0, 0, 1, 0, 1);
    assertThat(reading.cutCounts().orElseThrow())
        .hasToString("3 of 70 events passed, with 5 elements");
  }

  @Test
  void anEventWithoutAPickedElementIsLeftOutWithAWarningUnlessACutDoesThat() {
    Reading bare = tree("vector[1]", NONE.withCut("x < 3"));
    assertThat(values(bare)).containsExactly(21, 51);
    assertThat(bare.warnings()).singleElement().asString().contains("vector[1]", "4 events");
    Reading guarded =
        tree("twice[1]", NONE.withDefinition("twice", "2*vector+x").withCut("x < 3 && n > 1"));
    assertThat(values(guarded)).containsExactly(43, 104.5);
    assertThat(guarded.warnings()).isEmpty();
  }

  /** Of the entries 0 to 5, four have no second element. Each has two rows of "fixed". */
  @Test
  void anEventWithoutAPickedElementIsCountedOnce() {
    Reading reading = tree("fixed+vector[1]", NONE.withCut("x < 3"));
    assertThat(values(reading)).containsExactly(23, 19, 56, 46);
    assertThat(reading.warnings()).singleElement().asString().contains("4 events");
  }

  @Test
  void anExpressionThatLooksLikeAPatternStandsForItself() {
    try (DataFile file = DataFile.open("file", MadeFiles.everything(Codec.ZL, false))) {
      assertThat(file.paths("events/v*")).containsExactly("events/vector");
      assertThat(file.paths("events/vector[0]")).containsExactly("events/vector[0]");
      assertThat(file.paths("events/x*w")).containsExactly("events/x*w");
      assertThatThrownBy(() -> file.paths("events/q*"))
          .hasMessageContaining("no object or column matches");
    }
  }

  @Test
  void progressRisesToOne() {
    List<Double> shares = new ArrayList<>();
    tree("x", NONE.withProgress(shares::add));
    assertThat(shares).isSorted().hasSizeGreaterThan(1).endsWith(1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      x      ; countd > 1  ; d=x    ; unknown column 'countd'
      x      ; countd > 1  ; d=x    ; did you mean 'counted'?
      vector ; fixed > 0   ; d=x    ; in entry 0, 'vector' has 0 values but 'fixed' has 2
      x      ; x[0] > 1    ; d=x    ; 'x' is one number, not an array
      x      ; d[0] > 1    ; d=2*x  ; 'd' is one number, not an array
      x      ; x = 1       ; d=x    ; write '==' to compare
      x      ; name == 1   ; d=x    ; the column 'name' has the type
      d      ; x > 1       ; d=d+1  ; --define d depends on itself
      d      ; x > 1       ; d=d[0] ; --define d depends on itself
      x      ; x > 1       ; w=2*x  ; there is a column of this name already
      x      ; x > 1       ; 2d=x   ; a name has letters
      1+1    ; 2 > 1       ; d=x    ; names no column
      """)
  void refusalsNameTheCause(String path, String cut, String definition, String message) {
    String[] sides = definition.split("=", 2);
    assertThatThrownBy(() -> tree(path, NONE.withCut(cut).withDefinition(sides[0], sides[1])))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void cutsAreRefusedWhereTheyCouldMislead() {
    ReadOptions cut = NONE.withCut("a > 1");
    assertThatThrownBy(() -> Texts.read("low,high,content\n0,1,5\n", "", cut))
        .hasMessageContaining("only a branch or a column takes --cut");
    assertThatThrownBy(() -> Texts.read(TABLE, "a", cut.withMeaning(Meaning.COUNTS)))
        .hasMessageContaining("the rows are bins");
    assertThatThrownBy(() -> Texts.read(TABLE, "a", NONE.withCut("pi < 1")))
        .hasMessageContaining("the column or the constant");
  }

  private static Reading tree(String columns, ReadOptions options) {
    try (DataFile file = DataFile.open("file", MadeFiles.everything(Codec.ZL, false))) {
      return file.read("events/" + columns, options);
    }
  }

  private static double[] values(Reading reading) {
    return ((Sample) reading.data()).coordinates(0);
  }
}
