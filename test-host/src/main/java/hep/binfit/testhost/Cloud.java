package hep.binfit.testhost;

import hep.aida.ICloud1D;
import hep.aida.ICloud2D;
import hep.aida.ICloud3D;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IHistogram3D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Events, each a weight followed by its coordinates. */
public abstract class Cloud extends Named {
  private static final int BINS = 50;

  final List<double[]> events = new ArrayList<>();
  private final int dimension;
  private boolean converted;

  Cloud(String path, String title, int dimension) {
    super(path, title);
    this.dimension = dimension;
  }

  final void add(double... event) {
    events.add(event);
  }

  final HostAxis axis(int axis) {
    double[] sorted = events.stream().mapToDouble(event -> event[axis + 1]).sorted().toArray();
    return new HostAxis(BINS, sorted[0], Math.nextUp(sorted[sorted.length - 1]));
  }

  final <G extends Grid> G filled(G grid) {
    events.forEach(event -> grid.add(event[0], Arrays.copyOfRange(event, 1, event.length)));
    return grid;
  }

  public int dimension() {
    return dimension;
  }

  public int entries() {
    return events.size();
  }

  public boolean isConverted() {
    return converted;
  }

  public void convertToHistogram() {
    converted = true;
  }

  public double weight(int index) {
    return events.get(index)[0];
  }

  public double valueX(int index) {
    return events.get(index)[1];
  }

  public double valueY(int index) {
    return events.get(index)[2];
  }

  public double valueZ(int index) {
    return events.get(index)[3];
  }

  /** One axis. */
  public static final class Of1D extends Cloud implements ICloud1D {
    Of1D(String path, String title) {
      super(path, title, 1);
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
    public double value(int index) {
      return valueX(index);
    }

    @Override
    public IHistogram1D histogram() {
      return filled(new Histograms.Of1D(name(), title(), axis(0)));
    }
  }

  /** Two axes. */
  public static final class Of2D extends Cloud implements ICloud2D {
    Of2D(String path, String title) {
      super(path, title, 2);
    }

    @Override
    public void fill(double x, double y) {
      add(1, x, y);
    }

    @Override
    public void fill(double x, double y, double weight) {
      add(weight, x, y);
    }

    @Override
    public IHistogram2D histogram() {
      return filled(new Histograms.Of2D(name(), title(), axis(0), axis(1)));
    }
  }

  /** Three axes. */
  public static final class Of3D extends Cloud implements ICloud3D {
    Of3D(String path, String title) {
      super(path, title, 3);
    }

    @Override
    public void fill(double x, double y, double z) {
      add(1, x, y, z);
    }

    @Override
    public void fill(double x, double y, double z, double weight) {
      add(weight, x, y, z);
    }

    @Override
    public IHistogram3D histogram() {
      return filled(new Histograms.Of3D(name(), title(), axis(0), axis(1), axis(2)));
    }
  }
}
