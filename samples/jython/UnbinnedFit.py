# Fits a lifetime to a few events, without bins, and gives its asymmetric errors.
from hep.aida import IAnalysisFactory
from hep.binfit.aida import Binfit
from java.lang import Math
from java.util import Random

aida = IAnalysisFactory.create()
histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
random = Random(5)

# Simulated: 40 decays with a lifetime of 2.2. With -1 the cloud keeps every event.
decays = histograms.createCloud1D("decays", "Decay times", -1)
for i in range(40):
    decays.fill(-2.2 * Math.log(random.nextDouble()))

fitter = aida.createFitFactory().createFitter("unbinned")
result = fitter.fit(decays, "n/tau*exp(-x/tau)", "range=\"(0,20)\"")
print(Binfit.details(result).toString(True))
tau = Binfit.details(result).parameter("tau")
print("lifetime: %.2f +- %.2f" % (tau.value(), tau.error()))
