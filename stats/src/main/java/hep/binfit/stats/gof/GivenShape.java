package hep.binfit.stats.gof;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A shape given bin by bin, which the test takes as exact. */
final class GivenShape implements Hypothesis {
  /** A variance this much above the assumed one lifts a size of 5% to 7% at 20 bins. */
  private static final double TOLERATED_VARIANCE = 0.05;

  private final String name;
  private final Histogram shape;
  private final boolean measured;

  private GivenShape(String name, Histogram shape, boolean measured) {
    this.name = name;
    this.shape = shape;
    this.measured = measured;
  }

  static GivenShape ofProbabilities(Histogram probabilities) {
    return new GivenShape("the given distribution", probabilities, false);
  }

  /** A histogram has errors of its own if it is weighted, or if it holds whole counts. */
  static GivenShape ofExpected(Histogram expected) {
    boolean measured =
        expected.isWeighted()
            || Arrays.stream(expected.contents()).allMatch(c -> c == Math.rint(c));
    return new GivenShape("the expected histogram", expected, measured);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double[] shape(BinGroups cells) {
    return cells.sums(shape::content);
  }

  @Override
  public List<Warning> warnings(BinGroups cells, WeightedBins bins) {
    if (!measured) {
      return Collections.emptyList();
    }
    double[] contents = shape(cells);
    double[] variances = cells.sums(shape::sumOfSquaredWeights);
    double scale = Arrays.stream(bins.contents()).sum() / Arrays.stream(contents).sum();
    double share = 0;
    for (int i = 0; i < contents.length; i++) {
      share += scale * Math.abs(bins.ratios()[i]) * variances[i] / contents[i] / contents.length;
    }
    return share > TOLERATED_VARIANCE
        ? Collections.singletonList(
            Doubt.EXPECTED_HAS_ERRORS.because(
                name
                    + " is taken as exact, but as a sample it has "
                    + Numbers.text(100 * share, 2)
                    + "% of the data's variance, which makes the p-value too small"))
        : Collections.emptyList();
  }
}
