package hep.binfit.stats.internal.shape.smooth;

import hep.binfit.stats.internal.shape.Shape;
import java.util.Arrays;
import java.util.List;

/** The named shapes that are no peaks. */
public final class SmoothShapes {
  private SmoothShapes() {}

  public static List<Shape> all() {
    return Arrays.asList(
        new Exponential(Exponential.Form.E),
        new Exponential(Exponential.Form.POWERLAW),
        new Argus(),
        new Logistic(),
        new ErrorFunction(),
        new Exponential(Exponential.Form.EXPO));
  }

  /** Returns a polynomial by its name, such as cheb3. */
  public static Shape polynomial(String name, int degree) {
    if (name.startsWith("cheb")) {
      return AxisPolynomial.chebyshev(degree);
    }
    return name.startsWith("bern")
        ? AxisPolynomial.bernstein(degree)
        : new PowerSeries(name, degree);
  }
}
