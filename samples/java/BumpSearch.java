import hep.aida.IAnalysisFactory;
import hep.aida.IHistogram1D;
import hep.aida.IHistogramFactory;
import hep.aida.IPlotter;
import hep.aida.IPlotterStyle;
import hep.binfit.aida.Binfit;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.search.Search;
import hep.binfit.stats.search.SearchResult;
import java.awt.GraphicsEnvironment;
import java.util.Random;

/** Looks for a bump anywhere in a spectrum, and allows for having looked everywhere. */
public class BumpSearch {
  public static void main(String[] args) {
    IAnalysisFactory aida = IAnalysisFactory.create();
    IHistogramFactory histograms = aida.createHistogramFactory(aida.createTreeFactory().create());
    Random random = new Random(8);

    // Simulated: a falling background, and 150 events at 125 with a width of 2.
    IHistogram1D mass = histograms.createHistogram1D("mass", 60, 100, 160);
    for (int i = 0; i < 5000; i++) {
      mass.fill(100 - 30 * Math.log(random.nextDouble()));
    }
    for (int i = 0; i < 150; i++) {
      mass.fill(125 + 2 * random.nextGaussian());
    }

    Search search = Search.forSignal(Model.parse("e"), Model.parse("g")).withFixed("sigma", 2);
    SearchResult result = Binfit.search(mass, search, Scan.linear("mean", 105, 155, 101));
    System.out.println(result);
    System.out.printf(
        "best mass: %.1f, global significance: %.1f%n", result.best(), result.sigma());

    if (!GraphicsEnvironment.isHeadless()) {
      IPlotter plotter = aida.createPlotterFactory().create("Search");
      IPlotterStyle style = plotter.region(0).style();
      style.xAxisStyle().setLabel("Mass of the signal [GeV]");
      style.yAxisStyle().setLabel("Test statistic T");
      style.statisticsBoxStyle().setVisible(false);
      plotter.region(0).plot(Binfit.toAida("T", result));
      plotter.region(0).setTitle("A search in simulated data");
      plotter.show();
    }
  }
}
