package hep.binfit.aida;

import hep.aida.IBaseHistogram;
import hep.aida.ICloud1D;
import hep.aida.ICloud2D;
import hep.aida.ICloud3D;
import hep.aida.IDataPointSet;
import hep.aida.IEvaluator;
import hep.aida.IFitData;
import hep.aida.IHistogram;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IHistogram3D;
import hep.aida.IProfile1D;
import hep.aida.IProfile2D;
import hep.aida.IRangeSet;
import hep.aida.ITuple;
import hep.aida.dev.IDevFitData;
import hep.aida.dev.IDevFitDataIterator;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import org.jspecify.annotations.Nullable;

/**
 * The host's fit data, beside a copy of what that drops: a histogram's empty bins and edges, and a
 * cloud's weights. Of tuples and point sets the host's own copy is complete.
 */
final class RememberingFitData implements IDevFitData {
  private final IFitData host;
  private @Nullable Data copy;

  /** Why there is no copy. Only binfit's methods may fail for it. */
  private @Nullable BadInputException refusal;

  RememberingFitData(IFitData host) {
    this.host = host;
  }

  /** Returns an efficiency, with the ranges of the host's data for its trials. */
  static IFitData efficiency(IHistogram passed, IHistogram trials, IFitData host) {
    RememberingFitData data = new RememberingFitData(host);
    data.copy = Efficiency.of(Binfit.fromAida(passed), Binfit.fromAida(trials));
    if (trials instanceof IHistogram1D) {
      host.create1DConnection((IHistogram1D) trials);
    } else if (trials instanceof IHistogram2D) {
      host.create2DConnection((IHistogram2D) trials);
    } else {
      host.create3DConnection((IHistogram3D) trials);
    }
    return data;
  }

  /** Returns the object to hand to the host's fitter. */
  static IFitData forHost(IFitData data) {
    if (!(data instanceof RememberingFitData)) {
      return data;
    }
    RememberingFitData ours = (RememberingFitData) data;
    if (ours.copy instanceof Efficiency) {
      throw new BadInputException(
          "only binfit's methods fit an efficiency; use bakercousins, iwls or almeida");
    }
    return ours.host;
  }

  @Nullable Data remembered() {
    if (refusal != null) {
      throw refusal;
    }
    return copy;
  }

  private void remember(IBaseHistogram source, int... order) {
    forget();
    try {
      copy = FromAida.data(source, order);
    } catch (BadInputException e) {
      refusal = e;
    }
  }

  private void forget() {
    copy = null;
    refusal = null;
  }

  @Override
  public void create1DConnection(IHistogram1D data) {
    host.create1DConnection(data);
    remember(data, 0);
  }

  @Override
  public void create1DConnection(ICloud1D data) {
    host.create1DConnection(data);
    remember(data, 0);
  }

  @Override
  public void create1DConnection(IProfile1D data) {
    host.create1DConnection(data);
    remember(data, 0);
  }

  @Override
  public void create1DConnection(IDataPointSet data, int x, int value) {
    host.create1DConnection(data, x, value);
    forget();
  }

  @Override
  public void create2DConnection(IHistogram2D data) {
    host.create2DConnection(data);
    remember(data, 0, 1);
  }

  @Override
  public void create2DConnection(IHistogram2D data, int x, int y) {
    host.create2DConnection(data, x, y);
    remember(data, x, y);
  }

  @Override
  public void create2DConnection(ICloud2D data) {
    host.create2DConnection(data);
    remember(data, 0, 1);
  }

  @Override
  public void create2DConnection(ICloud2D data, int x, int y) {
    host.create2DConnection(data, x, y);
    remember(data, x, y);
  }

  @Override
  public void create2DConnection(IProfile2D data) {
    host.create2DConnection(data);
    remember(data, 0, 1);
  }

  @Override
  public void create2DConnection(IProfile2D data, int x, int y) {
    host.create2DConnection(data, x, y);
    remember(data, x, y);
  }

  @Override
  public void create2DConnection(IDataPointSet data, int x, int y, int value) {
    host.create2DConnection(data, x, y, value);
    forget();
  }

  @Override
  public void create3DConnection(IHistogram3D data) {
    host.create3DConnection(data);
    remember(data, 0, 1, 2);
  }

  @Override
  public void create3DConnection(IHistogram3D data, int x, int y, int z) {
    host.create3DConnection(data, x, y, z);
    remember(data, x, y, z);
  }

  @Override
  public void create3DConnection(ICloud3D data) {
    host.create3DConnection(data);
    remember(data, 0, 1, 2);
  }

  @Override
  public void create3DConnection(ICloud3D data, int x, int y, int z) {
    host.create3DConnection(data, x, y, z);
    remember(data, x, y, z);
  }

  @Override
  public void create3DConnection(IDataPointSet data, int x, int y, int z, int value) {
    host.create3DConnection(data, x, y, z, value);
    forget();
  }

  @Override
  public void create1DConnection(double[] x, double[] y, double[] correlations) {
    host.create1DConnection(x, y, correlations);
    forget();
  }

  @Override
  public void createConnection(ITuple data, String[] columns) {
    host.createConnection(data, columns);
    forget();
  }

  @Override
  public void createConnection(ITuple data, IEvaluator[] columns) {
    host.createConnection(data, columns);
    forget();
  }

  @Override
  public void createConnection(IDataPointSet data, int[] coordinates, int value) {
    host.createConnection(data, coordinates, value);
    forget();
  }

  @Override
  public void reset() {
    host.reset();
    forget();
  }

  @Override
  public int dimension() {
    return host.dimension();
  }

  @Override
  public String dataDescription() {
    return (copy instanceof Efficiency ? "efficiency of " : "") + host.dataDescription();
  }

  @Override
  public IRangeSet range(int axis) {
    return host.range(axis);
  }

  @Override
  public IDevFitDataIterator dataIterator() {
    return ((IDevFitData) forHost(this)).dataIterator();
  }

  @Override
  public int fitType() {
    return ((IDevFitData) host).fitType();
  }
}
