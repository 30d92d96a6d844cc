package hep.binfit.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are those of {@link Double#parseDouble}. */
class DecimalsTest {
  @Test
  void everyNumberIsTheOneThatJavaReads() {
    Decimals decimals = new Decimals();
    Random random = new Random(5);
    for (int i = 0; i < 20_000; i++) {
      String digits = Long.toString(random.nextLong() >> random.nextInt(63));
      String text =
          new BigDecimal(digits).movePointLeft(random.nextInt(20)).toPlainString()
              + (i % 2 == 0 ? "" : "E" + (random.nextInt(80) - 40));
      assertThat(decimals.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
      double value = Double.longBitsToDouble(random.nextLong());
      assertThat(Double.compare(decimals.parse(Decimals.text(value)), value)).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "-", ".", "1e", "1e+", "1.2.3", "1f", "0x10", "0x1p3", "-0X1p3", "1d", "1-2", "1e2.5",
        "1 2", "e5", "--1"
      })
  void whatIsNoNumberIsRefused(String text) {
    assertThatThrownBy(() -> new Decimals().require(text, "it"))
        .hasMessageEndingWith("not a number");
    Decimals afterADate = new Decimals();
    assertThat(afterADate.parse("2020-01-31")).isNaN();
    assertThat(afterADate.parse(text)).isNaN();
    assertThat(afterADate.parse("-.5E+1")).isEqualTo(-5);
  }
}
