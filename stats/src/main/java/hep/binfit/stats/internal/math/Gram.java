package hep.binfit.stats.internal.math;

/**
 * The weighted scalar products of rows with each other. They are summed in tiles of three by three,
 * which stay in the processor's registers while it passes over the rows once.
 */
public final class Gram {
  private static final int TILE = 3;

  private Gram() {}

  /** Returns the products of the first so many rows, in the lower triangle of a larger matrix. */
  public static double[][] of(double[] weights, double[][] rows, int count) {
    double[][] padded = new double[(count + TILE - 1) / TILE * TILE][];
    for (int a = 0; a < padded.length; a++) {
      padded[a] = rows[Math.min(a, count - 1)];
    }
    double[][] products = Vectors.zeros(padded.length, padded.length);
    for (int a = 0; a < padded.length; a += TILE) {
      fillDiagonalTile(weights, padded, a, products);
      for (int b = 0; b < a; b += TILE) {
        fillTile(weights, padded, a, b, products);
      }
    }
    return products;
  }

  private static void fillDiagonalTile(double[] weights, double[][] rows, int a, double[][] out) {
    double[] x = rows[a];
    double[] y = rows[a + 1];
    double[] z = rows[a + 2];
    double xx = 0, yx = 0, yy = 0, zx = 0, zy = 0, zz = 0;
    for (int i = 0; i < weights.length; i++) {
      double wy = weights[i] * y[i];
      double wz = weights[i] * z[i];
      xx += weights[i] * x[i] * x[i];
      yx += wy * x[i];
      yy += wy * y[i];
      zx += wz * x[i];
      zy += wz * y[i];
      zz += wz * z[i];
    }
    store(out[a], a, xx, 0, 0);
    store(out[a + 1], a, yx, yy, 0);
    store(out[a + 2], a, zx, zy, zz);
  }

  private static void fillTile(double[] weights, double[][] rows, int a, int b, double[][] out) {
    double[] x = rows[a];
    double[] y = rows[a + 1];
    double[] z = rows[a + 2];
    double[] u = rows[b];
    double[] v = rows[b + 1];
    double[] w = rows[b + 2];
    double xu = 0, xv = 0, xw = 0, yu = 0, yv = 0, yw = 0, zu = 0, zv = 0, zw = 0;
    for (int i = 0; i < weights.length; i++) {
      double wx = weights[i] * x[i];
      double wy = weights[i] * y[i];
      double wz = weights[i] * z[i];
      xu += wx * u[i];
      xv += wx * v[i];
      xw += wx * w[i];
      yu += wy * u[i];
      yv += wy * v[i];
      yw += wy * w[i];
      zu += wz * u[i];
      zv += wz * v[i];
      zw += wz * w[i];
    }
    store(out[a], b, xu, xv, xw);
    store(out[a + 1], b, yu, yv, yw);
    store(out[a + 2], b, zu, zv, zw);
  }

  private static void store(double[] row, int at, double first, double second, double third) {
    row[at] = first;
    row[at + 1] = second;
    row[at + 2] = third;
  }
}
