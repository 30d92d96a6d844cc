package hep.binfit.stats.limit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Tails;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.infer.Crossing;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A counting experiment: the limit on a signal's events, from sums over all outcomes. Immutable.
 *
 * <pre>{@code
 * double limit = Counting.of(3, 3.0).withBackgroundError(1.5).cls().upperLimit();
 * }</pre>
 */
public final class Counting {
  private static final String PARAMETER = "signal";
  private static final double MOST_EVENTS = 1e9;

  private final long observed;
  private final double background;
  private final double error;
  private final double level;

  private Counting(long observed, double background, double error, double level) {
    if (!(observed >= 0
        && observed <= MOST_EVENTS
        && background >= 0
        && background <= MOST_EVENTS)) {
      throw new BadInputException(
          observed
              + " events on a background of "
              + Numbers.text(background)
              + " are no counting experiment; give numbers from 0 to 1e9");
    }
    if (!(error >= 0 && Double.isFinite(error)) || (error > 0 && background == 0)) {
      throw new BadInputException(
          "a background of "
              + Numbers.text(background)
              + " cannot have the error "
              + Numbers.text(error)
              + "; give a positive background, and an error that is not negative");
    }
    this.observed = observed;
    this.background = background;
    this.error = error;
    this.level = level;
  }

  /** Takes the observed events and a known background, at 95%. */
  public static Counting of(long observed, double background) {
    return new Counting(observed, background, 0, UpperLimit.USUAL_LEVEL);
  }

  /**
   * Returns this experiment with a background that was measured by a count of (background /
   * error)^2.
   */
  public Counting withBackgroundError(double error) {
    return new Counting(observed, background, error, level);
  }

  /** Returns this experiment at another confidence level. */
  public Counting withLevel(double level) {
    return new Counting(observed, background, error, UpperLimit.checkedLevel(level));
  }

  /** Returns the CLs limit and its expected band. */
  public LimitResult cls() {
    Outcomes outcomes = outcomes();
    double[] limits = LimitResult.none();
    limits[1] = limit(outcomes::logCls);
    for (int line = 0; line < Cls.BAND.length; line++) {
      double share = Tails.normal(-Cls.BAND[line]);
      limits[2 + line] = limit(mu -> outcomes.expectedLogCls(mu, share));
    }
    List<Warning> warnings = new ArrayList<>();
    if (Double.isNaN(limits[1])) {
      warnings.add(
          Doubt.UNBOUNDED.because(
              "the count lies so far below the background that CLs cannot be computed",
              "check the background"));
    }
    return result(LimitMethod.CLS, limits, null, warnings);
  }

  /** Returns the test of one signal, in place of the limits. */
  public LimitResult at(double signal) {
    Outcomes outcomes = outcomes();
    double[] logs = outcomes.logTails(UpperLimit.checkedValue(signal));
    double[] expected =
        Arrays.stream(Cls.BAND)
            .mapToDouble(line -> Math.exp(outcomes.expectedLogCls(signal, Tails.normal(-line))))
            .toArray();
    return result(
        LimitMethod.CLS,
        LimitResult.none(),
        new Cls(
            signal, Math.exp(logs[0]), Math.exp(logs[1]), Math.exp(logs[0] - logs[1]), expected),
        new ArrayList<>());
  }

  /**
   * Returns the interval of Feldman and Cousins (1998). As in ROOT, upper ends are not made to fall
   * monotonically with the background.
   */
  public LimitResult feldmanCousins() {
    if (error > 0) {
      throw new BadInputException(
          "a Feldman-Cousins interval needs a known background; leave out its error, or use cls");
    }
    double[] limits = LimitResult.none();
    System.arraycopy(new FeldmanCousins(observed, background, level).interval(), 0, limits, 0, 2);
    List<Warning> warnings = new ArrayList<>();
    if (observed < background) {
      warnings.add(
          Doubt.BELOW_BACKGROUND.because(
              "the count is below the background, which tightens this interval, and the paper's tables raise some such ends",
              "quote the CLs limit, "
                  + LimitResult.number(limit(outcomes()::logCls))
                  + ", beside it"));
    }
    return result(LimitMethod.FELDMAN_COUSINS, limits, null, warnings);
  }

  private Outcomes outcomes() {
    return error == 0
        ? new KnownBackground(observed, background)
        : new MeasuredBackground(observed, background, Math.pow(background / error, 2));
  }

  private double limit(DoubleUnaryOperator logCls) {
    double guess =
        3 + Math.max(0, observed - background) + 2 * Math.sqrt(background + error * error);
    double root =
        guess
            * Crossing.of(
                t -> Math.sqrt(Math.max(0, logCls.applyAsDouble(t * guess) / Math.log(1 - level))),
                Double.POSITIVE_INFINITY);
    return Double.isFinite(root + logCls.applyAsDouble(root)) && root > 0 ? root : Double.NaN;
  }

  private LimitResult result(
      LimitMethod method, double[] limits, @Nullable Cls tested, List<Warning> warnings) {
    Outcomes outcomes = outcomes();
    return new LimitResult(
        new LimitResult.Basis(PARAMETER, level, Math.max(0, observed - background), outcomes.q0()),
        method,
        outcomes.localPValue(),
        limits,
        tested,
        warnings);
  }
}
