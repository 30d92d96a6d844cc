package hep.binfit.stats.internal.shape.numeric;

import hep.binfit.stats.internal.math.KronrodRule;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Integrates a function and its derivatives over bins, halving panels until they are accurate.
 * Library integrators take one scalar function over one interval; this one fills a block of nodes
 * from many bins, and gets the value and all derivatives from one evaluation.
 */
final class Quadrature extends IntegrandKernel {
  // After so many splits in one evaluation, the integrals count as not accurate.
  private static final long SPLITS_OF_A_LINE = 1000;
  private static final long SPLITS_OF_A_MAP = 20_000;
  private static final long SPLITS_PER_CELL = 100;

  /** This bounds the error of the 3-point rule. That of the 7-point rule is about its square. */
  private static final double PANEL_TOLERANCE = 1e-6;

  private static final double BIN_TOLERANCE = 1e-9;

  /** Where only the sum counts, the 3-point rule may be off by this share of a mean cell. */
  private static final double SUM_TOLERANCE = 1e-4;

  /** A bin whose estimated error is a larger share than this is reported. */
  private static final double DOUBTFUL = 1e-5;

  private static final int[] DEEPEST = {45, 12, 9};

  // A panel is a row of the stack: these three numbers, then its two ends along each axis.
  private static final int CELL = 0;
  private static final int DEPTH = 1;
  private static final int ALLOWED = 2;
  private static final int ENDS = 3;

  private final KronrodRule rule;
  private final Spikes spikes;
  private final int stride;
  private final double[][] x;
  private final double[] block = new double[Integrand.BLOCK];

  private final double[] batch;

  /** For each cell, the error of the panels that could not be halved any more. */
  private final double[] unresolved;

  /** For an integrand whose derivatives come from differences. */
  private final @Nullable PendingDerivatives postponed;

  private @Nullable EdgeRule shortcut;

  /** For the shortcut, the values at the edges and then their derivatives. */
  private double[][] atEdges = Integrand.NO_DERIVATIVES;

  private double[] stack;
  private int pending;
  private long splitsLeft;

  /** An error that is allowed in any panel. */
  private double floor;

  Quadrature(Cells cells, int parameters, Integrand integrand) {
    super(cells, parameters, integrand);
    rule = new KronrodRule(cells.dimension());
    spikes = new Spikes(cells, integrand);
    unresolved = new double[cells.size()];
    stride = ENDS + 2 * cells.dimension();
    x = new double[cells.dimension()][Integrand.BLOCK];

    batch = new double[stride * (Integrand.BLOCK / rule.size())];
    stack = new double[4 * batch.length];
    postponed =
        integrand instanceof ForeignIntegrand
            ? new PendingDerivatives((ForeignIntegrand) integrand, x.length, jacobian)
            : null;
  }

  @Override
  public void fill(double[] breakpoints, double[][] derivatives) {
    Arrays.fill(unresolved, 0);
    Arrays.fill(values, 0);
    for (int k = 0; k < derivatives.length; k++) {
      Arrays.fill(jacobian[k], 0);
    }
    PendingDerivatives later = derivatives.length == 0 ? null : postponed;
    BitSet left = new BitSet();
    if (shortcut == null) {
      left.set(0, values.length);
    } else {
      integrateSmoothBins(
          shortcut, left, later == null ? derivatives : Integrand.NO_DERIVATIVES, later);
    }
    double[][] breaks = left.isEmpty() ? Integrand.NO_DERIVATIVES : spikes.breaks(breakpoints);
    floor = cells.isOnlySummed() && x.length > 1 ? SUM_TOLERANCE * meanAtCenters() : 0;
    splitsLeft =
        (x.length == 1 ? SPLITS_OF_A_LINE : SPLITS_OF_A_MAP) + SPLITS_PER_CELL * values.length;
    int next = left.nextSetBit(0);
    while (next >= 0 || pending > 0) {
      for (; next >= 0 && pending < batch.length; next = left.nextSetBit(next + 1)) {
        pushBin(next, breaks);
      }
      int taken = Math.min(pending, batch.length);
      pending -= taken;
      System.arraycopy(stack, pending, batch, 0, taken);
      integrate(taken / stride, later == null ? derivatives : Integrand.NO_DERIVATIVES, later);
    }
    if (later != null) {
      later.flush();
    }
  }

