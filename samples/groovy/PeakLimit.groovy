// Sets an upper limit on a narrow peak: over its mass, and at one mass with toys.
import hep.aida.IAnalysisFactory
import hep.binfit.aida.Binfit
import hep.binfit.stats.search.Scan

def aida = IAnalysisFactory.create()
def histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
def random = new Random(9)

// Simulated: 1200 events of a flat background, and no signal.
def mass = histograms.createHistogram1D("mass", 60, 100, 160)
1200.times {
    mass.fill(100 + 60 * random.nextDouble())
}

def fitter = aida.createFitFactory().createFitter("bakercousins")
fitter.setConstraint("sigma = 2")
def limits = Binfit.simultaneous(fitter).plus(mass, "ns*pdf(g) + p0").upperLimits("ns", Scan.linear("mean", 110, 150, 9))
def observed = Binfit.toAida("observed", limits)
def band = Binfit.expectedLimits(limits, 1)
fitter.setConstraint("mean = 125")
def limit = Binfit.upperLimit(fitter, mass, "ns*pdf(g) + p0", "ns", "toys=1000")
println(limits)
println(limit)
printf("expected at 125: %.1f%n", band.point(3).coordinate(1).value())
printf("limit at 125: %.1f from toys, %.1f asymptotic%n", limit.upperLimit(), observed.point(3).coordinate(1).value())
