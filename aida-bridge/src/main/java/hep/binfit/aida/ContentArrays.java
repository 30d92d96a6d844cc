package hep.binfit.aida;

import hep.aida.IHistogram;
import hep.binfit.stats.data.Binning;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The arrays that JAIDA's {@code setContents} takes: one level for each axis, the underflow first.
 * AIDA's interfaces can only fill, which cannot give a bin any height, error and entries.
 */
final class ContentArrays {
  private final int dimension;
  private final Object heights;
  private final Object errors;
  private final Object entries;

  ContentArrays(Binning binning) {
    dimension = binning.dimension();
    int[] sizes = IntStream.range(0, dimension).map(d -> binning.axis(d).bins() + 2).toArray();
    heights = Array.newInstance(double.class, sizes);
    errors = Array.newInstance(double.class, sizes);
    entries = Array.newInstance(int.class, sizes);
  }

  /** Sets the cell at indices that run from -1. Its fills may be NaN, for unknown. */
  void set(int[] indices, double content, double squares, double fills) {
    int last = indices[dimension - 1] + 1;
    Array.setDouble(row(heights, indices), last, content);
    Array.setDouble(row(errors, indices), last, Math.sqrt(Math.abs(squares)));
    Array.setInt(
        row(entries, indices),
        last,
        (int) (Double.isNaN(fills) ? effectiveFills(content, squares) : fills));
  }

  /** The host's fitter and writer skip a bin without entries, so one with contents gets some. */
  private static double effectiveFills(double content, double squares) {
    return content == 0 && squares == 0
        ? 0
        : squares == 0 ? 1 : Math.max(1, Math.ceil(content * content / squares - 1e-6));
  }

  void copyTo(IHistogram histogram) {
    // After the contents come each axis's bin means and spreads, which may be null.
    Class<?>[] types = new Class<?>[3 + 2 * dimension];
    Arrays.fill(types, heights.getClass());
    types[2] = entries.getClass();
    Object[] arguments = Arrays.copyOf(new Object[] {heights, errors, entries}, types.length);
    try {
      histogram.getClass().getMethod("setContents", types).invoke(histogram, arguments);
    } catch (ReflectiveOperationException e) {
      throw new UnsupportedOperationException(
          "binfit cannot set the bins of "
              + histogram.getClass().getName()
              + "; that needs JAIDA's histograms",
          e);
    }
  }

  private Object row(Object array, int[] indices) {
    Object row = array;
    for (int d = 0; d < dimension - 1; d++) {
      row = Array.get(row, indices[d] + 1);
    }
    return row;
  }
}
