// Fits a trigger's turn-on curve, with binomial statistics.
import hep.aida.IAnalysisFactory
import hep.binfit.aida.Binfit
import java.awt.GraphicsEnvironment

def aida = IAnalysisFactory.create()
def histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
def random = new Random(2)

// Simulated: a plateau of 0.95, half of it reached at 20.
def trials = histograms.createHistogram1D("trials", 25, 0, 50)
def passed = histograms.createHistogram1D("passed", 25, 0, 50)
1000.times {
    def pt = 50 * random.nextDouble()
    trials.fill(pt)
    if (random.nextDouble() < 0.95 / (1 + Math.exp((20 - pt) / 3))) {
        passed.fill(pt)
    }
}

def fitter = aida.createFitFactory().createFitter("bakercousins")
def result = fitter.fit(Binfit.efficiency(passed, trials), "logistic")
println(result)
def plateau = Binfit.details(result).parameter("plateau")
printf("plateau: %.3f +- %.3f%n", plateau.value(), plateau.error())

if (!GraphicsEnvironment.isHeadless()) {
    def plotter = aida.createPlotterFactory().create("Efficiency")
    def style = plotter.region(0).style()
    style.xAxisStyle().setLabel("Transverse momentum [GeV]")
    style.yAxisStyle().setLabel("Efficiency")
    style.legendBoxStyle().setVisible(false)
    style.statisticsBoxStyle().setVisible(true)
    style.statisticsBoxStyle().boxStyle().setX(90)
    style.statisticsBoxStyle().boxStyle().setY(80)
    style.dataStyle().outlineStyle().setVisible(false)
    style.dataStyle().markerStyle().setColor("black")
    style.dataStyle().errorBarStyle().setColor("black")
    def curve = aida.createPlotterFactory().createPlotterStyle()
    curve.dataStyle().outlineStyle().setThickness(3)
    curve.dataStyle().outlineStyle().setColor("blue")
    plotter.region(0).plot(Binfit.errorBars(passed, trials))
    plotter.region(0).plot(result.fittedFunction(), curve)
    plotter.region(0).setTitle("A simulated trigger")
    plotter.show()
}
