// Fits a weighted histogram. binfit recognises the weights, and its errors allow for them.
import hep.aida.IAnalysisFactory
import hep.binfit.aida.Binfit

def aida = IAnalysisFactory.create()
def histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
def random = new Random(3)

// Simulated: flat events, weighted to a slope of -0.5.
def time = histograms.createHistogram1D("time", 20, 0, 8)
2000.times {
    def t = 8 * random.nextDouble()
    time.fill(t, Math.exp(-0.5 * t) * (0.5 + random.nextDouble()))
}

def result = aida.createFitFactory().createFitter("binfit").fit(time, "e")
println(result)
def slope = Binfit.details(result).parameter("exponent")
printf("slope: %.3f +- %.3f%n", slope.value(), slope.error())
