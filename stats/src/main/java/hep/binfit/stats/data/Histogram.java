package hep.binfit.stats.data;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Counts, or sums of weights, in the bins of one to three axes.
 *
 * <p>A histogram holds whatever its source held, NaN and negative contents included. A fit or a
 * test refuses those that it cannot use. They also recognise a density, a ratio or a difference by
 * its errors, unless {@link #as} has settled what the numbers are.
 *
 * <pre>{@code
 * Histogram counts = Histogram.of(Axis.uniform(4, 0, 8), 21, 9, 3, 0);
 * Histogram weighted = Histogram.of(Axis.of(0, 2, 8), 10.5, 6.1).withSumsOfSquaredWeights(5.6, 3.3);
 * }</pre>
 */
public final class Histogram implements Data {
  private static final double UNIT_WEIGHT_TOLERANCE = 1e-6;

  // The "with" methods set these on a copy that has not been handed out yet.
  private static final class State {
    double @Nullable [] squaredWeights;
    double @Nullable [] binEntries;
    double entries = Double.NaN;
    List<Outflow> outflows = Collections.emptyList();
    BitSet gaps = new BitSet(0);
    Titles titles = Titles.NONE;
    Traces traces = Traces.NONE;
    @Nullable DataKind declared;
    boolean weighted;

    State copy() {
      State copy = new State();
      copy.squaredWeights = squaredWeights;
      copy.binEntries = binEntries;
      copy.entries = entries;
      copy.outflows = outflows;
      copy.gaps = gaps;
      copy.titles = titles;
      copy.traces = traces;
      copy.declared = declared;
      copy.weighted = weighted;
      return copy;
    }
  }

  private final Binning binning;
  private final double[] contents;
  private final State state;

  private Histogram(Binning binning, double[] contents, State state) {
    this.binning = binning;
    this.contents = contents;
    this.state = state;
  }

  /** Returns a one-dimensional histogram of counts. */
  public static Histogram of(Axis axis, double... contents) {
    return of(Binning.of(axis), contents);
  }

  /** Returns a histogram of counts, given with the last axis fastest. */
  public static Histogram of(Binning binning, double... contents) {
    return new Histogram(
        binning, Columns.copy(contents, binning.size(), "contents", "bins"), new State());
  }

  /**
   * Returns this histogram with each bin's sum of squared weights. It is weighted if one of them
   * differs from the bin's content by more than 1e-6, relative.
   */
  public Histogram withSumsOfSquaredWeights(double... sums) {
    State next = state.copy();
    next.squaredWeights = Columns.copy(sums, size(), "sums of squared weights", "bins");
    next.declared = null;
    next.weighted = false;
    for (int i = 0; i < sums.length && !next.weighted; i++) {
      if (sums[i] - contents[i] != 0) {
        double scale = Math.max(Math.abs(sums[i]), Math.abs(contents[i]));
        next.weighted =
            !(Math.abs(sums[i] - contents[i]) <= UNIT_WEIGHT_TOLERANCE * scale)
                || Double.isInfinite(scale);
      }
    }
    return new Histogram(binning, contents, next);
  }

  /** Returns this histogram with each bin's number of fills. */
  public Histogram withBinEntries(double... entries) {
    State next = state.copy();
    next.binEntries = Columns.copy(entries, size(), "entry counts", "bins");
    return new Histogram(binning, contents, next);
  }

  /** Returns this histogram with its total number of fills, outflows included. */
  public Histogram withEntries(double entries) {
    State next = state.copy();
    next.entries = entries;
    return new Histogram(binning, contents, next);
  }

  /** Returns this histogram with these cells outside its bins. A cell not listed is empty. */
  public Histogram withOutflows(List<Outflow> outflows) {
    List<Outflow> filled = new ArrayList<>();
    for (Outflow outflow : outflows) {
      checkOutside(outflow);
      if (outflow.content() != 0 || outflow.sumOfSquaredWeights() != 0 || outflow.entries() > 0) {
        filled.add(outflow);
      }
    }
    filled.sort(Histogram::inGridOrder);
    State next = state.copy();
    next.outflows = Collections.unmodifiableList(filled);
    return new Histogram(binning, contents, next);
  }

  /** Returns this histogram with bins that were not measured. Fits and tests leave them out. */
  public Histogram withGaps(int... bins) {
    State next = state.copy();
    next.gaps = new BitSet();
    for (int bin : bins) {
      if (bin < 0 || bin >= size()) {
        throw new BadInputException("there is no bin " + bin + " among " + binning);
      }
      next.gaps.set(bin);
    }
    return new Histogram(binning, contents, next);
  }

  @Override
  public Histogram withTitles(Titles titles) {
    State next = state.copy();
    next.titles = titles;
    return new Histogram(binning, contents, next);
  }

  /** Returns this histogram with what its source tells of how it was made. */
  public Histogram withTraces(Traces traces) {
    State next = state.copy();
    next.traces = traces;
    return new Histogram(binning, contents, next);
  }

  /** Returns this histogram with its contents taken as counts, whatever its weights were. */
  public Histogram asCounts() {
    return as(DataKind.COUNTS);
  }

  /** Returns this histogram taken as weighted, even if its weights are all 1. */
  public Histogram asWeighted() {
    return as(DataKind.WEIGHTED);
  }

  /** Returns this histogram with what its numbers are settled, so that nothing is recognised. */
  public Histogram as(DataKind kind) {
    if (kind == DataKind.EFFICIENCY || kind == DataKind.VALUES) {
      throw new BadInputException(
          "one histogram cannot be taken as "
              + kind
              + "; give counts, weighted, density, points or subtracted");
    }
    boolean counts = kind == DataKind.COUNTS;
    if (!counts && !hasSumsOfSquaredWeights()) {
      throw new BadInputException(
          "the histogram has no sums of squared weights, so it cannot be taken as "
              + kind
              + "; add them (in a table: a column sumw2 or error)");
    }
    State next = state.copy();
    next.squaredWeights = counts ? null : state.squaredWeights;
    next.weighted = !counts;
    next.declared = kind;
    return new Histogram(binning, contents, next);
  }

  /** Returns the sum with a histogram of the same bins and of other events. */
  public Histogram plus(Histogram other) {
    Histogram sum = Regrouping.combined(this, 1, other);
    return state.declared != null && state.declared == other.state.declared
        ? sum.as(state.declared)
        : sum;
  }

  /**
   * Returns the difference, whose errors add in quadrature. It is taken as subtracted, or as points
   * if this is a density or such.
   */
  public Histogram minus(Histogram other) {
    DataKind kind = Recognition.of(this).kind;
    return Regrouping.combined(this, -1, other)
        .as(
            kind == DataKind.DENSITY || kind == DataKind.POINTS
                ? DataKind.POINTS
                : DataKind.SUBTRACTED);
  }

  /** Returns the contents and their errors multiplied. */
  public Histogram scaled(double factor) {
    Histogram scaled = Regrouping.scaled(this, factor);
    return state.declared == null || state.declared == DataKind.COUNTS
        ? scaled
        : scaled.as(state.declared);
  }

  /**
   * Returns this histogram with each so many bins of an axis joined. A density, or measured values,
   * are averaged.
   */
  public Histogram rebinned(int axis, int factor) {
    return Regrouping.rebinned(this, axis, factor);
  }

  /**
   * Returns the same with new edges, which must be old ones. What lies outside them joins the
   * outflows.
   */
  public Histogram rebinned(int axis, Axis edges) {
    return Regrouping.rebinned(this, axis, edges);
  }

  /**
   * Returns this histogram along some of its axes, summed over the others' bins whose centres lie
   * in a slice. Their outflows are left out. A density is integrated, and measured values are
   * averaged.
   */
  public Histogram projected(Range slice, int... axes) {
    return Regrouping.projected(this, slice, axes);
  }

  /** Returns what {@link #as} said that the numbers are, if it was called. */
  public Optional<DataKind> declaredKind() {
    return Optional.ofNullable(state.declared);
  }

  /** Returns what the source tells of how this histogram was made. */
  public Traces traces() {
    return state.traces;
  }

  /** Returns the bins. */
  public Binning binning() {
    return binning;
  }

  @Override
  public int dimension() {
    return binning.dimension();
  }

  @Override
  public Titles titles() {
    return state.titles;
  }

  /** Returns the number of bins. */
  public int size() {
    return contents.length;
  }

  /** Returns a bin's count or sum of weights. */
  public double content(int bin) {
    return contents[bin];
  }

  /** Returns all contents, the last axis fastest. */
  public double[] contents() {
    return contents.clone();
  }

  /** Returns the sum of the contents, without outflows. */
  public double total() {
    return Vectors.sum(contents);
  }

  /** Tells whether the contents are sums of weights rather than counts. */
  public boolean isWeighted() {
    return state.weighted;
  }

  /** Tells whether sums of squared weights were given. */
  public boolean hasSumsOfSquaredWeights() {
    return state.squaredWeights != null;
  }

  /** Returns a bin's sum of squared weights; its content, if none were given. */
  public double sumOfSquaredWeights(int bin) {
    return state.squaredWeights == null ? contents[bin] : state.squaredWeights[bin];
  }

  /** Returns all sums of squared weights; the contents, if none were given. */
  public double[] sumsOfSquaredWeights() {
    return (state.squaredWeights == null ? contents : state.squaredWeights).clone();
  }

  /** Tells whether each bin's number of fills was given. */
  public boolean hasBinEntries() {
    return state.binEntries != null;
  }

  /** Returns a bin's number of fills, or NaN if none was given. */
  public double binEntries(int bin) {
    return state.binEntries == null ? Double.NaN : state.binEntries[bin];
  }

  /** Returns the number of fills, outflows included: as given, or else summed over the cells. */
  public OptionalDouble entries() {
    double entries = state.entries;
    if (Double.isNaN(entries) && state.binEntries != null) {
      entries = Vectors.sum(state.binEntries);
      for (Outflow outflow : state.outflows) {
        entries += outflow.entries();
      }
    }
    return Double.isNaN(entries) ? OptionalDouble.empty() : OptionalDouble.of(entries);
  }

  /** Returns the cells outside the bins that are not empty, the last axis fastest. */
  public List<Outflow> outflows() {
    return state.outflows;
  }

  /** Returns the sum of weights below the first axis. */
  public double underflow() {
    return outflowAt(-1);
  }

  /** Returns the sum of weights above the first axis. */
  public double overflow() {
    return outflowAt(binning.axis(0).bins());
  }

  /** Tells whether a bin was not measured. */
  public boolean isGap(int bin) {
    return state.gaps.get(bin);
  }

  /** Returns the bins that were not measured. */
  public int[] gaps() {
    return state.gaps.stream().toArray();
  }

  @Override
  public String toString() {
    return (isWeighted() ? "weighted histogram, " : "histogram, ")
        + binning
        + ", total "
        + Numbers.text(total());
  }

  private double outflowAt(int index) {
    return state.outflows.stream()
        .filter(outflow -> outflow.indices()[0] == index)
        .mapToDouble(Outflow::content)
        .sum();
  }

  private void checkOutside(Outflow outflow) {
    int[] indices = outflow.indices();
    boolean fits = indices.length == dimension();
    boolean outside = false;
    for (int d = 0; fits && d < indices.length; d++) {
      int bins = binning.axis(d).bins();
      fits = indices[d] >= -1 && indices[d] <= bins;
      outside |= indices[d] == -1 || indices[d] == bins;
    }
    if (!fits || !outside) {
      throw new BadInputException(outflow + " is not a cell outside " + binning);
    }
  }

  private static int inGridOrder(Outflow first, Outflow second) {
    int[] a = first.indices();
    int[] b = second.indices();
    int d = 0;
    while (d < a.length - 1 && a[d] == b[d]) {
      d++;
    }
    return Integer.compare(a[d], b[d]);
  }
}
