import hep.aida.IAnalysisFactory;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.aida.IHistogramFactory;
import hep.binfit.aida.Binfit;
import hep.binfit.aida.SimultaneousResult;
import hep.binfit.stats.fit.FittedParameter;
import java.util.Random;

/** Measures an efficiency with one fit of the passing and the failing probes. */
public class TagAndProbe {
  public static void main(String[] args) {
    IAnalysisFactory aida = IAnalysisFactory.create();
    IHistogramFactory histograms = aida.createHistogramFactory(aida.createTreeFactory().create());
    Random random = new Random(8);

    // Simulated: 1000 probes in a peak, which pass 85% of the time, and 900 of background.
    IHistogram1D passed = histograms.createHistogram1D("passed", 40, 70, 110);
    IHistogram1D failed = histograms.createHistogram1D("failed", 40, 70, 110);
    for (int i = 0; i < 1000; i++) {
      (random.nextDouble() < 0.85 ? passed : failed).fill(91 + 3 * random.nextGaussian());
    }
    for (int i = 0; i < 900; i++) {
      (random.nextDouble() < 0.3 ? passed : failed).fill(70 + 40 * random.nextDouble());
    }

    IFitter fitter = aida.createFitFactory().createFitter("bakercousins");
    fitter.fitParameterSettings("eff").setBounds(0, 1);
    SimultaneousResult result =
        Binfit.simultaneous(fitter)
            .plus(passed, "eff*n*pdf(g) + p0")
            .plus(failed, "(1-eff)*n*pdf(g) + p0")
            .withShared("mean", "sigma")
            .fit();
    IFunction curve = result.sets().get(1).fittedFunction();
    FittedParameter eff = Binfit.details(result).parameter("eff");
    System.out.println(result);
    System.out.printf("failing probes in a bin at 91: %.1f%n", curve.value(new double[] {91}));
    System.out.printf("efficiency: %.3f +- %.3f%n", eff.value(), eff.error());
  }
}
