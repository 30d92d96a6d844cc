// Measures an efficiency with one fit of the passing and the failing probes.
import hep.aida.IAnalysisFactory
import hep.binfit.aida.Binfit

def aida = IAnalysisFactory.create()
def histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
def random = new Random(8)

// Simulated: 1000 probes in a peak, which pass 85% of the time, and 900 of background.
def passed = histograms.createHistogram1D("passed", 40, 70, 110)
def failed = histograms.createHistogram1D("failed", 40, 70, 110)
1000.times {
    (random.nextDouble() < 0.85 ? passed : failed).fill(91 + 3 * random.nextGaussian())
}
900.times {
    (random.nextDouble() < 0.3 ? passed : failed).fill(70 + 40 * random.nextDouble())
}

def fitter = aida.createFitFactory().createFitter("bakercousins")
fitter.fitParameterSettings("eff").setBounds(0, 1)
def both = Binfit.simultaneous(fitter).plus(passed, "eff*n*pdf(g) + p0").plus(failed, "(1-eff)*n*pdf(g) + p0")
def result = both.withShared("mean", "sigma").fit()
def curve = result.sets()[1].fittedFunction()
def eff = Binfit.details(result).parameter("eff")
println(result)
printf("failing probes in a bin at 91: %.1f%n", curve.value([91] as double[]))
printf("efficiency: %.3f +- %.3f%n", eff.value(), eff.error())
