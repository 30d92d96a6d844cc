# Sets an upper limit on a narrow peak: over its mass, and at one mass with toys.
from hep.aida import IAnalysisFactory
from hep.binfit.aida import Binfit
from hep.binfit.stats.search import Scan
from java.util import Random

aida = IAnalysisFactory.create()
histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
random = Random(9)

# Simulated: 1200 events of a flat background, and no signal.
mass = histograms.createHistogram1D("mass", 60, 100, 160)
for i in range(1200):
    mass.fill(100 + 60 * random.nextDouble())

fitter = aida.createFitFactory().createFitter("bakercousins")
fitter.setConstraint("sigma = 2")
limits = Binfit.simultaneous(fitter).plus(mass, "ns*pdf(g) + p0").upperLimits("ns", Scan.linear("mean", 110, 150, 9))
observed = Binfit.toAida("observed", limits)
band = Binfit.expectedLimits(limits, 1)
fitter.setConstraint("mean = 125")
limit = Binfit.upperLimit(fitter, mass, "ns*pdf(g) + p0", "ns", "toys=1000")
print(limits)
print(limit)
print("expected at 125: %.1f" % band.point(3).coordinate(1).value())
print("limit at 125: %.1f from toys, %.1f asymptotic" % (limit.upperLimit(), observed.point(3).coordinate(1).value()))
