# Tests whether a weighted histogram has a model's shape.
from hep.aida import IAnalysisFactory
from hep.binfit.aida import Binfit
from java.util import Random

aida = IAnalysisFactory.create()
histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
random = Random(6)

# Simulated: a Gaussian, with weights between 0.5 and 1.5.
h = histograms.createHistogram1D("h", 20, -2.5, 2.5)
for i in range(3000):
    h.fill(random.nextGaussian(), 0.5 + random.nextDouble())

right = Binfit.goodnessOfFit(h, "g")
wrong = Binfit.goodnessOfFit(h, "lorentzian")
print(right)
print(wrong)
print("p-values: %.3f and %.3f" % (right.pValue(), wrong.pValue()))
