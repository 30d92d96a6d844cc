package hep.binfit.stats.internal.calibrate;

import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.math.Stretch;
import hep.binfit.stats.internal.math.Subspace;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The chi-square of groups of bins, less the product of each event with itself. (W - mu)^2 - V has
 * the mean 0 and the variance 2 (s mu)^2 for any distribution of the weights, negative ones
 * included. For counts it is Zelterman's statistic (JASA 82 (1987) 624); the rest is binfit's own.
 */
public final class PairTest {
  /** The effective entries that a group of a goodness-of-fit test expects at least. */
  private static final double GROUP = 3;

  // A group of a comparison holds a quarter of all effective entries, within these limits.
  private static final double LEAST_PAIR_GROUP = 5;
  private static final double MOST_PAIR_GROUP = 10;

  private static final int RATIO_STEPS = 4;

  /** With fewer effective entries than this in a histogram, the size is above 5.5%. */
  private static final double FEWEST_ENTRIES = 15;

  public final Tested tested;

  /** Each bin's difference in standard deviations; NaN where it expects nothing. */
  public final double[] residuals;

  private final int[] groups;
  private final int count;

  /**
   * Takes, for each bin, the difference, its observed and expected variance and its third cumulant.
   * Constraints follow the bins, each in a group of its own.
   *
   * @param events the effective entries that two samples share out; null against a model
   */
  private PairTest(
      int[] groups,
      double[] differences,
      double[] observed,
      double[] variances,
      double[] thirds,
      double[][] jacobian,
      double @Nullable [] events,
      boolean noisy) {
    this.groups = groups;
    count = Arrays.stream(groups).max().orElse(-1) + 1;
    residuals = Vectors.of(groups.length, i -> differences[i] / Math.sqrt(variances[i]));
    double[] v = sums(variances);
    double[] perError = Vectors.of(count, g -> 1 / Math.sqrt(v[g]));
    Subspace basis =
        new Subspace(
            Stretch.ofRows(Arrays.stream(jacobian).map(this::sums).toArray(double[][]::new)),
            perError);
    int ndf = count - basis.vectors.size();
    if (!Arrays.stream(v).allMatch(variance -> variance > 0)) {
      tested =
          Tested.undefined(
              ndf,
              "the weights cancel in part of the range; narrow it, or take a difference --as subtracted");
      return;
    }
    double[] z = basis.residual(Vectors.product(sums(differences), perError));
    double[] leverages = basis.leverages(count);
    double[] o = sums(observed);
    double[] c = sums(thirds);
    double[] n = events == null ? Vectors.filled(count, Double.POSITIVE_INFINITY) : sums(events);
    double statistic = ndf;
    double variance = 0;
    double third = 0;
    for (int g = 0; g < count; g++) {
      double r = 1 - leverages[g];
      double f = 1 - 1 / Math.max(n[g], 1);
      double skewness = c[g] / v[g] * perError[g];
      double off = noisy ? o[g] / v[g] : 1;
      statistic += z[g] * z[g] - r * o[g] / v[g];
      variance += 2 * r * f * off * off;
      third +=
          (8 * r * f * (2 * f - 1) + 4 * f * r * r * r * skewness * skewness) * off * off * off;
    }
    tested = Tested.of(statistic, ndf, ndf, variance, third);
  }

  /**
   * Tests a histogram against the expectations of its quasi-likelihood fit.
   *
   * @param jacobian a row for each free parameter, over the bins and then the constraints' pulls
   */
  public static PairTest ofFit(
      WeightScale scale, double[] mu, double[][] jacobian, double[] pulls) {
    double[] s = scale.scales;
    int bins = mu.length;
    int size = bins + pulls.length;
    int[] runs = scale.snake.groups(Vectors.of(bins, i -> mu[i] / s[i]), GROUP);
    int last = Arrays.stream(runs).max().orElse(0);
    return new PairTest(
        IntStream.range(0, size).map(i -> i < bins ? runs[i] : last + 1 + i - bins).toArray(),
        Vectors.of(size, i -> i < bins ? scale.bins.contents()[i] - mu[i] : -pulls[i - bins]),
        Vectors.of(size, i -> i < bins ? scale.bins.variances()[i] : 1),
        Vectors.of(size, i -> i < bins ? mu[i] * s[i] : 1),
        Vectors.of(size, i -> i < bins ? mu[i] * s[i] * s[i] : 0),
        jacobian,
        null,
        scale.isNoisy());
  }

  /** Compares two independent histograms on the same bins: their shapes, or their totals too. */
  public static PairTest ofTwo(WeightScale first, WeightScale second, boolean totals) {
    double[] w1 = first.bins.contents();
    double[] w2 = second.bins.contents();
    double[] s1 = first.scales;
    double ratio = totals ? 1 : ratio(first, second);
    int size = w1.length;
    double[] s2 = Vectors.of(size, i -> ratio * second.scales[i]);
    double[] n = Vectors.of(size, i -> w1[i] / s1[i] + w2[i] / second.scales[i]);
    double[] mu = Vectors.of(size, i -> n[i] / (1 / s1[i] + 1 / s2[i]));
    return new PairTest(
        first.snake.groups(
            n, Math.max(LEAST_PAIR_GROUP, Math.min(MOST_PAIR_GROUP, Vectors.sum(n) / 4))),
        Vectors.along(w1, -ratio, w2),
        Vectors.along(first.bins.variances(), ratio * ratio, second.bins.variances()),
        Vectors.of(size, i -> mu[i] * (s1[i] + s2[i])),
        Vectors.of(size, i -> mu[i] * (s1[i] + s2[i]) * (s1[i] - s2[i])),
        totals ? new double[0][] : new double[][] {mu},
        n,
        first.isNoisy() || second.isNoisy());
  }

  /** Returns the reasons to doubt this test that come from one of its histograms. */
  public List<Warning> warnings(WeightScale scale) {
    List<Warning> warnings = new ArrayList<>();
    double entries = scale.effectiveEntries();
    if (entries < FEWEST_ENTRIES || (tested.ndf < 2 && count < groups.length)) {
      warnings.add(
          Doubt.FEW_ENTRIES.because(
              "there are only "
                  + Numbers.text(entries, 2)
                  + " effective entries, so the p-value is rough",
              "take it from toys"));
    }
    warnings.addAll(scale.warnings());
    return warnings;
  }

  /** Returns the number of groups, constraints included. */
  int groups() {
    return count;
  }

  /**
   * Returns the factor that takes the second histogram to the first, with each bin counting by its
   * precision.
   */
  private static double ratio(WeightScale first, WeightScale second) {
    double ratio = Vectors.sum(first.bins.contents()) / Vectors.sum(second.bins.contents());
    for (int step = 0; step < RATIO_STEPS; step++) {
      double last = ratio;
      double[] weights =
          Vectors.of(first.scales.length, i -> 1 / (first.scales[i] + last * second.scales[i]));
      ratio =
          Vectors.dot(first.bins.contents(), weights)
              / Vectors.dot(second.bins.contents(), weights);
    }
    return ratio > 0 ? ratio : Double.NaN;
  }

  private double[] sums(double[] ofBins) {
    double[] sums = new double[count];
    for (int i = 0; i < ofBins.length; i++) {
      sums[groups[i]] += ofBins[i];
    }
    return sums;
  }
}
