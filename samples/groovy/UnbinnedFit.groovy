// Fits a lifetime to a few events, without bins, and gives its asymmetric errors.
import hep.aida.IAnalysisFactory
import hep.binfit.aida.Binfit

def aida = IAnalysisFactory.create()
def histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
def random = new Random(5)

// Simulated: 40 decays with a lifetime of 2.2. With -1 the cloud keeps every event.
def decays = histograms.createCloud1D("decays", "Decay times", -1)
40.times {
    decays.fill(-2.2 * Math.log(random.nextDouble()))
}

def fitter = aida.createFitFactory().createFitter("unbinned")
def result = fitter.fit(decays, "n/tau*exp(-x/tau)", "range=\"(0,20)\"")
println(Binfit.details(result).toString(true))
def tau = Binfit.details(result).parameter("tau")
printf("lifetime: %.2f +- %.2f%n", tau.value(), tau.error())
