import hep.aida.IAnalysisFactory;
import hep.aida.IFitResult;
import hep.aida.IHistogram1D;
import hep.aida.IHistogramFactory;
import hep.aida.IPlotter;
import hep.aida.IPlotterStyle;
import hep.binfit.aida.Binfit;
import hep.binfit.stats.fit.Yield;
import java.awt.GraphicsEnvironment;
import java.util.Random;

/** Fits a peak on a flat background, in a histogram with many empty bins. */
public class PeakFit {
  public static void main(String[] args) {
    IAnalysisFactory aida = IAnalysisFactory.create();
    IHistogramFactory histograms = aida.createHistogramFactory(aida.createTreeFactory().create());
    Random random = new Random(1);

    // Simulated: 120 events at 91 with a width of 2.5, and 80 of background.
    IHistogram1D mass = histograms.createHistogram1D("mass", 60, 60, 120);
    for (int i = 0; i < 120; i++) {
      mass.fill(91 + 2.5 * random.nextGaussian());
    }
    for (int i = 0; i < 80; i++) {
      mass.fill(60 + 60 * random.nextDouble());
    }

    IFitResult result = aida.createFitFactory().createFitter("bakercousins").fit(mass, "g+p0");
    System.out.println(result);
    Yield signal = Binfit.details(result).yieldOf("g");
    System.out.printf("signal events: %.1f +- %.1f%n", signal.value(), signal.error());

    if (!GraphicsEnvironment.isHeadless()) {
      IPlotter plotter = aida.createPlotterFactory().create("Peak");
      IPlotterStyle style = plotter.region(0).style();
      style.xAxisStyle().setLabel("Mass [GeV]");
      style.yAxisStyle().setLabel("Events / 1 GeV");
      style.legendBoxStyle().setVisible(false);
      style.statisticsBoxStyle().setVisible(true);
      style.dataStyle().fillStyle().setColor("220,220,220");
      style.dataStyle().errorBarStyle().setVisible(false);
      IPlotterStyle curve = aida.createPlotterFactory().createPlotterStyle();
      curve.dataStyle().outlineStyle().setThickness(3);
      curve.dataStyle().outlineStyle().setColor("blue");
      plotter.region(0).plot(mass);
      plotter.region(0).plot(result.fittedFunction(), curve);
      plotter.region(0).setTitle("A simulated peak");
      plotter.show();
    }
  }
}
