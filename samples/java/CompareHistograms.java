import hep.aida.IAnalysisFactory;
import hep.aida.IHistogram1D;
import hep.aida.IHistogramFactory;
import hep.binfit.aida.Binfit;
import hep.binfit.stats.gof.ComparisonResult;
import java.util.Random;

/** Tests whether data and a weighted simulation have the same shape. */
public class CompareHistograms {
  public static void main(String[] args) {
    IAnalysisFactory aida = IAnalysisFactory.create();
    IHistogramFactory histograms = aida.createHistogramFactory(aida.createTreeFactory().create());
    Random random = new Random(7);

    // All three are simulated. The last is shifted by a fifth of its width.
    IHistogram1D data = histograms.createHistogram1D("data", 20, -2.5, 2.5);
    IHistogram1D same = histograms.createHistogram1D("same", 20, -2.5, 2.5);
    IHistogram1D shifted = histograms.createHistogram1D("shifted", 20, -2.5, 2.5);
    for (int i = 0; i < 3000; i++) {
      data.fill(random.nextGaussian());
      same.fill(random.nextGaussian(), 0.5 + random.nextDouble());
      shifted.fill(0.2 + random.nextGaussian(), 0.5 + random.nextDouble());
    }

    ComparisonResult right = Binfit.compare(data, same);
    ComparisonResult wrong = Binfit.compare(data, shifted);
    System.out.println(right);
    System.out.println(wrong);
    System.out.printf("p-values: %.3f and %.3f%n", right.pValue(), wrong.pValue());
  }
}
