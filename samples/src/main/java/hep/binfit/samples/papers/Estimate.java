package hep.binfit.samples.papers;

import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.toys.Moments;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** A figure, with its Monte-Carlo error and the number of toys behind it. */
final class Estimate {
  private static final int MOST_DECIMALS = 6;

  final double value;
  final double error;
  final long toys;

  private Estimate(double value, double error, long toys) {
    this.value = value;
    this.error = error;
    this.toys = toys;
  }

  /** Returns a figure that has no Monte-Carlo error, such as one that a paper prints. */
  static Estimate exact(double value) {
    return new Estimate(value, 0, 0);
  }

  static Estimate mean(Moments values) {
    return new Estimate(values.mean(), values.errorOfMean(), values.count());
  }

  /** Returns a share of the toys. Where none or all count, the error is that of one toy. */
  static Estimate rate(double count, long toys) {
    double rate = count / toys;
    return new Estimate(rate, Math.max(Math.sqrt(rate * (1 - rate) / toys), 1.0 / toys), toys);
  }

  /** Returns a function of this figure, with the error carried through it. */
  Estimate map(DoubleUnaryOperator function) {
    double mapped = function.applyAsDouble(value);
    return new Estimate(mapped, Math.abs(function.applyAsDouble(value + error) - mapped), toys);
  }

  /** Returns the figure with two digits of its error in brackets: 0.0512(22). */
  @Override
  public String toString() {
    if (!(error > 0) || !Double.isFinite(error)) {
      return Numbers.text(value, 10);
    }
    int decimals = Math.max(0, Math.min(MOST_DECIMALS, 1 - (int) Math.floor(Math.log10(error))));
    double scale = Math.pow(10, decimals);
    return String.format(
        Locale.ROOT,
        "%." + decimals + "f(%d)",
        Math.round(value * scale) / scale,
        Math.round(error * scale));
  }
}
