package hep.binfit.stats.fit;

import static hep.binfit.stats.internal.likelihood.Statistic.Trait.DISCOUNTS_SPARSE_BINS;
import static hep.binfit.stats.internal.likelihood.Statistic.Trait.FOR_BINS;
import static hep.binfit.stats.internal.likelihood.Statistic.Trait.FOR_EFFICIENCIES;
import static hep.binfit.stats.internal.likelihood.Statistic.Trait.FOR_EVENTS;
import static hep.binfit.stats.internal.likelihood.Statistic.Trait.FOR_POINTS;
import static hep.binfit.stats.internal.likelihood.Statistic.Trait.ITERATED;
import static hep.binfit.stats.internal.likelihood.Statistic.Trait.LINEAR;
import static hep.binfit.stats.internal.likelihood.Statistic.Trait.SHAPE_ONLY;
import static hep.binfit.stats.internal.likelihood.Statistic.Weighting.BY_BIN;
import static hep.binfit.stats.internal.likelihood.Statistic.Weighting.BY_RATIO;
import static hep.binfit.stats.internal.likelihood.Statistic.Weighting.COMMON;
import static hep.binfit.stats.internal.likelihood.Statistic.Weighting.OWN_ERRORS;
import static hep.binfit.stats.internal.likelihood.Statistic.Weighting.SMOOTHED;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.cost.Almeida;
import hep.binfit.stats.internal.cost.BakerCousins;
import hep.binfit.stats.internal.cost.BarlowBeeston;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.cost.DembinskiAbdelmotteleb;
import hep.binfit.stats.internal.cost.Pearson;
import hep.binfit.stats.internal.likelihood.Observed;
import hep.binfit.stats.internal.likelihood.Statistic;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a fit minimises. The data choose the variant: the binomial form for an efficiency, the
 * sandwich covariance for a weighted histogram.
 */
public enum FitMethod {
  /**
   * Baker-Cousins for bins, or the quasi-likelihood if that halves a variance, or Barlow-Beeston
   * for counts and simulated templates; least squares for points with errors, unbinned for a
   * sample.
   */
  AUTO("auto", BakerCousins::new, COMMON, FOR_BINS, FOR_EFFICIENCIES, FOR_POINTS, FOR_EVENTS),
  /** The Poisson likelihood ratio. It uses every bin, and keeps the total at any count. */
  BAKER_COUSINS("bakercousins", BakerCousins::new, COMMON, FOR_BINS, FOR_EFFICIENCIES),
  /** Iterated weighted least squares: Baker-Cousins's estimates, with Pearson's statistic. */
  IWLS("iwls", BakerCousins::new, COMMON, FOR_BINS, FOR_EFFICIENCIES, FOR_POINTS, ITERATED),
  /** The same for a linear model, which needs no start values. */
  LIWLS(
      "liwls", BakerCousins::new, COMMON, FOR_BINS, FOR_EFFICIENCIES, FOR_POINTS, ITERATED, LINEAR),
  /** The chi2_P of Almeida, Barbi and do Vale. */
  ALMEIDA("almeida", Almeida::new, COMMON, FOR_BINS, FOR_EFFICIENCIES, DISCOUNTS_SPARSE_BINS),
  /** Least squares with the data's own errors. Right for points, biased low for counts. */
  NEYMAN("neyman", BakerCousins::new, OWN_ERRORS, FOR_BINS, FOR_POINTS),
  /** Least squares with the model's errors. Biased high. */
  PEARSON("pearson", Pearson::new, BY_RATIO, FOR_BINS),
  /** Bohm and Zech's scaled Poisson likelihood for weighted histograms. */
  BOHM_ZECH("bohmzech", BakerCousins::new, BY_BIN, FOR_BINS),
  /** Gagunashvili's goodness-of-fit statistic for weighted histograms, over all bins. */
  GAGUNASHVILI("gagunashvili", Pearson::new, BY_RATIO, FOR_BINS, SHAPE_ONLY),
  /** The extended likelihood of a sample. */
  UNBINNED("unbinned", BakerCousins::new, COMMON, FOR_EVENTS),
  /**
   * Bohm and Zech's likelihood with a smoothed scale of the weights. It gains where their mean
   * varies from bin to bin.
   */
  QUASI("quasi", BakerCousins::new, SMOOTHED, FOR_BINS),
  /** Barlow and Beeston's exact likelihood for templates with statistical errors. */
  BARLOW_BEESTON(new Statistic("barlowbeeston", BarlowBeeston::new)),
  /** Dembinski and Abdelmotteleb's approximation to that, as in iminuit. */
  DA(new Statistic("da", DembinskiAbdelmotteleb::new));

  private static final Map<String, FitMethod> BY_NAME = byName();

  @SuppressWarnings("ImmutableEnumChecker") // It is, but holds a function.
  final Statistic statistic;

  FitMethod(
      String name,
      Function<double[], Cost> ofCounts,
      Statistic.Weighting weighting,
      Statistic.Trait first,
      Statistic.Trait... others) {
    this(new Statistic(name, ofCounts, weighting, first, others));
  }

  FitMethod(Statistic statistic) {
    this.statistic = statistic;
  }

  /** Returns the method of this name, in any letter case, with - and _ ignored. */
  public static FitMethod parse(String name) {
    return find(name).orElseThrow(() -> unknown(name));
  }

  /** Returns the method of this name, if there is one. */
  public static Optional<FitMethod> find(String name) {
    return Optional.ofNullable(BY_NAME.get(Spelling.folded(name)));
  }

  /** Returns every name, with {@code chi2p} for almeida and {@code binfit} for auto. */
  public static List<String> names() {
    return Collections.unmodifiableList(new ArrayList<>(BY_NAME.keySet()));
  }

  /** Returns the name, such as {@code bakercousins}. */
  @Override
  public String toString() {
    return statistic.toString();
  }

  /** Returns this method, or for {@code AUTO} the usual one for some data. */
  FitMethod resolve(Observed data, boolean systematics, boolean simulatedTemplates) {
    if (this != AUTO) {
      return this;
    }
    if (BAKER_COUSINS.statistic.is(data.family())) {
      return systematics
          ? IWLS
          : simulatedTemplates && data.isCounts() ? BARLOW_BEESTON : BAKER_COUSINS;
    }
    return NEYMAN.statistic.is(data.family()) ? NEYMAN : UNBINNED;
  }

  /** The names that JAIDA and ROOT use are no slips of the keyboard: say what does their job. */
  private static BadInputException unknown(String name) {
    String folded = Spelling.folded(name);
    String advice =
        folded.matches("(clever)?chi(2|squared?)|ls|leastsquares")
            ? "least squares with the data's errors is neyman, but for counts bakercousins is unbiased"
            : folded.matches("uml|unbinned.+")
                ? "the unbinned likelihood is unbinned"
                : folded.matches("b?ml|l|ll|(binned.*)?likelihood|poisson")
                    ? "the binned likelihood is bakercousins"
                    : "";
    return advice.isEmpty()
        ? Spelling.unknown("fit method", name, names())
        : new BadInputException(
            "unknown fit method '"
                + name
                + "'; "
                + advice
                + ". Known: "
                + String.join(", ", names()));
  }

  private static Map<String, FitMethod> byName() {
    Map<String, FitMethod> byName = new LinkedHashMap<>();
    for (FitMethod method : values()) {
      byName.put(method.toString(), method);
    }
    byName.put("chi2p", ALMEIDA);
    byName.put("binfit", AUTO);
    return byName;
  }
}
