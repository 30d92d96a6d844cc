package hep.binfit.stats.internal.shape;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A shape that can be looked for on a background. It has a scale, a position and a width. */
public interface Peak extends Shape {
  /** The full width at half maximum of a Gaussian, in standard deviations. */
  double GAUSSIAN_FWHM = 2.3548200450309493;

  /** The area of a Gaussian of height 1 and full width 1. */
  double GAUSSIAN_AREA = 1.0644670194312262;

  /** Those come first, unless a peak says otherwise. */
  @Override
  default Role role(int parameter) {
    return parameter == 0
        ? Role.SCALE
        : parameter == 1 ? Role.POSITION : parameter == 2 ? Role.WIDTH : Role.OTHER;
  }

  /** Returns parameters for a peak of about this height, position and full width. */
  double[] like(Bump bump);

  /** Returns {@link #like}, and then any other forms that a fit could not reach from there. */
  default List<double[]> variants(Bump bump) {
    return Collections.singletonList(like(bump));
  }

  /** Returns the same, given the parameters that stay as they are, and NaN for the others. */
  default List<double[]> variants(Bump bump, double[] known) {
    return variants(bump);
  }

  /** Returns about the height, position and full width that these parameters give. */
  Bump outline(double[] parameters);

  @Override
  public default List<double[]> guesses(List<Spectrum> axes) {
    return axes.get(0).bumps().stream().map(this::like).collect(Collectors.toList());
  }
}
