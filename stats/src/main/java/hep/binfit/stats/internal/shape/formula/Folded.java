package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.numeric.Integrand;
import java.util.ArrayList;
import java.util.List;

/**
 * One of a convolution's two functions at given parameters: its values, and where it has features
 * and jumps.
 */
final class Folded {
  /** The most points in one call. */
  static final int BLOCK = 120;

  /** A feature is as wide as the distance within which the function changes by this share. */
  private static final double CHANGE = 0.25;

  /** Widths are looked for from 2^-WIDTHS to 2^WIDTHS. */
  private static final int WIDTHS = 58;

  private static final double SHIFT = 1e-7;

  final double[][] x = new double[1][BLOCK];
  final double[] values = new double[BLOCK];
  final double[][] derivatives;

  /** The place of each of its parameters among those of the convolution. */
  final int[] places;

  /** The features: a position and a width each. */
  final List<double[]> features = new ArrayList<>();

  /**
   * The jumps that move: a position, a parameter's place, and the area that a unit change of that
   * adds.
   */
  final List<double[]> jumps = new ArrayList<>();

  private final Tape tape;

  Folded(Formula formula, List<String> all) {
    tape = formula.integrand(BLOCK);
    places = formula.parameters().stream().mapToInt(all::indexOf).toArray();
    derivatives = Vectors.zeros(places.length, BLOCK);
  }

  void set(double[] all) {
    double[] own = Vectors.at(all, places);
    double[][] moved = new double[own.length][];
    for (int k = 0; k < own.length; k++) {
      if (tape.movesStep(k)) {
        double[] shifted = own.clone();
        shifted[k] += shift(own[k]);
        tape.set(shifted);
        moved[k] = tape.breakpoints();
      }
    }
    tape.set(own);
    features.clear();
    jumps.clear();
    double[] marks = tape.breakpoints();
    for (int j = 0; j < marks.length; j++) {
      double mark = marks[j];
      if (!Double.isFinite(mark) || features.stream().anyMatch(known -> known[0] == mark)) {
        continue;
      }
      double width = Math.min(widthAt(mark, -1), widthAt(mark, 1));
      features.add(new double[] {mark, width});
      double beside = Math.max(8 * Math.ulp(mark), Math.scalb(width, -WIDTHS / 2));
      for (int k = 0; k < own.length; k++) {
        if (moved[k] != null && moved[k][j] != mark) {
          jumps.add(
              new double[] {
                mark,
                places[k],
                (at(mark - beside) - at(mark + beside)) * (moved[k][j] - mark) / shift(own[k])
              });
        }
      }
    }
  }

  double at(double place) {
    return tape.at(place);
  }

  /** Fills the values and derivatives at the first points of {@link #x}. */
  void evaluate(int count) {
    tape.evaluate(x, count, values, derivatives);
  }

  private static double shift(double value) {
    return SHIFT * (value == 0 ? 1 : Math.abs(value));
  }

  /**
   * Returns the width on one side: the first distance at which the function has clearly changed, or
   * else |mark| + 1.
   */
  private double widthAt(double mark, int side) {
    int count = 0;
    for (int power = Math.max(-WIDTHS, Math.getExponent(8 * Math.ulp(mark)));
        power <= WIDTHS;
        power += 2) {
      x[0][count++] = mark + side * Math.scalb(1.0, power);
    }
    tape.evaluate(x, count, values, Integrand.NO_DERIVATIVES);
    // A function that starts from 0 has its width where it stops growing.
    boolean grows = count > 1 && Math.abs(values[0]) < (1 - CHANGE) * Math.abs(values[1]);
    for (int i = 1; i < count; i++) {
      if (grows
          ? Math.abs(values[i]) < Math.abs(values[i - 1])
          : Math.abs(values[i] - values[0]) > CHANGE * Math.abs(values[0])) {
        return Math.abs(x[0][i] - mark);
      }
    }
    return Math.abs(mark) + 1;
  }
}
