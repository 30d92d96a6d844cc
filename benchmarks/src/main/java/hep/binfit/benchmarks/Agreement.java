package hep.binfit.benchmarks;

import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import java.io.IOException;
import java.util.Arrays;

/**
 * Checks that fits of the same cost reach the same minimum, so that their times may be compared.
 */
final class Agreement {
  /** MIGRAD stops at an estimated distance of 2e-4 from the minimum, and may misjudge it. */
  static final double TOLERANCE = 2e-3;

  /** binfit stops at 1e-8. */
  private static final double OWN_TOLERANCE = 1e-7;

  private Agreement() {}

  /** The rival's point may not be lower than binfit's, nor noticeably higher. */
  static void check(String rival, FitResult ours, double[] theirs) {
    if (!(excess(rival, ours, theirs) < TOLERANCE)) {
      throw new IllegalStateException(
          rival + " ends at " + Arrays.toString(theirs) + ", above this minimum:\n" + ours);
    }
  }

  /** Returns how far the rival's point lies above binfit's, and throws if it lies below. */
  static double excess(String rival, FitResult ours, double[] theirs) {
    double excess = ours.statisticAt(theirs) - ours.statisticAt(ours.values());
    if (!ours.isValid() || !(excess > -OWN_TOLERANCE)) {
      throw new IllegalStateException(
          rival + " ends at " + Arrays.toString(theirs) + ", below this minimum:\n" + ours);
    }
    return excess;
  }

  static void ofFormula(String shapes) {
    Spectra spectra = Spectra.of(shapes);
    Model formula = Model.parse(JavaFits.asFormula(shapes));
    for (int i = 0; i < Spectra.COUNT; i++) {
      check(
          "the formula",
          spectra.fit(Fitter.withDefaults(), i),
          Fitter.withDefaults().fit(spectra.histograms().get(i), formula).values());
    }
  }

  static void ofLinear() {
    Spectra spectra = Spectra.of("bern2");
    for (int i = 0; i < Spectra.COUNT; i++) {
      check(
          "liwls",
          spectra.fit(Fitter.withDefaults(), i),
          spectra.fit(Fitter.of(FitMethod.LIWLS), i).values());
    }
  }

  /** One call of MIGRAD may miss the highest maximum now and then. The scan may not. */
  static void ofScans() {
    Scans scans = new Scans();
    scans.prepare();
    double[] ours = scans.binfit();
    double[] theirs = scans.jminuit();
    int missed = 0;
    for (int j = 0; j < ours.length; j++) {
      if (!(ours[j] > theirs[j] - TOLERANCE)) {
        throw new IllegalStateException("the scan finds T = " + ours[j] + ", JMinuit " + theirs[j]);
      }
      missed += ours[j] > theirs[j] + TOLERANCE ? 1 : 0;
    }
    if (missed > 0.05 * ours.length) {
      throw new IllegalStateException(
          "JMinuit misses " + missed + " of " + ours.length + " maxima");
    }
  }

  /** Readers must find the same total. */
  static void ofReaders() throws IOException {
    XmlReads reads = new XmlReads();
    reads.histograms = 3;
    reads.prepare();
    try {
      double ours = reads.binfit();
      double theirs = reads.jaida();
      if (!(Math.abs(theirs - ours) < 1e-12 * ours)) {
        throw new IllegalStateException("binfit reads " + ours + ", JAIDA " + theirs);
      }
    } finally {
      reads.delete();
    }
  }
}
