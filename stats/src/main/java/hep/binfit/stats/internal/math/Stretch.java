package hep.binfit.stats.internal.math;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A long vector that is 0 outside one stretch of it. */
public final class Stretch {
  /** Where the values start. */
  public final int first;

  public final double[] values;

  public Stretch(int first, double[] values) {
    this.first = first;
    this.values = values;
  }

  /** Returns whole vectors as stretches, which share their arrays. */
  public static List<Stretch> ofRows(double[]... rows) {
    return Arrays.stream(rows).map(row -> new Stretch(0, row)).collect(Collectors.toList());
  }

  /** Returns a copy of a vector without the zeros at its ends. */
  public static Stretch trimmed(double[] whole) {
    int first = Vectors.leadingZeros(whole, whole.length);
    return new Stretch(first, Arrays.copyOfRange(whole, first, Vectors.endOfValues(whole, first)));
  }

  /** Returns the sum of some, as a new vector. */
  public static Stretch sum(List<Stretch> parts) {
    int first = parts.stream().mapToInt(part -> part.first).min().orElse(0);
    Stretch sum =
        new Stretch(
            first, new double[parts.stream().mapToInt(Stretch::end).max().orElse(0) - first]);
    parts.forEach(part -> Vectors.addTo(sum.values, part.first - first, 1, part.values));
    return sum;
  }

  /** Returns the whole vector, of some length. */
  public double[] whole(int length) {
    double[] whole = new double[length];
    System.arraycopy(values, 0, whole, first, values.length);
    return whole;
  }

  /** Returns the scalar product. */
  public double dot(Stretch other) {
    if (first == other.first && end() == other.end()) {
      return Vectors.dot(values, other.values);
    }
    int from = Math.max(first, other.first);
    int length = Math.min(end(), other.end()) - from;
    return length > 0
        ? Vectors.dot(values, from - first, other.values, from - other.first, length)
        : 0;
  }

  /** Returns the product with a whole vector, element by element. */
  public Stretch times(double[] whole) {
    double[] product = new double[values.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = values[i] * whole[first + i];
    }
    return new Stretch(first, product);
  }

  /** Adds t times another vector, in place if it lies within this stretch, and returns the sum. */
  public Stretch add(double t, Stretch other) {
    Stretch sum = this;
    if (other.first < first || other.end() > end()) {
      int from = Math.min(first, other.first);
      sum = new Stretch(from, new double[Math.max(end(), other.end()) - from]);
      System.arraycopy(values, 0, sum.values, first - from, values.length);
    }
    Vectors.addTo(sum.values, other.first - sum.first, t, other.values);
    return sum;
  }

  Stretch times(double factor) {
    return new Stretch(first, Vectors.along(new double[values.length], factor, values));
  }

  double at(int place) {
    return place >= first && place < end() ? values[place - first] : 0;
  }

  private int end() {
    return first + values.length;
  }
}
