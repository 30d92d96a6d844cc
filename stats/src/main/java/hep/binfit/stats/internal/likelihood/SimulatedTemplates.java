package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.cost.TemplateCost;
import hep.binfit.stats.internal.curve.Curve;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.smooth.Template;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The templates of a channel that have statistical errors, cell by cell and in units of the data's
 * counts. Immutable.
 */
final class SimulatedTemplates {
  /** A sum of weights of exactly 0 is taken as this share of its error. */
  private static final double NEARLY_ZERO = 1e-12;

  /**
   * With fewer effective events in a bin, in all templates together, the estimates spread widely.
   */
  private static final double FEWEST_PER_BIN = 3;

  /** The places of the templates' scales. */
  final int[] places;

  /**
   * By cell and template: the sum of weights W, the effective events a = W^2 / S, and what each
   * weighs, u = S / W.
   */
  final double[][] sums;

  final double[][] events;
  final double[][] weights;

  private final IntFunction<TemplateCost> costs;

  SimulatedTemplates(Curve curve, Cells cells, IntFunction<TemplateCost> costs) {
    this.costs = costs;
    List<Leaf> leaves = among(curve);
    places = leaves.stream().mapToInt(leaf -> leaf.places[0]).toArray();

    sums = Vectors.zeros(cells.size(), places.length);
    events = Vectors.zeros(cells.size(), places.length);
    weights = Vectors.zeros(cells.size(), places.length);
    boolean signed = cost().takesNegative();
    for (int k = 0; k < places.length; k++) {
      Template template = (Template) leaves.get(k).shape;
      Histogram histogram = template.histogram();
      double[] gains = template.gains(cells);
      double usual = template.meanWeight();
      for (int i = 0; i < gains.length; i++) {
        double sum = histogram.content(cells.bins()[i]);
        double squares = template.variance(cells.bins()[i]);
        double counted = signed && sum == 0 ? NEARLY_ZERO * Math.sqrt(squares) : sum;
        boolean filled = squares > 0 && (signed || counted > 0);
        sums[i][k] = squares > 0 ? gains[i] * sum : 0;
        events[i][k] = filled ? counted * counted / squares : 0;
        weights[i][k] =
            gains[i] * (filled ? squares / counted : sum == 0 || squares > 0 ? usual : 0);
      }
    }
  }

  private SimulatedTemplates(SimulatedTemplates other, double[][] events) {
    this.events = events;
    places = other.places;
    sums = other.sums;
    weights = other.weights;
    costs = other.costs;
  }

  static List<Leaf> among(Curve curve) {
    List<Leaf> leaves = new ArrayList<>(curve.leaves());
    leaves.removeIf(
        leaf -> !(leaf.shape instanceof Template && ((Template) leaf.shape).isSimulated()));
    return leaves;
  }

  SimulatedTemplates withEvents(double[][] others) {
    return new SimulatedTemplates(this, others);
  }

  TemplateCost cost() {
    return costs.apply(places.length);
  }

  /** Adds what is doubtful, given the counts and the fitted expectations. */
  void warn(double[] counts, double[] mu, List<Warning> warnings) {
    double simulated = Arrays.stream(events).mapToDouble(Vectors::sum).sum();
    long used = IntStream.range(0, mu.length).filter(i -> counts[i] > 0 || mu[i] != 0).count();
    if (simulated < FEWEST_PER_BIN * used) {
      warnings.add(
          Doubt.SPARSE_TEMPLATES.because(
              "the templates have only "
                  + Numbers.text(simulated / used, 2)
                  + " effective events in a bin, so the estimates spread widely and may be biased"));
    }
    long dropped = IntStream.range(0, mu.length).filter(i -> counts[i] > 0 && mu[i] <= 0).count();
    if (dropped > 0 && cost().takesNegative()) {
      warnings.add(
          Doubt.BIASED_METHOD.because(
              "da leaves out "
                  + Numbers.counted(dropped, "bin")
                  + " with data in which the templates expect nothing",
              "use barlowbeeston, or wider bins"));
    }
  }
}
