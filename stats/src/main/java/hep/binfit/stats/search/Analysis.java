package hep.binfit.stats.search;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.curve.FreeScale;
import hep.binfit.stats.internal.curve.Normalised;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.mixture.Component;
import hep.binfit.stats.internal.mixture.Hypotheses;
import hep.binfit.stats.internal.mixture.MixtureParameters;
import hep.binfit.stats.internal.mixture.NullStarts;
import hep.binfit.stats.internal.mixture.Observations;
import hep.binfit.stats.internal.mixture.Optimum;
import hep.binfit.stats.internal.mixture.ProfiledMixture;
import hep.binfit.stats.internal.mixture.SearchedData;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.scan.Probes;
import hep.binfit.stats.internal.scan.ScanCurve;
import hep.binfit.stats.internal.scan.Scanner;
import hep.binfit.stats.internal.scan.Tables;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A search set up on its data: the null fit, and the tables that toys share. Immutable. */
final class Analysis {
  /**
   * In a larger sample, other maxima are looked for in narrow bins and then tried on the events.
   */
  private static final int MOST_PROBED_EVENTS = 1500;

  final SearchedData selection;
  final MixtureParameters models;
  final Tables tables;
  final ScanCurve curve;

  /** The places of the parameters that are held because they only set a scale. */
  final Set<Integer> scales;

  Analysis(Hypotheses hypotheses, ParameterSettings settings, Scan scan, SearchedData selection) {
    this.selection = selection;
    models = new MixtureParameters(hypotheses, settings, scan, selection.rough);
    scales = new HashSet<>();
    Optimum nullFit = firstNullFit();
    Coordinates coordinates = models.coordinates(scales);
    checkSize(coordinates);
    nullFit = bestOfProbes(nullFit, coordinates);
    double[] center = withAlternative(nullFit.point);
    tables = new Tables(models, coordinates, selection.fine, center);
    checkAlternative(center);
    curve =
        selection.exact.isBinned()
            ? new Scanner(tables, selection.exact).scan(center, null)
            : scanEvents(selection.exact, center);
    checkNull(curve.nullFit);
  }

  /** Scans other data of the same kind, bins and range, starting from this null fit. */
  ScanCurve scan(Data other) {
    Observations data = selection.alike(other);
    double[] start = curve.nullFit.point;
    return data.isBinned() ? new Scanner(tables, data).scan(start, null) : scanEvents(data, start);
  }

  /** Returns the null fit. */
  MixtureFit nullFit() {
    return new MixtureFit(this, curve.nullFit.point, 0);
  }

  /** Returns the best mixture at a scanned value. */
  MixtureFit fitAt(int index) {
    Optimum optimum = curve.t[index] > 0 ? curve.optima[index] : curve.nullFit;
    return new MixtureFit(this, tables.scannedTo(index, optimum.point), optimum.eta);
  }

  private ScanCurve scanEvents(Observations events, double[] start) {
    if (events.counts.length <= MOST_PROBED_EVENTS) {
      return new Scanner(tables.at(events), events).scan(start, null);
    }
    ScanCurve sketch =
        new Scanner(tables, selection.inFineBins(events.cells.centers(0))).scan(start, null);
    return new Scanner(tables.withoutProbes(), events).scan(sketch.nullFit.point, sketch);
  }

  private Optimum firstNullFit() {
    Optimum best = new Optimum(models.given, 0, Double.POSITIVE_INFINITY, false);
    for (double[] start : new NullStarts(models, selection.rough).find()) {
      Set<Integer> held = new HashSet<>();
      for (Component component : models.nullComponents()) {
        held.add(models.scaleOf(component, start, selection.fine.cells));
      }
      held.remove(-1);
      Optimum fit =
          new ProfiledMixture(models, models.coordinates(held), selection.fine).fitNull(start);
      if (fit.beats(best)) {
        best = fit;
        scales.clear();
        scales.addAll(held);
      }
    }
    checkNull(best);
    return best;
  }

  private Optimum bestOfProbes(Optimum found, Coordinates coordinates) {
    ProfiledMixture likelihood = new ProfiledMixture(models, coordinates, selection.fine);
    Optimum best = found;
    for (List<double[]> line : Probes.around(found.point, models, coordinates, selection.fine)) {
      for (int a = 0; a < line.size(); a += 3) {
        best = best.orBetter(likelihood.fitNull(line.get(a)));
      }
    }
    return best;
  }

  /** Returns the point with the alternative's scale, the only value that may be missing, at 1. */
  private double[] withAlternative(double[] nullPoint) {
    Component alternative = models.alternative;
    double[] point = nullPoint.clone();
    int[] unset =
        Arrays.stream(alternative.places)
            .distinct()
            .filter(
                k -> k != models.scanned && !models.parameters.isFixed(k) && !models.isInNull(k))
            .toArray();
    Arrays.stream(unset).forEach(k -> point[k] = 1);
    Cells cells = selection.fine.cells;
    List<String> missing = new ArrayList<>();
    boolean hasScale = false;
    for (int k : unset) {
      if (!hasScale
          && (FreeScale.multipliers(alternative.curve, cells, point, k).get(k)
              || alternative.isOnlyScaledBy(k, point, cells))) {
        hasScale = true;
      } else {
        missing.add(models.names.get(k));
      }
    }
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "only "
              + alternative.description
              + " has "
              + String.join(", ", missing)
              + ", so the null leaves "
              + (missing.size() == 1 ? "it" : "them")
              + " undefined, and only one parameter can be scanned; fix "
              + (missing.size() == 1 ? "it" : "them"));
    }
    if (alternative.isOnlyScaledBy(models.scanned, point, cells)) {
      throw new BadInputException(
          models.scan.parameter()
              + " is the scale of "
              + alternative.description
              + ", which a search drops; scan a parameter of its shape");
    }
    return point;
  }

  private void checkAlternative(double[] center) {
    Normalised.Density density = models.alternative.on(selection.fine.cells, selection.fine.tiles);
    for (int j = 0; j < models.scan.size(); j++) {
      boolean undefined = Double.isNaN(Vectors.sum(density.evaluate(tables.scannedTo(j, center))));
      if (undefined || density.wasNegative()) {
        throw new BadInputException(
            models.alternative.description
                + " is "
                + (density.wasNegative()
                    ? "negative in part of"
                    : Double.isFinite(density.area()) ? "0 all over" : "not finite in")
                + " the range at "
                + models.scan.parameter()
                + " = "
                + Numbers.text(models.scan.value(j))
                + ", so it is no density; change the scan, the range or the model");
      }
    }
  }

  private void checkNull(Optimum fit) {
    if (Double.isInfinite(fit.deviance)) {
      throw new BadInputException(
          models.nullModel.description
              + " could not be made positive and finite wherever there are"
              + " events; give start values, or change the range or the model");
    }
  }

  private void checkSize(Coordinates coordinates) {
    int cells = selection.exact.counts.length;
    if (cells < coordinates.size() + 2) {
      throw new BadInputException(
          "with "
              + Numbers.counted(coordinates.size(), "fitted parameter")
              + ", "
              + Numbers.counted(cells, selection.exact.isBinned() ? "bin" : "event")
              + " cannot tell the models apart; widen the range, or fix some parameters");
    }
  }
}
