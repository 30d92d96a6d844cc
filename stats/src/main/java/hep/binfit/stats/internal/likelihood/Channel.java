package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.cost.TemplateCost;
import hep.binfit.stats.internal.curve.Curve;
import hep.binfit.stats.internal.likelihood.Statistic.Trait;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Projections;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.Covariance;
import hep.binfit.stats.internal.solve.DataTerm;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One data set with its curve and its statistic. Immutable. */
public final class Channel {
  /** Rounding can take a perfect fit's statistic this far below 0. */
  private static final double ROUNDING = 1e-6;

  public final Observed data;
  public final Curve curve;
  public final Statistic statistic;

  /** The statistic's cost of the cells. For iterated least squares it is the likelihood. */
  public final Cost cost;

  /** The data along each axis, as start values and frames see them. */
  public final List<Spectrum> axes;

  /** What the channel is called among others; empty if it is alone. */
  public final String name;

  /** The data's cells, unless the data were drawn. */
  final Cells cells;

  private final @Nullable SimulatedTemplates templates;

  /** The systematic covariance of the cells, if there is one. */
  final double @Nullable [][] systematics;

  /** Checks that the statistic suits the data. */
  public Channel(
      String name,
      Observed data,
      Curve curve,
      Statistic statistic,
      @Nullable Systematics systematics) {
    if (!statistic.is(data.family())) {
      throw new BadInputException(statistic + " cannot fit " + data.advice());
    }
    if (systematics != null && !statistic.is(Trait.ITERATED) && data.family() != Trait.FOR_POINTS) {
      throw new BadInputException(
          statistic + " has no place for a systematic covariance; fit bins with iwls or liwls");
    }
    if (statistic.hasTemplateErrors() && !data.isCounts()) {
      throw new BadInputException(
          statistic
              + " takes the data as counts, and these are weighted; use bakercousins, which takes templates as exact");
    }
    this.name = name;
    this.data = data;
    this.curve = curve;
    this.statistic = statistic;
    cells = data.cells;
    IntFunction<TemplateCost> ofTemplates = statistic.ofTemplates;
    templates =
        ofTemplates == null || !hasSimulatedTemplates(curve)
            ? null
            : new SimulatedTemplates(curve, cells, ofTemplates);
    this.systematics = systematics == null ? null : systematics.of(data.bins, data.size());
    cost = data.cost(statistic, systematics != null);
    axes = Projections.of(data.cells, data.robustCost().observed());
  }

  private Channel(
      Channel other,
      Observed data,
      Curve curve,
      Cells cells,
      Cost cost,
      @Nullable SimulatedTemplates templates) {
    this.curve = curve;
    this.data = data;
    this.cells = cells;
    this.cost = cost;
    this.templates = templates;
    name = other.name;
    statistic = other.statistic;
    systematics = other.systematics;
    axes = other.axes;
  }

  public static boolean hasSimulatedTemplates(Curve curve) {
    return !SimulatedTemplates.among(curve).isEmpty();
  }

  /** Returns this channel with another curve. */
  public Channel with(Curve other) {
    return new Channel(this, data, other, cells, cost, templates);
  }

  /** Returns this channel with a sample's ends changed. */
  Channel with(Observed other) {
    return new Channel(
        this,
        other,
        curve.withLeaves(leaf -> leaf.normalisedOver(other::tiles)),
        cells,
        cost,
        templates);
  }

  /** Returns this channel with another error for points that came without. */
  Channel withScatter(double error) {
    Observed other = data.withScatter(error);
    return new Channel(this, other, curve, cells, other.cost(statistic, false), templates);
  }

  /** Returns this channel with data, and templates, that are drawn about the model at a point. */
  Channel about(double[] point, Fluctuation by) {
    Cells drawn = data.cellsOfToys();
    CellTerm nominal = new CellTerm(curve.on(drawn), cost);
    double[] mu = nominal.expectation().evaluate(point);
    if (templates == null) {
      return new Channel(this, data, curve, drawn, data.costAbout(statistic, mu, by), null);
    }
    TemplateTerm term = new TemplateTerm(nominal, templates);
    term.evaluate(point);
    double[][] fitted = term.fitted();
    int count = templates.places.length;
    double[][] events =
        Arrays.stream(fitted)
            .map(bin -> Vectors.of(count, k -> by.poisson(bin[k])))
            .toArray(double[][]::new);
    return new Channel(
        this,
        data,
        curve,
        drawn,
        data.costAbout(statistic, Vectors.of(mu.length, i -> fitted[i][count]), by),
        templates.withEvents(events));
  }

  /** Returns the term that takes the place of the cells' own, if there is one. */
  @Nullable DataTerm termInPlaceOf(CellTerm nominal) {
    PointErrors errors = coordinateErrors();
    return templates != null
        ? new TemplateTerm(nominal, templates)
        : errors != null ? new EffectiveVariance(nominal, curve, errors) : null;
  }

  /** Tells whether the templates' errors are part of the statistic. */
  public boolean hasTemplateErrors() {
    return templates != null;
  }

