package hep.binfit.stats.data;

/**
 * What a histogram's source tells of how it was made, beyond its bins. A reader passes these on,
 * and fits and tests draw the conclusions. Immutable.
 */
public final class Traces {
  /** No traces. */
  public static final Traces NONE =
      new Traces(new double[3], Range.ALL, new double[3], new double[3]);

  private final double[] fillSums;
  private final Range zoom;
  private final double[] gridPoints;
  private final double[] gridSteps;

  private Traces(double[] fillSums, Range zoom, double[] gridPoints, double[] gridSteps) {
    this.fillSums = fillSums;
    this.zoom = zoom;
    this.gridPoints = gridPoints;
    this.gridSteps = gridSteps;
  }

  /**
   * Returns these traces with the sums of w, w^2 and w x over the fills within the bins, as ROOT
   * keeps them beside its histograms. The last is NaN if it is unknown.
   */
  public Traces withFillSums(double weights, double squaredWeights, double weightedX) {
    return new Traces(
        new double[] {weights, squaredWeights, weightedX}, zoom, gridPoints, gridSteps);
  }

  /** Returns these traces with the range that the histogram was zoomed to when it was saved. */
  public Traces withZoom(Range range) {
    return new Traces(fillSums, range, gridPoints, gridSteps);
  }

  /** Returns these traces with the grid that one coordinate of all events lay on. */
  public Traces withGrid(int axis, double point, double step) {
    double[] points = gridPoints.clone();
    double[] steps = gridSteps.clone();
    points[axis] = point;
    steps[axis] = step;
    return new Traces(fillSums, zoom, points, steps);
  }

  /** Returns the sums of w, w^2 and w x over the fills; zeros if there are none. */
  public double[] fillSums() {
    return fillSums.clone();
  }

  /** Returns the range that was zoomed to. */
  public Range zoom() {
    return zoom;
  }

  /** Returns one point of an axis's grid. */
  public double gridPoint(int axis) {
    return gridPoints[axis];
  }

  /** Returns the step of an axis's grid, or 0 if the events lay on none. */
  public double gridStep(int axis) {
    return gridSteps[axis];
  }
}
