package hep.binfit.testhost;

import hep.aida.IAxis;
import hep.binfit.stats.data.Axis;

/** An axis, numbered as in AIDA. */
public final class HostAxis implements IAxis {
  private final Axis axis;
  private final boolean fixed;

  HostAxis(int bins, double lower, double upper) {
    axis = Axis.uniform(bins, lower, upper);
    fixed = true;
  }

  HostAxis(double[] edges) {
    axis = Axis.of(edges);
    fixed = false;
  }

  /** Returns a coordinate's place among the cells, of which the underflow is the first. */
  int cellAt(double x) {
    return axis.index(x) + 1;
  }

  int cellOf(int bin) {
    return bin == UNDERFLOW_BIN ? 0 : bin == OVERFLOW_BIN ? bins() + 1 : bin + 1;
  }

  double center(int bin) {
    return axis.center(bin);
  }

  @Override
  public boolean isFixedBinning() {
    return fixed;
  }

  @Override
  public double lowerEdge() {
    return axis.lower();
  }

  @Override
  public double upperEdge() {
    return axis.upper();
  }

  @Override
  public int bins() {
    return axis.bins();
  }

  @Override
  public double binLowerEdge(int index) {
    return axis.edge(index);
  }
}
