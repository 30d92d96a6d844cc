package hep.binfit.plugin.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The stretch of x that a plot is zoomed to, in numbers short enough to read and to type again. */
public final class ShownRange {
  /** Of a plot that is not zoomed: both ends are empty. */
  public static final ShownRange WHOLE = new ShownRange("", "");

  /** An end moves by less than a part in 1000 of the span, which is about a pixel. */
  private static final int DIGITS = 3;

  public final String from;
  public final String to;

  private ShownRange(String from, String to) {
    this.from = from;
    this.to = to;
  }

  /** Takes an axis's ends. An axis that has not been laid out yet has no span, and shows all. */
  public static ShownRange of(double lower, double upper) {
    double span = upper - lower;
    return span > 0 && Double.isFinite(span)
        ? new ShownRange(rounded(lower, span), rounded(upper, span))
        : WHOLE;
  }

  /** Returns words to add to a fit's summary; none if the plot is not zoomed. */
  public String remark() {
    return from.isEmpty() ? "" : ", x from " + from + " to " + to + " as zoomed";
  }

  /** An end near 0 keeps digits of its own, which a logarithmic axis needs. */
  private static String rounded(double end, double span) {
    double scale = end == 0 ? span : Math.min(span, Math.abs(end));
    int decimals = DIGITS - (int) Math.floor(Math.log10(scale));
    return BigDecimal.valueOf(end)
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
