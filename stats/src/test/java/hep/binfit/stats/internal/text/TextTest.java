package hep.binfit.stats.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.stats.BadInputException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What messages and tables are made of: Numbers, Spelling, Limits and TextTable. */
class TextTest {
  private static final List<String> NAMES = List.of("mean", "sigma", "amplitude", "bakercousins");

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "100, 100",
    "0.30000000000000004, 0.3",
    "-1234.567891, -1234.5679",
    "0.0001, 0.0001",
    "0.000012, 1.2e-5",
    "1e9, 1000000000",
    "9.999999999e20, 1e21",
    "1700003001, 1700003001",
    "1.7976931348623157e308, 1.7976931e308",
    "NaN, NaN",
    "Infinity, inf",
    "-Infinity, -inf"
  })
  void writesNumbersBriefly(double value, String text) {
    assertThat(Numbers.text(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "91.18762, 0.00213, 91.1876 0.0021",
    "12345, 678, 12340 680",
    "1.234, 0.0996, 1.23 0.10",
    "-0.001, 2, 0.0 2.0",
    "1.234e-7, 5.6e-9, 1.234e-7 0.056e-7",
    "3e12, 2.5e11, 3.00e12 0.25e12",
    "1.23456789, 0, 1.23457 0",
    "1.5, NaN, 1.5 NaN",
    "NaN, 1, NaN 1",
    "1e8, 2.5e11, 0.0e11 2.5e11",
    "1, 250, 0 250"
  })
  void roundsAValueToItsError(double value, double error, String texts) {
    assertThat(String.join(" ", Numbers.roundedToErrors(value, error))).isEqualTo(texts);
  }

  @Test
  void roundsToTheSmallestError() {
    assertThat(Numbers.roundedToErrors(5.4321, -0.123, 2.345, Double.POSITIVE_INFINITY))
        .containsExactly("5.43", "-0.12", "2.34", "inf");
    assertThat(Numbers.counted(1, "bin") + ", " + Numbers.counted(0, "bin"))
        .isEqualTo("1 bin, 0 bins");
  }

  @ParameterizedTest
  @CsvSource({
    "maen, mean",
    "Sigma, sigma",
    "amp, amplitude",
    "Baker-Cousin, bakercousins",
    "tau,",
    "'',"
  })
  void suggestsOnlyCloseNames(String typed, String expected) {
    assertThat(Spelling.nearest(typed, NAMES).orElse(null)).isEqualTo(expected);
  }

  @Test
  void listsTheKnownNames() {
    assertThat(Spelling.unknown("parameter", "maen", NAMES.subList(0, 2)))
        .hasMessage("unknown parameter 'maen'; did you mean 'mean'? Known: mean, sigma");
    assertThat(Spelling.unknown("object", "h", List.of()))
        .hasMessage("unknown object 'h'. There are none.");
    List<String> many = IntStream.range(0, 99).mapToObj(i -> "h" + i).toList();
    assertThat(Spelling.unknown("object", "z".repeat(500), many)).hasMessageEndingWith("h29, ...");
  }

  @Test
  void aLimitAdmitsItsMaximumAndNamesItself() {
    for (Limits limit : Limits.values()) {
      assertThat((long) limit.check(limit.maximum())).isEqualTo(limit.maximum());
      for (long size : new long[] {limit.maximum() + 1, Long.MAX_VALUE}) {
        assertThatThrownBy(() -> limit.check(size))
            .isInstanceOf(BadInputException.class)
            .hasMessageStartingWith(size + " is past the limit of " + limit.maximum());
      }
    }
  }

  @Test
  void aTableAlignsWithoutTrailingSpacesOrEmptyColumns() {
    TextTable table =
        new TextTable("llrl").row("name", "", "value", "note").row("a", "", "1", "").row("longer");
    assertThat(table).hasToString("name    value  note\na           1\nlonger\n");
  }
}
