import hep.aida.IAnalysisFactory;
import hep.aida.ICloud1D;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IHistogramFactory;
import hep.binfit.aida.Binfit;
import hep.binfit.stats.fit.FittedParameter;
import java.util.Random;

/** Fits a lifetime to a few events, without bins, and gives its asymmetric errors. */
public class UnbinnedFit {
  public static void main(String[] args) {
    IAnalysisFactory aida = IAnalysisFactory.create();
    IHistogramFactory histograms = aida.createHistogramFactory(aida.createTreeFactory().create());
    Random random = new Random(5);

    // Simulated: 40 decays with a lifetime of 2.2. With -1 the cloud keeps every event.
    ICloud1D decays = histograms.createCloud1D("decays", "Decay times", -1);
    for (int i = 0; i < 40; i++) {
      decays.fill(-2.2 * Math.log(random.nextDouble()));
    }

    IFitter fitter = aida.createFitFactory().createFitter("unbinned");
    IFitResult result = fitter.fit(decays, "n/tau*exp(-x/tau)", "range=\"(0,20)\"");
    System.out.println(Binfit.details(result).toString(true));
    FittedParameter tau = Binfit.details(result).parameter("tau");
    System.out.printf("lifetime: %.2f +- %.2f%n", tau.value(), tau.error());
  }
}
