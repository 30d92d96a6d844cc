// Fits a histogram from a file. ROOT, YODA and UHI files all open in this way.
import hep.aida.IAnalysisFactory
import hep.binfit.aida.Binfit
import hep.binfit.formats.OutputFile
import hep.binfit.formats.OutputFormat
import hep.binfit.stats.data.Axis
import hep.binfit.stats.data.Histogram

// A small YODA file of invented counts stands in for yours.
def file = File.createTempFile("peak", ".yoda")
file.deleteOnExit()
def counts = Histogram.of(Axis.uniform(9, 86.5, 95.5), 0, 2, 9, 25, 33, 25, 9, 2, 0)
OutputFormat.YODA.write(counts, "mass", OutputFile.of(file.toPath(), true))

def aida = IAnalysisFactory.create()
def tree = aida.createTreeFactory().create(file.getPath(), "binfit")
def mass = tree.find("/mass")
def result = aida.createFitFactory().createFitter("binfit").fit(mass, "g")
println(result)
def mean = Binfit.details(result).parameter("mean")
printf("mean: %.2f +- %.2f%n", mean.value(), mean.error())
