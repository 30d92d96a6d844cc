package hep.binfit.testhost;

import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IHistogram3D;
import java.util.stream.IntStream;

/** Histograms of each dimension. As in JAIDA, {@code setContents} is outside the interfaces. */
public final class Histograms {
  private Histograms() {}

  /** One axis. */
  public static final class Of1D extends Grid implements IHistogram1D {
    Of1D(String path, String title, HostAxis x) {
      super(path, title, x);
    }

    @Override
    public void fill(double x) {
      add(1, x);
    }

    @Override
    public void fill(double x, double weight) {
      add(weight, x);
    }

    @Override
    public double mean() {
      return moment(1);
    }

    @Override
    public double rms() {
      return Math.sqrt(moment(2) - mean() * mean());
    }

    private double moment(int power) {
      return IntStream.range(0, axis().bins())
              .mapToDouble(i -> binHeight(i) * Math.pow(axes[0].center(i), power))
              .sum()
          / sumBinHeights();
    }

    public void setContents(
        double[] heights, double[] errors, int[] entries, double[] mean, double[] rms) {
      set(heights, errors, entries);
    }
  }

  /** Two axes. */
  public static final class Of2D extends Grid implements IHistogram2D {
    Of2D(String path, String title, HostAxis x, HostAxis y) {
      super(path, title, x, y);
    }

    @Override
    public void fill(double x, double y) {
      add(1, x, y);
    }

    @Override
    public void fill(double x, double y, double weight) {
      add(weight, x, y);
    }

    public void setContents(
        double[][] heights,
        double[][] errors,
        int[][] entries,
        double[][] meanX,
        double[][] rmsX,
        double[][] meanY,
        double[][] rmsY) {
      set(heights, errors, entries);
    }
  }

  /** Three axes. */
  public static final class Of3D extends Grid implements IHistogram3D {
    Of3D(String path, String title, HostAxis x, HostAxis y, HostAxis z) {
      super(path, title, x, y, z);
    }

    @Override
    public void fill(double x, double y, double z) {
      add(1, x, y, z);
    }

    @Override
    public void fill(double x, double y, double z, double weight) {
      add(weight, x, y, z);
    }

    public void setContents(
        double[][][] heights,
        double[][][] errors,
        int[][][] entries,
        double[][][] meanX,
        double[][][] rmsX,
        double[][][] meanY,
        double[][][] rmsY,
        double[][][] meanZ,
        double[][][] rmsZ) {
      set(heights, errors, entries);
    }
  }
}
