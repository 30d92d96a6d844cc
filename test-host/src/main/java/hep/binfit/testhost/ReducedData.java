package hep.binfit.testhost;

import hep.aida.IBaseHistogram;
import hep.aida.ICloud1D;
import hep.aida.ICloud2D;
import hep.aida.ICloud3D;
import hep.aida.IDataPoint;
import hep.aida.IDataPointSet;
import hep.aida.IEvaluator;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IHistogram3D;
import hep.aida.IManagedObject;
import hep.aida.IMeasurement;
import hep.aida.IProfile1D;
import hep.aida.IProfile2D;
import hep.aida.IRangeSet;
import hep.aida.ITuple;
import hep.aida.dev.IDevFitData;
import hep.aida.dev.IDevFitDataIterator;
import hep.aida.dev.IDevFitter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fit data as JAIDA keeps them: no empty bins, no edges, and no weights of events. */
public final class ReducedData implements IDevFitData {
  private final List<Row> rows = new ArrayList<>();
  private List<RangeSet> ranges = List.of();
  private String description = "";
  private int type;

  ReducedData() {}

  /** One point. */
  static final class Row {
    final double[] x;
    final double value;
    final double error;
    final double minusError;

    Row(double[] x, double value, double error, double minusError) {
      this.x = x;
      this.value = value;
      this.error = error;
      this.minusError = minusError;
    }
  }

  private void begin(String kind, Object source, int dimension, int fitType) {
    rows.clear();
    ranges = Stream.generate(RangeSet::new).limit(dimension).toList();
    description = kind + " " + ((IManagedObject) source).name();
    type = fitType;
  }

  void connect(IBaseHistogram source, int... order) {
    if (source instanceof Cloud cloud) {
      begin("ICloud" + order.length + "D", source, order.length, IDevFitter.UNBINNED_FIT);
      cloud.events.forEach(event -> rows.add(new Row(placed(order, d -> event[d + 1]), 0, 0, 0)));
      return;
    }
    Grid grid = (Grid) source;
    begin(
        (source instanceof Profile ? "IProfile" : "IHistogram") + order.length + "D",
        source,
        order.length,
        IDevFitter.BINNED_FIT);
    for (int[] bin : grid.bins()) {
      int cell = grid.cell(bin);
      if (grid.fills[cell] != 0) {
        rows.add(
            new Row(
                placed(order, d -> grid.axes[d].center(bin[d])),
                grid.height(cell),
                grid.error(cell),
                grid.error(cell)));
      }
    }
  }

  private static double[] placed(int[] order, IntToDoubleFunction coordinate) {
    double[] x = new double[order.length];
    for (int d = 0; d < x.length; d++) {
      x[order[d]] = coordinate.applyAsDouble(d);
    }
    return x;
  }

  List<Row> inRange() {
    return rows.stream()
        .filter(
            row -> IntStream.range(0, row.x.length).allMatch(d -> ranges.get(d).contains(row.x[d])))
        .toList();
  }

  @Override
  public void createConnection(IDataPointSet data, int[] coordinates, int value) {
    begin("IDataPointSet", data, coordinates.length, IDevFitter.BINNED_FIT);
    for (int i = 0; i < data.size(); i++) {
      IDataPoint point = data.point(i);
      IMeasurement y = point.coordinate(value);
      if (y.errorPlus() != 0 && y.errorMinus() != 0) {
        rows.add(
            new Row(
                IntStream.of(coordinates).mapToDouble(c -> point.coordinate(c).value()).toArray(),
                y.value(),
                y.errorPlus(),
                y.errorMinus()));
      }
    }
  }

  @Override
  public void createConnection(ITuple data, String[] columns) {
    Tuple tuple = (Tuple) data;
    begin("ITuple", data, columns.length, IDevFitter.UNBINNED_FIT);
    tuple.rows.forEach(
        row ->
            rows.add(
                new Row(
                    Stream.of(columns).mapToDouble(c -> row[tuple.columns.indexOf(c)]).toArray(),
                    0,
                    0,
                    0)));
  }

  @Override
  public void createConnection(ITuple data, IEvaluator[] columns) {
    createConnection(
        data, Stream.of(columns).map(c -> ((Tuple.Column) c).name()).toArray(String[]::new));
  }

  @Override
  public void create1DConnection(double[] x, double[] y, double[] correlations) {
    throw new UnsupportedOperationException("as in JAIDA");
  }

  @Override
  public void create1DConnection(IHistogram1D data) {
    connect(data, 0);
  }

  @Override
  public void create1DConnection(ICloud1D data) {
    connect(data, 0);
  }

  @Override
  public void create1DConnection(IProfile1D data) {
    connect(data, 0);
  }

  @Override
  public void create1DConnection(IDataPointSet data, int x, int value) {
    createConnection(data, new int[] {x}, value);
  }

  @Override
  public void create2DConnection(IHistogram2D data) {
    connect(data, 0, 1);
  }

  @Override
  public void create2DConnection(IHistogram2D data, int x, int y) {
    connect(data, x, y);
  }

  @Override
  public void create2DConnection(ICloud2D data) {
    connect(data, 0, 1);
  }

  @Override
  public void create2DConnection(ICloud2D data, int x, int y) {
    connect(data, x, y);
  }

  @Override
  public void create2DConnection(IProfile2D data) {
    connect(data, 0, 1);
  }

  @Override
  public void create2DConnection(IProfile2D data, int x, int y) {
    connect(data, x, y);
  }

  @Override
  public void create2DConnection(IDataPointSet data, int x, int y, int value) {
    createConnection(data, new int[] {x, y}, value);
  }

  @Override
  public void create3DConnection(IHistogram3D data) {
    connect(data, 0, 1, 2);
  }

  @Override
  public void create3DConnection(IHistogram3D data, int x, int y, int z) {
    connect(data, x, y, z);
  }

  @Override
  public void create3DConnection(ICloud3D data) {
    connect(data, 0, 1, 2);
  }

  @Override
  public void create3DConnection(ICloud3D data, int x, int y, int z) {
    connect(data, x, y, z);
  }

  @Override
  public void create3DConnection(IDataPointSet data, int x, int y, int z, int value) {
    createConnection(data, new int[] {x, y, z}, value);
  }

  @Override
  public void reset() {
    ranges = List.of();
  }

  @Override
  public int dimension() {
    return ranges.isEmpty() ? -1 : ranges.size();
  }

  @Override
  public String dataDescription() {
    return description;
  }

  @Override
  public IRangeSet range(int axis) {
    return ranges.get(axis);
  }

  @Override
  public int fitType() {
    return type;
  }

  @Override
  public IDevFitDataIterator dataIterator() {
    return new Cursor(inRange());
  }

  private static final class Cursor implements IDevFitDataIterator {
    private final List<Row> rows;
    private int at = -1;

    Cursor(List<Row> rows) {
      this.rows = rows;
    }

    @Override
    public void start() {
      at = -1;
    }

    @Override
    public boolean next() {
      return ++at < rows.size();
    }

    @Override
    public int entries() {
      return rows.size();
    }

    @Override
    public double[] vars() {
      return rows.get(at).x;
    }

    @Override
    public double value() {
      return rows.get(at).value;
    }

    @Override
    public double error() {
      return rows.get(at).error;
    }

    @Override
    public double minusError() {
      return rows.get(at).minusError;
    }
  }
}
