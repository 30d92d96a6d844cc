package hep.binfit.stats.internal.shape.peak;

import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Peak;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * amplitude w / ((x^2 - mean^2)^2 + w) with w = (mean width)^2. The width is constant, and the
 * amplitude is the height.
 */
final class RelativisticBreitWigner implements Peak {
  @Override
  public String name() {
    return "relbw";
  }

  @Override
  public List<String> parameters() {
    return Arrays.asList("amplitude", "mean", "width");
  }

  @Override
  public boolean isEvenIn(int parameter) {
    return parameter > 0;
  }

  @Override
  public double[] like(Bump bump) {
    return new double[] {bump.height, bump.position, bump.width};
  }

  @Override
  public Bump outline(double[] parameters) {
    return new Bump(parameters[0], Math.abs(parameters[1]), Math.abs(parameters[2]));
  }

  @Override
  public Kernel on(Cells cells) {
    return new Kernel(parameters().size(), cells) {
      @Override
      public void evaluate(double[] p) {
        double product = p[1] * p[2];
        Complex pole = new Complex(p[1] * p[1], product);
        Complex root = pole.sqrt();
        for (int i = 0; i < values.length; i++) {
          // The curve is mean width Im h, with h = 1 / (x^2 - pole). These are h, or its integral,
          // and its derivative by the pole.
          Complex h;
          Complex byPole;
          if (cells.isIntegrated()) {
            double a = cells.edges(0)[cells.indices(0)[i]];
            double b = cells.edges(0)[cells.indices(0)[i] + 1];
            h =
                logRatio(root.negate(), a, b)
                    .subtract(logRatio(root, a, b))
                    .divide(root.multiply(2));
            byPole =
                h.add(inverse(b, p, pole).multiply(b))
                    .subtract(inverse(a, p, pole).multiply(a))
                    .divide(pole.multiply(-2));
          } else {
            h = inverse(cells.centers(0)[i], p, pole);
            byPole = h.multiply(h);
          }
          double factor = cells.factors()[i];
          double byProduct = factor * p[0] * (h.getImaginary() + product * byPole.getReal());
          jacobian[0][i] = factor * product * h.getImaginary();
          jacobian[1][i] =
              p[2] * byProduct + 2 * factor * p[0] * p[1] * product * byPole.getImaginary();
          jacobian[2][i] = p[1] * byProduct;
          values[i] = p[0] * jacobian[0][i];
        }
      }
    };
  }

  private static Complex inverse(double x, double[] p, Complex pole) {
    return new Complex((x - p[1]) * (x + p[1]), -pole.getImaginary()).reciprocal();
  }

  /** Returns ln((b + r) / (a + r)). Both lie on one side of the real axis, so no cut is crossed. */
  private static Complex logRatio(Complex r, double a, double b) {
    Complex rise = r.add(a).reciprocal().multiply(b - a);
    double u = rise.getReal();
    double v = rise.getImaginary();
    return new Complex(0.5 * Math.log1p(u * (2 + u) + v * v), Math.atan2(v, 1 + u));
  }
}
