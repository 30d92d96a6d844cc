# Fits a trigger's turn-on curve, with binomial statistics.
from hep.aida import IAnalysisFactory
from hep.binfit.aida import Binfit
from java.awt import GraphicsEnvironment
from java.lang import Math
from java.util import Random

aida = IAnalysisFactory.create()
histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
random = Random(2)

# Simulated: a plateau of 0.95, half of it reached at 20.
trials = histograms.createHistogram1D("trials", 25, 0, 50)
passed = histograms.createHistogram1D("passed", 25, 0, 50)
for i in range(1000):
    pt = 50 * random.nextDouble()
    trials.fill(pt)
    if random.nextDouble() < 0.95 / (1 + Math.exp((20 - pt) / 3)):
        passed.fill(pt)

fitter = aida.createFitFactory().createFitter("bakercousins")
result = fitter.fit(Binfit.efficiency(passed, trials), "logistic")
print(result)
plateau = Binfit.details(result).parameter("plateau")
print("plateau: %.3f +- %.3f" % (plateau.value(), plateau.error()))

if not GraphicsEnvironment.isHeadless():
    plotter = aida.createPlotterFactory().create("Efficiency")
    style = plotter.region(0).style()
    style.xAxisStyle().setLabel("Transverse momentum [GeV]")
    style.yAxisStyle().setLabel("Efficiency")
    style.legendBoxStyle().setVisible(False)
    style.statisticsBoxStyle().setVisible(True)
    style.statisticsBoxStyle().boxStyle().setX(90)
    style.statisticsBoxStyle().boxStyle().setY(80)
    style.dataStyle().outlineStyle().setVisible(False)
    style.dataStyle().markerStyle().setColor("black")
    style.dataStyle().errorBarStyle().setColor("black")
    curve = aida.createPlotterFactory().createPlotterStyle()
    curve.dataStyle().outlineStyle().setThickness(3)
    curve.dataStyle().outlineStyle().setColor("blue")
    plotter.region(0).plot(Binfit.errorBars(passed, trials))
    plotter.region(0).plot(result.fittedFunction(), curve)
    plotter.region(0).setTitle("A simulated trigger")
    plotter.show()
