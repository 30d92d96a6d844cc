# Fits a peak on a flat background, in a histogram with many empty bins.
from hep.aida import IAnalysisFactory
from hep.binfit.aida import Binfit
from java.awt import GraphicsEnvironment
from java.util import Random

aida = IAnalysisFactory.create()
histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
random = Random(1)

# Simulated: 120 events at 91 with a width of 2.5, and 80 of background.
mass = histograms.createHistogram1D("mass", 60, 60, 120)
for i in range(120):
    mass.fill(91 + 2.5 * random.nextGaussian())
for i in range(80):
    mass.fill(60 + 60 * random.nextDouble())

result = aida.createFitFactory().createFitter("bakercousins").fit(mass, "g+p0")
print(result)
signal = Binfit.details(result).yieldOf("g")
print("signal events: %.1f +- %.1f" % (signal.value(), signal.error()))

if not GraphicsEnvironment.isHeadless():
    plotter = aida.createPlotterFactory().create("Peak")
    style = plotter.region(0).style()
    style.xAxisStyle().setLabel("Mass [GeV]")
    style.yAxisStyle().setLabel("Events / 1 GeV")
    style.legendBoxStyle().setVisible(False)
    style.statisticsBoxStyle().setVisible(True)
    style.dataStyle().fillStyle().setColor("220,220,220")
    style.dataStyle().errorBarStyle().setVisible(False)
    curve = aida.createPlotterFactory().createPlotterStyle()
    curve.dataStyle().outlineStyle().setThickness(3)
    curve.dataStyle().outlineStyle().setColor("blue")
    plotter.region(0).plot(mass)
    plotter.region(0).plot(result.fittedFunction(), curve)
    plotter.region(0).setTitle("A simulated peak")
    plotter.show()
