package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.aida.IAnalysisFactory;
import hep.aida.IFitFactory;
import hep.aida.IFitResult;
import hep.aida.IFunctionFactory;
import hep.aida.IHistogram1D;
import hep.aida.IHistogramFactory;
import hep.aida.ITree;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.logging.Level;
import java.util.logging.Logger;

/** What every bridge test starts from: the host's factories, reached as a script reaches them. */
abstract class HostTest {
  final IAnalysisFactory aida = IAnalysisFactory.create();
  final ITree tree = aida.createTreeFactory().create();
  final IHistogramFactory histograms = aida.createHistogramFactory(tree);
  final IFunctionFactory functions = aida.createFunctionFactory(tree);
  final IFitFactory fits = aida.createFitFactory();
  final Random random = new Random(20260101);

  static boolean isRealHost() {
    return System.getProperty("aida.home") != null;
  }

  static boolean hasClass(String name) {
    return HostTest.class.getResource("/" + name.replace('.', '/') + ".class") != null;
  }

  /**
   * Returns what some work logs, each line after its level. A new thread has been told nothing yet.
   */
  static List<String> logOf(Callable<?> work) throws Exception {
    List<String> lines = new ArrayList<>();
    Logger log = Logger.getLogger("hep.binfit");
    Level level = log.getLevel();
    log.setLevel(Level.INFO);
    log.setFilter(record -> !lines.add(record.getLevel() + " " + record.getMessage()));
    try {
      FutureTask<?> task = new FutureTask<>(work);
      new Thread(task).start();
      task.get();
      return lines;
    } finally {
      log.setFilter(null);
      log.setLevel(level);
    }
  }

  /** Returns simulated unit-Gaussian events in 100 bins from -5 to 5. */
  IHistogram1D gaussian(String name, int events) {
    IHistogram1D h = histograms.createHistogram1D(name, 100, -5, 5);
    for (int i = 0; i < events; i++) {
      h.fill(random.nextGaussian());
    }
    return h;
  }

  /** Returns a histogram with these counts in equal bins. */
  IHistogram1D counts(String name, double lower, double upper, int... counts) {
    IHistogram1D h = histograms.createHistogram1D(name, counts.length, lower, upper);
    for (int i = 0; i < counts.length; i++) {
      for (int k = 0; k < counts[i]; k++) {
        h.fill(lower + (upper - lower) * (i + 0.5) / counts.length);
      }
    }
    return h;
  }

  /** Returns the four-muon masses of CMS's 2012 open data: 42 events from 70 to 181 GeV. */
  IHistogram1D fourMuons() {
    return counts(
        "mass", 70, 181, 0, 0, 0, 0, 1, 5, 10, 6, 3, 0, 2, 0, 0, 1, 1, 0, 1, 2, 1, 0, 0, 0, 0, 1, 3,
        0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 2);
  }

  /** Compares with SciPy 1.17's fit of a Gaussian and a constant to {@link #fourMuons}. */
  static void assertIsFourMuonFit(IFitResult result) {
    double[] p = result.fittedParameters();
    assertThat(result.isValid()).isTrue();
    assertThat(p[0] * Math.abs(p[2]) * Math.sqrt(2 * Math.PI) / 3).isCloseTo(22.245, within(0.01));
    assertThat(p[1]).isCloseTo(90.117, within(0.002));
    assertThat(Math.abs(p[2])).isCloseTo(2.743, within(0.002));
    assertThat(p[3] * 37).isCloseTo(19.755, within(0.01));
    assertThat(result.ndf()).isEqualTo(33);
  }
}
