package hep.binfit.benchmarks;

import hep.aida.IAnalysisFactory;
import hep.aida.ICloud1D;
import hep.aida.IFitter;
import hep.aida.IHistogram1D;
import hep.aida.ITree;
import hep.binfit.aida.BinfitAnalysisFactory;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The JAIDA on the class path, with binfit's methods added to its own. */
final class Jaida {
  /** Warnings would be logged among the results. A logger keeps its level only while it is held. */
  private static final List<Logger> QUIET =
      List.of(Logger.getLogger("hep.binfit"), Logger.getLogger("org.freehep"));

  private final IAnalysisFactory factory = new BinfitAnalysisFactory();

  Jaida() {
    QUIET.forEach(logger -> logger.setLevel(Level.SEVERE));
  }

  IFitter fitter(String method) {
    return factory.createFitFactory().createFitter(method);
  }

  /** Fills each event at its bin's centre, since JAIDA fits at the mean of the fills. */
  IHistogram1D histogram(Histogram counts) {
    Axis axis = counts.binning().axis(0);
    IHistogram1D copy =
        factory
            .createHistogramFactory(null)
            .createHistogram1D("h", axis.bins(), axis.lower(), axis.upper());
    for (int bin = 0; bin < axis.bins(); bin++) {
      for (int event = 0; event < counts.content(bin); event++) {
        copy.fill(axis.center(bin));
      }
    }
    return copy;
  }

  ICloud1D cloud(Sample events) {
    ICloud1D cloud = factory.createHistogramFactory(null).createCloud1D("c", "c", -1);
    Arrays.stream(events.coordinates(0)).forEach(cloud::fill);
    return cloud;
  }

  ITree open(Path file) throws IOException {
    return factory.createTreeFactory().create(file.toString(), "xml", true, false, "");
  }
}
