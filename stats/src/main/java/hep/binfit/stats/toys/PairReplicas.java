package hep.binfit.stats.toys;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.gof.Comparison;
import hep.binfit.stats.gof.ComparisonKind;
import hep.binfit.stats.gof.ComparisonResult;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.simulate.WeightModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Two histograms whose events are pooled in each bin and dealt out again. The unknown common shape
 * then drops out, and for counts this is the exact permutation test.
 */
final class PairReplicas implements Replicas {
  private final Comparison test;
  private final ComparisonResult observed;
  private final WeightModel first;
  private final WeightModel second;
  private final double[] pooled;

  /** For each bin, the chance that one of its events belongs to the first histogram. */
  private final double[] chances;

  private final boolean keepsTotals;

  PairReplicas(Comparison test, ComparisonResult observed) {
    this.test = test;
    this.observed = observed;
    WeightedBins a = WeightedBins.of(observed.first(), observed.bins());
    WeightedBins b = WeightedBins.of(observed.second(), observed.bins());
    first = new WeightModel(a);
    second = new WeightModel(b);
    boolean shapes = !observed.includesNormalization();
    keepsTotals = shapes && observed.kind() == ComparisonKind.UU;
    double ratio = shapes ? Vectors.sum(b.contents()) / Vectors.sum(a.contents()) : 1;
    pooled = new double[first.entries.length];
    chances = new double[pooled.length];
    Arrays.setAll(pooled, i -> Math.rint(first.entries[i] + second.entries[i]));
    Arrays.setAll(chances, i -> 1 / (1 + ratio * first.means[i] / second.means[i]));
  }

  @Override
  public double statistic(Toy toy) {
    RandomStream random = toy.random();
    double[] ours = new double[pooled.length];
    Arrays.setAll(ours, i -> (double) random.binomial((long) pooled[i], chances[i]));
    double[] theirs = Vectors.along(pooled, -1, ours);
    if (keepsTotals) {
      restoreTotals(ours, theirs, random);
    }
    Histogram a = first.weigh(ours, random);
    return Replicas.statisticOf(test.test(a, second.weigh(theirs, random)), observed, toy);
  }

  @Override
  public String description() {
    return "each bin's events dealt anew between the two"
        + (keepsTotals ? ", keeping both totals" : "")
        + first.description("the first one's weights")
        + second.description("the second one's weights");
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(first.warnings());
    second.warnings().stream().filter(w -> !warnings.contains(w)).forEach(warnings::add);
    return warnings;
  }

  /** Moves random events across. All are treated alike, so every deal ends equally likely. */
  private void restoreTotals(double[] ours, double[] theirs, RandomStream random) {
    double wanted = Math.min(Math.rint(Vectors.sum(first.entries)), Vectors.sum(pooled));
    for (double excess = Vectors.sum(ours) - wanted;
        excess != 0;
        excess = Vectors.sum(ours) - wanted) {
      double[] from = excess > 0 ? ours : theirs;
      double[] to = excess > 0 ? theirs : ours;
      double share = Math.abs(excess) / Vectors.sum(from);
      for (int i = 0; i < from.length; i++) {
        double moved = (double) random.binomial((long) from[i], share);
        from[i] -= moved;
        to[i] += moved;
      }
    }
  }
}
