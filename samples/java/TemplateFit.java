import hep.aida.IAnalysisFactory;
import hep.aida.IFitResult;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.aida.IHistogramFactory;
import hep.binfit.aida.Binfit;
import hep.binfit.stats.fit.Yield;
import java.util.Random;

/** Finds how much of each of two templates a histogram holds. */
public class TemplateFit {
  public static void main(String[] args) {
    IAnalysisFactory aida = IAnalysisFactory.create();
    IHistogramFactory histograms = aida.createHistogramFactory(aida.createTreeFactory().create());
    Random random = new Random(4);

    // Simulated: large templates, and data with 150 signal and 600 background events.
    IHistogram1D signal = histograms.createHistogram1D("signal", 20, 0, 10);
    IHistogram1D background = histograms.createHistogram1D("background", 20, 0, 10);
    IHistogram1D data = histograms.createHistogram1D("data", 20, 0, 10);
    for (int i = 0; i < 30000; i++) {
      signal.fill(6 + 0.8 * random.nextGaussian());
      background.fill(10 * random.nextDouble() * random.nextDouble());
    }
    for (int i = 0; i < 150; i++) {
      data.fill(6 + 0.8 * random.nextGaussian());
    }
    for (int i = 0; i < 600; i++) {
      data.fill(10 * random.nextDouble() * random.nextDouble());
    }

    IFunction model = Binfit.sum(Binfit.template("s", signal), Binfit.template("b", background));
    IFitResult result = aida.createFitFactory().createFitter("liwls").fit(data, model);
    System.out.println(result);
    Yield found = Binfit.details(result).yieldOf("s");
    System.out.printf("signal events: %.1f +- %.1f%n", found.value(), found.error());
  }
}
