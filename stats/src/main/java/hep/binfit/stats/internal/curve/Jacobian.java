package hep.binfit.stats.internal.curve;

import hep.binfit.stats.internal.math.Gram;
import hep.binfit.stats.internal.math.Stretch;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives of cells' expectations, in columns. A column has a parameter's place, its first
 * cell and its values from there on, so a parameter of a few bins costs only those. Columns of one
 * place add up.
 */
public final class Jacobian {
  /** Each column's place. */
  public final int[] places;

  final int[] firsts;
  final double[][] columns;

  Jacobian(int[] places, int[] firsts, double[][] columns) {
    this.places = places;
    this.firsts = firsts;
    this.columns = columns;
  }

  /** Returns the columns of several, sharing their arrays. */
  static Jacobian joined(List<Expectation> parts) {
    int count = 0;
    for (Expectation part : parts) {
      count += part.jacobian().places.length;
    }
    Jacobian all = new Jacobian(new int[count], new int[count], new double[count][]);
    int at = 0;
    for (Expectation part : parts) {
      Jacobian own = part.jacobian();
      for (int c = 0; c < own.places.length; c++, at++) {
        all.places[at] = own.places[c];
        all.firsts[at] = own.firsts[c];
        all.columns[at] = own.columns[c];
      }
    }
    return all;
  }

  /** Adds J' w, by the slots, to a gradient, and returns that. */
  public double[] addGradient(double[] weights, Coordinates slots, double[] gradient) {
    for (int c = 0; c < places.length; c++) {
      int slot = slots.slot(places[c]);
      if (slot != Coordinates.HELD) {
        gradient[slot] += weightedSum(c, weights);
      }
    }
    return gradient;
  }

  /** Returns J' w by some places. */
  double[] gradient(double[] weights, int[] wanted) {
    double[] gradient = new double[wanted.length];
    for (int k = 0; k < wanted.length; k++) {
      for (int c = 0; c < places.length; c++) {
        gradient[k] += places[c] == wanted[k] ? weightedSum(c, weights) : 0;
      }
    }
    return gradient;
  }

  /** Adds J' diag(w) J to a matrix over the slots. */
  public void addProducts(double[] weights, Coordinates slots, Symmetric matrix) {
    // The free columns, the dense ones first.
    int[] order = new int[places.length];
    double[][] dense = new double[places.length][];
    int full = 0;
    int count = 0;
    for (int c = 0; c < places.length; c++) {
      if (slots.slot(places[c]) != Coordinates.HELD) {
        order[count++] = isDense(c, weights) ? order[full] : c;
        if (isDense(c, weights)) {
          dense[full] = columns[c];
          order[full++] = c;
        }
      }
    }
    double[][] products = Gram.of(weights, dense, full);
    for (int a = 0; a < count; a++) {
      int s = slots.slot(places[order[a]]);
      for (int b = 0; b <= a; b++) {
        int other = order[b];
        if (firsts[other] >= firsts[order[a]] + columns[order[a]].length
            || firsts[order[a]] >= firsts[other] + columns[other].length) {
          continue;
        }
        int t = slots.slot(places[other]);
        double product =
            a < full
                ? products[a][b]
                : overlap(
                    order[a],
                    weights,
                    firsts[other],
                    firsts[other] + columns[other].length,
                    columns[other]);
        matrix.add(s, t, s == t && a != b ? 2 * product : product);
      }
    }
  }

  /** Adds J, times a factor, to a row of all cells for each slot, and returns the rows. */
  public double[][] addRows(double factor, Coordinates slots, double[][] rows) {
    for (int c = 0; c < places.length; c++) {
      if (slots.slot(places[c]) != Coordinates.HELD) {
        addColumn(c, factor, rows[slots.slot(places[c])]);
      }
    }
    return rows;
  }

  /** Returns a column, with its cells counted from an offset. It shares the array. */
  public Stretch column(int c, int offset) {
    return new Stretch(offset + firsts[c], columns[c]);
  }

  /** Adds J times a small change of all parameters to the cells' values. */
  public void addChange(double[] change, double[] values) {
    for (int c = 0; c < places.length; c++) {
      if (change[places[c]] != 0) {
        addColumn(c, change[places[c]], values);
      }
    }
  }

  /** Returns one cell's derivatives by the slots. */
  public double[] ofCell(int cell, Coordinates slots) {
    double[] gradient = new double[slots.size()];
    for (int c = 0; c < places.length; c++) {
      int i = cell - firsts[c];
      if (slots.slot(places[c]) != Coordinates.HELD && i >= 0 && i < columns[c].length) {
        gradient[slots.slot(places[c])] += columns[c][i];
      }
    }
    return gradient;
  }

  private boolean isDense(int c, double[] cells) {
    return columns[c].length == cells.length;
  }

  private double weightedSum(int c, double[] weights) {
    return isDense(c, weights)
        ? Vectors.dot(weights, columns[c])
        : overlap(c, weights, 0, weights.length, null);
  }

  private void addColumn(int c, double factor, double[] cells) {
    Vectors.addTo(cells, firsts[c], factor, columns[c]);
  }

  /** Returns the weighted sum of a column from one cell to another, times another column there. */
  private double overlap(int c, double[] weights, int from, int to, double @Nullable [] other) {
    double sum = 0;
    for (int i = Math.max(from, firsts[c]); i < Math.min(to, firsts[c] + columns[c].length); i++) {
      sum += weights[i] * columns[c][i - firsts[c]] * (other == null ? 1 : other[i - from]);
    }
    return sum;
  }
}
