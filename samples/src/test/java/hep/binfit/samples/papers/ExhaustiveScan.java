package hep.binfit.samples.papers;

import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.search.Scan;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** T of Algeri's test 1 without binfit's search: by trying indices from 0.05 to 10 in turn. */
final class ExhaustiveScan {
  private static final int INDICES = 200;
  private static final double[][] POWER_LAWS =
      IntStream.rangeClosed(0, INDICES)
          .mapToObj(k -> powerLaw(0.05 * Math.pow(200, (double) k / INDICES)))
          .toArray(double[][]::new);

  /** T for each mass at the highest maximum, and at the first one uphill of the null's index. */
  record Maxima(double[] global, double[] nearest) {}

  private final double[][] darkMatter;

  ExhaustiveScan(Scan masses) {
    darkMatter =
        Arrays.stream(masses.values())
            .mapToObj(mass -> Spectra.darkMatter(1, mass).contents())
            .toArray(double[][]::new);
  }

  Maxima of(Histogram data) {
    double[] n = data.contents();
    double[] nulls =
        Arrays.stream(POWER_LAWS).mapToDouble(f -> logLikelihood(n, f, f, 0)).toArray();
    int start = highest(nulls);
    Maxima t = new Maxima(new double[darkMatter.length], new double[darkMatter.length]);
    for (int j = 0; j < darkMatter.length; j++) {
      double[] g = darkMatter[j];
      double[] profile = Arrays.stream(POWER_LAWS).mapToDouble(f -> bestMixture(n, f, g)).toArray();
      t.global[j] = 2 * (profile[highest(profile)] - nulls[start]);
      t.nearest[j] = 2 * (profile[uphill(profile, start)] - nulls[start]);
    }
    return t;
  }

  private static int highest(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .max(Comparator.comparingDouble(k -> values[k]))
        .orElseThrow();
  }

  private static int uphill(double[] values, int from) {
    for (int next : new int[] {Math.min(INDICES, from + 1), Math.max(0, from - 1)}) {
      if (values[next] > values[from]) {
        return uphill(values, next);
      }
    }
    return from;
  }

  /** ln L is concave in eta, so Newton's steps within a shrinking bracket find its maximum. */
  private static double bestMixture(double[] n, double[] f, double[] g) {
    double low = 0;
    double high = 1;
    double eta = 0;
    while (high - low > 1e-5) {
      double slope = 0;
      double curvature = 0;
      for (int i = 0; i < n.length; i++) {
        double score = n[i] > 0 ? (g[i] - f[i]) / (f[i] + eta * (g[i] - f[i])) : 0;
        slope += n[i] * score;
        curvature += n[i] * score * score;
      }
      if (slope * slope < 1e-6 * curvature) {
        break;
      }
      low = slope > 0 ? eta : low;
      high = slope > 0 ? high : eta;
      double step = eta + slope / curvature;
      eta = eta > 0 && step > low && step < high ? step : (low + high) / 2;
    }
    return logLikelihood(n, f, g, eta);
  }

  private static double logLikelihood(double[] n, double[] f, double[] g, double eta) {
    double sum = 0;
    for (int i = 0; i < n.length; i++) {
      sum += n[i] > 0 ? n[i] * Math.log(f[i] + eta * (g[i] - f[i])) : 0;
    }
    return sum;
  }

  /** In 50 logarithmic bins from 1 to 100, the probabilities are a geometric series. */
  private static double[] powerLaw(double index) {
    double ratio = Math.pow(100, -index / 50);
    return IntStream.range(0, 50)
        .mapToDouble(i -> Math.pow(ratio, i) * (1 - ratio) / (1 - Math.pow(ratio, 50)))
        .toArray();
  }
}
