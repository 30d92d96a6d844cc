package hep.binfit.stats.internal.start;

import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.Minimum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Looks among a search's rough fits for another curve that describes the data about as well as the
 * best.
 */
public final class Rivals {
  /** A rival's statistic is within this of the best. */
  private static final double WITHIN = 4;

  /**
   * In one valley, the curves' squared distance is about the rise of the statistic. A rival's is
   * this much more.
   */
  private static final double APART = 6;

  private Rivals() {}

  /**
   * Returns the best rival of a point, if it has one. The objective's last evaluation is then
   * elsewhere.
   */
  public static Optional<Minimum> of(double[] best, List<Minimum> fits, CellTerm cells) {
    double least = fits.stream().mapToDouble(fit -> fit.value).min().orElse(0);
    List<Minimum> near = new ArrayList<>(fits);
    near.removeIf(fit -> !fit.converged || !(fit.value < least + WITHIN) || fit.value == least);
    near.sort(Comparator.comparingDouble(fit -> fit.value));
    double[] mu = near.isEmpty() ? new double[0] : cells.expectation().evaluate(best).clone();
    for (Minimum fit : near) {
      double[] other = cells.expectation().evaluate(fit.point);
      double distance = 0;
      for (int i = 0; i < mu.length; i++) {
        double difference = other[i] - mu[i];
        distance +=
            difference == 0
                ? 0
                : 0.5
                    * cells.cost().stepWeight(i, 0.5 * (mu[i] + other[i]))
                    * difference
                    * difference;
      }
      if (distance > APART + fit.value - least) {
        return Optional.of(fit);
      }
    }
    return Optional.empty();
  }
}
