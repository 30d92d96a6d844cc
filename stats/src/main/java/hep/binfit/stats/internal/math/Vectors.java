package hep.binfit.stats.internal.math;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sums over arrays. */
public final class Vectors {
  private Vectors() {}

  /** Returns the scalar product. Four running sums let the processor overlap the additions. */
  public static double dot(double[] a, double[] b) {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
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

  /** Returns the scalar product of two stretches, which are mostly short. */
  public static double dot(double[] a, int fromA, double[] b, int fromB, int length) {
    double even = 0;
    double odd = length % 2 == 1 ? a[fromA + length - 1] * b[fromB + length - 1] : 0;
    for (int i = 0; i < length - 1; i += 2) {
      even += a[fromA + i] * b[fromB + i];
      odd += a[fromA + i + 1] * b[fromB + i + 1];
    }
    return even + odd;
  }

  /** Counts the zeros with which a vector begins, up to some number. */
  public static int leadingZeros(double[] a, int most) {
    int count = 0;
    while (count < most && a[count] == 0) {
      count++;
    }
    return count;
  }

  /** Returns where the zeros begin with which a vector ends, but no earlier than at some place. */
  public static int endOfValues(double[] a, int earliest) {
    int end = a.length;
    while (end > earliest && a[end - 1] == 0) {
      end--;
    }
    return end;
  }

  public static double[][] identity(int size) {
    double[][] matrix = zeros(size, size);
    for (int k = 0; k < size; k++) {
      matrix[k][k] = 1;
    }
    return matrix;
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

  /** Adds t b to a part of a. Equal indices, as in the first case, let the loop vectorise. */
  public static void addTo(double[] a, int first, double t, double[] b) {
    if (b.length == a.length) {
      addTo(a, t, b);
      return;
    }
    for (int i = 0; i < b.length; i++) {
      a[first + i] += t * b[i];
    }
  }

  /** Returns a matrix of zeros. Java 17 makes {@code new double[m][n]} in a slow call out. */
  public static double[][] zeros(int rows, int columns) {
    double[][] matrix = new double[rows][];
    for (int i = 0; i < rows; i++) {
      matrix[i] = new double[columns];
    }
    return matrix;
  }

  /** Returns a vector with one value throughout. */
  public static double[] filled(int size, double value) {
    double[] vector = new double[size];
    Arrays.fill(vector, value);
    return vector;
  }

  /** Returns the elements at some places. */
  public static double[] at(double[] vector, int[] places) {
    double[] part = new double[places.length];
    for (int k = 0; k < part.length; k++) {
      part[k] = vector[places[k]];
    }
    return part;
  }

  /** Returns a vector with values at some places, and another value elsewhere. */
  public static double[] spread(double[] values, int[] places, int size, double elsewhere) {
    double[] all = filled(size, elsewhere);
    for (int k = 0; k < places.length; k++) {
      all[places[k]] = values[k];
    }
    return all;
  }

  /** Returns a copy of a matrix. */
  public static double[][] copy(double[][] matrix) {
    double[][] copy = new double[matrix.length][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = matrix[i].clone();
    }
    return copy;
  }

  /** Returns the largest finite size among the first so many numbers, or 0. */
  public static double largestFinite(double[] numbers, int count) {
    double largest = 0;
    for (int i = 0; i < count; i++) {
      double size = Math.abs(numbers[i]);
      largest = size > largest && size < Double.POSITIVE_INFINITY ? size : largest;
    }
    return largest;
  }

  /** Returns that of all. */
  public static double largestFinite(double[] numbers) {
    return largestFinite(numbers, numbers.length);
  }

  /** Returns the product element by element. */
  public static double[] product(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = a[i] * b[i];
    }
    return product;
  }

  /** Returns the Euclidean length. */
  public static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** Returns a function's values at 0, 1, and so on. */
  public static double[] of(int size, IntToDoubleFunction element) {
    double[] vector = new double[size];
    Arrays.setAll(vector, element);
    return vector;
  }
}
