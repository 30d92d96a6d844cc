package hep.binfit.stats.internal.meaning;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Traces;
import hep.binfit.stats.internal.bins.BinContents;
import hep.binfit.stats.internal.math.ValueGrid;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * What bins do to events that lie on a grid. A bin in effect reaches from half a step below its
 * first value to half a step above its last, so it is wider than its edges say by a share r, and
 * shifted.
 */
public final class Aliasing {
  /** The chi-square that unequal numbers of values may add, the sum of n r^2. */
  public static final double TOLERATED_CHI_SQUARE = 4;

  /** The shift of the mean, in units of its error. */
  private static final double TOLERATED_SHIFT = 0.3;

  private final List<Warning> warnings = new ArrayList<>();
  private boolean uneven;

  /** Weighs the grids in a histogram's traces against these of its bins. */
  public Aliasing(Histogram histogram, int[] bins) {
    Traces traces = histogram.traces();
    for (int d = 0; d < histogram.dimension(); d++) {
      if (traces.gridStep(d) > 0) {
        weigh(histogram, bins, d, new ValueGrid(traces.gridPoint(d), traces.gridStep(d)));
      }
    }
  }

  /** Tells whether the bins hold such unequal numbers of values that false peaks appear. */
  public boolean isUneven() {
    return uneven;
  }

  /** Returns a warning for each axis on which the grid matters. */
  public List<Warning> warnings() {
    return warnings;
  }

  private void weigh(Histogram histogram, int[] bins, int d, ValueGrid grid) {
    Axis axis = histogram.binning().axis(d);
    double[] sums = new double[axis.bins()];
    double[] squares = new double[sums.length];
    for (int bin : bins) {
      sums[histogram.binning().index(bin, d)] += histogram.content(bin);
      squares[histogram.binning().index(bin, d)] += histogram.sumOfSquaredWeights(bin);
    }
    double events = 0;
    double chiSquare = 0;
    double shift = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < sums.length; i++) {
      double n = BinContents.effective(sums[i], squares[i]);
      double lower = grid.halfwayBelow(axis.edge(i));
      double upper = grid.halfwayBelow(axis.edge(i + 1));
      double r = Math.abs((upper - lower) / axis.width(i) - 1);
      r = grid.straddles(axis.edge(i)) ? Math.max(r, 0.5 * grid.step / axis.width(i)) : r;
      double x = axis.center(i) - axis.lower();
      events += n;
      chiSquare += n * r * r;
      shift += n * (0.5 * (lower + upper) - axis.center(i));
      first += n * x;
      second += n * (x * x + axis.width(i) * axis.width(i) / 12);
    }
    boolean ripples = chiSquare > TOLERATED_CHI_SQUARE;
    uneven |= ripples;
    if (ripples || Math.abs(shift) > TOLERATED_SHIFT * Math.sqrt(second - first * first / events)) {
      warnings.add(
          Doubt.DIGITISED.because(
              "the values of "
                  + "xyz".charAt(d)
                  + " lie on a grid of step "
                  + Numbers.text(grid.step, 5)
                  + ", and "
                  + (ripples
                      ? "the bins hold unequal numbers of them, which makes false peaks and dips"
                      : "not at the centres of their bins, which moves the mean by "
                          + Numbers.text(-shift / events, 2)
                          + " unless they were rounded down"),
              "use --bins " + advice(axis, grid)));
    }
  }

  /**
   * Returns bins of whole steps, about as wide as the given ones, with edges between the values.
   */
  private static String advice(Axis axis, ValueGrid grid) {
    double lower = grid.halfwayBelow(axis.lower());
    double width =
        grid.step * Math.max(1, Math.rint((axis.upper() - axis.lower()) / axis.bins() / grid.step));
    long bins =
        Math.max(
            1,
            (long) Math.floor((grid.halfwayBelow(axis.upper()) - lower + grid.step / 2) / width));
    return bins + ":" + rounded(lower, grid) + ":" + rounded(lower + (double) bins * width, grid);
  }

  private static String rounded(double edge, ValueGrid grid) {
    return Numbers.text(
        edge, 3 + (int) Math.max(0, Math.ceil(Math.log10(Math.abs(edge) / grid.step))));
  }
}
