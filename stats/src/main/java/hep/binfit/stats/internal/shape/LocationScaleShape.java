package hep.binfit.stats.internal.shape;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * amplitude k((x - location) / scale), for a standard curve k with a known primitive. A subclass
 * gives k, and gets exact integrals and exact first and second derivatives.
 */
public abstract class LocationScaleShape implements Shape {
  private final String name;
  private final List<String> parameters;

  public LocationScaleShape(String name, String amplitude, String location, String scale) {
    this.name = name;
    parameters = Collections.unmodifiableList(Arrays.asList(amplitude, location, scale));
  }

  /** Returns k(z). */
  public abstract double curve(double z);

  /** Returns k'(z), given k(z). */
  public abstract double slope(double z, double curve);

  /** Returns k''(z), given k(z). */
  public abstract double secondDerivative(double z, double curve);

  /**
   * Returns a primitive of k, given k(z), less {@link #area()} where z is positive. A peak's
   * primitive so goes to 0 in both tails, and differences there keep their precision.
   */
  public abstract double primitive(double z, double curve);

  /** Returns what {@link #primitive} leaves out for positive z. */
  public abstract double area();

  /**
   * Fills in k at each edge z, and its integral from each edge to the next.
   *
   * @param spacing the distance between the edges if they are equally spaced, or else NaN
   */
  public void integrate(double[] z, double spacing, double[] curve, double[] areas) {
    subtractPrimitives(z, curve, areas, 0, areas.length);
  }

  /** Does so from one edge to another, if they differ. */
  public final void subtractPrimitives(
      double[] z, double[] curve, double[] areas, int first, int last) {
    if (first == last) {
      return;
    }
    curve[first] = curve(z[first]);
    double lower = primitive(z[first], curve[first]);
    for (int j = first; j < last; j++) {
      curve[j + 1] = curve(z[j + 1]);
      double upper = primitive(z[j + 1], curve[j + 1]);
      areas[j] = upper - lower;
      if ((z[j] > 0) != (z[j + 1] > 0)) {
        areas[j] += z[j] > 0 ? -area() : area();
      }
      lower = upper;
    }
  }

  /** Returns the integral of k. */
  public final double integral(double from, double to) {
    double difference = primitive(to, curve(to)) - primitive(from, curve(from));
    return from <= 0 && to > 0 ? difference + area() : difference;
  }

  /** Tells whether the shape is also divided by the scale, so that the amplitude is an area. */
  public boolean isDensity() {
    return false;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final List<String> parameters() {
    return parameters;
  }

  @Override
  public final Kernel on(Cells cells) {
    return new LocationScaleKernel(this, cells);
  }
}
