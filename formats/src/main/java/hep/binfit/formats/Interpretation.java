package hep.binfit.formats;

import hep.binfit.formats.internal.BinEdges;
import hep.binfit.formats.listing.Kind;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.List;
import java.util.stream.IntStream;

/** Makes of stored data what the user says that they are. */
final class Interpretation {
  private Interpretation() {}

  /**
   * Applies a meaning.
   *
   * @param typed whether the file says that its binned points are measurements, as a table does not
   */
  static Data apply(
      Data stored, Meaning meaning, Kind kind, boolean typed, List<Warning> warnings) {
    warnings.removeIf(Doubt.AMBIGUOUS_CONTENTS::is);
    if (stored instanceof Histogram && meaning != Meaning.VALUES) {
      return ofHistogram((Histogram) stored, meaning);
    }
    if (stored instanceof Points && (meaning == Meaning.POINTS || meaning == Meaning.DENSITY)) {
      Histogram bins =
          meaning == Meaning.DENSITY && !typed && ((Points) stored).binning().isPresent()
              ? histogram((Points) stored, warnings)
              : null;
      return bins != null && bins.hasSumsOfSquaredWeights() ? ofHistogram(bins, meaning) : stored;
    }
    if (stored instanceof Points && meaning != Meaning.VALUES && kind != Kind.PROFILE) {
      return ofHistogram(histogram((Points) stored, warnings), meaning);
    }
    if (stored instanceof Efficiency
        && (meaning == Meaning.COUNTS || meaning == Meaning.WEIGHTED)) {
      Efficiency both = (Efficiency) stored;
      return Efficiency.of(both.passed().as(meaning.kind()), both.trials().as(meaning.kind()));
    }
    if (stored instanceof Sample
        && (meaning == Meaning.VALUES
            || (meaning == Meaning.WEIGHTED && ((Sample) stored).isWeighted()))) {
      return stored;
    }
    throw new BadInputException(
        "these data ("
            + (kind == Kind.PROFILE ? "the means of a profile" : stored)
            + ") cannot be taken as "
            + meaning
            + "; leave out --as"
            + (stored instanceof Sample ? ", or bin them with --bins" : ""));
  }

  static Histogram binned(Data stored, Binning bins, List<Warning> warnings) {
    if (!(stored instanceof Sample)) {
      throw new BadInputException(
          "--bins is for a branch or another sample, which these data ("
              + stored
              + ") are not; leave it out, and select bins with --range");
    }
    Sample sample = (Sample) stored;
    checkBins(bins, sample.dimension());
    Histogram histogram = sample.binned(bins);
    warnOfSkipped(sample.size() - (long) histogram.entries().orElse(sample.size()), warnings);
    return histogram;
  }

  static void checkBins(Binning bins, int dimension) {
    if (bins.dimension() != dimension) {
      throw new BadInputException(
          "the sample has "
              + Numbers.counted(dimension, "column")
              + " but bins were given for "
              + bins.dimension()
              + "; give --bins once for each column");
    }
  }

  static void warnOfSkipped(long skipped, List<Warning> warnings) {
    if (skipped > 0) {
      warnings.add(
          Doubt.NAN_VALUES.because(
              "the histogram leaves out " + Numbers.counted(skipped, "event") + " at NaN"));
    }
  }

  private static Data ofHistogram(Histogram histogram, Meaning meaning) {
    if (meaning != Meaning.COUNTS
        && meaning != Meaning.WEIGHTED
        && !histogram.hasSumsOfSquaredWeights()) {
      throw new BadInputException(
          "the bins have no errors, and --as "
              + meaning
              + " needs them; add them (in a table: a column error)");
    }
    Histogram declared = histogram.as(meaning.kind());
    return meaning == Meaning.DENSITY || meaning == Meaning.POINTS ? Points.of(declared) : declared;
  }

  private static Histogram histogram(Points points, List<Warning> warnings) {
    Binning bins = points.binning().orElseGet(() -> BinEdges.around(points, warnings));
    int size = points.size();
    int[] gaps = IntStream.range(0, size).filter(i -> Double.isNaN(points.value(i))).toArray();
    double[] values = new double[size];
    double[] squares = new double[size];
    boolean hasErrors = false;
    for (int i = 0; i < size; i++) {
      if (!Double.isNaN(points.value(i))) {
        values[i] = points.value(i);
        squares[i] = points.error(i) * points.error(i);
        hasErrors |= squares[i] != 0;
      }
    }
    Histogram histogram = Histogram.of(bins, values).withGaps(gaps).withTitles(points.titles());
    return hasErrors ? histogram.withSumsOfSquaredWeights(squares) : histogram;
  }
}
