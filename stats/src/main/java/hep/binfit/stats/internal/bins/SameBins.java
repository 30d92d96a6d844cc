package hep.binfit.stats.internal.bins;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Binning;
import java.util.List;

/** Checks that the bins of two histograms may be paired by their places. */
public final class SameBins {
  private SameBins() {}

  /** Refuses other edges, and a label that stands on different bins. */
  public static void require(Binning a, String nameOfA, Binning b, String nameOfB) {
    if (!a.matches(b)) {
      throw new BadInputException(
          nameOfA
              + " has "
              + a
              + " but "
              + nameOfB
              + " has "
              + (a.toString().equals(b.toString()) ? "other edges in between" : b)
              + "; fill both with the same edges");
    }
    // ROOT gives labels their bins in the order of the first fills, which differs between files.
    for (int d = 0; d < a.dimension(); d++) {
      List<String> own = a.axis(d).labels();
      List<String> others = b.axis(d).labels();
      for (int i = 0; i < own.size() && !others.isEmpty(); i++) {
        String label = own.get(i);
        if (!label.isEmpty() && !label.equals(others.get(i)) && others.contains(label)) {
          throw new BadInputException(
              "the label '"
                  + label
                  + "' is that of bin "
                  + i
                  + " in "
                  + nameOfA
                  + " but of bin "
                  + others.indexOf(label)
                  + " in "
                  + nameOfB
                  + "; give the bins their labels in the same order");
        }
      }
    }
  }
}