  /** Returns the error of a cell's expectation that comes from them. */
  public double templateError(int cell, double[] point) {
    double variance = 0;
    for (int k = 0; templates != null && k < templates.places.length; k++) {
      variance +=
          Math.pow(point[templates.places[k]] * templates.weights[cell][k], 2)
              * templates.events[cell][k];
    }
    return Math.sqrt(variance);
  }

  /** Tells whether errors in the points' coordinates are. */
  public boolean hasCoordinateErrors() {
    return coordinateErrors() != null;
  }

  /** Returns the places of the scales that must not be negative. */
  int[] positiveScales() {
    return templates == null ? new int[0] : templates.places;
  }

  /** Returns a cell's place, for a message. */
  public String describe(int cell) {
    return data.describe(cell) + (name.isEmpty() ? "" : " of " + name);
  }

  /** Returns a warning as one about this channel. */
  public Warning own(Warning warning) {
    return name.isEmpty() ? warning : warning.about("in " + name + ", ");
  }

  /**
   * Returns what is doubtful about the data and the statistic, given the fitted point and
   * expectations.
   */
  public List<Warning> doubts(boolean sandwich, double[] point, double[] mu) {
    List<Warning> doubts = new ArrayList<>();
    Function<Cells, double[]> model = others -> curve.on(others).evaluate(point);
    data.warn(statistic, sandwich || isWeightedLikelihood(), mu, model, doubts);
    if (templates != null) {
      templates.warn(cost.observed(), mu, doubts);
    }
    if (systematics != null) {
      data.warnOfCovariance(doubts);
    }
    PointErrors errors = data.coordinateErrors();
    if (errors != null && !hasCoordinateErrors()) {
      doubts.add(
          Doubt.X_ERRORS_IGNORED.because(
              "the points have errors in x, which the fit ignores",
              "it uses them with neyman and no covariance"));
    }
    long bent = errors != null && hasCoordinateErrors() ? errors.bent(cells, mu, model) : 0;
    if (bent > 0) {
      doubts.add(
          Doubt.X_ERRORS_LARGE.because(
              "the curve bends within the errors in x of at least "
                  + Numbers.counted(bent, "point")));
    }
    return doubts;
  }

  private @Nullable PointErrors coordinateErrors() {
    return systematics == null && !statistic.is(Trait.ITERATED) ? data.coordinateErrors() : null;
  }

  /** Returns how many bins, points or events count, before any are ruled out. */
  public int counted() {
    return data.counted(statistic);
  }

  /** Counts the cells that these expectations and the data both rule out. */
  public int ruledOut(double[] mu) {
    return data.ruledOut(statistic, mu);
  }

  /** Tells whether a few events in a far tail can pull this statistic. */
  public boolean feelsStrays() {
    return templates == null
        && data.eventsPerContent() > 0
        && statistic.weighting != Statistic.Weighting.OWN_ERRORS;
  }

  /** Tells whether the cost is of weighted events, so that its Hessian is not the information. */
  public boolean isWeightedLikelihood() {
    return data.isWeighted()
        && systematics == null
        && statistic.weighting == Statistic.Weighting.COMMON;
  }

  /** Tells why a rise of the cost by 1 is no interval, if it is none. */
  public Optional<String> whyNoProfile() {
    if (isWeightedLikelihood()) {
      return Optional.of("for weighted events, a rise of the likelihood by 1 is no interval");
    }
    return systematics != null && data.family() != Trait.FOR_POINTS
        ? Optional.of("with a systematic covariance there is no likelihood")
        : Optional.empty();
  }

  /** Returns the statistic that is reported for a value of the cost. */
  public double reported(double value) {
    if (!Double.isNaN(data.scatter())) {
      // As in ROOT, the sum of the squared residuals.
      return value * data.scatter() * data.scatter();
    }
    WeightedBins bins = data.weights();
    if (statistic.is(Trait.SHAPE_ONLY) && bins != null) {
      // Gagunashvili's X^2 = 2 s + s^2 / n for n entries, where the cost is 2 s.
      return value + value * value / (4 * bins.entries());
    }
    boolean inWeights = isWeightedLikelihood() && !statistic.is(Trait.DISCOUNTS_SPARSE_BINS);
    return value < 0 && value > -ROUNDING ? 0 : value / (inWeights ? data.eventsPerContent() : 1);
  }

  /** Tells whether the statistic that is reported is Pearson's, and not the cost. */
  public boolean reportsPearson() {
    return statistic.is(Trait.ITERATED) && systematics == null;
  }

  Covariance.Kind covarianceKind(boolean sandwich) {
    if (sandwich || isWeightedLikelihood()) {
      return statistic.is(Trait.DISCOUNTS_SPARSE_BINS)
          ? Covariance.Kind.FISHER_SANDWICH
          : Covariance.Kind.SANDWICH;
    }
    return statistic.is(Trait.ITERATED)
            || systematics != null
            || (data.isWeighted() && statistic.weighting == Statistic.Weighting.SMOOTHED)
        ? Covariance.Kind.FISHER
        : Covariance.Kind.HESSIAN;
  }
}
