package hep.binfit.stats.internal.scan;

import hep.binfit.stats.internal.mixture.Mixture;
import hep.binfit.stats.internal.mixture.MixtureParameters;
import hep.binfit.stats.internal.mixture.Observations;
import hep.binfit.stats.internal.param.Coordinates;
import java.util.Arrays;

/**
 * What does not depend on the counts: the alternative at each scanned value, and the null at each
 * probe. All toys of a histogram share one. Immutable.
 */
public final class Tables {
  /** Beyond this many numbers, the alternative is computed where it is needed. */
  private static final long MOST_VALUES = 4_000_000;

  /** The mixture at a probe. */
  static final class Probe {
    final double[] point;
    final double[] start;
    final double[] background;
    final double fraction;

    private Probe(double[] point, Mixture mixture) {
      this.point = point;
      start = mixture.start(point).clone();
      background = mixture.backgroundValues().clone();
      fraction = mixture.fraction();
    }
  }

  final MixtureParameters models;
  public final Coordinates coordinates;

  /** For each slot, its probes in increasing order. */
  final Probe[][] lines;

  private final double[] areas;
  private final double[][] alternatives;

  /** Tabulates on bins, about the null fit. */
  public Tables(
      MixtureParameters models, Coordinates coordinates, Observations bins, double[] center) {
    this.models = models;
    this.coordinates = coordinates;
    Mixture mixture = new Mixture(models, bins);
    lines =
        Probes.around(center, models, coordinates, bins).stream()
            .map(
                line -> line.stream().map(point -> new Probe(point, mixture)).toArray(Probe[]::new))
            .toArray(Probe[][]::new);
    areas = new double[models.movesAlternative() ? 0 : models.scan.size()];
    alternatives =
        new double[(long) areas.length * bins.counts.length > MOST_VALUES ? 0 : areas.length][];
    for (int j = 0; j < areas.length; j++) {
      double[] values = mixture.alternative().evaluate(scannedTo(j, center));
      areas[j] = mixture.alternative().area();
      if (j < alternatives.length) {
        alternatives[j] = values.clone();
      }
    }
  }

  private Tables(Tables binned, Probe[][] lines) {
    models = binned.models;
    coordinates = binned.coordinates;
    areas = binned.areas;
    alternatives = new double[0][];
    this.lines = lines;
  }

  /** Returns the same probes at single events. */
  public Tables at(Observations events) {
    Mixture mixture = new Mixture(models, events);
    Probe[][] moved = new Probe[lines.length][];
    Arrays.setAll(
        moved,
        s ->
            Arrays.stream(lines[s])
                .map(probe -> new Probe(probe.point, mixture))
                .toArray(Probe[]::new));
    return new Tables(this, moved);
  }

  /** Returns tables for single events, without probes. */
  public Tables withoutProbes() {
    return new Tables(this, new Probe[0][]);
  }

  /** Returns a point with the scanned parameter at one of its values. */
  public double[] scannedTo(int index, double[] point) {
    double[] moved = point.clone();
    moved[models.scanned] = models.scan.value(index);
    return moved;
  }

  /** Tells whether the alternative is the same at all values of the nuisance parameters. */
  boolean hasRigidAlternative() {
    return areas.length > 0;
  }

  /** Returns the alternative at a scanned value. It may hold only until the mixture's next use. */
  double[] alternative(int index, double[] point, Mixture mixture) {
    if (index < alternatives.length) {
      return alternatives[index];
    }
    double[] moved = scannedTo(index, point);
    return hasRigidAlternative()
        ? mixture.alternative().evaluate(moved, areas[index])
        : mixture.alternative().evaluate(moved);
  }
}
