package hep.aida;

/** A copy of data to fit, with a range on each axis. */
public interface IFitData {
  void create1DConnection(IHistogram1D data);

  void create1DConnection(ICloud1D data);

  void create1DConnection(IProfile1D data);

  void create1DConnection(IDataPointSet data, int x, int value);

  void create1DConnection(double[] x, double[] y, double[] correlations);

  void create2DConnection(IHistogram2D data);

  void create2DConnection(IHistogram2D data, int x, int y);

  void create2DConnection(ICloud2D data);

  void create2DConnection(ICloud2D data, int x, int y);

  void create2DConnection(IProfile2D data);

  void create2DConnection(IProfile2D data, int x, int y);

  void create2DConnection(IDataPointSet data, int x, int y, int value);

  void create3DConnection(IHistogram3D data);

  void create3DConnection(IHistogram3D data, int x, int y, int z);

  void create3DConnection(ICloud3D data);

  void create3DConnection(ICloud3D data, int x, int y, int z);

  void create3DConnection(IDataPointSet data, int x, int y, int z, int value);

  void createConnection(ITuple data, String[] columns);

  void createConnection(ITuple data, IEvaluator[] columns);

  void createConnection(IDataPointSet data, int[] coordinates, int value);

  void reset();

  int dimension();

  String dataDescription();

  IRangeSet range(int axis);
}
