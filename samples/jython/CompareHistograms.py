# Tests whether data and a weighted simulation have the same shape.
from hep.aida import IAnalysisFactory
from hep.binfit.aida import Binfit
from java.util import Random

aida = IAnalysisFactory.create()
histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
random = Random(7)

# All three are simulated. The last is shifted by a fifth of its width.
data = histograms.createHistogram1D("data", 20, -2.5, 2.5)
same = histograms.createHistogram1D("same", 20, -2.5, 2.5)
shifted = histograms.createHistogram1D("shifted", 20, -2.5, 2.5)
for i in range(3000):
    data.fill(random.nextGaussian())
    same.fill(random.nextGaussian(), 0.5 + random.nextDouble())
    shifted.fill(0.2 + random.nextGaussian(), 0.5 + random.nextDouble())

right = Binfit.compare(data, same)
wrong = Binfit.compare(data, shifted)
print(right)
print(wrong)
print("p-values: %.3f and %.3f" % (right.pValue(), wrong.pValue()))
