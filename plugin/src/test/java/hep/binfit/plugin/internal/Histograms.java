package hep.binfit.plugin.internal;

import hep.aida.IAnalysisFactory;
import hep.aida.IHistogram1D;
import hep.aida.IHistogramFactory;
import hep.aida.ITree;
import java.util.stream.IntStream;

/** Histograms of invented counts, in one tree of the stand-in host. */
final class Histograms {
  final ITree tree = IAnalysisFactory.create().createTreeFactory().create();
  final IHistogramFactory factory = IAnalysisFactory.create().createHistogramFactory(tree);

  IHistogram1D counts(String name, double[] edges, int... counts) {
    IHistogram1D h = factory.createHistogram1D(name, name, edges);
    for (int i = 0; i < counts.length; i++) {
      for (int k = 0; k < counts[i]; k++) {
        h.fill((edges[i] + edges[i + 1]) / 2);
      }
    }
    return h;
  }

  IHistogram1D unitBins(String name, int... counts) {
    return counts(name, IntStream.rangeClosed(0, counts.length).asDoubleStream().toArray(), counts);
  }

  /** Returns a flat density of 100 in bins of widths 1, 1, 2 and 4. */
  IHistogram1D unequal() {
    return counts("unequal", new double[] {0, 1, 2, 4, 8}, 100, 100, 200, 400);
  }
}
