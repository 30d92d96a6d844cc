# Looks for a bump anywhere in a spectrum, and allows for having looked everywhere.
from hep.aida import IAnalysisFactory
from hep.binfit.aida import Binfit
from hep.binfit.stats.model import Model
from hep.binfit.stats.search import Scan, Search
from java.awt import GraphicsEnvironment
from java.lang import Math
from java.util import Random

aida = IAnalysisFactory.create()
histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
random = Random(8)

# Simulated: a falling background, and 150 events at 125 with a width of 2.
mass = histograms.createHistogram1D("mass", 60, 100, 160)
for i in range(5000):
    mass.fill(100 - 30 * Math.log(random.nextDouble()))
for i in range(150):
    mass.fill(125 + 2 * random.nextGaussian())

search = Search.forSignal(Model.parse("e"), Model.parse("g")).withFixed("sigma", 2)
result = Binfit.search(mass, search, Scan.linear("mean", 105, 155, 101))
print(result)
print("best mass: %.1f, global significance: %.1f" % (result.best(), result.sigma()))

if not GraphicsEnvironment.isHeadless():
    plotter = aida.createPlotterFactory().create("Search")
    style = plotter.region(0).style()
    style.xAxisStyle().setLabel("Mass of the signal [GeV]")
    style.yAxisStyle().setLabel("Test statistic T")
    style.statisticsBoxStyle().setVisible(False)
    plotter.region(0).plot(Binfit.toAida("T", result))
    plotter.region(0).setTitle("A search in simulated data")
    plotter.show()
