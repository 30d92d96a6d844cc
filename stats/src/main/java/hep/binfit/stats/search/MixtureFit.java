package hep.binfit.stats.search;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.mixture.Component;
import hep.binfit.stats.internal.mixture.Hypotheses;
import hep.binfit.stats.internal.mixture.Mixture;
import hep.binfit.stats.internal.mixture.MixtureParameters;
import hep.binfit.stats.internal.mixture.Observations;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fitted mixture under the null, or at one scanned value: what a plot draws. Immutable. */
public final class MixtureFit {
  private final Analysis analysis;
  private final double[] point;
  private final double eta;

  /** What turns each model's value into events per unit of x. */
  private final double nullFactor;

  private final double alternativeFactor;
  private final double backgroundFactor;

  MixtureFit(Analysis analysis, double[] point, double eta) {
    this.analysis = analysis;
    this.point = point;
    this.eta = eta;
    MixtureParameters models = analysis.models;
    double fraction = models.fraction < 0 ? 0 : point[models.fraction];
    nullFactor = factor(models.nullModel, (1 - fraction) * (1 - eta));
    alternativeFactor = factor(models.alternative, alternativeShare());
    backgroundFactor = factor(models.background, fraction);
  }

  /** Returns the alternative's share of the events that are not a common background's. */
  public double eta() {
    return eta;
  }

  /** Returns the number of events that the alternative takes. */
  public double alternativeEvents() {
    return analysis.selection.exact.total * alternativeShare();
  }

  /**
   * Returns the parameters by name, fixed ones too; those of the alternative only if eta is not 0.
   * One that only multiplies its model is left out, and the amplitudes within a sum mean something
   * only relative to each other.
   */
  public Map<String, Double> parameters() {
    MixtureParameters models = analysis.models;
    List<Component> components = new ArrayList<>(models.nullComponents());
    if (eta > 0) {
      components.add(models.alternative);
    }

    Map<String, Double> parameters = new LinkedHashMap<>();
    for (Component component : components) {
      double[] external = component.curve.toExternal(point);
      for (int place : component.places) {
        boolean dropped =
            (analysis.scales.contains(place)
                    || !(models.isInNull(place) || models.parameters.isFixed(place)))
                && component.isOnlyScaledBy(place, point, analysis.selection.fine.cells);
        if (!dropped) {
          parameters.put(models.names.get(place), external[place]);
        }
      }
    }
    if (models.fraction >= 0) {
      parameters.put(Hypotheses.FRACTION, point[models.fraction]);
    }
    return Collections.unmodifiableMap(parameters);
  }

  /** Returns the events per unit of x at a point. Times a bin's width, it lies on a histogram. */
  public double density(double... x) {
    return alternativeDensity(x)
        + part(analysis.models.nullModel, nullFactor, x)
        + part(analysis.models.background, backgroundFactor, x);
  }

  /** Returns the alternative's part of {@link #density}. */
  public double alternativeDensity(double... x) {
    checkDimension(x.length);
    return part(analysis.models.alternative, alternativeFactor, x);
  }

  /** Returns the events expected in each bin, and NaN where its centre is outside the range. */
  public double[] expected(Binning binning) {
    checkDimension(binning.dimension());
    int[] bins = analysis.selection.range.bins(binning);
    double[] inside = bins.length == 0 ? new double[0] : events(Cells.ofIntegrals(binning, bins));
    return Vectors.spread(inside, bins, binning.size(), Double.NaN);
  }

  /** Returns the events, or the events per unit, that cells expect. */
  double[] events(Cells cells) {
    Observations fine = analysis.selection.fine;
    Mixture mixture = new Mixture(analysis.models, cells, fine.tiles);
    double[] first = mixture.start(point);
    double[] second = eta > 0 ? mixture.end(mixture.alternative().evaluate(point)) : first;
    double[] events = new double[first.length];
    Arrays.setAll(events, i -> fine.total * ((1 - eta) * first[i] + eta * second[i]));
    return events;
  }

  @Override
  public String toString() {
    return parameters().entrySet().stream()
        .map(
            entry ->
                entry.getKey()
                    + " = "
                    + Numbers.onAxis(entry.getValue(), 6, analysis.selection.exact.span))
        .collect(Collectors.joining(", "));
  }

  private double alternativeShare() {
    return analysis.models.fraction < 0 ? eta : eta * (1 - point[analysis.models.fraction]);
  }

  private double factor(@Nullable Component component, double share) {
    Observations fine = analysis.selection.fine;
    return component == null || share == 0
        ? 0
        : share * fine.total / component.at(point, fine).area();
  }

  private double part(@Nullable Component component, double factor, double[] x) {
    return component == null || factor == 0 ? 0 : factor * component.value(x, point);
  }

  private void checkDimension(int dimension) {
    int actual = analysis.selection.data.dimension();
    if (dimension != actual) {
      throw new BadInputException(
          "the data have "
              + Numbers.counted(actual, "coordinate")
              + ", not "
              + dimension
              + "; give as many");
    }
  }
}
