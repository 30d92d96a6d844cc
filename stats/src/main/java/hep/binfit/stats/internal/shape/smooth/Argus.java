package hep.binfit.stats.internal.shape.smooth;

import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * amplitude x u^power exp(curvature u) with u = 1 - (x / endpoint)^2, as RooFit's RooArgusBG. It is
 * 0 unless x lies between 0 and the endpoint.
 */
final class Argus implements Shape {
  /** The power of the original ARGUS function. */
  private static final double USUAL_POWER = 0.5;

  @Override
  public String name() {
    return "argus";
  }

  @Override
  public List<String> parameters() {
    return Arrays.asList("amplitude", "endpoint", "curvature", "power");
  }

  @Override
  public double[] defaults() {
    return new double[] {1, 1, -1, USUAL_POWER};
  }

  @Override
  public Kernel on(Cells cells) {
    return new ArgusKernel(cells);
  }

  /** The endpoint is where the data end, where they drop to a background, or beyond them. */
  @Override
  public List<double[]> guesses(List<Spectrum> axes) {
    Spectrum data = axes.get(0);
    int last = data.size() - 1;
    while (last > 0 && data.height(last) == 0) {
      last--;
    }
    double end = data.x(last) + 0.4 * data.width(last);
    double drop = data.above(1.2 * data.part(0.95, 1).level()).quantile(0.99) + data.width(last);
    List<double[]> guesses = new ArrayList<>();
    if (last == data.size() - 1) {
      guesses.add(endingAt(drop, data));
    }
    guesses.add(endingAt(end, data));
    guesses.add(endingAt(end + 0.1 * data.span(), data));
    return guesses;
  }

  /** Takes the curvature from a straight line through ln(height / (x sqrt u)) against u. */
  private double[] endingAt(double endpoint, Spectrum data) {
    // Weighted sums of 1, u, u^2, the logarithm, and u times it.
    double[] sums = new double[5];
    for (int i = 0; i < data.size(); i++) {
      double u = ArgusKernel.remainder(data.x(i), endpoint);
      double weight = data.height(i) * data.width(i);
      if (u > 0 && data.x(i) > 0 && weight > 0) {
        double logarithm = Math.log(data.height(i) / (data.x(i) * Math.sqrt(u)));
        double[] terms = {1, u, u * u, logarithm, u * logarithm};
        Arrays.setAll(sums, k -> sums[k] + weight * terms[k]);
      }
    }
    double slope =
        (sums[0] * sums[4] - sums[1] * sums[3]) / (sums[0] * sums[2] - sums[1] * sums[1]);
    double[] guess = {1, endpoint, Double.isFinite(slope) ? slope : 0, USUAL_POWER};
    double area = 0;
    for (int i = 0; i < data.size(); i++) {
      area += data.width(i) * ArgusKernel.curve(data.x(i), guess);
    }
    guess[0] = area > 0 ? data.area() / area : 1;
    return guess;
  }
}
