package hep.binfit.stats.limit;

/** How likely data as little like a signal are, with that signal and without it. Immutable. */
public final class Cls {
  /** The expected band's lines, in standard deviations. */
  static final int[] BAND = {-2, -1, 0, 1, 2};

  private final double value;
  private final double withSignal;
  private final double withoutSignal;
  private final double ratio;
  private final double[] expected;

  Cls(double value, double withSignal, double withoutSignal, double ratio, double[] expected) {
    this.value = value;
    this.withSignal = withSignal;
    this.withoutSignal = withoutSignal;
    this.ratio = ratio;
    this.expected = expected;
  }

  /** Returns the value of the parameter that was tested. */
  public double value() {
    return value;
  }

  /** Returns CLs+b over CLb. The value is excluded if this is below 1 - level. */
  public double cls() {
    return ratio;
  }

  /** Returns CLs+b. */
  public double clsb() {
    return withSignal;
  }

  /** Returns CLb. */
  public double clb() {
    return withoutSignal;
  }

  /** Returns the CLs that is expected without a signal, from -2 to +2 sigma. */
  public double[] expected() {
    return expected.clone();
  }
}
