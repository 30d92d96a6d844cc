# Fits a histogram from a file. ROOT, YODA and UHI files all open in this way.
from hep.aida import IAnalysisFactory
from hep.binfit.aida import Binfit
from hep.binfit.formats import OutputFile, OutputFormat
from hep.binfit.stats.data import Axis, Histogram
from java.io import File

# A small YODA file of invented counts stands in for yours.
file = File.createTempFile("peak", ".yoda")
file.deleteOnExit()
counts = Histogram.of(Axis.uniform(9, 86.5, 95.5), 0, 2, 9, 25, 33, 25, 9, 2, 0)
OutputFormat.YODA.write(counts, "mass", OutputFile.of(file.toPath(), True))

aida = IAnalysisFactory.create()
tree = aida.createTreeFactory().create(file.getPath(), "binfit")
mass = tree.find("/mass")
result = aida.createFitFactory().createFitter("binfit").fit(mass, "g")
print(result)
mean = Binfit.details(result).parameter("mean")
print("mean: %.2f +- %.2f" % (mean.value(), mean.error()))
