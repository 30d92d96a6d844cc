package hep.binfit.aida.internal;

import hep.aida.ext.IComparisonAlgorithm;
import hep.aida.ext.IComparisonData;
import hep.aida.ext.IComparisonResult;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.gof.ComparisonResult;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The comparison of two unweighted histograms as a service of JAIDA, which finds it by itself:
 * {@code StatisticalComparison.compare(h1, h2, "binfit")}. The result's quality is the p-value.
 * Under each of its names it is ROOT's UU test, unless {@code test=calibrated} is given.
 */
public final class ComparisonService implements IComparisonAlgorithm {
  private static final Options OPTIONS =
      Options.knowing("rejectionLevel", "normalization", "mergeBins", "test").with("test=chi2");

  /** Makes the service. */
  public ComparisonService() {}

  @Override
  public String[] algorithmNames() {
    return new String[] {"binfit", "gagunashvili", "chi2test", "uu"};
  }

  @Override
  public boolean canCompare(IComparisonData first, IComparisonData second) {
    return !obstacle(first, second).isPresent();
  }

  @Override
  public IComparisonResult compare(
      IComparisonData first, IComparisonData second, @Nullable String text) {
    Optional<String> obstacle = obstacle(first, second);
    if (obstacle.isPresent()) {
      throw new BadInputException(obstacle.get());
    }
    Options options = OPTIONS.with(text);
    double level = options.number("rejectionLevel", 0.05);
    if (!(level > 0 && level < 1)) {
      throw new BadInputException(
          "rejectionLevel=" + Numbers.text(level) + " is no probability; give one such as 0.05");
    }
    return new Verdict(
        WarningLog.logged(() -> options.comparison(1).test(counts(first), counts(second))), level);
  }

  /**
   * JAIDA takes a second, unequal instance for a clash of names, and then refuses every look-up.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComparisonService;
  }

  @Override
  public int hashCode() {
    return ComparisonService.class.getName().hashCode();
  }

  private static Optional<String> obstacle(IComparisonData first, IComparisonData second) {
    if (first.type() != IComparisonData.BINNED_DATA
        || second.type() != IComparisonData.BINNED_DATA) {
      return Optional.of(
          "this test is for bins; fill both clouds into histograms with the same edges");
    }
    if (isWeighted(first) || isWeighted(second)) {
      return Optional.of(
          "a histogram is weighted or scaled, and StatisticalComparison does not pass on its "
              + "sums of squared weights; use Binfit.compare(h1, h2)");
    }
    return axis(first).matches(axis(second))
        ? Optional.empty()
        : Optional.of("the histograms have different bins; fill both with the same edges");
  }

  private static boolean isWeighted(IComparisonData data) {
    return IntStream.range(0, data.nPoints()).anyMatch(i -> data.weight(i) != data.entries(i));
  }

  private static Histogram counts(IComparisonData data) {
    return Histogram.of(
        axis(data), IntStream.range(0, data.nPoints()).mapToDouble(data::weight).toArray());
  }

  /** Only lower edges arrive, so the last bin is taken to be as wide as the one before it. */
  private static Axis axis(IComparisonData data) {
    int bins = data.nPoints();
    double[] edges = new double[bins + 1];
    for (int i = 0; i < bins; i++) {
      edges[i] = data.value(i);
    }
    edges[bins] = bins < 2 ? edges[0] + 1 : 2 * edges[bins - 1] - edges[bins - 2];
    return Axis.of(edges);
  }

  private static final class Verdict implements IComparisonResult {
    private final ComparisonResult result;
    private final double level;

    Verdict(ComparisonResult result, double level) {
      this.result = result;
      this.level = level;
    }

    @Override
    public double quality() {
      return result.pValue();
    }

    @Override
    public int nDof() {
      return result.ndf();
    }

    @Override
    public boolean isMatching() {
      return result.pValue() >= level;
    }

    @Override
    public String toString() {
      return result.toString();
    }
  }
}
