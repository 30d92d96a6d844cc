package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.Doubts;
import hep.binfit.formats.internal.root.streamed.StreamedObject;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;
import java.util.List;

/** Turns a TProfile, which stores sums, into each bin's mean and the error of that mean. */
final class ProfileMeans {
  // ROOT's EErrorType: the options "s", "i" and "g".
  private static final int SPREAD = 1;
  private static final int INTEGERS = 2;
  private static final int GAUSSIAN = 3;

  private static final double ROUNDING = 16 * Math.ulp(1.0);

  private ProfileMeans() {}

  static Points means(StreamedObject stored, List<Warning> warnings) {
    StoredCells cells = new StoredCells(stored);
    int mode = stored.integer("fErrorMode");
    double[] sumW = cells.inRange("fBinEntries");
    double[] sumW2 = cells.has("fBinSumw2") ? cells.inRange("fBinSumw2") : sumW;
    double[] sumWy = cells.inRange("fArray");
    double[] sumWy2 = cells.inRange("fSumw2");
    double[] means = new double[sumW.length];
    double[] errors = new double[sumW.length];
    int withoutError = 0;
    for (int i = 0; i < means.length; i++) {
      if (sumW[i] != 0) {
        means[i] = sumWy[i] / sumW[i];
        double entries = sumW[i] * sumW[i] / Math.abs(sumW2[i]);
        errors[i] =
            mode == GAUSSIAN
                ? 1 / Math.sqrt(sumW[i])
                : errorOfMean(means[i], sumWy2[i] / sumW[i], entries, mode == INTEGERS);
        withoutError += errors[i] == 0 ? 1 : 0;
      }
    }
    warn(mode, withoutError, Arrays.stream(errors).anyMatch(error -> error != 0), warnings);
    if (cells.hasOpenBin()) {
      warnings.add(Doubts.openBins());
    }
    return Points.of(cells.binning(), means, errors).withTitles(cells.titles());
  }

  private static double errorOfMean(
      double mean, double meanSquare, double entries, boolean integers) {
    double variance = Math.abs(meanSquare - mean * mean);
    // Equal values leave only rounding, and as an error that would let one bin decide a fit.
    if (variance <= ROUNDING * Math.sqrt(Math.max(1, entries)) * mean * mean) {
      variance = integers ? 1.0 / 12 : 0;
    }
    return Math.sqrt(variance / entries);
  }

  private static void warn(int mode, int withoutError, boolean anyError, List<Warning> warnings) {
    if (mode == SPREAD) {
      warnings.add(
          Doubt.ERRORS_OF_MEANS.because(
              "ROOT draws this profile with the spread of each bin; the errors here are those of the means, which a fit needs"));
    }
    if (withoutError > 0) {
      warnings.add(
          Doubt.NO_SPREAD.because(
              "the mean has no error in "
                  + Numbers.counted(withoutError, "bin")
                  + " with one entry or equal ones, "
                  + (anyError
                      ? "which a fit leaves out"
                      : "and no other is filled, so a fit takes the errors from the scatter about its curve")));
    }
  }
}
