package hep.binfit.stats.internal.meaning;

import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.bins.BinContents;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The signs, short of proof, that a histogram holds no sums of event weights. In one that does, u =
 * ln(V / W), the logarithm of a bin's typical weight, changes smoothly.
 */
public final class Hints {
  // Variances of a logarithm: a quantity that is the same in all bins within 10%, and one that
  // differs by over 20%.
  private static final double STEADY = 0.01;
  private static final double VARIED = 0.04;

  // Multiples of what the bins' own errors would give.
  private static final double BEYOND_NOISE = 4;
  private static final double WITHIN_NOISE = 6;

  // For events, ln(variance) spreads between these multiples of ln(content).
  private static final double LEAST_SWING = 0.7;
  private static final double MOST_SWING = 5;

  /** The median change of ln(weight) between neighbours. */
  private static final double JUMP = 0.3;

  private static final Pattern DENSITY_TITLE =
      Pattern.compile("(?i)\\bd[^ /]{1,8} ?/ ?d\\S|/ ?\\(?[kMGT]?eV|density");
  private static final Pattern POINTS_TITLE =
      Pattern.compile(
          "(?i)ratio|efficien|#epsilon|asymm|scale.?factor|\\bSF\\b|data ?/ ?(mc|sim|pred)");

  /** Bins count as unequal if their sizes differ by this factor. */
  private static final double UNEQUAL = 1.1;

  private static final int FEWEST_BINS = 3;
  private static final double NEAR_ONE = 0.3;

  /** Whether the bins are unequal enough for the width factor to matter. */
  public final boolean unequal;

  /** Whether the errors may not be those of event weights. */
  public final boolean ofErrors;

  /** Whether the contents may not grow with the bins' sizes. */
  public final boolean ofWidth;

  /** Whether the contents may be a difference. */
  public final boolean cancels;

  // The logarithms of W, V and d in the bins that are two errors above 0, and their mean V / W^2.
  private final double[] w;
  private final double[] v;
  private final double[] d;
  private final double noise;

  /** Looks at a weighted histogram. */
  public Hints(Histogram histogram) {
    FilledBins bins = new FilledBins(histogram);
    int[] good = bins.indices().filter(i -> bins.w[i] > 2 * Math.sqrt(bins.v[i])).toArray();
    w = logarithms(bins.w, good);
    v = logarithms(bins.v, good);
    d = logarithms(bins.d, good);
    noise =
        Arrays.stream(good).mapToDouble(i -> bins.v[i] / bins.w[i] / bins.w[i]).average().orElse(0);
    boolean enough = good.length >= FEWEST_BINS;
    boolean varies = enough && variance(this::u) > VARIED + BEYOND_NOISE * noise;
    Origin origin = Origin.of(bins);
    String title = histogram.titles().axis(histogram.dimension());
    cancels = bins.cancelled() > 0;
    ofErrors =
        cancels
            || POINTS_TITLE.matcher(title).find()
            || BinContents.hasBinThatIsNoSum(histogram, 10 * Proofs.SAME)
            || (origin == Origin.COMPUTED && varies)
            || (origin != Origin.FILLED
                && enough
                && ((varies && ignoresContents()) || jumps() || isNearOne(bins)));
    Binning binning = histogram.binning();
    unequal =
        !binning.isUniform()
            && IntStream.range(0, binning.size())
                .anyMatch(bin -> binning.volume(bin) > UNEQUAL * binning.smallestVolume());
    // Dividing by the sizes would have left its mark on the weights.
    boolean unmarked = enough && variance(this::u) < variance(i -> d[i]) / 10;
    ofWidth =
        ofErrors
            || (origin == Origin.COMPUTED && !unmarked)
            || DENSITY_TITLE.matcher(title).find()
            || (enough && fallsWithWidth());
  }

  private double u(int i) {
    return v[i] - w[i];
  }

  /** The errors hardly follow the contents, swing far more, or are a fixed share of them. */
  private boolean ignoresContents() {
    double ratio = Math.sqrt(variance(i -> v[i]) / variance(i -> w[i]));
    return !(ratio > LEAST_SWING && ratio < MOST_SWING) || variance(i -> v[i] - 2 * w[i]) < STEADY;
  }

  /** Neighbours have unrelated weights. */
  private boolean jumps() {
    double[] steps =
        IntStream.range(1, w.length).mapToDouble(i -> Math.abs(u(i) - u(i - 1))).sorted().toArray();
    return (steps[(steps.length - 1) / 2] + steps[steps.length / 2]) / 2
        > JUMP + BEYOND_NOISE * Math.sqrt(noise);
  }

  /** The weight goes as 1 / d. */
  private boolean fallsWithWidth() {
    return variance(i -> d[i]) > STEADY
        && variance(i -> u(i) + d[i])
            < Math.min(variance(this::u) / 2, STEADY + WITHIN_NOISE * noise);
  }

  private static boolean isNearOne(FilledBins bins) {
    return 2 * bins.indices().filter(i -> Math.abs(bins.w[i] - 1) < NEAR_ONE).count()
        > bins.w.length;
  }

  private double variance(IntToDoubleFunction value) {
    double mean = IntStream.range(0, w.length).mapToDouble(value).average().orElse(0);
    return IntStream.range(0, w.length)
        .mapToDouble(value)
        .map(x -> (x - mean) * (x - mean))
        .average()
        .orElse(0);
  }

  private static double[] logarithms(double[] values, int[] chosen) {
    return Arrays.stream(chosen).mapToDouble(i -> Math.log(values[i])).toArray();
  }
}
