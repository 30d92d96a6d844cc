package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.math.KronrodRule;
import hep.binfit.stats.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The integral of f(x - t) k(t) over all t, divided by that of k, with its derivatives. Panels grow
 * fourfold away from each feature of either function, so none is missed however narrow, and are
 * halved until they are accurate. If they never are, the value is NaN.
 */
final class Folding {
  private static final KronrodRule RULE = KronrodRule.fine();
  private static final double GROWTH = 4;

  /**
   * This bounds the error of the 7-point rule, as a share of the whole. That of the 15-point rule
   * is far smaller.
   */
  private static final double TOLERANCE = 1e-8;

  /** An open end stops at a panel that adds less than this share. */
  private static final double NEGLIGIBLE = 1e-13;

  private static final int MOST_TAIL_PANELS = 60;
  private static final int MOST_SPLITS = 400;

  private final Folded f;
  private final Folded k;
  private final int parameters;
  private double[] norm = new double[0];

  /** Where the integral under way is taken; NaN for that of k alone. */
  private double x;

  Folding(Folded f, Folded k, int parameters) {
    this.f = f;
    this.k = k;
    this.parameters = parameters;
  }

  /** Takes the parameters, and returns the result's features: a position and a width each. */
  List<double[]> set(double[] values) {
    f.set(values);
    k.set(values);
    norm = integral(Double.NaN);
    List<double[]> features = new ArrayList<>();
    for (double[] a : f.features) {
      k.features.forEach(b -> features.add(new double[] {a[0] + b[0], Math.max(a[1], b[1])}));
    }
    return orUsual(features);
  }

  /** Returns the value, and after it the derivatives. */
  double[] at(double place) {
    double[] sums = Double.isNaN(norm[0]) ? norm : integral(place);
    double value = sums[0] / norm[0];
    return Vectors.of(sums.length, j -> j == 0 ? value : (sums[j] - value * norm[j]) / norm[0]);
  }

  private double[] integral(double place) {
    x = place;
    List<double[]> features = new ArrayList<>(k.features);
    if (!Double.isNaN(x)) {
      f.features.forEach(feature -> features.add(new double[] {x - feature[0], feature[1]}));
    }
    double[] cuts = cuts(orUsual(features));
    List<Panel> panels = integrated(cuts);
    double size = panels.stream().mapToDouble(panel -> panel.size).sum();
    double span = cuts[cuts.length - 1] - cuts[0];
    size = addTail(cuts[cuts.length - 1], span, addTail(cuts[0], -span, size, panels), panels);
    double[] sums = Vectors.filled(1 + parameters, Double.isFinite(size) ? 0 : Double.NaN);
    for (int splits = 0; !panels.isEmpty(); ) {
      Panel panel = panels.remove(panels.size() - 1);
      if (panel.error > TOLERANCE * size + Double.MIN_NORMAL) {
        if (splits++ == MOST_SPLITS) {
          return Vectors.filled(sums.length, Double.NaN);
        }
        List<Panel> halves = integrated(panel.from, 0.5 * (panel.from + panel.to), panel.to);
        size = Math.max(size, halves.get(0).size + halves.get(1).size);
        panels.addAll(halves);
      } else {
        Vectors.addTo(sums, 1, panel.sums);
      }
    }
    k.jumps.forEach(
        jump -> sums[1 + (int) jump[1]] += jump[2] * (Double.isNaN(x) ? 1 : f.at(x - jump[0])));
    f.jumps.forEach(
        jump -> sums[1 + (int) jump[1]] += Double.isNaN(x) ? 0 : jump[2] * k.at(x - jump[0]));
    return sums;
  }

  /** A function without features is taken to have one of width 1 at 0. */
  private static List<double[]> orUsual(List<double[]> features) {
    return features.isEmpty() ? Collections.singletonList(new double[] {0, 1}) : features;
  }

  /**
   * Returns the features, and ladders from each that reach halfway to the next, or else across them
   * all.
   */
  private static double[] cuts(List<double[]> features) {
    DoubleStream.Builder cuts = DoubleStream.builder();
    for (double[] feature : features) {
      cuts.add(feature[0]);
      for (int side = -1; side <= 1; side += 2) {
        double room = Double.POSITIVE_INFINITY;
        double across = GROWTH * feature[1];
        for (double[] other : features) {
          double distance = side * (other[0] - feature[0]);
          across = Math.max(across, Math.abs(distance) + other[1]);
          // A wider neighbour is no reason to stop.
          room = distance > 0 ? Math.min(room, Math.max(distance / 2, other[1])) : room;
        }
        for (double step = feature[1]; step <= Math.min(room, across); step *= GROWTH) {
          cuts.add(feature[0] + side * step);
        }
      }
    }
    return cuts.build().sorted().distinct().toArray();
  }

  /**
   * Adds ever longer panels from an end outwards, and returns the new size: NaN if they do not die
   * away.
   */
  private double addTail(double end, double firstStep, double sizeSoFar, List<Panel> panels) {
    double size = sizeSoFar;
    double from = end;
    double step = firstStep;
    for (int count = 0; count < MOST_TAIL_PANELS; count++, from += step, step *= GROWTH) {
      Panel panel = integrated(Math.min(from, from + step), Math.max(from, from + step)).get(0);
      panels.add(panel);
      size += panel.size;
      if (!(panel.size > NEGLIGIBLE * size)) {
        return size;
      }
    }
    return Double.NaN;
  }

  private List<Panel> integrated(double... cuts) {
    List<Panel> panels = new ArrayList<>();
    int nodes = RULE.size();
    for (int first = 0; first + 1 < cuts.length; first += Folded.BLOCK / nodes) {
      int count = Math.min(Folded.BLOCK / nodes, cuts.length - 1 - first);
      for (int i = 0; i < count * nodes; i++) {
        int cut = first + i / nodes;
        k.x[0][i] = cuts[cut] + (cuts[cut + 1] - cuts[cut]) * RULE.positions[0][i % nodes];
      }
      k.evaluate(count * nodes);
      if (!Double.isNaN(x)) {
        // Where k is 0, f need not be defined.
        Arrays.setAll(f.x[0], i -> k.values[i] == 0 ? x : x - k.x[0][i]);
        f.evaluate(count * nodes);
      }
      for (int p = 0; p < count; p++) {
        panels.add(new Panel(cuts[first + p], cuts[first + p + 1], p * nodes));
      }
    }
    return panels;
  }

  private final class Panel {
    final double from;
    final double to;
    final double[] sums = new double[1 + parameters];
    final double size;
    final double error;

    /** Sums the values that the two functions hold from an offset on. */
    Panel(double from, double to, int offset) {
      this.from = from;
      this.to = to;
      double absolute = 0;
      double difference = 0;
      boolean alone = Double.isNaN(x);
      for (int node = 0, i = offset; node < RULE.size(); node++, i++) {
        double weight = (to - from) * RULE.weights[node];
        double other = alone ? 1 : f.values[i];
        double product = k.values[i] == 0 ? 0 : k.values[i] * other;
        if (k.values[i] != 0) {
          for (int j = 0; j < k.places.length; j++) {
            sums[1 + k.places[j]] += weight * other * k.derivatives[j][i];
          }
          for (int j = 0; j < f.places.length && !alone; j++) {
            sums[1 + f.places[j]] += weight * k.values[i] * f.derivatives[j][i];
          }
        }
        sums[0] += weight * product;
        absolute += weight * Math.abs(product);
        difference += (to - from) * RULE.errorWeights[0][node] * product;
      }
      size = absolute;
      error = Math.abs(difference);
    }
  }
}
