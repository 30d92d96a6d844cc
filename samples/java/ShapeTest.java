import hep.aida.IAnalysisFactory;
import hep.aida.IHistogram1D;
import hep.aida.IHistogramFactory;
import hep.binfit.aida.Binfit;
import hep.binfit.stats.gof.GofResult;
import java.util.Random;

/** Tests whether a weighted histogram has a model's shape. */
public class ShapeTest {
  public static void main(String[] args) {
    IAnalysisFactory aida = IAnalysisFactory.create();
    IHistogramFactory histograms = aida.createHistogramFactory(aida.createTreeFactory().create());
    Random random = new Random(6);

    // Simulated: a Gaussian, with weights between 0.5 and 1.5.
    IHistogram1D h = histograms.createHistogram1D("h", 20, -2.5, 2.5);
    for (int i = 0; i < 3000; i++) {
      h.fill(random.nextGaussian(), 0.5 + random.nextDouble());
    }

    GofResult right = Binfit.goodnessOfFit(h, "g");
    GofResult wrong = Binfit.goodnessOfFit(h, "lorentzian");
    System.out.println(right);
    System.out.println(wrong);
    System.out.printf("p-values: %.3f and %.3f%n", right.pValue(), wrong.pValue());
  }
}