  @Override
  public void allowShortcuts(boolean allowed) {
    shortcut = null;
    if (allowed
        && x.length == 1
        && values.length >= EdgeRule.NODES
        && cells.edges(0).length >= EdgeRule.NODES
        && cells.edges(0).length < 2 * values.length) {
      shortcut = new EdgeRule(cells, postponed != null);
    }
  }

  @Override
  public boolean confirmShortcuts(double[] parameters) {
    EdgeRule tried = shortcut;
    if (tried == null) {
      return true;
    }
    evaluateValues(parameters);
    double[] quick = values.clone();
    shortcut = null;
    evaluateValues(parameters);
    double largest = Vectors.largestFinite(values, values.length);
    for (int i = 0; i < values.length; i++) {
      if (!tried.allows(quick[i] - values[i], values[i], largest)) {
        return false;
      }
    }
    shortcut = tried;
    return true;
  }

  /** Integrates the bins in which the values at the edges suffice, and marks the others as left. */
  private void integrateSmoothBins(
      EdgeRule byEdges, BitSet left, double[][] derivatives, @Nullable PendingDerivatives later) {
    double[][] edges = {cells.edges(0)};
    if (atEdges.length == 0) {
      atEdges = Vectors.zeros(postponed == null ? 1 + jacobian.length : 1, edges[0].length);
    }
    double[] heights = atEdges[0];
    if (postponed != null) {
      integrand.evaluate(edges, heights.length, heights, Integrand.NO_DERIVATIVES);
    }
    for (int from = 0; from < heights.length && postponed == null; from += block.length) {
      int count = Math.min(block.length, heights.length - from);
      System.arraycopy(edges[0], from, x[0], 0, count);
      integrand.evaluate(x, count, block, derivatives);
      for (int k = 0; k <= derivatives.length; k++) {
        System.arraycopy(k == 0 ? block : derivatives[k - 1], 0, atEdges[k], from, count);
      }
    }
    double largest = Vectors.largestFinite(heights, heights.length);
    int offset = later == null ? 0 : later.addNodes(edges, heights, 0, heights.length);
    for (int i = 0; i < values.length; i++) {
      double mean = byEdges.mean(i, heights, largest);
      if (!Double.isNaN(mean)) {
        double exposure = cells.factors()[i] * cells.width(i, 0);
        values[i] = exposure * mean;
        for (int k = 0; k < derivatives.length; k++) {
          jacobian[k][i] =
              exposure * KronrodRule.apply(byEdges.weights(i), atEdges[1 + k], byEdges.firsts[i]);
        }
        if (later != null) {
          later.addRule(i, exposure, byEdges.weights(i), offset + byEdges.firsts[i]);
        }
      } else {
        left.set(i);
      }
    }
  }

  @Override
  public boolean isAccurate() {
    if (Vectors.sum(unresolved) == 0) {
      return true;
    }
    double mean = Arrays.stream(values).map(Math::abs).average().orElse(0);
    return IntStream.range(0, values.length)
        .noneMatch(i -> unresolved[i] > DOUBTFUL * (Math.abs(values[i]) + mean));
  }

  /**
   * Returns the mean size of a cell's integral, judged by the centres. A wild trial has no finite
   * one, and gets 0.
   */
  private double meanAtCenters() {
    double sum = 0;
    for (int from = 0; from < values.length; from += block.length) {
      int count = Math.min(block.length, values.length - from);
      for (int d = 0; d < x.length; d++) {
        System.arraycopy(cells.centers(d), from, x[d], 0, count);
      }
      integrand.evaluate(x, count, block, Integrand.NO_DERIVATIVES);
      for (int i = 0; i < count; i++) {
        sum += Math.abs(block[i]) * cells.exposure(from + i);
      }
    }
    return Double.isFinite(sum) ? sum / values.length : 0;
  }

