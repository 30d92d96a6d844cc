// Finds how much of each of two templates a histogram holds.
import hep.aida.IAnalysisFactory
import hep.binfit.aida.Binfit

def aida = IAnalysisFactory.create()
def histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
def random = new Random(4)

// Simulated: large templates, and data with 150 signal and 600 background events.
def signal = histograms.createHistogram1D("signal", 20, 0, 10)
def background = histograms.createHistogram1D("background", 20, 0, 10)
def data = histograms.createHistogram1D("data", 20, 0, 10)
30000.times {
    signal.fill(6 + 0.8 * random.nextGaussian())
    background.fill(10 * random.nextDouble() * random.nextDouble())
}
150.times {
    data.fill(6 + 0.8 * random.nextGaussian())
}
600.times {
    data.fill(10 * random.nextDouble() * random.nextDouble())
}

def model = Binfit.sum(Binfit.template("s", signal), Binfit.template("b", background))
def result = aida.createFitFactory().createFitter("liwls").fit(data, model)
println(result)
def found = Binfit.details(result).yieldOf("s")
printf("signal events: %.1f +- %.1f%n", found.value(), found.error())
