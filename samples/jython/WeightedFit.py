# Fits a weighted histogram. binfit recognises the weights, and its errors allow for them.
from hep.aida import IAnalysisFactory
from hep.binfit.aida import Binfit
from java.lang import Math
from java.util import Random

aida = IAnalysisFactory.create()
histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
random = Random(3)

# Simulated: flat events, weighted to a slope of -0.5.
time = histograms.createHistogram1D("time", 20, 0, 8)
for i in range(2000):
    t = 8 * random.nextDouble()
    time.fill(t, Math.exp(-0.5 * t) * (0.5 + random.nextDouble()))

result = aida.createFitFactory().createFitter("binfit").fit(time, "e")
print(result)
slope = Binfit.details(result).parameter("exponent")
print("slope: %.3f +- %.3f" % (slope.value(), slope.error()))
