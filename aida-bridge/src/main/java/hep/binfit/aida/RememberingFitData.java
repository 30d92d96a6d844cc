package hep.binfit.aida;

import hep.aida.ICloud1D;
import hep.aida.ICloud2D;
import hep.aida.ICloud3D;
import hep.aida.IDataPointSet;
import hep.aida.IEvaluator;
import hep.aida.IFitData;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IHistogram3D;
import hep.aida.IProfile1D;
import hep.aida.IProfile2D;
import hep.aida.IRangeSet;
import hep.aida.ITuple;
import hep.aida.dev.IDevFitData;
import hep.aida.dev.IDevFitDataIterator;
import hep.aida.ref.fitter.fitdata.FitData;

/**
 * The host's fit data with a {@link SourceCopy}. It extends JAIDA's class only to be cast to it.
 */
final class RememberingFitData extends FitData implements SourceCopy.Keeper {
  private final IFitData host;
  private final SourceCopy source;

  RememberingFitData(IFitData host, SourceCopy source) {
    this.host = host;
    this.source = source;
  }

  @Override
  public SourceCopy source() {
    return source;
  }

  @Override
  public void create1DConnection(IHistogram1D data) {
    host.create1DConnection(data);
    source.remember(data, 0);
  }

  @Override
  public void create1DConnection(ICloud1D data) {
    host.create1DConnection(data);
    source.remember(data, 0);
  }

  @Override
  public void create1DConnection(IProfile1D data) {
    host.create1DConnection(data);
    source.remember(data, 0);
  }

  @Override
  public void create1DConnection(IDataPointSet data, int x, int value) {
    host.create1DConnection(data, x, value);
    source.remember(data, new int[] {x}, value);
  }

  @Override
  public void create2DConnection(IHistogram2D data) {
    host.create2DConnection(data);
    source.remember(data, 0, 1);
  }

  @Override
  public void create2DConnection(IHistogram2D data, int x, int y) {
    host.create2DConnection(data, x, y);
    source.remember(data, x, y);
  }

  @Override
  public void create2DConnection(ICloud2D data) {
    host.create2DConnection(data);
    source.remember(data, 0, 1);
  }

  @Override
  public void create2DConnection(ICloud2D data, int x, int y) {
    host.create2DConnection(data, x, y);
    source.remember(data, x, y);
  }

  @Override
  public void create2DConnection(IProfile2D data) {
    host.create2DConnection(data);
    source.remember(data, 0, 1);
  }

  @Override
  public void create2DConnection(IProfile2D data, int x, int y) {
    host.create2DConnection(data, x, y);
    source.remember(data, x, y);
  }

  @Override
  public void create2DConnection(IDataPointSet data, int x, int y, int value) {
    host.create2DConnection(data, x, y, value);
    source.remember(data, new int[] {x, y}, value);
  }

  @Override
  public void create3DConnection(IHistogram3D data) {
    host.create3DConnection(data);
    source.remember(data, 0, 1, 2);
  }

  @Override
  public void create3DConnection(IHistogram3D data, int x, int y, int z) {
    host.create3DConnection(data, x, y, z);
    source.remember(data, x, y, z);
  }

  @Override
  public void create3DConnection(ICloud3D data) {
    host.create3DConnection(data);
    source.remember(data, 0, 1, 2);
  }

  @Override
  public void create3DConnection(ICloud3D data, int x, int y, int z) {
    host.create3DConnection(data, x, y, z);
    source.remember(data, x, y, z);
  }

  @Override
  public void create3DConnection(IDataPointSet data, int x, int y, int z, int value) {
    host.create3DConnection(data, x, y, z, value);
    source.remember(data, new int[] {x, y, z}, value);
  }

  @Override
  public void create1DConnection(double[] x, double[] y, double[] correlations) {
    host.create1DConnection(x, y, correlations);
    source.forget();
  }

  @Override
  public void createConnection(ITuple data, String[] columns) {
    host.createConnection(data, columns);
    source.forget();
  }

  @Override
  public void createConnection(ITuple data, IEvaluator[] columns) {
    host.createConnection(data, columns);
    source.forget();
  }

  @Override
  public void createConnection(IDataPointSet data, int[] coordinates, int value) {
    host.createConnection(data, coordinates, value);
    source.remember(data, coordinates, value);
  }

  @Override
  public void reset() {
    // JAIDA's constructor calls this before there is a host.
    if (host != null) {
      host.reset();
      source.forget();
    }
  }

  @Override
  public int dimension() {
    return host.dimension();
  }

  @Override
  public String dataDescription() {
    return source.description();
  }

  @Override
  public IRangeSet range(int axis) {
    return host.range(axis);
  }

  @Override
  public IDevFitDataIterator dataIterator() {
    return source.iterator();
  }

  @Override
  public int fitType() {
    return ((IDevFitData) host).fitType();
  }
}
