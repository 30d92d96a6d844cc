// Tests whether a weighted histogram has a model's shape.
import hep.aida.IAnalysisFactory
import hep.binfit.aida.Binfit

def aida = IAnalysisFactory.create()
def histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
def random = new Random(6)

// Simulated: a Gaussian, with weights between 0.5 and 1.5.
def h = histograms.createHistogram1D("h", 20, -2.5, 2.5)
3000.times {
    h.fill(random.nextGaussian(), 0.5 + random.nextDouble())
}

def right = Binfit.goodnessOfFit(h, "g")
def wrong = Binfit.goodnessOfFit(h, "lorentzian")
println(right)
println(wrong)
printf("p-values: %.3f and %.3f%n", right.pValue(), wrong.pValue())
