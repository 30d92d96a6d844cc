package hep.binfit.stats.internal.text;

import hep.binfit.stats.Warning;
import java.util.Arrays;
import java.util.Locale;

/**
 * Every kind of warning, in all modules, with its usual remedy. The code is the name in lower case
 * with hyphens. Code tells warnings apart by {@link #is}, never by their words.
 */
public enum Doubt {
  // What the numbers are
  DIGITISED("search bins of whole steps, with edges halfway between values"),
  STORED_RANGE,

  // Fits
  AMBIGUOUS_CONTENTS,
  ASYMMETRIC_ERRORS("beside a covariance the fit takes their mean"),
  AT_LIMIT,
  BIASED_METHOD("take estimates from bakercousins"),
  CORE_UNSETTLED("give a wider core, or a range"),
  COVARIANCE_NOT_POSITIVE,
  ERRORS_TOO_LARGE("ask for sandwich errors, or use bakercousins"),
  FEW_ENTRIES("use wider bins"),
  FRACTIONAL_COUNTS(
      "if the histogram is weighted or scaled, the errors are wrong: give its sums of squared weights"),
  INTEGRATION("check it, or use center sampling"),
  MODEL_AT_BOUND,
  MODEL_NEGATIVE,
  MODEL_RESCALED,
  MODEL_UNDEFINED,
  MODEL_ZERO,
  NAME_IS_PARAMETER,
  NAN_VALUES,
  NEGATIVE_BINS(
      "such a bin pulls the model towards 0 without limit, so this is a local minimum at best: wider bins are safer, and a difference is fitted --as subtracted"),
  NEGATIVE_COMPONENT(
      "unless you expect a deficit, check the model and the range, or limit it at 0"),
  NEGATIVE_WEIGHTS(
      "each pulls the model towards 0 without limit, so this is a local minimum at best"),
  NO_EFFECT,
  NO_P_VALUE,
  NO_PROFILE,
  NO_YIELD("multiply it by a yield, as in n*pdf(g)"),
  NOT_CONVERGED("give the fitted parameters limits or start values, or use a simpler model"),
  NOT_REPRESENTABLE("the yields and the other components are right: shift x, or use expo or chebN"),
  OUTLIERS("add a background, narrow the range, or fit a peak's core with --core 3"),
  PEAK_OUTSIDE_RANGE,
  POINTS_LEFT_OUT(
      "if such points are empty bins of a histogram, the fit is biased: fit its counts"),
  POOR_FIT("check the model and the range"),
  PROFILE,
  RANGE_FROM_SAMPLE("give the range in which events could have been recorded"),
  RIVAL_MINIMUM(
      "the data hardly choose between the two, so give start values or limits for the one that you mean"),
  SPARSE_TEMPLATES("use wider bins"),
  SPREAD_WEIGHTS("use wider bins"),
  TEMPLATE_ERRORS(
      "for counts use barlowbeeston; otherwise simulate more events, or add it as a systematic covariance"),
  TEMPLATE_NEGATIVE("wider bins are safer"),
  UNDETERMINED,
  UNEQUAL_WIDTHS("use pdf() and share a yield, or give the sets the same bins"),
  WEAK_PEAK("for its significance use a search, and fix its position or width if they are known"),
  WEIGHTED_EFFICIENCY,
  WIDE_BINS(
      "give --sampling integral if the trials are spread evenly in each bin, or use narrower bins"),
  X_ERRORS_IGNORED,
  X_ERRORS_LARGE("the fit takes the curve as straight within them, so it may be biased"),

  // Tests
  EMPTY_WEIGHTED_BINS("use wider bins"),
  ENTRIES_ESTIMATED,
  ENTRIES_MISSING,
  ENTRIES_NOT_A_COUNT,
  EVENTS_OUTSIDE("use the test allbins"),
  EXPECTED_HAS_ERRORS("if it is a sample, compare the two histograms instead"),
  HEURISTIC("it is for comparison with the test allbins"),
  MERGE_FAILED("it needs more entries"),
  NDF_UNCERTAIN("ndf counts every free parameter, so the p-value may be too small"),
  NOT_INDEPENDENT("if they share events, as weight variations do, the p-value is too large"),
  NOT_NORMALIZED("if they were scaled, use the test allbins"),
  SOME_UNDEFINED("check it with the test allbins"),
  UNEVEN_WEIGHTS,
  WEIGHTS_IGNORED,

