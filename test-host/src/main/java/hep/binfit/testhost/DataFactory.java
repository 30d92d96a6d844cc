package hep.binfit.testhost;

import hep.aida.ICloud1D;
import hep.aida.ICloud2D;
import hep.aida.ICloud3D;
import hep.aida.IDataPointSet;
import hep.aida.IDataPointSetFactory;
import hep.aida.IEvaluator;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IHistogram3D;
import hep.aida.IHistogramFactory;
import hep.aida.IProfile1D;
import hep.aida.IProfile2D;
import hep.aida.ITree;
import hep.aida.ITreeFactory;
import hep.aida.ITuple;
import hep.aida.ITupleFactory;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes trees and the data in them. */
public final class DataFactory
    implements ITreeFactory, IHistogramFactory, IDataPointSetFactory, ITupleFactory {
  private static final Pattern OPTION = Pattern.compile("(\\w+)\\s*=\\s*(?:\"([^\"]*)\"|([^,;]*))");

  private final Tree tree;

  DataFactory(@Nullable ITree tree) {
    this.tree = tree == null ? new Tree("") : (Tree) tree;
  }

  @Override
  public ITree create() {
    return new Tree("");
  }

  @Override
  public ITree create(String storeName, String storeType) throws IOException {
    return create(storeName, storeType, true, false, "");
  }

  @Override
  public ITree create(
      String storeName, String storeType, boolean readOnly, boolean createNew, String options)
      throws IOException {
    Tree opened = new Tree(storeName);
    opened.open(
        storeType,
        OPTION
            .matcher(options)
            .results()
            .collect(
                Collectors.toMap(
                    m -> m.group(1), m -> m.group(2) == null ? m.group(3) : m.group(2))));
    return opened;
  }

  @Override
  public IDataPointSet create(String path, String title, int dimension) {
    return tree.keep(path, new PointSet(path, title, dimension));
  }

  @Override
  public ITuple create(String path, String title, String columns) {
    return tree.keep(path, new Tuple(path, title, columns));
  }

  @Override
  public IEvaluator createEvaluator(String expression) {
    return new Tuple.Column(expression);
  }

  @Override
  public IHistogram1D createHistogram1D(String path, int n, double lower, double upper) {
    return createHistogram1D(path, path, n, lower, upper);
  }

  @Override
  public IHistogram1D createHistogram1D(String path, String title, int n, double x0, double x1) {
    return tree.keep(path, new Histograms.Of1D(path, title, new HostAxis(n, x0, x1)));
  }

  @Override
  public IHistogram1D createHistogram1D(String path, String title, double[] x) {
    return tree.keep(path, new Histograms.Of1D(path, title, new HostAxis(x)));
  }

  @Override
  public IHistogram2D createHistogram2D(
      String path, String title, int nx, double x0, double x1, int ny, double y0, double y1) {
    return tree.keep(
        path, new Histograms.Of2D(path, title, new HostAxis(nx, x0, x1), new HostAxis(ny, y0, y1)));
  }

  @Override
  public IHistogram2D createHistogram2D(String path, String title, double[] x, double[] y) {
    return tree.keep(path, new Histograms.Of2D(path, title, new HostAxis(x), new HostAxis(y)));
  }

  @Override
  public IHistogram3D createHistogram3D(
      String path,
      String title,
      int nx,
      double x0,
      double x1,
      int ny,
      double y0,
      double y1,
      int nz,
      double z0,
      double z1) {
    return tree.keep(
        path,
        new Histograms.Of3D(
            path,
            title,
            new HostAxis(nx, x0, x1),
            new HostAxis(ny, y0, y1),
            new HostAxis(nz, z0, z1)));
  }

  @Override
  public IHistogram3D createHistogram3D(
      String path, String title, double[] x, double[] y, double[] z) {
    return tree.keep(
        path, new Histograms.Of3D(path, title, new HostAxis(x), new HostAxis(y), new HostAxis(z)));
  }

  @Override
  public IProfile1D createProfile1D(String path, String title, int n, double x0, double x1) {
    return tree.keep(path, new Profile.Of1D(path, title, new HostAxis(n, x0, x1)));
  }

  @Override
  public IProfile2D createProfile2D(
      String path, String title, int nx, double x0, double x1, int ny, double y0, double y1) {
    return tree.keep(
        path, new Profile.Of2D(path, title, new HostAxis(nx, x0, x1), new HostAxis(ny, y0, y1)));
  }

  @Override
  public ICloud1D createCloud1D(String path, String title, int maxEntries) {
    return tree.keep(path, new Cloud.Of1D(path, title));
  }

  @Override
  public ICloud2D createCloud2D(String path, String title, int maxEntries) {
    return tree.keep(path, new Cloud.Of2D(path, title));
  }

  @Override
  public ICloud3D createCloud3D(String path, String title, int maxEntries) {
    return tree.keep(path, new Cloud.Of3D(path, title));
  }
}
