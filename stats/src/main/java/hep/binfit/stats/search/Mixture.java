package hep.binfit.stats.search;

import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * b background + (1 - b) ((1 - eta) null + eta alternative), each normalised, with its derivatives.
 * It reuses its arrays, so it serves one thread.
 */
final class Mixture {
  private final Layout layout;
  private final Cells cells;
  private final Cells tiles;
  private final Density nullDensity;
  private final @Nullable Density backgroundDensity;
  private final double[] withoutAlternative;
  private final double[] withAlternative;
  private @Nullable Density alternativeDensity;
  private double[] nullValues;
  private double[] backgroundValues;
  private double fraction;

  Mixture(Layout layout, Cells cells, Cells tiles) {
    this.layout = layout;
    this.cells = cells;
    this.tiles = tiles;
    nullDensity = new Density(layout.nullModel, cells, tiles);
    backgroundDensity =
        layout.background == null ? null : new Density(layout.background, cells, tiles);
    withoutAlternative = new double[backgroundDensity == null ? 0 : cells.size()];
    withAlternative = withoutAlternative.clone();
    nullValues = withoutAlternative;
    backgroundValues = withoutAlternative.clone();
  }

  Mixture(Layout layout, Observations data) {
    this(layout, data.cells, data.tiles);
  }

  /** Sets the parameters, and returns the mixture at eta = 0. */
  double[] start(double[] point) {
    nullValues = nullDensity.at(point);
    if (backgroundDensity == null) {
      return nullValues;
    }
    backgroundValues = backgroundDensity.at(point);
    fraction = point[layout.fraction];
    return onBackground(fraction, backgroundValues, nullValues, withoutAlternative);
  }

  /** Returns the mixture at eta = 1, after {@link #start}. */
  double[] end(double[] alternative) {
    return onBackground(fraction, backgroundValues, alternative, withAlternative);
  }

  /** Returns a model mixed with a background, or the model itself if the background is empty. */
  static double[] onBackground(
      double fraction, double[] background, double[] model, double[] into) {
    for (int i = 0; i < background.length; i++) {
      into[i] = fraction * background[i] + (1 - fraction) * model[i];
    }
    return background.length == 0 ? model : into;
  }

  /** Returns the alternative, which is set up only if it is not all in a table. */
  Density alternative() {
    if (alternativeDensity == null) {
      alternativeDensity = new Density(layout.alternative, cells, tiles);
    }
    return alternativeDensity;
  }

  /** Tells whether a model has been cut off at 0, which puts kinks into the likelihood. */
  boolean hasKinks() {
    return nullDensity.hasKinks() || (backgroundDensity != null && backgroundDensity.hasKinks());
  }

  double[] nullValues() {
    return nullValues;
  }

  /** Returns the background's values: none if there is no background. */
  double[] backgroundValues() {
    return backgroundValues;
  }

  double fraction() {
    return fraction;
  }

  /**
   * Fills a row of derivatives for each slot, after {@link #start}.
   *
   * @param moving whether the alternative's values come from {@link #alternative} and change too
   */
  void derivatives(
      Coordinates coordinates, double eta, double[] alternative, boolean moving, double[][] rows) {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
    nullDensity.addDerivatives(coordinates, (1 - fraction) * (1 - eta), rows);
    if (moving && eta > 0) {
      alternative().addDerivatives(coordinates, (1 - fraction) * eta, rows);
    }
    if (backgroundDensity != null) {
      backgroundDensity.addDerivatives(coordinates, fraction, rows);
      int slot = coordinates.slot(layout.fraction);
      for (int i = 0; slot != Coordinates.HELD && i < backgroundValues.length; i++) {
        rows[slot][i] +=
            backgroundValues[i] - (1 - eta) * nullValues[i] - (eta > 0 ? eta * alternative[i] : 0);
      }
    }
  }
}
