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
  @ValueSource(strings = {"", "-", ".", "1e", "1e+", "1.2.3", "1f", "0x10", "1 2", "e5", "--1"})
  void whatIsNoNumberIsRefused(String text) {
    assertThatThrownBy(() -> new Decimals().require(text, "it"))
        .hasMessageEndingWith("not a number");
  }
}
