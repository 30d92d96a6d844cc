package hep.binfit.stats.search;

import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.calibrate.GroupedChiSquare;
import hep.binfit.stats.internal.calibrate.Stiffness;
import hep.binfit.stats.internal.calibrate.Tested;
import hep.binfit.stats.internal.curve.Normalised;
import hep.binfit.stats.internal.math.ValueGrid;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Aliasing;
import hep.binfit.stats.internal.mixture.Component;
import hep.binfit.stats.internal.mixture.Mixture;
import hep.binfit.stats.internal.mixture.MixtureParameters;
import hep.binfit.stats.internal.mixture.Observations;
import hep.binfit.stats.internal.mixture.Optimum;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.scan.Geometry;
import hep.binfit.stats.internal.scan.ScanCurve;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The reasons to doubt a search's p-value. */
final class SearchWarnings {
  /** Below this the method's authors found its size wrong. */
  private static final int FEW_EVENTS = 100;

  /** A Gaussian peak turns by this angle in 1.6 sigma, and can then lose a quarter of its T. */
  private static final double COARSE_ANGLE = 1.05;

  private static final double ADVISED_ANGLE = 0.5;
  private static final double FEW_EVENTS_BELOW = 3;
  private static final double EVENTS_PER_GROUP = 20;

  /** Few groups show a smooth misfit better than many. */
  private static final int MOST_GROUPS = 25;

  private static final int MOST_GRID_VALUES = 100_000;

  private static final double STIFF_P_VALUE = 0.05;

  private final Analysis analysis;
  private final MixtureParameters models;
  private final ScanCurve curve;
  private final Geometry geometry;
  private final List<Warning> warnings;

  private SearchWarnings(Analysis analysis, Geometry geometry) {
    this.analysis = analysis;
    this.geometry = geometry;
    models = analysis.models;
    curve = analysis.curve;
    warnings = new ArrayList<>(analysis.selection.warnings);
  }

  static List<Warning> of(Analysis analysis, Geometry geometry, MixtureFit best, boolean bumpHunt) {
    SearchWarnings all = new SearchWarnings(analysis, geometry);
    all.convergence();
    all.events();
    all.grid();
    all.limits();
    all.models();
    all.digitised(best);
    all.goodness(best);
    if (bumpHunt) {
      all.stiffness();
    }
    return all.warnings;
  }

  private void convergence() {
    if (!curve.nullFit.converged || curve.failures() > 0) {
      warnings.add(
          Doubt.NOT_CONVERGED.because(
              (curve.nullFit.converged
                  ? "the fit did not converge at "
                      + Numbers.counted(curve.failures(), "scanned value")
                      + ", where T may be too low"
                  : "the fit under the null did not converge, so T may be too high")));
    }
  }

  private void events() {
    double total = analysis.selection.exact.total;
    // A count of mean m has the squared skewness 1 / m.
    double below = total / Math.pow(geometry.skewness[curve.best], 2);
    if (total < FEW_EVENTS) {
      warnings.add(
          Doubt.FEW_EVENTS.because(
              "there are only "
                  + Numbers.text(total, 4)
                  + " events, and the formula for the p-value needs about "
                  + FEW_EVENTS));
    } else if (curve.statistic() > 0 && below < FEW_EVENTS_BELOW) {
      warnings.add(
          Doubt.SPARSE_SIGNAL.because(
              "the null expects in effect fewer than "
                  + Numbers.text(FEW_EVENTS_BELOW)
                  + " events where "
                  + models.alternative.description
                  + " differs from it, so the formula for the p-value is rough"));
    }
  }

  private void grid() {
    Scan scan = models.scan;
    int widest = 0;
    for (int j = 1; j < scan.size(); j++) {
      widest = geometry.angles[j] > geometry.angles[widest] ? j : widest;
    }
    if (geometry.angles[widest] > COARSE_ANGLE) {
      // Past a right angle the neighbours have nothing in common, however far apart they are.
      long points =
          (long) Math.ceil((scan.size() - 1) * geometry.angles[widest] / ADVISED_ANGLE) + 1;
      warnings.add(
          Doubt.COARSE_GRID.because(
              models.alternative.description
                  + " changes so much from "
                  + scan.parameter()
                  + " = "
                  + Numbers.onAxis(scan.value(widest - 1), 6, analysis.selection.exact.span)
                  + " to "
                  + Numbers.onAxis(scan.value(widest), 6, analysis.selection.exact.span)
                  + " that a maximum between them can be missed",
              "scan at least " + points + " points"));
    }
    if (scan.size() > 1
        && curve.statistic() > 0
        && (curve.best == 0 || curve.best == scan.size() - 1)) {
      warnings.add(
          Doubt.MAXIMUM_AT_END.because(
              "T is largest at the end of the scan, "
                  + scan.parameter()
                  + " = "
                  + Numbers.text(scan.value(curve.best))
                  + ", and may rise beyond it"));
    }
  }

