package hep.binfit.stats.internal.shape;

/** The outline of a peak, whatever its shape. */
public final class Bump {
  /** The height, negative for a dip. */
  public final double height;

  /** The position of the top. */
  public final double position;

  /** The full width at half maximum. */
  public final double width;

  /** Describes a peak. */
  public Bump(double height, double position, double width) {
    this.height = height;
    this.position = position;
    this.width = width;
  }

  /** Returns the outline of a roughly Gaussian peak of this area. */
  public static Bump ofArea(double area, double position, double width) {
    return new Bump(area / (Peak.GAUSSIAN_AREA * width), position, width);
  }
}
