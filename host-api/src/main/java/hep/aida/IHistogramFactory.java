package hep.aida;

/** Makes histograms, profiles and clouds. */
public interface IHistogramFactory {
  IHistogram1D createHistogram1D(String pathAndTitle, int bins, double lower, double upper);

  IHistogram1D createHistogram1D(String path, String title, int bins, double lower, double upper);

  IHistogram1D createHistogram1D(String path, String title, double[] edges);

  IHistogram2D createHistogram2D(
      String path,
      String title,
      int xBins,
      double xLower,
      double xUpper,
      int yBins,
      double yLower,
      double yUpper);

  IHistogram2D createHistogram2D(String path, String title, double[] xEdges, double[] yEdges);

  IHistogram3D createHistogram3D(
      String path,
      String title,
      int xBins,
      double xLower,
      double xUpper,
      int yBins,
      double yLower,
      double yUpper,
      int zBins,
      double zLower,
      double zUpper);

  IHistogram3D createHistogram3D(
      String path, String title, double[] xEdges, double[] yEdges, double[] zEdges);

  IProfile1D createProfile1D(String path, String title, int bins, double lower, double upper);

  IProfile2D createProfile2D(
      String path,
      String title,
      int xBins,
      double xLower,
      double xUpper,
      int yBins,
      double yLower,
      double yUpper);

  ICloud1D createCloud1D(String path, String title, int maxEntries);

  ICloud2D createCloud2D(String path, String title, int maxEntries);

  ICloud3D createCloud3D(String path, String title, int maxEntries);
}