  private void limits() {
    Coordinates coordinates = analysis.tables.coordinates;
    Optimum best = curve.optima[curve.best];
    Interval limits =
        models.parameters.settings.limits().getOrDefault(models.scan.parameter(), Interval.ALL);
    if (!limits.contains(models.scan.value(0))
        || !limits.contains(models.scan.value(models.scan.size() - 1))) {
      warnings.add(
          Doubt.SCAN_BEYOND_LIMITS.because(
              "the scan of "
                  + models.scan.parameter()
                  + " goes beyond its limits "
                  + limits
                  + ", which hold only where it is fitted"));
    }
    for (int slot = 0; slot < coordinates.size(); slot++) {
      int place = coordinates.leader(slot);
      String name = models.names.get(place);
      if (coordinates.isAtLimit(place, curve.nullFit.point)) {
        warnings.add(
            Doubt.NUISANCE_AT_LIMIT.because(
                name
                    + " rests on its limit "
                    + Numbers.text(curve.nullFit.point[place])
                    + " under the null, where the formula for the p-value does not hold"));
      } else if (best.eta < 1 && coordinates.isAtLimit(place, best.point)) {
        warnings.add(
            Doubt.MIXTURE_AT_LIMIT.because(
                name
                    + " rests on its limit "
                    + Numbers.text(best.point[place])
                    + " in the best mixture, so T depends on that limit"));
      }
    }
  }

  private void models() {
    for (Component component : models.nullComponents()) {
      Normalised.Density density = component.at(curve.nullFit.point, analysis.selection.fine);
      boolean negative = density.wasNegative();
      density.evaluate(curve.optima[curve.best].point);
      if (negative || density.wasNegative()) {
        warnings.add(
            Doubt.NEGATIVE_MODEL.because(
                component.description
                    + " was fitted below 0 in part of the range and counts as 0 there"));
      }
      if (!density.isAccurate()) {
        warnings.add(
            Doubt.INTEGRATION.because(
                component.description + " could not be integrated precisely",
                "keep poles out of the range"));
      }
    }
    if (models.background != null) {
      warnings.add(
          Doubt.UPPER_BOUND.because(
              "with a common background the formula is only an upper bound on the p-value, which can be several times too high"));
    }
  }

  /** A peak narrower than a grid's step sees more events on a value than it does between two. */
  private void digitised(MixtureFit best) {
    ValueGrid grid = analysis.selection.grid;
    Observations events = analysis.selection.exact;
    double values = grid == null ? 0 : (events.span.upper() - events.span.lower()) / grid.step;
    if (grid == null || values > MOST_GRID_VALUES || best.eta() == 0) {
      return;
    }
    double first = grid.halfwayBelow(events.span.lower()) + grid.step / 2;
    double seen =
        IntStream.rangeClosed(0, (int) values)
            .mapToDouble(k -> first + k * grid.step)
            .filter(x -> analysis.selection.range.contains(0, x))
            .map(x -> best.alternativeDensity(x) * grid.step)
            .sum();
    double excess = seen / best.alternativeEvents() - 1;
    if (excess * excess * events.total / Math.pow(geometry.skewness[curve.best], 2)
        > Aliasing.TOLERATED_CHI_SQUARE) {
      warnings.add(
          Doubt.DIGITISED.because(
              "the values lie on a grid of step "
                  + Numbers.text(grid.step, 5)
                  + ", which "
                  + models.alternative.description
                  + " resolves, so the excess may be false"));
    }
  }

  /** Pearson's test of the best mixture, with neighbouring bins merged until it is valid. */
  private void goodness(MixtureFit best) {
    Observations bins = analysis.selection.aligned;
    Tested test =
        GroupedChiSquare.test(
            bins.counts,
            best.events(bins.cells),
            Math.max(EVENTS_PER_GROUP, bins.total / MOST_GROUPS),
            2 + analysis.tables.coordinates.size());
    if (test.pValue() < Doubt.POOR_P_VALUE) {
      warnings.add(
          Doubt.POOR_FIT.because(
              "even the best mixture does not describe the data (chi-square "
                  + Numbers.text(test.statistic, 4)
                  + " for "
                  + test.ndf
                  + " degrees of freedom), so a large T may only show that "
                  + models.nullModel.description
                  + " is wrong",
              "try a more flexible one"));
    }
  }

  /**
   * A background that cannot follow a smooth spectrum leaves a broad excess, which the signal
   * takes.
   */
  private void stiffness() {
    Observations bins = analysis.selection.aligned;
    Optimum best = curve.optima[curve.best];
    if (bins.cells.dimension() > 1 || curve.statistic() == 0) {
      return;
    }
    double[] point = analysis.tables.scannedTo(curve.best, best.point);
    Mixture mixture = new Mixture(models, bins.cells, analysis.selection.fine.tiles);
    double[] background = mixture.start(point);
    double[] signal = mixture.alternative().evaluate(point);
    double[] shift = Vectors.along(mixture.end(signal), -1, background);
    Coordinates coordinates = analysis.tables.coordinates;
    double[][] rows = Vectors.zeros(coordinates.size() + 2, shift.length);
    mixture.derivatives(coordinates, best.eta, signal, models.movesAlternative(), rows);
    double[] mu = Vectors.of(shift.length, i -> bins.total * (background[i] + best.eta * shift[i]));
    rows[coordinates.size()] = mu;
    rows[coordinates.size() + 1] = shift;
    double p = Stiffness.test(bins.cells.centers(0), bins.counts, mu, rows, background).pValue();
    if (p < STIFF_P_VALUE) {
      warnings.add(
          Doubt.STIFF_BACKGROUND.because(
              "the data bend away from "
                  + models.nullModel.description
                  + " even beside the best signal (p-value "
                  + Numbers.pValue(p, 2)
                  + "), and so stiff a background can fake one"));
    }
  }
}
