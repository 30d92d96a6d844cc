package hep.binfit.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/** A measured time, amount of memory or count. Less is better. */
record Figure(double value, String unit) {
  static Figure seconds(double seconds) {
    return new Figure(seconds, "s");
  }

  /** Returns a number with three significant digits. */
  static String text(double number) {
    return BigDecimal.valueOf(number).round(new MathContext(3)).toPlainString();
  }

  @Override
  public String toString() {
    if (!unit.equals("s") || value >= 1) {
      return text(value) + " " + unit;
    }
    return value >= 1e-3 ? text(1e3 * value) + " ms" : text(1e6 * value) + " us";
  }
}
