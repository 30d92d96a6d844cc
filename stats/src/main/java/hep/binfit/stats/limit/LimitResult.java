package hep.binfit.stats.limit;

import hep.binfit.stats.Tails;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.TextTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An upper limit with its expected band, or the test of one value, and the p-value of a discovery.
 * A limit whose fits failed, or that the data do not bound, is NaN, and a warning says why.
 * Immutable.
 */
public final class LimitResult {
  /** What all methods find in the same way. */
  static final class Basis {
    final String parameter;
    final double level;
    final double best;
    final double q0;

    Basis(String parameter, double level, double best, double q0) {
      this.parameter = parameter;
      this.level = level;
      this.best = best;
      this.q0 = q0;
    }
  }

  private final Basis basis;
  private final LimitMethod method;
  private final double localPValue;

  /** The lower and the upper limit, and then the expected ones. */
  private final double[] limits;

  private final double error;
  private final @Nullable Cls tested;
  private final List<Warning> warnings;

  LimitResult(
      Basis basis,
      LimitMethod method,
      double localPValue,
      double[] limits,
      @Nullable Cls tested,
      List<Warning> warnings) {
    this(basis, method, localPValue, limits, 0, tested, warnings);
  }

  private LimitResult(
      Basis basis,
      LimitMethod method,
      double localPValue,
      double[] limits,
      double error,
      @Nullable Cls tested,
      List<Warning> warnings) {
    this.error = error;
    this.basis = basis;
    this.method = method;
    this.localPValue = localPValue;
    this.limits = limits;
    this.tested = tested;
    this.warnings = Collections.unmodifiableList(warnings);
  }

  /** Returns the limits of a result that has none. */
  static double[] none() {
    return Vectors.filled(2 + Cls.BAND.length, Double.NaN);
  }

  LimitResult withError(double ofToys) {
    return new LimitResult(basis, method, localPValue, limits, ofToys, tested, warnings);
  }

  /** Returns the name of the parameter of interest. */
  public String parameter() {
    return basis.parameter;
  }

  /** Returns the confidence level. */
  public double level() {
    return basis.level;
  }

  /** Returns where the probabilities come from. */
  public LimitMethod method() {
    return method;
  }

  /** Tells whether there is a limit, or a CLs of the tested value. */
  public boolean isValid() {
    return Double.isFinite(tested == null ? upperLimit() : tested.cls());
  }

  /** Returns the best value that is not negative. */
  public double best() {
    return basis.best;
  }

  /** Returns the upper limit. */
  public double upperLimit() {
    return limits[1];
  }

  /**
   * Returns the Monte-Carlo error of an upper limit from toys, NaN if they are too few to tell, and
   * 0 without toys.
   */
  public double upperLimitError() {
    return error;
  }

  /** Returns the lower end of a Feldman-Cousins interval; NaN for CLs. */
  public double lowerLimit() {
    return limits[0];
  }

  /** Returns the five limits that are expected without a signal, from -2 to +2 sigma. */
  public double[] expectedLimits() {
    return Arrays.copyOfRange(limits, 2, limits.length);
  }

  /** Returns the test of one value, if that was asked for in place of the limits. */
  public Optional<Cls> tested() {
    return Optional.ofNullable(tested);
  }

  /** Returns the rise of the statistic, on the scale of -2 ln L, from the best value to 0. */
  public double q0() {
    return basis.q0;
  }

  /**
   * Returns the probability of so large a q0 without a signal. It has no look-elsewhere effect in
   * it.
   */
  public double localPValue() {
    return localPValue;
  }

  /** Returns that in one-sided standard deviations, and never less than 0. */
  public double localSigma() {
    return method == LimitMethod.ASYMPTOTIC
        ? Math.sqrt(q0())
        : Double.isNaN(localPValue) ? Double.NaN : Math.max(0, Tails.significance(localPValue));
  }

  /** Returns the reasons to doubt the result. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** Returns the result as a table. */
  @Override
  public String toString() {
    boolean interval = method == LimitMethod.FELDMAN_COUSINS;
    StringBuilder text = new StringBuilder(heading()).append(": ");
    if (tested != null) {
      text.append(
          !isValid()
              ? "NO RESULT"
              : parameter()
                  + " = "
                  + Numbers.text(tested.value(), 6)
                  + " is "
                  + (tested.cls() < 1 - level() ? "" : "not ")
                  + "excluded");
    } else {
      text.append(
          !isValid()
              ? "NO LIMIT"
              : (interval ? number(lowerLimit()) + " <= " : "")
                  + parameter()
                  + (interval ? " <= " : " < ")
                  + number(upperLimit())
                  + (error > 0 ? " (Monte-Carlo error " + Numbers.text(error, 2) + ")" : ""));
    }
    text.append("\n\n");
    if (!interval) {
      TextTable table =
          new TextTable("lrrrrrr")
              .row("", "observed", "-2 sigma", "-1 sigma", "expected", "+1 sigma", "+2 sigma");
      text.append(
              table.row(
                  tested == null
                      ? row("limit", upperLimit(), expectedLimits())
                      : row("CLs", tested.cls(), tested.expected())))
          .append('\n');
    }
    text.append(
        tested == null
            ? ""
            : "CLs+b " + number(tested.clsb()) + ", CLb " + number(tested.clb()) + "\n");
    text.append("best value ")
        .append(number(best()))
        .append("; q0 ")
        .append(number(q0()))
        .append(", local p-value ")
        .append(Numbers.pValue(localPValue, 3));
    text.append(Double.isNaN(localPValue) ? "" : " (" + Numbers.text(localSigma(), 3) + " sigma)");
    warnings.forEach(warning -> text.append('\n').append(warning));
    return text.toString();
  }

  String heading() {
    String how =
        method == LimitMethod.FELDMAN_COUSINS
            ? "Feldman-Cousins interval"
            : method == LimitMethod.TOYS
                ? "CLs from toys"
                : method == LimitMethod.CLS ? "exact CLs" : "asymptotic CLs";
    return how + " at " + Numbers.text(100 * level(), 6) + "%";
  }

  static String[] row(String name, double observed, double[] expected) {
    return Stream.concat(
            Stream.of(name, number(observed)),
            Arrays.stream(expected).mapToObj(LimitResult::number))
        .toArray(String[]::new);
  }

  static String number(double value) {
    return Double.isNaN(value) ? "-" : Numbers.text(value, 4);
  }
}
