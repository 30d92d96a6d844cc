package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.curve.Curve;
import hep.binfit.stats.internal.likelihood.Statistic.Trait;
import hep.binfit.stats.internal.shape.Projections;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.solve.Covariance;
import java.util.List;
import java.util.Optional;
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

  /** The systematic covariance of the cells, if there is one. */
  final double @Nullable [][] systematics;

  /** Checks that the statistic suits the data. */
  public Channel(
      Observed data, Curve curve, Statistic statistic, @Nullable Systematics systematics) {
    if (!statistic.is(data.family())) {
      throw new BadInputException(statistic + " cannot fit " + data.advice());
    }
    if (systematics != null && !statistic.is(Trait.ITERATED) && data.family() != Trait.FOR_POINTS) {
      throw new BadInputException(
          statistic + " has no place for a systematic covariance; fit bins with iwls or liwls");
    }
    this.data = data;
    this.curve = curve;
    this.statistic = statistic;
    this.systematics = systematics == null ? null : systematics.of(data.bins, data.size());
    cost = data.cost(statistic, systematics != null);
    axes = Projections.of(data.cells, data.robustCost().observed());
  }

  private Channel(Channel other, Observed data, Curve curve) {
    this.curve = curve;
    this.data = data;
    statistic = other.statistic;
    systematics = other.systematics;
    cost = other.cost;
    axes = other.axes;
  }

  /** Returns this channel with another curve. */
  public Channel with(Curve other) {
    return new Channel(this, data, other);
  }

  /** Returns this channel with a sample's ends changed. */
  Channel with(Observed other) {
    return new Channel(this, other, curve.withLeaves(leaf -> leaf.normalisedOver(other::tiles)));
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
    return data.eventsPerContent() > 0 && statistic.weighting != Statistic.Weighting.OWN_ERRORS;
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
    WeightedBins bins = data.weights();
    if (statistic.is(Trait.SHAPE_ONLY) && bins != null) {
      // Gagunashvili's X^2 = 2 s + s^2 / n for n entries, where the cost is 2 s.
      return value + value * value / (4 * bins.entries());
    }
    boolean inWeights = isWeightedLikelihood() && !statistic.is(Trait.DISCOUNTS_SPARSE_BINS);
    return value < 0 && value > -ROUNDING ? 0 : value / (inWeights ? data.eventsPerContent() : 1);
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
