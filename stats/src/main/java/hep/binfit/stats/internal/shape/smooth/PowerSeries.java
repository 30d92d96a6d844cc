package hep.binfit.stats.internal.shape.smooth;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Freedom;
import hep.binfit.stats.internal.shape.Frame;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;

/**
 * p0 + p1 x + p2 x^2 + ... In a narrow window far from 0 the powers of x are almost parallel, so a
 * fit works with powers about the window's centre.
 */
final class PowerSeries extends Polynomial {
  PowerSeries(String name, int degree) {
    super(name, numbered("p", degree), 0, 1, Basis::powers, firstOnly(degree));
  }

  /**
   * Writes each power of x in powers of t, then eliminates each free one from the later free ones
   * and from all restricted ones. A restricted parameter so keeps its value.
   */
  @Override
  public Frame framed(Spectrum data, Freedom[] freedoms) {
    int size = freedoms.length;
    double half = data.span() / 2;
    double center = data.lower() + half;
    double[][] basis = Vectors.identity(size);
    for (int k = 1; k < size; k++) {
      basis[k] = timesLine(basis[k - 1], center, half);
    }
    double[][] mixing = Vectors.identity(size);
    for (int k = 0; k < size; k++) {
      int pivot = largest(basis[k]);
      for (int l = 0; l < size && freedoms[k] == Freedom.ANY; l++) {
        if (l > k || freedoms[l] != Freedom.ANY) {
          double ratio = basis[l][pivot] / basis[k][pivot];
          basis[l] = Vectors.along(basis[l], -ratio, basis[k]);
          basis[l][pivot] = 0;
          mixing[l] = Vectors.along(mixing[l], -ratio, mixing[k]);
        }
      }
    }
    Shape centered =
        new Polynomial(name(), parameters(), center, half, Basis.of(basis), firstOnly(size - 1));
    return new Mixed(centered, mixing, freedoms);
  }

  /** Returns the coefficients times (constant + slope t). The highest one must be 0. */
  private static double[] timesLine(double[] coefficients, double constant, double slope) {
    double[] product = new double[coefficients.length];
    for (int m = 0; m < product.length; m++) {
      product[m] = constant * coefficients[m] + (m == 0 ? 0 : slope * coefficients[m - 1]);
    }
    return product;
  }

  private static int largest(double[] coefficients) {
    int largest = 0;
    for (int m = 1; m < coefficients.length; m++) {
      largest = Math.abs(coefficients[m]) > Math.abs(coefficients[largest]) ? m : largest;
    }
    return largest;
  }

  /** Row l of the mixing matrix holds the user's parameters of internal basis polynomial l. */
  private static final class Mixed extends Frame {
    private final double[][] mixing;
    private final Freedom[] freedoms;

    Mixed(Shape shape, double[][] mixing, Freedom[] freedoms) {
      super(shape);
      this.mixing = mixing;
      this.freedoms = freedoms;
    }

    @Override
    public double[] toExternal(double[] internal) {
      double[] external = new double[internal.length];
      for (int l = 0; l < internal.length; l++) {
        external = Vectors.along(external, internal[l], mixing[l]);
      }
      return external;
    }

    @Override
    public double[] toInternal(double[] external) {
      double[] internal = external.clone();
      for (int k = internal.length - 1; k >= 0; k--) {
        for (int l = 0; l < internal.length && freedoms[k] == Freedom.ANY; l++) {
          internal[k] -= l == k ? 0 : mixing[l][k] * internal[l];
        }
      }
      return internal;
    }

    @Override
    public double derivative(double[] internal, int external, int by) {
      return mixing[by][external];
    }
  }
}
