package hep.binfit.stats.data;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.bins.SameBins;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;

/**
 * Moves a histogram's bins, with its outflows, into those of other axes. Densities are integrated,
 * and measured values averaged.
 */
final class Regrouping {
  /** An edge is an old one within this share of the bin beside it. */
  private static final double SAME_EDGE = 1e-4;

  private static final int LEFT_OUT = -2;

  private final Histogram source;
  private final DataKind kind;

  /** The source's axes that stay, and what they become. */
  private final int[] kept;

  private final Binning binning;

  /**
   * For each of the source's axes, where each index from the underflow on goes. Along an axis that
   * is summed over, 0 takes it.
   */
  private final int[][] targets;

  private Regrouping(Histogram source, int[] kept, Axis[] axes, int[][] targets) {
    this.source = source;
    this.kept = kept;
    this.targets = targets;
    kind = Recognition.of(source).kind;
    binning = Binning.of(axes);
  }

  static Histogram rebinned(Histogram source, int axis, int factor) {
    Axis old = source.binning().axis(checked(source, axis));
    if (factor < 1 || old.bins() % factor != 0) {
      throw new BadInputException(
          "cannot join "
              + Numbers.counted(old.bins(), "bin")
              + " by "
              + factor
              + "; give a number that divides theirs, or the new edges");
    }
    return rebinned(
        source, axis, Axis.of(Vectors.of(old.bins() / factor + 1, j -> old.edge(j * factor))));
  }

  static Histogram rebinned(Histogram source, int axis, Axis wanted) {
    Axis old = source.binning().axis(checked(source, axis));
    Axis coarse = Axis.of(Arrays.stream(wanted.edges()).map(edge -> oldEdge(old, edge)).toArray());
    int[] all = IntStream.range(0, source.dimension()).toArray();
    Axis[] axes =
        Arrays.stream(all)
            .mapToObj(d -> d == axis ? coarse : source.binning().axis(d))
            .toArray(Axis[]::new);
    int[][] targets = new int[axes.length][];
    Arrays.setAll(targets, d -> targets(source.binning().axis(d), axes[d]::index));
    return new Regrouping(source, all, axes, targets).result();
  }

  static Histogram projected(Histogram source, Range slice, int... kept) {
    slice.checkDimension(source.dimension());
    if (kept.length == 0
        || Arrays.stream(kept).map(d -> checked(source, d)).distinct().count() < kept.length) {
      throw new BadInputException("a projection takes one or more different axes; name each once");
    }
    int[][] targets = new int[source.dimension()][];
    for (int d = 0; d < targets.length; d++) {
      int along = d;
      Axis axis = source.binning().axis(d);
      boolean stays = Arrays.stream(kept).anyMatch(k -> k == along);
      if (stays && !slice.intervals(d).isEmpty()) {
        throw new BadInputException(
            "the slice cuts "
                + "xyz".charAt(d)
                + ", which the projection keeps; slice the other axes, and give that one a range");
      }
      targets[d] =
          targets(
              axis,
              x ->
                  stays
                      ? axis.index(x)
                      : Double.isFinite(x) && slice.contains(along, x) ? 0 : LEFT_OUT);
      if (Arrays.stream(targets[d]).allMatch(target -> target == LEFT_OUT)) {
        throw new BadInputException(
            "the slice, " + slice + ", holds no bin's centre; choose one within the " + axis);
      }
    }
    return new Regrouping(
            source,
            kept,
            Arrays.stream(kept).mapToObj(source.binning()::axis).toArray(Axis[]::new),
            targets)
        .result();
  }

  /** Returns a + factor b, bin by bin. */
  static Histogram combined(Histogram a, double factor, Histogram b) {
    SameBins.require(a.binning(), "one histogram", b.binning(), "the other");
    BinSums sums = new BinSums(a.binning());
    sums.add(a, 1);
    sums.add(b, factor);
    Histogram both =
        sums.histogram(
            a.hasSumsOfSquaredWeights() || b.hasSumsOfSquaredWeights() || factor != 1,
            a.hasBinEntries() && b.hasBinEntries());
    return both.withEntries(a.entries().orElse(Double.NaN) + b.entries().orElse(Double.NaN))
        .withTitles(a.titles());
  }

