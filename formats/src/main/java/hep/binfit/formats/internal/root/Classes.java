package hep.binfit.formats.internal.root;

import hep.binfit.formats.listing.Kind;
import java.util.regex.Pattern;

/**
 * What ROOT's classes are. They go by name and not by ancestry, because a subclass may give the
 * same members another meaning, as TProfile does to those of TH1D.
 */
final class Classes {
  static final String ROOHIST = "RooHist";
  static final String RNTUPLE = "ROOT::RNTuple";

  private static final Pattern HISTOGRAM = Pattern.compile("TH[123][CSILFD]");

  private Classes() {}

  static Kind kindOf(String className) {
    switch (className) {
      case "TProfile":
      case "TProfile2D":
      case "TProfile3D":
        return Kind.PROFILE;
      case ROOHIST:
        return Kind.HISTOGRAM;
      case "TEfficiency":
        return Kind.EFFICIENCY;
      case "TGraph":
      case "TGraphErrors":
      case "TGraphAsymmErrors":
      case "TGraph2D":
      case "TGraph2DErrors":
        return Kind.POINTS;
      case "TTree":
      case "TNtuple":
      case "TNtupleD":
      case RNTUPLE:
        return Kind.TREE;
      case "TDirectory":
      case "TDirectoryFile":
      case "TList":
      case "THashList":
      case "TObjArray":
      case "THStack":
      case "TMultiGraph":
      case "TCanvas":
      case "TPad":
      case "RooPlot":
        return Kind.DIRECTORY;
      default:
        return HISTOGRAM.matcher(className).matches() ? Kind.HISTOGRAM : Kind.OTHER;
    }
  }

  /** Tells whether the class is a TH1, TH2 or TH3, or a profile. */
  static boolean hasCells(String className) {
    return HISTOGRAM.matcher(className).matches() || kindOf(className) == Kind.PROFILE;
  }

  static boolean isFunction(String className) {
    return className.equals("TF1") || className.equals("TF2") || className.equals("TF3");
  }

  /** Tells whether the class has a list of the functions that were fitted to it. */
  static boolean keepsFits(String className) {
    Kind kind = kindOf(className);
    return (kind.isReadable() && kind != Kind.TREE) || className.equals("TMultiGraph");
  }

  /**
   * Returns the number of axes of a histogram, a profile or a function, which is the digit in its
   * name.
   */
  static int dimensionOf(String className) {
    return className.contains("3") ? 3 : className.contains("2") ? 2 : 1;
  }
}
