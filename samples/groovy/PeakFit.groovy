// Fits a peak on a flat background, in a histogram with many empty bins.
import hep.aida.IAnalysisFactory
import hep.binfit.aida.Binfit
import java.awt.GraphicsEnvironment

def aida = IAnalysisFactory.create()
def histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
def random = new Random(1)

// Simulated: 120 events at 91 with a width of 2.5, and 80 of background.
def mass = histograms.createHistogram1D("mass", 60, 60, 120)
120.times {
    mass.fill(91 + 2.5 * random.nextGaussian())
}
80.times {
    mass.fill(60 + 60 * random.nextDouble())
}

def result = aida.createFitFactory().createFitter("bakercousins").fit(mass, "g+p0")
println(result)
def signal = Binfit.details(result).yieldOf("g")
printf("signal events: %.1f +- %.1f%n", signal.value(), signal.error())

if (!GraphicsEnvironment.isHeadless()) {
    def plotter = aida.createPlotterFactory().create("Peak")
    def style = plotter.region(0).style()
    style.xAxisStyle().setLabel("Mass [GeV]")
    style.yAxisStyle().setLabel("Events / 1 GeV")
    style.legendBoxStyle().setVisible(false)
    style.statisticsBoxStyle().setVisible(true)
    style.dataStyle().fillStyle().setColor("220,220,220")
    style.dataStyle().errorBarStyle().setVisible(false)
    def curve = aida.createPlotterFactory().createPlotterStyle()
    curve.dataStyle().outlineStyle().setThickness(3)
    curve.dataStyle().outlineStyle().setColor("blue")
    plotter.region(0).plot(mass)
    plotter.region(0).plot(result.fittedFunction(), curve)
    plotter.region(0).setTitle("A simulated peak")
    plotter.show()
}
