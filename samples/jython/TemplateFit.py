# Finds how much of each of two templates a histogram holds.
from hep.aida import IAnalysisFactory
from hep.binfit.aida import Binfit
from java.util import Random

aida = IAnalysisFactory.create()
histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
random = Random(4)

# Simulated: large templates, and data with 150 signal and 600 background events.
signal = histograms.createHistogram1D("signal", 20, 0, 10)
background = histograms.createHistogram1D("background", 20, 0, 10)
data = histograms.createHistogram1D("data", 20, 0, 10)
for i in range(30000):
    signal.fill(6 + 0.8 * random.nextGaussian())
    background.fill(10 * random.nextDouble() * random.nextDouble())
for i in range(150):
    data.fill(6 + 0.8 * random.nextGaussian())
for i in range(600):
    data.fill(10 * random.nextDouble() * random.nextDouble())

model = Binfit.sum(Binfit.template("s", signal), Binfit.template("b", background))
result = aida.createFitFactory().createFitter("liwls").fit(data, model)
print(result)
found = Binfit.details(result).yieldOf("s")
print("signal events: %.1f +- %.1f" % (found.value(), found.error()))
