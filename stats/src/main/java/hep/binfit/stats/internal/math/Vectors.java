package hep.binfit.stats.internal.math;

/** Sums over arrays. */
public final class Vectors {
  private Vectors() {}

  /** Returns the scalar product. Four running sums let the processor overlap the additions. */
  public static double dot(double[] a, double[] b) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < a.length - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Returns the sum of the elements. */
  public static double sum(double[] a) {
    double sum = 0;
    for (double element : a) {
      sum += element;
    }
    return sum;
  }

  /** Returns a' M b. */
  public static double form(double[] a, double[][] matrix, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] == 0 ? 0 : a[i] * dot(b, matrix[i]);
    }
    return sum;
  }

  /** Returns a + t b. */
  public static double[] along(double[] a, double t, double[] b) {
    double[] result = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      result[i] = a[i] + t * b[i];
    }
    return result;
  }

  /** Adds t b to a. */
  public static void addTo(double[] a, double t, double[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] += t * b[i];
    }
  }

  /** Returns each row's scalar product with a vector. Three rows share one pass over it. */
  public static double[] dots(double[][] rows, double[] vector) {
    double[] dots = new double[rows.length];
    int k = 0;
    for (; k + 2 < rows.length; k += 3) {
      double[] first = rows[k];
      double[] second = rows[k + 1];
      double[] third = rows[k + 2];
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      for (int i = 0; i < vector.length; i++) {
        s0 += vector[i] * first[i];
        s1 += vector[i] * second[i];
        s2 += vector[i] * third[i];
      }
      dots[k] = s0;
      dots[k + 1] = s1;
      dots[k + 2] = s2;
    }
    for (; k < rows.length; k++) {
      dots[k] = dot(vector, rows[k]);
    }
    return dots;
  }

  /** Returns a matrix of zeros. Java 17 makes {@code new double[m][n]} in a slow call out. */
  public static double[][] zeros(int rows, int columns) {
    double[][] matrix = new double[rows][];
    for (int i = 0; i < rows; i++) {
      matrix[i] = new double[columns];
    }
    return matrix;
  }

  /** Returns a copy of a matrix. */
  public static double[][] copy(double[][] matrix) {
    double[][] copy = new double[matrix.length][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = matrix[i].clone();
    }
    return copy;
  }
}
