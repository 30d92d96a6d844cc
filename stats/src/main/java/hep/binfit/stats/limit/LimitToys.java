package hep.binfit.stats.limit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Tails;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.fit.FitStatus;
import hep.binfit.stats.internal.infer.LikelihoodRatio;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.likelihood.Fluctuation;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.toys.Experiment;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.toys.Toy;
import hep.binfit.stats.toys.Toys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An upper limit from toys. They are drawn from the fit at each tested value and from that at 0,
 * constraints too. CLs is found at a ladder of values around the asymptotic limits, and its
 * logarithm is interpolated. Threads may share it.
 *
 * <pre>{@code
 * LimitResult r = UpperLimit.on("ns").toys(sets).run(Toys.of(5000));
 * }</pre>
 */
public final class LimitToys implements Experiment {
  private static final int VALUES = 14;

  // The ladder reaches from this share of the lowest asymptotic limit to this multiple of the
  // highest.
  private static final double LOWEST = 0.8;
  private static final double HIGHEST = 1.8;

  /** Counts are discrete, so toys tie with the data. Rounding must not break such a tie. */
  private static final double TIE = 1e-6;

  /** With fewer toys than this in a tail, a limit is rough. */
  private static final int FEWEST_IN_TAIL = 25;

  /** The square root of q is kept in these bins, for the expected band. */
  private static final Axis ROOTS = Axis.uniform(500, 0, 10);

  /**
   * The slope of ln CLs at the limit is taken between so many times its size and as many times
   * less.
   */
  private static final double SPAN = 1.6;

  private static final String DISCOVERY = "q0";

  private final Signal signal;
  private final LimitResult.Basis basis;
  private final List<Warning> warnings;
  private final double[] values;
  private final double[] observed;
  private final double[] background;
  private final double[][] points;

  LimitToys(Signal signal) {
    this.signal = signal;
    if (signal.likelihood.channels.stream().anyMatch(Channel::hasCoordinateErrors)) {
      throw new BadInputException("a limit's toys draw no errors in x; leave out the toys");
    }
    warnings = new ArrayList<>(signal.warnings);
    values =
        Double.isNaN(signal.asked.tested)
            ? ladder(new Asymptotics(signal).limits(warnings))
            : new double[] {signal.asked.tested};
    points = Arrays.stream(values).mapToObj(signal.observed::pointAt).toArray(double[][]::new);
    observed = Arrays.stream(values).map(signal.observed::q).toArray();
    background = signal.observed.pointAt(0);
    basis = signal.basis();
    if (values.length == 0 || Double.isNaN(Vectors.sum(observed) + basis.q0)) {
      throw new UnfittableException(
          "toys have nothing to go by, as the asymptotic limit fails; see its warnings without toys");
    }
  }

  /** Runs the toys and returns the limit. */
  public LimitResult run(Toys toys) {
    return result(toys.run(this));
  }

  @Override
  public void run(Toy toy) {
    Fluctuation by = new Fluctuation(toy.random());
    LikelihoodRatio without = signal.about(background, by);
    record(toy, DISCOVERY, without.q0(), basis.q0);
    for (int j = 0; j < values.length; j++) {
      record(toy, "b " + j, without.q(values[j]), observed[j]);
      record(toy, "s+b " + j, signal.about(points[j], by).q(values[j]), observed[j]);
    }
  }