  // Searches
  COARSE_GRID,
  FEW_EVENTS("quote the global p-value from toys"),
  FEW_TOYS("run about 1000"),
  FORMULA_TOO_LOW("quote the global p-value from toys"),
  MAXIMUM_AT_END("the p-value holds for this scan only"),
  MIXTURE_AT_LIMIT,
  NEGATIVE_MODEL("narrow the range, or use a model that stays positive"),
  NUISANCE_AT_LIMIT("widen the limits, or fix it"),
  SCAN_BEYOND_LIMITS("narrow the scan"),
  SPARSE_SIGNAL("check it with toys"),
  STIFF_BACKGROUND("try a more flexible one"),
  TOYS_NOT_CONVERGED("limit the fitted parameters"),
  UPPER_BOUND("the global p-value from toys is exact"),

  // Limits
  BELOW_BACKGROUND,
  LOW_COUNTS("take the limit from toys"),
  UNBOUNDED("check that it scales a signal, and that no free background can stand in for that"),

  // Toys
  FAILED_TOYS,
  NO_ERROR("such a fit has no pull, and only a profile interval can cover"),
  NO_TOY_EXCEEDS("run more to see how small it is"),
  TOY_WEIGHTS_EQUAL("if they are not, the toys' p-value is too small"),

  // Files
  ASSUMED_COLUMNS("to choose otherwise, name the columns as in FILE:table/X,COUNTS"),
  ASSUMED_DECIMAL_MARK(
      "give --decimal , if that is right, or --decimal . if the commas separate columns"),
  ASSUMED_EDGES("to fit them as positions, give numbers in their place"),
  ASSUMED_ENCODING("if they look wrong, give --encoding. The numbers are not affected"),
  ASSUMED_ERRORS("if it includes some, remove those from the file"),
  ASSUMED_HEADER,
  DAMAGED_OBJECT,
  ERRORS_OF_MEANS,
  FILLED_ONCE(
      "if the contents are measured values, read them with their real errors (in a file from HEPData: the graph beside this histogram)"),
  GAPS("such bins count as not measured. If they are empty, add rows with 0"),
  NO_SPREAD("wider bins avoid that"),
  NOT_WRITTEN,
  OPEN_BINS,
  OTHER_WORKSPACE("check that the two belong together"),
  REORDERED_POINTS("that matters only for a covariance matrix, which must follow it"),
  SATURATED_BINS("fill a histogram of doubles instead"),
  SKIPPED_LINE,
  TREE_WEIGHT("multiply yields by it"),
  TRUNCATED_FILE("copy it again"),
  UNLISTED_OBJECTS,
  UNUSED_COLUMN,

  // AIDA and JAS3
  CURVE_OFF_HEIGHTS("it lies on the plotted heights only with the option sampling=height"),
  DEFAULT_IGNORED,
  FIXED_AT_DEFAULT("to choose the value, pass start values or an IFunction"),
  LEAST_SQUARES("name the method binfit or neyman for them"),
  RATIO,
  UNFITTABLE,
  UNUSED_SETTING,

  // The command line
  OPTION_IGNORED,
  OTHER_VERSION("merge them with that version"),
  WEIGHTS_NOT_APPLIED("to weight it, first convert it with --bins and --weight");

  /** Below this p-value a fit is called poor. */
  public static final double POOR_P_VALUE = 1e-3;

  private final String code = name().toLowerCase(Locale.ROOT).replace('_', '-');
  private final String usualRemedy;

  /** Declares a doubt whose remedy depends on the case, or that has none. */
  Doubt() {
    this("");
  }

  Doubt(String usualRemedy) {
    this.usualRemedy = usualRemedy;
  }

  /** Returns this warning with its usual remedy. */
  public Warning because(String cause) {
    return because(cause, usualRemedy);
  }

  /** Returns this warning with another remedy, or with none if that is empty. */
  public Warning because(String cause, String remedy) {
    return new Warning(code, cause, remedy);
  }

  /** Tells whether a warning is of this kind. */
  public boolean is(Warning warning) {
    return code.equals(warning.code());
  }

  /** Tells whether a warning is of any of these kinds. */
  public static boolean isAny(Warning warning, Doubt... kinds) {
    return Arrays.stream(kinds).anyMatch(kind -> kind.is(warning));
  }
}
