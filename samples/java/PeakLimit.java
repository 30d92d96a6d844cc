import hep.aida.IAnalysisFactory;
import hep.aida.IDataPointSet;
import hep.aida.IFitter;
import hep.aida.IHistogram1D;
import hep.aida.IHistogramFactory;
import hep.binfit.aida.Binfit;
import hep.binfit.stats.limit.LimitResult;
import hep.binfit.stats.limit.LimitScan;
import hep.binfit.stats.search.Scan;
import java.util.Random;

/** Sets an upper limit on a narrow peak: over its mass, and at one mass with toys. */
public class PeakLimit {
  public static void main(String[] args) {
    IAnalysisFactory aida = IAnalysisFactory.create();
    IHistogramFactory histograms = aida.createHistogramFactory(aida.createTreeFactory().create());
    Random random = new Random(9);

    // Simulated: 1200 events of a flat background, and no signal.
    IHistogram1D mass = histograms.createHistogram1D("mass", 60, 100, 160);
    for (int i = 0; i < 1200; i++) {
      mass.fill(100 + 60 * random.nextDouble());
    }

    IFitter fitter = aida.createFitFactory().createFitter("bakercousins");
    fitter.setConstraint("sigma = 2");
    LimitScan limits =
        Binfit.simultaneous(fitter)
            .plus(mass, "ns*pdf(g) + p0")
            .upperLimits("ns", Scan.linear("mean", 110, 150, 9));
    IDataPointSet observed = Binfit.toAida("observed", limits);
    IDataPointSet band = Binfit.expectedLimits(limits, 1);
    fitter.setConstraint("mean = 125");
    LimitResult limit = Binfit.upperLimit(fitter, mass, "ns*pdf(g) + p0", "ns", "toys=1000");
    System.out.println(limits);
    System.out.println(limit);
    System.out.printf("expected at 125: %.1f%n", band.point(3).coordinate(1).value());
    System.out.printf(
        "limit at 125: %.1f from toys, %.1f asymptotic%n",
        limit.upperLimit(), observed.point(3).coordinate(1).value());
  }
}
