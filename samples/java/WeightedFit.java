import hep.aida.IAnalysisFactory;
import hep.aida.IFitResult;
import hep.aida.IHistogram1D;
import hep.aida.IHistogramFactory;
import hep.binfit.aida.Binfit;
import hep.binfit.stats.fit.FittedParameter;
import java.util.Random;

/** Fits a weighted histogram. binfit recognises the weights, and its errors allow for them. */
public class WeightedFit {
  public static void main(String[] args) {
    IAnalysisFactory aida = IAnalysisFactory.create();
    IHistogramFactory histograms = aida.createHistogramFactory(aida.createTreeFactory().create());
    Random random = new Random(3);

    // Simulated: flat events, weighted to a slope of -0.5.
    IHistogram1D time = histograms.createHistogram1D("time", 20, 0, 8);
    for (int i = 0; i < 2000; i++) {
      double t = 8 * random.nextDouble();
      time.fill(t, Math.exp(-0.5 * t) * (0.5 + random.nextDouble()));
    }

    IFitResult result = aida.createFitFactory().createFitter("binfit").fit(time, "e");
    System.out.println(result);
    FittedParameter slope = Binfit.details(result).parameter("exponent");
    System.out.printf("slope: %.3f +- %.3f%n", slope.value(), slope.error());
  }
}
