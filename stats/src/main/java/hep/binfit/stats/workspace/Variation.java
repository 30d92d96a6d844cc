package hep.binfit.stats.workspace;

import hep.binfit.stats.internal.math.Vectors;

/** How one parameter shifts or multiplies a cell, with pyhf's default interpolation. Immutable. */
final class Variation {
  /** A factor of exactly 0 would leave no derivative by the others. */
  private static final double NEARLY_ZERO = 1e-100;

  /** The parameter's place in its channel. */
  final int place;

  /** The polynomial between -1 and 1, from its constant on. */
  private final double[] inside;

  // Beyond those a shift is p times these, and a factor is exp(p times these).
  private final double above;
  private final double below;

  private Variation(int place, double[] inside, double above, double below) {
    this.place = place;
    this.inside = inside;
    this.above = above;
    this.below = below;
  }

  /** Returns the factor p. */
  static Variation proportional(int place) {
    return new Variation(place, new double[0], 0, 0);
  }

  /** Returns a shift that is linear outside and smooth to its second derivative: code 4p. */
  static Variation shift(int place, double up, double down) {
    double asymmetry = (up - down) / 16;
    return new Variation(
        place,
        new double[] {0, (up + down) / 2, 15 * asymmetry, 0, -10 * asymmetry, 0, 3 * asymmetry},
        up,
        down);
  }

  /** Returns a factor that is exponential outside and as smooth: code 4. */
  static Variation factor(int place, double high, double low) {
    // Half the sums and differences of the j-th derivatives at 1 and at -1.
    double[] even =
        Vectors.of(
            3, j -> (high * Math.pow(Math.log(high), j) + low * Math.pow(-Math.log(low), j)) / 2);
    double[] odd =
        Vectors.of(
            3, j -> (high * Math.pow(Math.log(high), j) - low * Math.pow(-Math.log(low), j)) / 2);
    double e = even[0] - 1;
    double[] inside = {
      1,
      (15 * odd[0] - 7 * even[1] + odd[2]) / 8,
      (24 * e - 9 * odd[1] + even[2]) / 8,
      (-5 * odd[0] + 5 * even[1] - odd[2]) / 4,
      (-12 * e + 7 * odd[1] - even[2]) / 4,
      (3 * odd[0] - 3 * even[1] + odd[2]) / 8,
      (8 * e - 5 * odd[1] + even[2]) / 8
    };
    return new Variation(place, inside, Math.log(high), -Math.log(low));
  }

  /** Writes the value and its first two derivatives. */
  void evaluate(double[] parameters, double[] out) {
    double p = parameters[place];
    double value = 0;
    double first = 0;
    double second = 0;
    if (inside.length == 0) {
      value = p;
      first = 1;
    } else if (Math.abs(p) < 1) {
      for (int j = inside.length - 1; j >= 0; j--) {
        second = second * p + 2 * first;
        first = first * p + value;
        value = value * p + inside[j];
      }
    } else {
      double rate = p > 0 ? above : below;
      value = isShift() ? rate * p : Math.exp(rate * p);
      first = isShift() ? rate : rate * value;
      second = isShift() ? 0 : rate * first;
    }
    out[0] = value == 0 && !isShift() ? NEARLY_ZERO : value;
    out[1] = first;
    out[2] = second;
  }

  private boolean isShift() {
    return inside.length > 0 && inside[0] == 0;
  }
}