  static Histogram scaled(Histogram source, double factor) {
    if (factor == 0 || !Double.isFinite(factor)) {
      throw new BadInputException(
          "cannot scale a histogram by "
              + Numbers.text(factor)
              + "; give a finite factor other than 0");
    }
    BinSums sums = new BinSums(source.binning());
    sums.add(source, factor);
    return sums.histogram(true, source.hasBinEntries())
        .withEntries(source.entries().orElse(Double.NaN))
        .withTitles(source.titles());
  }

  private Histogram result() {
    BinSums sums = new BinSums(binning);
    Binning old = source.binning();
    boolean perSize = kind == DataKind.DENSITY || kind == DataKind.POINTS;
    double[] sizes = new double[binning.size()];
    int[] indices = new int[old.dimension()];
    for (int pass = perSize ? 0 : 1; pass < 2; pass++) {
      for (int bin = 0; bin < old.size(); bin++) {
        for (int d = 0; d < indices.length; d++) {
          indices[d] = old.index(bin, d);
        }
        int[] target = target(indices);
        int inside = target.length == 0 ? -1 : sums.binOf(target);
        if (pass == 0 && inside >= 0) {
          sizes[inside] =
              kind == DataKind.DENSITY ? binning.volume(inside) : sizes[inside] + old.volume(bin);
        } else if (pass == 1 && target.length > 0 && (inside >= 0 || !perSize)) {
          sums.add(target, source, bin, perSize ? old.volume(bin) / sizes[inside] : 1);
        }
      }
    }
    for (Outflow outflow : perSize ? Collections.<Outflow>emptyList() : source.outflows()) {
      int[] target = target(outflow.indices());
      if (target.length > 0) {
        sums.add(target, outflow, 1);
      }
    }
    boolean whole = kept.length == old.dimension();
    Histogram result = sums.histogram(source.hasSumsOfSquaredWeights(), source.hasBinEntries());
    result =
        result
            .withTitles(titles())
            .withEntries(whole ? source.entries().orElse(Double.NaN) : Double.NaN);
    boolean settled = perSize || kind == DataKind.SUBTRACTED || source.declaredKind().isPresent();
    return settled ? result.as(source.declaredKind().orElse(kind)) : result;
  }

  private Titles titles() {
    Titles old = source.titles();
    return Titles.of(
        old.title(),
        IntStream.concat(Arrays.stream(kept), IntStream.of(source.dimension()))
            .mapToObj(old::axis)
            .toArray(String[]::new));
  }

  /** Returns the new indices, or none if the cell is left out. */
  private int[] target(int[] indices) {
    for (int d = 0; d < indices.length; d++) {
      if (targets[d][indices[d] + 1] == LEFT_OUT) {
        return new int[0];
      }
    }
    return Arrays.stream(kept).map(d -> targets[d][indices[d] + 1]).toArray();
  }

  private static int[] targets(Axis old, DoubleToIntFunction ofCenter) {
    return IntStream.rangeClosed(-1, old.bins())
        .map(
            i ->
                ofCenter.applyAsInt(
                    i < 0
                        ? Double.NEGATIVE_INFINITY
                        : i == old.bins() ? Double.POSITIVE_INFINITY : old.center(i)))
        .toArray();
  }

  private static double oldEdge(Axis old, double edge) {
    int bin = Math.max(0, Math.min(old.bins() - 1, old.index(edge)));
    double nearest = old.edge(edge < old.center(bin) ? bin : bin + 1);
    if (Math.abs(edge - nearest) > SAME_EDGE * old.width(bin)) {
      throw new BadInputException(
          Numbers.text(edge)
              + " is no edge of the "
              + old
              + "; the nearest is "
              + Numbers.text(nearest));
    }
    return nearest;
  }

  private static int checked(Histogram histogram, int axis) {
    if (axis < 0 || axis >= histogram.dimension()) {
      throw new BadInputException(
          "the histogram has only "
              + Numbers.counted(histogram.dimension(), "coordinate")
              + "; name one of "
              + "x, y, z".substring(0, 3 * histogram.dimension() - 2));
    }
    return axis;
  }
}
