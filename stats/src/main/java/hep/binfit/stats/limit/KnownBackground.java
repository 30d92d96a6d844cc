package hep.binfit.stats.limit;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** One count on a known background: CLs is Pois(at most n; signal + b) / Pois(at most n; b). */
final class KnownBackground implements Outcomes {
  private final double observed;
  private final double background;

  KnownBackground(long observed, double background) {
    this.observed = (double) observed;
    this.background = background;
  }

  @Override
  public double[] logTails(double signal) {
    return new double[] {
      Outcomes.logAtMost(observed, signal + background), Outcomes.logAtMost(observed, background)
    };
  }

  @Override
  public double expectedLogCls(double signal, double share) {
    long count =
        1
            + Outcomes.last(
                0,
                Outcomes.beyond(background),
                n -> Outcomes.logAtMost((double) n, background) < Math.log(share));
    return new KnownBackground(count, background).logCls(signal);
  }

  @Override
  public double q0() {
    return observed > background ? Outcomes.deviance(observed, background) : 0;
  }

  @Override
  public double localPValue() {
    // Without an excess q0 is 0, which every outcome reaches.
    return observed <= background ? 1 : RegularizedGamma.P.value(observed, background);
  }
}