  /** Returns the limit from toys that were run already, perhaps in shards. */
  public LimitResult result(Tally tally) {
    List<Warning> doubts = new ArrayList<>(warnings);
    doubts.addAll(tally.warnings());
    List<Cls> tests =
        IntStream.range(0, values.length)
            .mapToObj(j -> test(tally, j))
            .collect(Collectors.toList());
    double[] limits = LimitResult.none();
    boolean single = !Double.isNaN(signal.asked.tested);
    for (int line = -1; line < Cls.BAND.length && !single; line++) {
      int which = line;
      limits[2 + line] =
          crossing(
              tests.stream()
                  .mapToDouble(test -> which < 0 ? test.cls() : test.expected()[which])
                  .toArray(),
              1 - basis.level);
    }
    int nearest =
        single
            ? 0
            : (int)
                Math.min(
                    values.length - 1,
                    Arrays.stream(values).filter(value -> !(value >= limits[1])).count());
    double inTail = (1 - basis.level) * (double) tally.count("b " + nearest);
    if (!single && Double.isNaN(limits[1])) {
      doubts.add(
          0,
          Doubt.FEW_TOYS.because(
              "the toys' CLs does not cross "
                  + Numbers.text(1 - basis.level, 3)
                  + " between "
                  + Numbers.text(values[0], 3)
                  + " and "
                  + Numbers.text(values[values.length - 1], 3),
              "run more, or test single values with --at"));
    } else if (inTail < FEWEST_IN_TAIL) {
      doubts.add(
          Doubt.FEW_TOYS.because(
              "CLs rests on about "
                  + Numbers.counted(Math.round(inTail), "toy")
                  + " in its tail, so it is rough",
              "run more"));
    }
    long exceeding = tally.count(DISCOVERY);
    if (exceeding == 0) {
      doubts.add(
          Doubt.NO_TOY_EXCEEDS.because(
              "no toy reached the data's q0, so the local p-value is an upper bound"));
    }
    double p =
        tally.succeeded() == 0 ? Double.NaN : (exceeding + 1.0) / ((double) tally.succeeded() + 1);
    return new LimitResult(basis, LimitMethod.TOYS, p, limits, single ? tests.get(0) : null, doubts)
        .withError(single ? Double.NaN : error(tests, inTail, tally.succeeded()));
  }

  /**
   * Returns the limit's Monte-Carlo error: the binomial errors of ln CLs+b and ln CLb, over the
   * slope of ln CLs.
   */
  private double error(List<Cls> tests, double inTail, long toys) {
    double size = 1 - basis.level;
    double[] cls = tests.stream().mapToDouble(Cls::cls).toArray();
    double perLog =
        (crossing(cls, size / SPAN) - crossing(cls, size * SPAN)) / (2 * Math.log(SPAN));
    return perLog * Math.sqrt((1 + size) / inTail - 2.0 / (double) toys);
  }

  private static double[] ladder(double[] limits) {
    DoubleSummaryStatistics ends =
        Arrays.stream(limits).filter(Double::isFinite).summaryStatistics();
    double lowest = LOWEST * ends.getMin();
    return Vectors.of(
        Double.isNaN(limits[1]) ? 0 : VALUES,
        j -> lowest * Math.pow(HIGHEST * ends.getMax() / lowest, j / (VALUES - 1.0)));
  }

  private static void record(Toy toy, String name, double q, double ofData) {
    if (Double.isNaN(q)) {
      toy.fail(FitStatus.NOT_CONVERGED.toString(), "a fit reached no minimum");
      return;
    }
    toy.count(name, q >= ofData - TIE);
    toy.fill("root of " + name, ROOTS, Math.min(Math.sqrt(q), Math.nextDown(ROOTS.upper())));
  }

  private Cls test(Tally tally, int j) {
    double toys = (double) tally.succeeded();
    double[] with = tally.histogram("root of s+b " + j, ROOTS).contents();
    double[] without = tally.histogram("root of b " + j, ROOTS).contents();
    double[] expected = Vectors.filled(Cls.BAND.length, Double.NaN);
    double tailWith = 0;
    double tailWithout = 0;
    for (int bin = with.length - 1, line = 0; bin >= 0 && toys > 0; bin--) {
      tailWith += with[bin];
      tailWithout += without[bin];
      for (;
          line < expected.length && tailWithout >= toys * Tails.normal(-Cls.BAND[line]);
          line++) {
        expected[line] = Math.min(1, tailWith / tailWithout);
      }
    }
    double clsb = (double) tally.count("s+b " + j) / toys;
    double clb = (double) tally.count("b " + j) / toys;
    return new Cls(values[j], clsb, clb, clb == 0 ? Double.NaN : Math.min(1, clsb / clb), expected);
  }

  /**
   * Returns where CLs last falls below its size, which is the safe side if it wavers. It is 1 at 0.
   */
  private double crossing(double[] cls, double size) {
    int above = cls.length - 1;
    while (above >= 0 && cls[above] < size) {
      above--;
    }
    if (above == cls.length - 1) {
      return Double.NaN;
    }
    double from = above < 0 ? 0 : values[above];
    double high = above < 0 ? 1 : cls[above];
    double low = cls[above + 1];
    return from
        + (values[above + 1] - from)
            * (low > 0 ? Math.log(high / size) / Math.log(high / low) : 1 - size / high);
  }
}
