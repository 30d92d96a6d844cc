package hep.binfit.testhost;

import hep.aida.IDataPoint;
import hep.aida.IDataPointSet;
import hep.aida.IMeasurement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Points with errors. */
public final class PointSet extends Named implements IDataPointSet {
  private final int dimension;
  private final List<IDataPoint> points = new ArrayList<>();

  PointSet(String path, String title, int dimension) {
    super(path, title);
    this.dimension = dimension;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public IDataPoint point(int index) {
    return points.get(index);
  }

  @Override
  public IDataPoint addPoint() {
    List<Measurement> coordinates = Stream.generate(Measurement::new).limit(dimension).toList();
    points.add(coordinates::get);
    return point(size() - 1);
  }

  /** One coordinate of a point. */
  public static final class Measurement implements IMeasurement {
    private double value;
    private double plus;
    private double minus;

    private Measurement() {}

    @Override
    public double value() {
      return value;
    }

    @Override
    public double errorPlus() {
      return plus;
    }

    @Override
    public double errorMinus() {
      return minus;
    }

    @Override
    public void setValue(double value) {
      this.value = value;
    }

    @Override
    public void setErrorPlus(double value) {
      plus = value;
    }

    @Override
    public void setErrorMinus(double value) {
      minus = value;
    }
  }
}
