package hep.binfit.stats.internal.shape;

import java.util.Arrays;
import java.util.List;

/** The data along one axis, in the model's units: what start values are read from. */
public final class Spectrum {
  private static final double GAUSSIAN_QUARTILES = 1.349;

  private final double[] x;
  private final double[] widths;
  private final double[] heights;
  private final double area;
  private final double mass;
  private final double centroid;

  /** Describes data by increasing positions, the width that each stands for, and the heights. */
  public Spectrum(double[] x, double[] widths, double[] heights) {
    this.x = x;
    this.widths = widths;
    this.heights = heights;
    double signed = 0;
    double absolute = 0;
    double moment = 0;
    for (int i = 0; i < x.length; i++) {
      signed += heights[i] * widths[i];
      absolute += mass(i);
      moment += mass(i) * (x[i] - x[0]);
    }
    area = signed;
    mass = absolute;
    centroid = absolute > 0 ? x[0] + moment / absolute : 0.5 * (x[0] + x[x.length - 1]);
  }

  /** Returns the number of positions. */
  public int size() {
    return x.length;
  }

  /** Returns a position. */
  public double x(int i) {
    return x[i];
  }

  /** Returns the width that a position stands for. */
  public double width(int i) {
    return widths[i];
  }

  /** Returns the least of the widths. */
  public double narrowestWidth() {
    return Arrays.stream(widths).min().orElse(0);
  }

  /** Returns the height at a position. */
  public double height(int i) {
    return heights[i];
  }

  /** Returns the lower end. */
  public double lower() {
    return x[0] - 0.5 * widths[0];
  }

  /** Returns the upper end. */
  public double upper() {
    return x[x.length - 1] + 0.5 * widths[x.length - 1];
  }

  /** Returns the distance between the ends. */
  public double span() {
    return upper() - lower();
  }

  /** Returns the integral of the heights. */
  public double area() {
    return area;
  }

  /** Returns the mean height. */
  public double level() {
    return area / Arrays.stream(widths).sum();
  }

  /** Returns the mean position. */
  public double centroid() {
    return centroid;
  }

  /** Returns the standard deviation of the position, the widths' own included. */
  public double spread() {
    double moment = 0;
    for (int i = 0; i < x.length; i++) {
      moment += mass(i) * ((x[i] - centroid) * (x[i] - centroid) + widths[i] * widths[i] / 12);
    }
    return mass > 0 ? Math.sqrt(moment / mass) : span() / 4;
  }

  /** Returns the position below which this share of the area lies. */
  public double quantile(double share) {
    double missing = share * mass;
    for (int i = 0; i < x.length; i++) {
      if (mass(i) >= missing && mass(i) > 0) {
        return x[i] + widths[i] * (missing / mass(i) - 0.5);
      }
      missing -= mass(i);
    }
    return lower() + share * span();
  }

  /** Returns the Gaussian with the same area, mean and spread. */
  public Bump byMoments() {
    return Bump.ofArea(area, centroid, Peak.GAUSSIAN_FWHM * spread());
  }

  /** Returns the Gaussian with the same area, median and quartiles. */
  public Bump byQuantiles() {
    double sigma = (quantile(0.75) - quantile(0.25)) / GAUSSIAN_QUARTILES;
    return Bump.ofArea(area, quantile(0.5), Peak.GAUSSIAN_FWHM * sigma);
  }

  /** Returns the highest point, and how far around it the data stay above half of it. */
  public Bump highest() {
    int top = 0;
    for (int i = 1; i < x.length; i++) {
      top = Math.abs(heights[i]) > Math.abs(heights[top]) ? i : top;
    }
    int left = top;
    while (left > 0 && heights[left - 1] / heights[top] > 0.5) {
      left--;
    }
    int right = top;
    while (right < x.length - 1 && heights[right + 1] / heights[top] > 0.5) {
      right++;
    }
    return new Bump(
        heights[top], x[top], x[right] - x[left] + 0.5 * (widths[left] + widths[right]));
  }

  /** Returns the positions between two shares of their number, at least one. */
  public Spectrum part(double fromShare, double toShare) {
    int from = Math.min(x.length - 1, (int) (fromShare * x.length));
    int to = Math.max(from + 1, (int) (toShare * x.length));
    return new Spectrum(
        Arrays.copyOfRange(x, from, to),
        Arrays.copyOfRange(widths, from, to),
        Arrays.copyOfRange(heights, from, to));
  }

  /** Returns this spectrum with its heights multiplied. */
  public Spectrum times(double factor) {
    return new Spectrum(x, widths, Arrays.stream(heights).map(h -> factor * h).toArray());
  }

  /** Returns what stands above a level. */
  public Spectrum above(double level) {
    return new Spectrum(
        x, widths, Arrays.stream(heights).map(h -> Math.max(0, h - level)).toArray());
  }

  private double mass(int i) {
    return Math.abs(heights[i]) * widths[i];
  }

  /** Returns the peaks to try. Quantiles come first, since long tails mislead moments. */
  public List<Bump> bumps() {
    return Arrays.asList(byQuantiles(), highest(), byMoments());
  }
}
