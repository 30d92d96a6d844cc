package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.internal.cost.BakerCousins;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.cost.TemplateCost;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Everything that sets one fit method apart from the others. Immutable. */
public final class Statistic {
  /** How the cost of counts is applied to a bin with the sum of weights W and the variance V. */
  public enum Weighting {
    /** Times one factor for all bins: the weighted likelihood, with sandwich errors. */
    COMMON(""),
    /** Times each bin's W / V, or the common factor where W is not positive. */
    BY_BIN("scales each bin by its own few or uneven weights"),
    /** Times each bin's W / V, which must be positive. An empty bin takes its neighbours'. */
    BY_RATIO("raises the yield by half its statistic"),
    /** Over each bin's smoothed V / W: a quasi-likelihood. */
    SMOOTHED(""),
    /** Not at all: least squares with the variance V. */
    OWN_ERRORS("favours bins that fluctuated low");

    /** What makes the estimates biased, if anything. */
    final String bias;

    Weighting(String bias) {
      this.bias = bias;
    }
  }

  /** The data that a method takes, and its peculiarities. */
  public enum Trait {
    FOR_BINS,
    FOR_EFFICIENCIES,
    FOR_POINTS,
    FOR_EVENTS,
    /**
     * Least squares are iterated to the cost's minimum. That leaves room for a systematic
     * covariance.
     */
    ITERATED,
    /** The model must be linear, and needs no start values. */
    LINEAR,
    /** Only the shape is tested, so the model gets a free scale if it has none. */
    SHAPE_ONLY,
    /** Bins that expect under about 1 count less, which makes the Hessian's errors too large. */
    DISCOUNTS_SPARSE_BINS
  }

  final Function<double[], Cost> ofCounts;
  final Weighting weighting;

  /** The cost of a bin for so many templates with errors; null if templates are exact. */
  final @Nullable IntFunction<TemplateCost> ofTemplates;

  private final String name;
  private final Set<Trait> traits;

  public Statistic(
      String name,
      Function<double[], Cost> ofCounts,
      Weighting weighting,
      Trait first,
      Trait... others) {
    this.name = name;
    this.ofCounts = ofCounts;
    this.weighting = weighting;
    traits = EnumSet.of(first, others);
    ofTemplates = null;
  }

  /** Describes a likelihood of counts with the templates' own errors. */
  public Statistic(String name, IntFunction<TemplateCost> ofTemplates) {
    this.name = name;
    this.ofTemplates = ofTemplates;
    ofCounts = BakerCousins::new;
    weighting = Weighting.COMMON;
    traits = EnumSet.of(Trait.FOR_BINS);
  }

  public boolean hasTemplateErrors() {
    return ofTemplates != null;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Tells whether the estimates are those of maximum likelihood, at least on counts. */
  public boolean isLikelihood() {
    return (weighting == Weighting.COMMON || weighting == Weighting.SMOOTHED)
        && !is(Trait.DISCOUNTS_SPARSE_BINS)
        && !hasTemplateErrors();
  }

  @Override
  public String toString() {
    return name;
  }
}
