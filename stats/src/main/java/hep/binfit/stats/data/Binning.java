package hep.binfit.stats.data;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The grid of one, two or three axes. Its bins are counted from 0, the last axis fastest. */
public final class Binning {
  private final Axis[] axes;
  private final int[] strides;
  private final int size;

  private Binning(Axis[] axes) {
    this.axes = axes;
    strides = new int[axes.length];
    int bins = 1;
    for (int d = axes.length - 1; d >= 0; d--) {
      strides[d] = bins;
      bins = Limits.BINS.check((long) bins * axes[d].bins());
    }
    size = bins;
  }

  /** Returns the grid of these axes. */
  public static Binning of(Axis... axes) {
    Columns.checkDimension(axes.length);
    return new Binning(axes.clone());
  }

  /** Returns the number of axes. */
  public int dimension() {
    return axes.length;
  }

  /** Returns an axis, counted from 0. */
  public Axis axis(int axis) {
    return axes[axis];
  }

  /** Returns the number of bins. */
  public int size() {
    return size;
  }

  /** Returns the bin with these indices along the axes. */
  public int bin(int... indices) {
    if (indices.length != axes.length) {
      throw new BadInputException(indices.length + " indices do not name a bin of " + this);
    }
    int bin = 0;
    for (int d = 0; d < axes.length; d++) {
      if (indices[d] < 0 || indices[d] >= axes[d].bins()) {
        throw new BadInputException("there is no bin " + indices[d] + " among " + axes[d]);
      }
      bin += indices[d] * strides[d];
    }
    return bin;
  }

  /** Returns a bin's index along one axis. */
  public int index(int bin, int axis) {
    return axes.length == 1 ? bin : bin / strides[axis] % axes[axis].bins();
  }

  /** Returns a bin's centre along one axis. */
  public double center(int bin, int axis) {
    return axes[axis].center(index(bin, axis));
  }

  /** Returns a bin's width, area or volume. */
  public double volume(int bin) {
    double volume = 1;
    for (int d = 0; d < axes.length; d++) {
      volume *= axes[d].width(index(bin, d));
    }
    return volume;
  }

  /** Returns the smallest bin's volume: the reference width of a model of these bins. */
  public double smallestVolume() {
    double volume = 1;
    for (Axis axis : axes) {
      volume *= axis.narrowestWidth();
    }
    return volume;
  }

  /** Tells whether all bins have one volume. */
  public boolean isUniform() {
    for (Axis axis : axes) {
      if (!axis.isUniform()) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether another grid has the same edges, up to the rounding of printed ones. */
  public boolean matches(Binning other) {
    boolean same = other.axes.length == axes.length;
    for (int d = 0; same && d < axes.length; d++) {
      same = axes[d].matches(other.axes[d]);
    }
    return same;
  }

  /** Returns a bin's number and edges for a message, such as "bin 3 (76 to 79)". */
  public String describe(int bin) {
    StringBuilder text = new StringBuilder("bin " + bin + " (");
    for (int d = 0; d < axes.length; d++) {
      int index = index(bin, d);
      text.append(d == 0 ? "" : ", ")
          .append(Numbers.text(axes[d].edge(index)))
          .append(" to ")
          .append(Numbers.text(axes[d].edge(index + 1)));
    }
    return text.append(')').toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Binning && Arrays.equals(axes, ((Binning) other).axes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(axes);
  }

  @Override
  public String toString() {
    return Arrays.stream(axes).map(Axis::toString).collect(Collectors.joining(" by "));
  }
}
