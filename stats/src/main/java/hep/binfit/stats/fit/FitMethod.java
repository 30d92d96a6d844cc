package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a fit minimises. The data choose the variant: the binomial form for an efficiency, the
 * sandwich covariance for a weighted histogram.
 */
public enum FitMethod {
  /** Baker-Cousins for bins, least squares for points with errors, unbinned for a sample. */
  AUTO("auto"),
  /** The Poisson likelihood ratio. It uses every bin, and keeps the total at any count. */
  BAKER_COUSINS("bakercousins"),
  /** Iterated weighted least squares: Baker-Cousins's estimates, with Pearson's statistic. */
  IWLS("iwls"),
  /** The same for a linear model, which needs no start values. */
  LIWLS("liwls"),
  /** The chi2_P of Almeida, Barbi and do Vale. */
  ALMEIDA("almeida"),
  /** Least squares with the data's own errors. Right for points, biased low for counts. */
  NEYMAN("neyman"),
  /** Least squares with the model's errors. Biased high. */
  PEARSON("pearson"),
  /** Bohm and Zech's scaled Poisson likelihood for weighted histograms. */
  BOHM_ZECH("bohmzech"),
  /** Gagunashvili's goodness-of-fit statistic for weighted histograms, over all bins. */
  GAGUNASHVILI("gagunashvili"),
  /** The extended likelihood of a sample. */
  UNBINNED("unbinned");

  private static final Map<String, FitMethod> BY_NAME = byName();

  private final String text;

  FitMethod(String text) {
    this.text = text;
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
    return text;
  }

  boolean isIterated() {
    return this == IWLS || this == LIWLS;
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
      byName.put(method.text, method);
    }
    byName.put("chi2p", ALMEIDA);
    byName.put("binfit", AUTO);
    return byName;
  }
}
