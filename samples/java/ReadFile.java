import hep.aida.IAnalysisFactory;
import hep.aida.IFitResult;
import hep.aida.IHistogram1D;
import hep.aida.ITree;
import hep.binfit.aida.Binfit;
import hep.binfit.formats.OutputFile;
import hep.binfit.formats.OutputFormat;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FittedParameter;
import java.io.File;
import java.io.IOException;

/** Fits a histogram from a file. ROOT, YODA and UHI files all open in this way. */
public class ReadFile {
  public static void main(String[] args) throws IOException {
    // A small YODA file of invented counts stands in for yours.
    File file = File.createTempFile("peak", ".yoda");
    file.deleteOnExit();
    Histogram counts = Histogram.of(Axis.uniform(9, 86.5, 95.5), 0, 2, 9, 25, 33, 25, 9, 2, 0);
    OutputFormat.YODA.write(counts, "mass", OutputFile.of(file.toPath(), true));

    IAnalysisFactory aida = IAnalysisFactory.create();
    ITree tree = aida.createTreeFactory().create(file.getPath(), "binfit");
    IHistogram1D mass = (IHistogram1D) tree.find("/mass");
    IFitResult result = aida.createFitFactory().createFitter("binfit").fit(mass, "g");
    System.out.println(result);
    FittedParameter mean = Binfit.details(result).parameter("mean");
    System.out.printf("mean: %.2f +- %.2f%n", mean.value(), mean.error());
  }
}
