package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The argument of a sine or cosine in a formula, with the parameters that set its frequency and its
 * phase.
 */
public final class Oscillation {
  private static final double TRIAL = 0.7;
  private static final double ROUNDING = 1e-9;

  /** The two parameters' places in the formula. There may be no phase, and then that is -1. */
  public final int frequency;

  public final int phase;

  private final List<String> names;
  private final Node argument;

  private Oscillation(List<String> names, Node argument, int frequency, int phase) {
    this.names = names;
    this.argument = argument;
    this.frequency = frequency;
    this.phase = phase;
  }

  /** Returns the sines and cosines of x with a free frequency in a shape, if it is a formula. */
  public static List<Oscillation> of(Shape shape) {
    return shape instanceof Formula ? ((Formula) shape).oscillations() : Collections.emptyList();
  }

  static List<Oscillation> in(Formula formula) {
    List<Oscillation> found = new ArrayList<>();
    List<String> names = formula.parameters();
    for (Node step : formula.steps) {
      if ((step.operation != Operation.SIN && step.operation != Operation.COS)
          || step.dimension != 1) {
        continue;
      }
      Node argument = step.operands[0];
      int[] roles = {-1, -1};
      for (String name : argument.parameters()) {
        Guess guess = new Guess(names, Vectors.filled(names.size(), TRIAL));
        double before = guess.value(argument, 2) - guess.value(argument, 1);
        guess.set(name, 2 * TRIAL);
        int role =
            Math.abs(guess.value(argument, 2) - guess.value(argument, 1) - before)
                    > ROUNDING * Math.abs(before)
                ? 0
                : 1;
        roles[role] = roles[role] < 0 ? names.indexOf(name) : roles[role];
      }
      if (roles[0] >= 0 && found.stream().noneMatch(other -> other.frequency == roles[0])) {
        found.add(new Oscillation(names, argument, roles[0], roles[1]));
      }
    }
    return found;
  }

  /** Returns the argument's value at a place. */
  public double angle(double[] parameters, double x) {
    return new Guess(names, parameters).value(argument, x);
  }

  /**
   * Returns the parameters with the frequency at which the argument grows by an angle from one
   * place to another.
   */
  public double[] turning(double[] parameters, double from, double to, double angle) {
    Guess guess = new Guess(names, parameters);
    return guess.solve(
            names.get(frequency),
            () -> guess.value(argument, to) - guess.value(argument, from) - angle)
        ? guess.values()
        : parameters;
  }

  /**
   * Returns the parameters with the phase, if there is one, at which the argument has an angle at a
   * place.
   */
  public double[] phased(double[] parameters, double x, double angle) {
    Guess guess = new Guess(names, parameters);
    return phase >= 0 && guess.solve(names.get(phase), () -> guess.value(argument, x) - angle)
        ? guess.values()
        : parameters;
  }
}
