import hep.aida.IAnalysisFactory;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IHistogram1D;
import hep.aida.IHistogramFactory;
import hep.aida.IPlotter;
import hep.aida.IPlotterStyle;
import hep.binfit.aida.Binfit;
import hep.binfit.stats.fit.FittedParameter;
import java.awt.GraphicsEnvironment;
import java.util.Random;

/** Fits a trigger's turn-on curve, with binomial statistics. */
public class EfficiencyFit {
  public static void main(String[] args) {
    IAnalysisFactory aida = IAnalysisFactory.create();
    IHistogramFactory histograms = aida.createHistogramFactory(aida.createTreeFactory().create());
    Random random = new Random(2);

    // Simulated: a plateau of 0.95, half of it reached at 20.
    IHistogram1D trials = histograms.createHistogram1D("trials", 25, 0, 50);
    IHistogram1D passed = histograms.createHistogram1D("passed", 25, 0, 50);
    for (int i = 0; i < 1000; i++) {
      double pt = 50 * random.nextDouble();
      trials.fill(pt);
      if (random.nextDouble() < 0.95 / (1 + Math.exp((20 - pt) / 3))) {
        passed.fill(pt);
      }
    }

    IFitter fitter = aida.createFitFactory().createFitter("bakercousins");
    IFitResult result = fitter.fit(Binfit.efficiency(passed, trials), "logistic");
    System.out.println(result);
    FittedParameter plateau = Binfit.details(result).parameter("plateau");
    System.out.printf("plateau: %.3f +- %.3f%n", plateau.value(), plateau.error());

    if (!GraphicsEnvironment.isHeadless()) {
      IPlotter plotter = aida.createPlotterFactory().create("Efficiency");
      IPlotterStyle style = plotter.region(0).style();
      style.xAxisStyle().setLabel("Transverse momentum [GeV]");
      style.yAxisStyle().setLabel("Efficiency");
      style.legendBoxStyle().setVisible(false);
      style.statisticsBoxStyle().setVisible(true);
      style.statisticsBoxStyle().boxStyle().setX(90);
      style.statisticsBoxStyle().boxStyle().setY(80);
      style.dataStyle().outlineStyle().setVisible(false);
      style.dataStyle().markerStyle().setColor("black");
      style.dataStyle().errorBarStyle().setColor("black");
      IPlotterStyle curve = aida.createPlotterFactory().createPlotterStyle();
      curve.dataStyle().outlineStyle().setThickness(3);
      curve.dataStyle().outlineStyle().setColor("blue");
      plotter.region(0).plot(Binfit.errorBars(passed, trials));
      plotter.region(0).plot(result.fittedFunction(), curve);
      plotter.region(0).setTitle("A simulated trigger");
      plotter.show();
    }
  }
}
