import hep.aida.IAnalysisFactory;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IHistogram1D;
import hep.aida.ITree;
import java.io.IOException;

/** The first steps of docs/tutorial.md. Its argument is the file Zmumu.root. */
public class FitZ {
  public static void main(String[] args) throws IOException {
    String cut = "Type == 'TT' && Q1 != Q2";
    String options = "branches=\"events/M\", bins=\"60:60:120\", cut=\"" + cut + "\"";
    IAnalysisFactory aida = IAnalysisFactory.create();
    ITree tree = aida.createTreeFactory().create(args[0], "binfit", true, false, options);
    IHistogram1D mass = (IHistogram1D) tree.find("events/M");

    IFitter fitter = aida.createFitFactory().createFitter("bakercousins");
    fitter.setConstraint("width = 2.4952");
    IFitResult result = fitter.fit(mass, "nz*pdf(voigt)+nb*pdf(e)");
    System.out.println(result);
  }
}
