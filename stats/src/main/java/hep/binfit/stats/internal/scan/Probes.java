package hep.binfit.stats.internal.scan;

import hep.binfit.stats.internal.mixture.Mixture;
import hep.binfit.stats.internal.mixture.MixtureParameters;
import hep.binfit.stats.internal.mixture.Observations;
import hep.binfit.stats.internal.param.Coordinates;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Values of the nuisance parameters from which other maxima of the likelihood are looked for. They
 * lie on one line through the null fit for each parameter, in equal steps of the change of shape,
 * as far as its limits or until the shape stops changing.
 */
public final class Probes {
  /** The angle between the square roots of neighbouring probes' densities. */
  static final double SPACING = 0.1;

  private static final int MOST_PER_SIDE = 16;
  private static final int MOST_TRIES = 12;

  /** Beyond this angle a shape has almost nothing in common with the null fit. */
  private static final double FARTHEST = 1.35;

  private final Coordinates coordinates;
  private final Mixture mixture;
  private final double[] center;
  private final double[][] centerShapes;

  private Probes(
      MixtureParameters models, Coordinates coordinates, Observations bins, double[] center) {
    this.coordinates = coordinates;
    this.center = center;
    mixture = new Mixture(models, bins);
    centerShapes = shapes(center);
  }

  /** Returns for each slot its probes in increasing order, the null fit among them. */
  public static List<List<double[]>> around(
      double[] center, MixtureParameters models, Coordinates coordinates, Observations bins) {
    List<List<double[]>> lines = new ArrayList<>();
    if (isConcave(models, coordinates, bins)) {
      return lines;
    }
    Probes probes = new Probes(models, coordinates, bins, center);
    double[] steps = probes.firstSteps();
    for (int slot = 0; slot < coordinates.size(); slot++) {
      List<double[]> line = probes.side(coordinates.leader(slot), -steps[slot]);
      Collections.reverse(line);
      line.add(center);
      line.addAll(probes.side(coordinates.leader(slot), steps[slot]));
      lines.add(line);
    }
    return lines;
  }

  /** A mixture that is linear in everything has only one maximum. */
  private static boolean isConcave(
      MixtureParameters models, Coordinates coordinates, Observations bins) {

    return models.background == null
        && !models.movesAlternative()
        && models.nullModel.curve.isLinearIn(
            k -> coordinates.slot(k) != Coordinates.HELD, bins.cells);
  }

  /** The angle grows with half the root of one event's information. */
  private double[] firstSteps() {
    double[] density = mixture.start(center);
    double[][] rows = new double[coordinates.size()][density.length];
    mixture.derivatives(coordinates, 0, density, false, rows);
    double[] steps = new double[rows.length];
    for (int s = 0; s < steps.length; s++) {
      double information = 0;
      for (int i = 0; i < density.length; i++) {
        information += density[i] > 0 ? rows[s][i] * rows[s][i] / density[i] : 0;
      }
      double step = 2 * SPACING / Math.sqrt(information);
      steps[s] =
          step > 0 && Double.isFinite(step)
              ? step
              : SPACING * (1 + Math.abs(center[coordinates.leader(s)]));
    }
    return steps;
  }

  private List<double[]> side(int place, double firstStep) {
    double limit = firstStep > 0 ? coordinates.upper(place) : coordinates.lower(place);
    List<double[]> side = new ArrayList<>();
    double[] last = center;
    double step = firstStep;
    boolean changing = true;
    while (changing && last[place] != limit && side.size() < MOST_PER_SIDE) {
      double[][] before = shapes(last);
      double[] next = next(last, before, place, step);
      double[][] after = shapes(next);
      double angle = angle(before, after);
      if (Double.isNaN(angle)) {
        break;
      }
      side.add(next);
      changing = angle > SPACING / 4 && angle(centerShapes, after) < FARTHEST;
      step = next[place] - last[place];
      last = next;
    }
    double[] end = moved(center, place, limit);
    if (last[place] != limit
        && Double.isFinite(limit)
        && !Double.isNaN(angle(centerShapes, shapes(end)))) {
      side.add(end);
    }
    return side;
  }

  /** Returns a point about one spacing on, or as near to that as a few tries get. */
  private double[] next(double[] from, double[][] shapes, int place, double firstStep) {
    double tooShort = 0;
    double tooLong = Double.NaN;
    double step = firstStep;
    double[] next = from;
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      next = moved(from, place, from[place] + step);
      double angle = angle(shapes, shapes(next));
      if (!(angle < 1.2 * SPACING)) {
        tooLong = next[place] - from[place];
      } else if (angle > 0.7 * SPACING
          || coordinates.isAtLimit(place, next)
          || Math.abs(step) > 8 * Math.abs(firstStep)) {
        break;
      } else {
        tooShort = step;
      }
      step = Double.isNaN(tooLong) ? 1.6 * step : (tooShort + tooLong) / 2;
    }
    return next;
  }

  private double[] moved(double[] point, int place, double value) {
    double[] moved = point.clone();
    moved[place] = Math.max(coordinates.lower(place), Math.min(coordinates.upper(place), value));
    return moved;
  }

  private double[][] shapes(double[] point) {
    double[] whole = mixture.start(point).clone();
    return mixture.backgroundValues().length == 0
        ? new double[][] {whole}
        : new double[][] {whole, mixture.nullValues().clone(), mixture.backgroundValues().clone()};
  }

  /** Returns the largest of the components' Bhattacharyya angles. */
  private static double angle(double[][] first, double[][] second) {
    double least = 1;
    for (int c = 0; c < first.length; c++) {
      double overlap = 0;
      for (int i = 0; i < first[c].length; i++) {
        overlap += Math.sqrt(first[c][i] * second[c][i]);
      }
      least = Math.min(least, overlap);
    }
    return Math.acos(least);
  }
}
