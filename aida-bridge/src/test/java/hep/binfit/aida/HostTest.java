package hep.binfit.aida;

import hep.aida.IAnalysisFactory;
import hep.aida.IHistogram1D;
import hep.aida.IHistogramFactory;
import hep.aida.ITree;
import java.util.Random;

/** What every bridge test starts from: the host's factories, reached as a script reaches them. */
abstract class HostTest {
  final IAnalysisFactory aida = IAnalysisFactory.create();
  final ITree tree = aida.createTreeFactory().create();
  final IHistogramFactory histograms = aida.createHistogramFactory(tree);
  final Random random = new Random(20260101);

  static boolean isRealHost() {
    return System.getProperty("aida.home") != null;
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
}