  private void pushBin(int cell, double[][] breaks) {
    int first = push();
    stack[first + CELL] = cell;
    stack[first + DEPTH] = 0;
    stack[first + ALLOWED] = floor;
    for (int d = 0; d < x.length; d++) {
      System.arraycopy(cells.edges(d), cells.indices(d)[cell], stack, first + ENDS + 2 * d, 2);
    }
    for (int d = 0; d < x.length; d++) {
      for (double at : breaks[d]) {
        for (int panel = pending - stride; panel >= first; panel -= stride) {
          if (stack[panel + ENDS + 2 * d] < at && at < stack[panel + ENDS + 2 * d + 1]) {
            split(panel, d, at);
          }
        }
      }
    }
  }

  private int push() {
    if (pending == stack.length) {
      stack = Arrays.copyOf(stack, 2 * pending);
    }
    pending += stride;
    return pending - stride;
  }

  private void split(int panel, int axis, double at) {
    int twin = push();
    System.arraycopy(stack, panel, stack, twin, stride);
    stack[panel + ENDS + 2 * axis + 1] = at;
    stack[twin + ENDS + 2 * axis] = at;
  }

  private void integrate(int panels, double[][] derivatives, @Nullable PendingDerivatives later) {
    int nodes = rule.size();
    for (int p = 0; p < panels; p++) {
      for (int d = 0; d < x.length; d++) {
        double lower = batch[p * stride + ENDS + 2 * d];
        double width = batch[p * stride + ENDS + 2 * d + 1] - lower;
        for (int node = 0; node < nodes; node++) {
          x[d][p * nodes + node] = lower + width * rule.positions[d][node];
        }
      }
    }
    integrand.evaluate(x, panels * nodes, block, derivatives);
    for (int p = 0; p < panels; p++) {
      double volume = 1;
      for (int d = 0; d < x.length; d++) {
        volume *= batch[p * stride + ENDS + 2 * d + 1] - batch[p * stride + ENDS + 2 * d];
      }
      if (!refine(p * stride, p * nodes, volume)) {
        int cell = (int) batch[p * stride + CELL];
        double factor = volume * cells.factors()[cell];
        values[cell] += factor * KronrodRule.apply(rule.weights, block, p * nodes);
        if (later != null) {
          later.addRule(cell, factor, rule.weights, later.addNodes(x, block, p * nodes, nodes));
        }
        for (int k = 0; k < derivatives.length; k++) {
          jacobian[k][cell] += factor * KronrodRule.apply(rule.weights, derivatives[k], p * nodes);
        }
      }
    }
  }

  /** Halves a panel along its worst axis and returns true, unless the panel is good as it is. */
  private boolean refine(int panel, int offset, double volume) {
    int worst = 0;
    double error = 0;
    for (int d = 0; d < x.length; d++) {
      double along = volume * Math.abs(KronrodRule.apply(rule.errorWeights[d], block, offset));
      if (along > error) {
        error = along;
        worst = d;
      }
    }
    double size = 0;
    for (int node = 0; node < rule.size(); node++) {
      size += volume * rule.weights[node] * Math.abs(block[offset + node]);
    }
    double allowed = Math.max(batch[panel + ALLOWED], BIN_TOLERANCE * size + Double.MIN_NORMAL);
    if (!(error > Math.max(PANEL_TOLERANCE * size, allowed))) {
      return false;
    }
    if (batch[panel + DEPTH] >= DEEPEST[x.length - 1] || splitsLeft-- <= 0) {
      int cell = (int) batch[panel + CELL];
      unresolved[cell] += error * cells.factors()[cell];
      return false;
    }
    int copy = push();
    System.arraycopy(batch, panel, stack, copy, stride);
    stack[copy + DEPTH]++;
    stack[copy + ALLOWED] = allowed;
    split(copy, worst, 0.5 * (stack[copy + ENDS + 2 * worst] + stack[copy + ENDS + 2 * worst + 1]));
    return true;
  }
}
