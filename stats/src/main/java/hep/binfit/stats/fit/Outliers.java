package hep.binfit.stats.fit;

import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.likelihood.Observed;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A few events where the model expects almost none. A likelihood pays for each by the logarithm of
 * its expectation, so they can pull it far further than they would a chi-square.
 */
final class Outliers {
  /** The bins that strays lie in or beyond expect less than this for each of them. */
  private static final double UNEXPECTED = 0.01;

  /** More than this many, and than a share of all events, are a component that the model lacks. */
  private static final int FEW = 10;

  private static final double FEW_SHARE = 0.02;

  private Outliers() {}

  /** Warns if leaving the strays out moves a parameter by more than its error. */
  static List<Warning> of(FitResult fit) {
    Observed data = fit.channel.data;
    int[] strays =
        fit.isValid() && fit.channel.feelsStrays()
            ? strays(data, fit.estimate.expected.get(0), fit.estimate.beyond[0])
            : new int[0];
    FitResult without =
        strays.length == 0
            ? null
            : fit.fitter().withRange(data.rangeUsed()).tryFit(data.without(strays), fit.model());
    int moved = without == null ? -1 : mostMoved(fit, without);
    if (without == null || moved < 0) {
      return Collections.emptyList();
    }
    long events =
        Math.round(
            Arrays.stream(strays).mapToDouble(data.robustCost()::observed).sum()
                * data.eventsPerContent());
    return Collections.singletonList(
        Doubt.OUTLIERS.because(
            "without "
                + Numbers.counted(Math.max(strays.length, events), "event")
                + " where the model expects almost none, as in "
                + data.describe(strays[0])
                + ", the fit gives "
                + without.parameters().get(moved)));
  }

  /** Returns the filled cells that expect least, as far as they are too full to be chance. */
  private static int[] strays(Observed data, double[] mu, double beyond) {
    double[] seen = data.robustCost().observed();
    double unit = data.eventsPerContent();

    List<Integer> suspects = new ArrayList<>();
    for (int i = 0; i < mu.length; i++) {
      if (mu[i] * unit < UNEXPECTED * FEW && seen[i] > 0) {
        suspects.add(i);
      }
    }
    if (suspects.isEmpty()) {
      return new int[0];
    }
    double most = Math.max(FEW, FEW_SHARE * Vectors.sum(seen) * unit);
    suspects.sort(Comparator.comparingDouble(i -> mu[i]));
    int count = 0;
    double events = 0;
    for (int s = 0; s < suspects.size(); s++) {
      events += seen[suspects.get(s)] * unit;
      double tail = beyond * unit;
      for (double expected : mu) {
        tail += expected <= mu[suspects.get(s)] ? expected * unit : 0;
      }
      if (events > most || tail > UNEXPECTED * most) {
        break;
      }
      count = tail < UNEXPECTED * events ? s + 1 : count;
    }
    return suspects.stream().limit(count).mapToInt(i -> i).toArray();
  }

  private static int mostMoved(FitResult fit, FitResult without) {
    int most = -1;
    double furthest = 1;
    for (int k = 0; k < fit.estimate.values.length; k++) {
      double errors =
          Math.abs(without.estimate.values[k] - fit.estimate.values[k])
              / without.parameters().get(k).error();
      if (errors > furthest) {
        furthest = errors;
        most = k;
      }
    }
    return most;
  }
}
