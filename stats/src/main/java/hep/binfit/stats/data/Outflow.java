package hep.binfit.stats.data;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What fell into one cell outside a histogram's bins. Fits and tests do not use it. */
public final class Outflow {
  private final int[] indices;
  private final double content;
  private final double sumOfSquaredWeights;
  private final double entries;

  /**
   * Describes a cell.
   *
   * @param indices its index along each axis: -1 is underflow, the number of bins is overflow
   * @param content its sum of weights
   * @param sumOfSquaredWeights its sum of squared weights; the content, for counts
   * @param entries its number of fills, or NaN if that is unknown
   */
  public Outflow(int[] indices, double content, double sumOfSquaredWeights, double entries) {
    this.indices = indices.clone();
    this.content = content;
    this.sumOfSquaredWeights = sumOfSquaredWeights;
    this.entries = entries;
  }

  /** Returns the index along each axis: -1 is underflow, the number of bins is overflow. */
  public int[] indices() {
    return indices.clone();
  }

  /** Returns the sum of weights. */
  public double content() {
    return content;
  }

  /** Returns the sum of squared weights. */
  public double sumOfSquaredWeights() {
    return sumOfSquaredWeights;
  }

  /** Returns the number of fills, or NaN if that is unknown. */
  public double entries() {
    return entries;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Outflow)) {
      return false;
    }
    Outflow that = (Outflow) other;
    return Arrays.equals(indices, that.indices)
        && Double.compare(content, that.content) == 0
        && Double.compare(sumOfSquaredWeights, that.sumOfSquaredWeights) == 0
        && Double.compare(entries, that.entries) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(indices), content);
  }

  @Override
  public String toString() {
    return "outflow " + Arrays.toString(indices) + ": " + content;
  }
}
