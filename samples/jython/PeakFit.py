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
    plotter.region(0).style().statisticsBoxStyle().setVisible(True)
    plotter.region(0).plot(mass)
    plotter.region(0).plot(result.fittedFunction())
    plotter.show()
