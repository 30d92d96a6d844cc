# Measures an efficiency with one fit of the passing and the failing probes.
from hep.aida import IAnalysisFactory
from hep.binfit.aida import Binfit
from java.util import Random

aida = IAnalysisFactory.create()
histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
random = Random(8)

# Simulated: 1000 probes in a peak, which pass 85% of the time, and 900 of background.
passed = histograms.createHistogram1D("passed", 40, 70, 110)
failed = histograms.createHistogram1D("failed", 40, 70, 110)
for i in range(1000):
    (passed if random.nextDouble() < 0.85 else failed).fill(91 + 3 * random.nextGaussian())
for i in range(900):
    (passed if random.nextDouble() < 0.3 else failed).fill(70 + 40 * random.nextDouble())

fitter = aida.createFitFactory().createFitter("bakercousins")
fitter.fitParameterSettings("eff").setBounds(0, 1)
both = Binfit.simultaneous(fitter).plus(passed, "eff*n*pdf(g) + p0").plus(failed, "(1-eff)*n*pdf(g) + p0")
result = both.withShared("mean", "sigma").fit()
curve = result.sets()[1].fittedFunction()
eff = Binfit.details(result).parameter("eff")
print(result)
print("failing probes in a bin at 91: %.1f" % curve.value([91.0]))
print("efficiency: %.3f +- %.3f" % (eff.value(), eff.error()))
