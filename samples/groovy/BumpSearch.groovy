// Looks for a bump anywhere in a spectrum, and allows for having looked everywhere.
import hep.aida.IAnalysisFactory
import hep.binfit.aida.Binfit
import hep.binfit.stats.model.Model
import hep.binfit.stats.search.Scan
import hep.binfit.stats.search.Search
import java.awt.GraphicsEnvironment

def aida = IAnalysisFactory.create()
def histograms = aida.createHistogramFactory(aida.createTreeFactory().create())
def random = new Random(8)

// Simulated: a falling background, and 150 events at 125 with a width of 2.
def mass = histograms.createHistogram1D("mass", 60, 100, 160)
5000.times {
    mass.fill(100 - 30 * Math.log(random.nextDouble()))
}
150.times {
    mass.fill(125 + 2 * random.nextGaussian())
}

def search = Search.forSignal(Model.parse("e"), Model.parse("g")).withFixed("sigma", 2)
def result = Binfit.search(mass, search, Scan.linear("mean", 105, 155, 101))
println(result)
printf("best mass: %.1f, global significance: %.1f%n", result.best(), result.sigma())

if (!GraphicsEnvironment.isHeadless()) {
    def plotter = aida.createPlotterFactory().create("Search")
    def style = plotter.region(0).style()
    style.xAxisStyle().setLabel("Mass of the signal [GeV]")
    style.yAxisStyle().setLabel("Test statistic T")
    style.statisticsBoxStyle().setVisible(false)
    plotter.region(0).plot(Binfit.toAida("T", result))
    plotter.region(0).setTitle("A search in simulated data")
    plotter.show()
}
