package hep.binfit.stats.data;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adjacent bins of any widths, counted from 0. A bin holds its lower edge but not its upper. */
public final class Axis {
  /** Edges printed with six digits differ from the true ones by less than this part of a bin. */
  private static final double SAME_EDGE = 1e-4;

  private final double[] edges;
  private final List<String> labels;
  private final double narrowest;
  private final boolean uniform;

  private Axis(double[] edges, List<String> labels) {
    this.edges = edges;
    this.labels = labels;
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int i = 1; i < edges.length; i++) {
      double width = edges[i] - edges[i - 1];
      if (!(width > 0 && width < Double.POSITIVE_INFINITY)) {
        throw new BadInputException(
            "bin "
                + (i - 1)
                + " runs from "
                + Numbers.text(edges[i - 1])
                + " to "
                + Numbers.text(edges[i])
                + "; edges must be finite and in increasing order");
      }
      if (width < least || width > most) {
        least = Math.min(least, width);
        most = Math.max(most, width);
      }
    }
    narrowest = least;
    uniform = most - least <= SAME_EDGE * least;
  }

  /** Returns equal bins between two ends. */
  public static Axis uniform(int bins, double lower, double upper) {
    if (bins < 1) {
      throw new BadInputException("an axis of " + bins + " bins is empty; give at least 1");
    }
    if (!(lower < upper) || Double.isInfinite(upper - lower)) {
      throw new BadInputException(
          "an axis cannot run from "
              + Numbers.text(lower)
              + " to "
              + Numbers.text(upper)
              + "; give two finite numbers, the lower one first");
    }
    double[] edges = new double[Limits.BINS.check(bins) + 1];
    for (int i = 0; i < bins; i++) {
      edges[i] = lower + (upper - lower) * i / bins;
    }
    edges[bins] = upper;
    return new Axis(edges, Collections.emptyList());
  }

  /** Returns the bins between increasing edges. */
  public static Axis of(double... edges) {
    if (edges.length < 2) {
      throw new BadInputException("an axis needs at least 2 edges, not " + edges.length);
    }
    Limits.BINS.check(edges.length - 1L);
    return new Axis(edges.clone(), Collections.emptyList());
  }

  /** Returns this axis with a label for each bin. */
  public Axis withLabels(List<String> labels) {
    if (labels.size() != bins()) {
      throw new BadInputException(
          labels.size() + " labels were given for " + bins() + " bins; give one for each");
    }
    return new Axis(edges, Collections.unmodifiableList(new ArrayList<>(labels)));
  }

  /** Returns the bins' labels, or an empty list if they have none. */
  public List<String> labels() {
    return labels;
  }

  /** Returns the number of bins. */
  public int bins() {
    return edges.length - 1;
  }

  /** Returns all edges, one more than there are bins. */
  public double[] edges() {
    return edges.clone();
  }

  /** Returns the lower edge of a bin; {@code edge(bins())} is the axis's upper end. */
  public double edge(int index) {
    return edges[index];
  }

  /** Returns the lower end. */
  public double lower() {
    return edges[0];
  }

  /** Returns the upper end. */
  public double upper() {
    return edges[bins()];
  }

  /** Returns the centre of a bin. */
  public double center(int bin) {
    return 0.5 * (edges[bin] + edges[bin + 1]);
  }

  /** Returns the width of a bin. */
  public double width(int bin) {
    return edges[bin + 1] - edges[bin];
  }

  /** Returns the width of the narrowest bin. */
  public double narrowestWidth() {
    return narrowest;
  }

  /** Tells whether all bins are equally wide, up to the rounding of printed edges. */
  public boolean isUniform() {
    return uniform;
  }

  /** Returns the bin that holds a value: -1 below the axis, {@link #bins()} above it or for NaN. */
  public int index(double x) {
    if (!(x < upper())) {
      return bins();
    }
    if (x < lower()) {
      return -1;
    }
    int guess = Math.min(bins() - 1, (int) ((x - lower()) / (upper() - lower()) * bins()));
    if (x >= edges[guess] && x < edges[guess + 1]) {
      return guess;
    }
    int below = 0;
    int above = bins();
    while (above - below > 1) {
      int middle = (below + above) >>> 1;
      if (x >= edges[middle]) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return below;
  }

  /** Tells whether another axis has the same edges, up to the rounding of printed ones. */
  public boolean matches(Axis other) {
    if (other.bins() != bins()) {
      return false;
    }
    for (int i = 0; i < edges.length; i++) {
      if (Math.abs(edges[i] - other.edges[i]) > SAME_EDGE * width(Math.min(i, bins() - 1))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Axis
        && Arrays.equals(edges, ((Axis) other).edges)
        && labels.equals(((Axis) other).labels);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }

  @Override
  public String toString() {
    return Numbers.counted(bins(), uniform ? "bin" : "unequal bin")
        + " from "
        + Numbers.text(lower())
        + " to "
        + Numbers.text(upper());
  }
}
