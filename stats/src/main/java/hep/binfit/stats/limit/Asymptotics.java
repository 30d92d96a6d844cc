package hep.binfit.stats.limit;

import hep.binfit.stats.Tails;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.infer.Crossing;
import hep.binfit.stats.internal.infer.LikelihoodRatio;
import hep.binfit.stats.internal.likelihood.Fluctuation;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * CLs from the asymptotic distributions of q-tilde (Cowan, Cranmer, Gross and Vitells, 2011). It
 * serves one thread.
 */
final class Asymptotics {
  // Below these the limit is too tight by more than about 7%.
  private static final double FEWEST_BACKGROUND = 10;
  private static final double FEWEST_SIGNAL = 3;

  /** Fits at so many times the expected limit may fail from rounding alone. */
  private static final double WILD = 1e3;

  /** A root that misses by more than this is a jump, such as to a failed fit. */
  private static final double NEAR = 1e-3;

  private final Signal signal;
  private final double size;

  /** The Asimov data hold the expectations of the fit without a signal. */
  private final LikelihoodRatio asimov;

  /** Whether a fit has failed since this was last cleared. */
  private boolean failed;

  Asymptotics(Signal signal) {
    this.signal = signal;
    size = 1 - signal.asked.level;
    asimov = signal.about(signal.observed.pointAt(0), Fluctuation.NONE);
  }

  LimitResult result() {
    List<Warning> warnings = new ArrayList<>(signal.warnings);
    double value = signal.asked.tested;
    boolean hasNull = !Double.isNaN(signal.observed.q0());
    Cls tested = Double.isNaN(value) ? null : at(hasNull ? value : Double.NaN);
    double[] limits = tested == null && hasNull ? limits(warnings) : LimitResult.none();
    if (!hasNull || (tested != null && Double.isNaN(tested.cls()))) {
      warnings.add(0, failure());
    }
    double[] events = signal.events(tested == null ? limits[1] : value);
    if (events[1] < FEWEST_BACKGROUND || (tested == null && events[0] < FEWEST_SIGNAL)) {
      warnings.add(
          Doubt.LOW_COUNTS.because(
              "the signal of "
                  + Numbers.text(events[0], 3)
                  + " events lies on about "
                  + Numbers.text(events[1], 2)
                  + " of background, so the asymptotic formulas exclude too much"));
    }
    LimitResult.Basis basis = signal.basis();
    return new LimitResult(
        basis, LimitMethod.ASYMPTOTIC, Tails.normal(Math.sqrt(basis.q0)), limits, tested, warnings);
  }

  /** Returns no lower limit, the upper one and the expected ones. */
  double[] limits(List<Warning> warnings) {
    double[] limits = LimitResult.none();
    double error = asimov.expectedError();
    error = error > 0 && Double.isFinite(error) ? error : 1;
    boolean anyFailed = false;
    for (int line = 0; line < Cls.BAND.length; line++) {
      double wanted = Cls.BAND[line] + Tails.significance(size * Tails.normal(-Cls.BAND[line]));
      limits[2 + line] = solve(mu -> Math.sqrt(asimov.q(mu)) / wanted, wanted * error);
      error = Double.isNaN(limits[2 + line]) ? error : limits[2 + line] / wanted;
      anyFailed |= failed;
    }
    // Half of CLs in standard deviations grows about in proportion to mu.
    double wanted = Tails.significance(size / 2);
    double usual = Double.isNaN(limits[4]) ? wanted * error : limits[4];
    limits[1] =
        solve(
            mu -> Tails.significanceOfLog(logs(mu)[2] - Math.log(2)) / wanted,
            signal.observed.best() + usual);
    if (anyFailed || failed) {
      warnings.add(0, failure());
    } else if (Arrays.stream(limits).skip(1).anyMatch(Double::isNaN)) {
      warnings.add(
          0,
          Doubt.UNBOUNDED.because(
              "no value of "
                  + signal.asked.parameter
                  + " is "
                  + (Double.isNaN(limits[1])
                      ? "excluded"
                      : "expected to be excluded on some lines of the band")
                  + ", however large"));
    }
    return limits;
  }

  private Cls at(double mu) {
    double[] logs = Double.isNaN(mu) ? Vectors.filled(3, mu) : logs(mu);
    double a = Double.isNaN(mu) ? mu : Math.sqrt(asimov.q(mu));
    return new Cls(
        signal.asked.tested,
        Math.exp(logs[0]),
        Math.exp(logs[1]),
        Math.exp(logs[2]),
        Arrays.stream(Cls.BAND)
            .mapToDouble(line -> Math.exp(Tails.logNormal(a - line) - Tails.logNormal(-line)))
            .toArray());
  }

  /** Returns the logarithms of CLs+b, CLb and CLs. */
  private double[] logs(double mu) {
    double q = signal.observed.q(mu);
    double expected = asimov.q(mu);
    if (Double.isInfinite(q) || Double.isInfinite(expected)) {
      return new double[] {Double.NEGATIVE_INFINITY, Double.NaN, Double.NEGATIVE_INFINITY};
    }
    double a = Math.sqrt(expected);
    double t = q <= expected || a == 0 ? Math.sqrt(q) - a : (q - expected) / (2 * a);
    return new double[] {
      Tails.logNormal(t + a), Tails.logNormal(t), Tails.logNormal(t + a) - Tails.logNormal(t)
    };
  }

  /** Returns where a function of mu reaches 1, or NaN. */
  private double solve(DoubleUnaryOperator function, double guess) {
    failed = false;
    double root =
        guess
            * Crossing.of(
                t -> {
                  double value = function.applyAsDouble(t * guess);
                  failed |= Double.isNaN(value) && t < WILD;
                  return value;
                },
                Double.POSITIVE_INFINITY);
    boolean found =
        Double.isFinite(root) && root > 0 && Math.abs(function.applyAsDouble(root) - 1) < NEAR;
    failed &= !found;
    return found ? root : Double.NaN;
  }

  private static Warning failure() {
    return Doubt.NOT_CONVERGED.because("a fit that the limit rests on did not converge");
  }
}
