package hep.binfit.stats.internal.mixture;

import hep.binfit.stats.internal.curve.Normalised;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * b background + (1 - b) ((1 - eta) null + eta alternative), each normalised, with its derivatives.
 * It reuses its arrays, so it serves one thread.
 */
public final class Mixture {
  private final MixtureParameters models;
  private final Cells cells;
  private final Cells tiles;
  private final Normalised.Density nullDensity;
  private final Normalised.@Nullable Density backgroundDensity;
  private final double[] withoutAlternative;
  private final double[] withAlternative;
  private Normalised.@Nullable Density alternativeDensity;
  private double[] nullValues;
  private double[] backgroundValues;
  private double fraction;

  public Mixture(MixtureParameters models, Cells cells, Cells tiles) {
    this.models = models;
    this.cells = cells;
    this.tiles = tiles;
    nullDensity = models.nullModel.on(cells, tiles);
    backgroundDensity = models.background == null ? null : models.background.on(cells, tiles);
    withoutAlternative = new double[backgroundDensity == null ? 0 : cells.size()];
    withAlternative = withoutAlternative.clone();
    nullValues = withoutAlternative;
    backgroundValues = withoutAlternative.clone();
  }

  public Mixture(MixtureParameters models, Observations data) {
    this(models, data.cells, data.tiles);
  }

  /** Sets the parameters, and returns the mixture at eta = 0. */
  public double[] start(double[] point) {
    nullValues = nullDensity.evaluate(point);
    if (backgroundDensity == null) {
      return nullValues;
    }
    backgroundValues = backgroundDensity.evaluate(point);
    fraction = point[models.fraction];
    return onBackground(fraction, backgroundValues, nullValues, withoutAlternative);
  }

  /** Returns the mixture at eta = 1, after {@link #start}. */
  public double[] end(double[] alternative) {
    return onBackground(fraction, backgroundValues, alternative, withAlternative);
  }

  /** Returns a model mixed with a background, or the model itself if the background is empty. */
  public static double[] onBackground(
      double fraction, double[] background, double[] model, double[] into) {
    for (int i = 0; i < background.length; i++) {
      into[i] = fraction * background[i] + (1 - fraction) * model[i];
    }
    return background.length == 0 ? model : into;
  }

  /** Returns the alternative, which is set up only if it is not all in a table. */
  public Normalised.Density alternative() {
    if (alternativeDensity == null) {
      alternativeDensity = models.alternative.on(cells, tiles);
    }
    return alternativeDensity;
  }

  /** Tells whether a model has been cut off at 0, which puts kinks into the likelihood. */
  boolean hasKinks() {
    return nullDensity.hasKinks() || (backgroundDensity != null && backgroundDensity.hasKinks());
  }

  public double[] nullValues() {
    return nullValues;
  }

  /** Returns the background's values: none if there is no background. */
  public double[] backgroundValues() {
    return backgroundValues;
  }

  public double fraction() {
    return fraction;
  }

  /**
   * Fills a row of derivatives for each slot, after {@link #start}.
   *
   * @param moving whether the alternative's values come from {@link #alternative} and change too
   */
  public void derivatives(
      Coordinates coordinates, double eta, double[] alternative, boolean moving, double[][] rows) {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
    nullDensity.addRows((1 - fraction) * (1 - eta), coordinates, rows);
    if (moving && eta > 0) {
      alternative().addRows((1 - fraction) * eta, coordinates, rows);
    }
    if (backgroundDensity != null) {
      backgroundDensity.addRows(fraction, coordinates, rows);
      int slot = coordinates.slot(models.fraction);
      for (int i = 0; slot != Coordinates.HELD && i < backgroundValues.length; i++) {
        rows[slot][i] +=
            backgroundValues[i] - (1 - eta) * nullValues[i] - (eta > 0 ? eta * alternative[i] : 0);
      }
    }
  }
}
