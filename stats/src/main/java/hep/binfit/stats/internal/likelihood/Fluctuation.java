package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.toys.RandomStream;
import org.jspecify.annotations.Nullable;

/** Draws numbers about their expectations, or for Asimov data returns those. */
public final class Fluctuation {
  public static final Fluctuation NONE = new Fluctuation(null);

  private final @Nullable RandomStream random;

  public Fluctuation(@Nullable RandomStream random) {
    this.random = random;
  }

  public double gaussian() {
    return random == null ? 0 : random.gaussian();
  }

  public double poisson(double mean) {
    return random == null ? Math.max(0, mean) : (double) random.poisson(Math.max(0, mean));
  }

  double binomial(double trials, double chance) {
    double within = Math.max(0, Math.min(1, chance));
    long whole = Math.max(1, Math.round(trials));
    return trials * (random == null ? within : (double) random.binomial(whole, within) / whole);
  }
}
