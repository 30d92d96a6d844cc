// Tests whether data and a weighted simulation have the same shape.
import hep.aida.IAnalysisFactory
import hep.binfit.aida.Binfit

def aida = IAnalysisFactory.create()
def histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
def random = new Random(7)

// All three are simulated. The last is shifted by a fifth of its width.
def data = histograms.createHistogram1D("data", 20, -2.5, 2.5)
def same = histograms.createHistogram1D("same", 20, -2.5, 2.5)
def shifted = histograms.createHistogram1D("shifted", 20, -2.5, 2.5)
3000.times {
    data.fill(random.nextGaussian())
    same.fill(random.nextGaussian(), 0.5 + random.nextDouble())
    shifted.fill(0.2 + random.nextGaussian(), 0.5 + random.nextDouble())
}

def right = Binfit.compare(data, same)
def wrong = Binfit.compare(data, shifted)
println(right)
println(wrong)
printf("p-values: %.3f and %.3f%n", right.pValue(), wrong.pValue())
