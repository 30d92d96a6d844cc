package hep.binfit.stats.internal.math;

import java.util.Arrays;

/**
 * A symmetric matrix, stored by rows up to the diagonal and without most of the zeros that they
 * begin with. If the parameters that many data sets share come last, its size is linear in the
 * number of sets.
 */
public final class Symmetric {
  /** A row begins with room for so many elements, so that those of a small matrix never grow. */
  private static final int FIRST_ROOM = 8;

  /** Each row ends with its diagonal element. */
  final double[][] rows;

  /** Makes a matrix of zeros. */
  public Symmetric(int size) {
    rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = new double[Math.min(i + 1, FIRST_ROOM)];
    }
  }

  private Symmetric(double[][] rows) {
    this.rows = rows;
  }

  /** Takes the lower triangle of a matrix. */
  public static Symmetric of(double[][] matrix) {
    double[][] rows = new double[matrix.length][];
    Arrays.setAll(rows, i -> Arrays.copyOf(matrix[i], i + 1));
    return new Symmetric(rows);
  }

  public int size() {
    return rows.length;
  }

  public double diagonal(int i) {
    return rows[i][rows[i].length - 1];
  }

  public double get(int i, int j) {
    double[] row = rows[Math.max(i, j)];
    int index = row.length - 1 - Math.abs(i - j);
    return index < 0 ? 0 : row[index];
  }

  /** Adds to an element, which is its own mirror image. */
  public void add(int i, int j, double value) {
    int lower = Math.max(i, j);
    int distance = Math.abs(i - j);
    double[] row = rows[lower];
    if (distance >= row.length) {
      if (value == 0) {
        return;
      }
      rows[lower] = new double[Math.min(lower + 1, Math.max(distance + 1, 2 * row.length))];
      System.arraycopy(row, 0, rows[lower], rows[lower].length - row.length, row.length);
      row = rows[lower];
    }
    row[row.length - 1 - distance] += value;
  }

  /** Adds t times another matrix. */
  public void add(double t, Symmetric other) {
    for (int i = 0; i < rows.length; i++) {
      double[] row = other.rows[i];
      for (int k = 0; k < row.length; k++) {
        add(i, i + 1 - row.length + k, t * row[k]);
      }
    }
  }

  /** Adds a vector to a row and to its column, so twice where they cross. */
  public void addToRowAndColumn(int i, double[] vector) {
    for (int j = 0; j < vector.length; j++) {
      add(i, j, i == j ? 2 * vector[j] : vector[j]);
    }
  }

  /** Adds t v v', where the vector's values start at some index. */
  public void addOuter(double t, int first, double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      for (int j = 0; j <= i && vector[i] != 0; j++) {
        add(first + i, first + j, t * vector[i] * vector[j]);
      }
    }
  }

  /** Adds t R R'. */
  public void addProducts(double t, double[][] r) {
    for (int i = 0; i < r.length; i++) {
      for (int j = 0; j <= i; j++) {
        add(i, j, t * Vectors.dot(r[i], r[j]));
      }
    }
  }

  /** Returns a multiple of this matrix, as a new one. */
  public Symmetric times(double t) {
    double[][] scaled = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      scaled[i] = new double[rows[i].length];
      Vectors.addTo(scaled[i], t, rows[i]);
    }
    return new Symmetric(scaled);
  }

  /** Returns the product with a vector. */
  public double[] times(double[] vector) {
    double[] product = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      int first = i + 1 - row.length;
      Vectors.addTo(product, first, vector[i], row);
      product[i] += Vectors.dot(row, 0, vector, first, row.length - 1);
    }
    return product;
  }

  /** Returns a matrix in which the marked rows and columns are those of the identity. */
  public Symmetric without(boolean[] marked) {
    Symmetric rest = times(1);
    for (int i = 0; i < rows.length; i++) {
      double[] row = rest.rows[i];
      for (int k = 0, j = i + 1 - row.length; k < row.length; k++, j++) {
        row[k] = marked[i] || marked[j] ? i == j ? 1 : 0 : row[k];
      }
    }
    return rest;
  }
}
