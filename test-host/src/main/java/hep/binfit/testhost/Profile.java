package hep.binfit.testhost;

import hep.aida.IProfile1D;
import hep.aida.IProfile2D;

/** The mean of a value in each bin, with the error of that mean. */
public abstract class Profile extends Grid {
  Profile(String path, String title, HostAxis... axes) {
    super(path, title, axes);
  }

  @Override
  double height(int cell) {
    return fills[cell] == 0 ? 0 : sums[cell] / fills[cell];
  }

  @Override
  double error(int cell) {
    int n = fills[cell];
    return n == 0 ? 0 : Math.sqrt(Math.max(0, squares[cell] / n - height(cell) * height(cell)) / n);
  }

  /** One axis. */
  public static final class Of1D extends Profile implements IProfile1D {
    Of1D(String path, String title, HostAxis x) {
      super(path, title, x);
    }

    @Override
    public void fill(double x, double value) {
      add(value, x);
    }

    @Override
    public double binRms(int x) {
      return binError(x) * Math.sqrt(binEntries(x));
    }
  }

  /** Two axes. */
  public static final class Of2D extends Profile implements IProfile2D {
    Of2D(String path, String title, HostAxis x, HostAxis y) {
      super(path, title, x, y);
    }

    @Override
    public void fill(double x, double y, double value) {
      add(value, x, y);
    }

    @Override
    public double binRms(int x, int y) {
      return binError(x, y) * Math.sqrt(binEntries(x, y));
    }
  }
}
