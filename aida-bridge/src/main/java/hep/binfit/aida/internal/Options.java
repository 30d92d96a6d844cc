package hep.binfit.aida.internal;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.XErrors;
import hep.binfit.stats.fit.PValueMethod;
import hep.binfit.stats.gof.Comparison;
import hep.binfit.stats.gof.ComparisonStatistic;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.Spelling;
import hep.binfit.stats.model.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An option string of a fitter, a fit or a test, such as {@code range="(0,5)", sampling=center}.
 */
public final class Options {
  private static final List<String> OF_DATA =
      Arrays.asList("range", "rangeY", "rangeZ", "sampling", "as", "weight", "xErrors");

  private static final Options OF_FITS = knowing().ofData("errors", "noClone", "core", "pValue");

  /** A key, then perhaps a value: in quotes, in brackets, or up to the next separator. */
  private static final Pattern OPTION =
      Pattern.compile(
          "([^=,;\"()]++)(?:=\\s*+(?:\"([^\"]*+)\"|(\\([^=;]*\\)|[^,;\"]*+)))?\\s*+(?:[,;]|$)\\s*+");

  private static final Pattern HAS_RANGE = Pattern.compile("range\\s*+=");

  private static final String HEXADECIMAL =
      "0[xX](?:\\p{XDigit}+\\.?|\\p{XDigit}*\\.\\p{XDigit}+)[pP][-+]?\\d+";

  /** A script may also paste in a double as Java prints it, or as it is written in Java. */
  static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?(?:(?:" + Numbers.UNSIGNED + "|" + HEXADECIMAL + ")[dDfF]?|Infinity|NaN)");

  public final boolean noClone;

  /** One for each option that was passed over. */
  public final List<Warning> warnings;

  private final Map<String, String> values;
  private final List<String> keys;

  private Options(List<String> keys, Map<String, String> values, List<Warning> warnings) {
    this.keys = keys;
    this.warnings = warnings;
    this.values = values;
    noClone = isSet("noClone");
  }

  /** Returns no options, to which only these keys can be added. */
  public static Options knowing(String... keys) {
    return new Options(Arrays.asList(keys), Collections.emptyMap(), Collections.emptyList());
  }

  /** Returns these options, to which only those of one data set and these keys can be added. */
  public Options ofData(String... more) {
    List<String> known = new ArrayList<>(OF_DATA);
    known.addAll(Arrays.asList(more));
    return new Options(known, values, warnings);
  }

  /** Returns these options, overruled by those of a string. */
  public Options with(@Nullable String text) {
    return with(text, false);
  }

  /**
   * Returns the options of {@code createFitter}, where JAIDA passes over those it does not know.
   */
  public static Options ofFitter(@Nullable String text) {
    return OF_FITS.with(text, true);
  }

  /** Returns these options overruled by a fit's, where JAIDA passes over others beside a range. */
  public Options ofFit(@Nullable String text) {
    return with(text, text != null && HAS_RANGE.matcher(text).find());
  }

  private Options with(@Nullable String text, boolean lenient) {
    if (text == null || text.trim().isEmpty()) {
      return this;
    }
    Map<String, String> merged = new HashMap<>(values);
    List<Warning> ignored = new ArrayList<>(warnings);
    Matcher option = OPTION.matcher(text);
    for (int at = 0; at < text.length(); at = option.end()) {
      if (!option.region(at, text.length()).lookingAt()) {
        throw new BadInputException(
            "invalid options '" + text + "'; write them as in range=\"(-1,1)\", sampling=center");
      }
      String value = option.group(2) != null ? option.group(2) : option.group(3);
      String key = option.group(1).trim();
      if (lenient && !keys.contains(key) && isForeign(key)) {
        ignored.add(
            Doubt.OPTION_IGNORED.because(
                "the option " + key + " has no effect", "binfit's are " + String.join(", ", keys)));
      } else {
        merged.put(spelled("option", key, keys), value == null ? "true" : value.trim());
      }
    }
    return new Options(keys, merged, ignored);
  }

  /** Tells whether no word of a key is one of ours or looks like a slip for one. */
  private boolean isForeign(String key) {
    return Stream.of(key.split("\\s+", -1))
        .noneMatch(word -> word.length() > 1 && Spelling.nearest(word, keys).isPresent());
  }

  public Optional<Sampling> sampling() {
    return Optional.ofNullable(values.get("sampling")).map(Sampling::parse);
  }

  public Optional<PValueMethod> pValue() {
    return Optional.ofNullable(values.get("pValue")).map(PValueMethod::parse);
  }

  public boolean asksForSandwich() {
    return "sandwich".equals(oneOf("errors", "default", "sandwich"));
  }

  public Optional<XErrors> xErrors() {
    return Optional.ofNullable(values.get("xErrors")).map(XErrors::parse);
  }

  /** Returns the comparison that the options test, range, normalization and mergeBins ask for. */
  public Comparison comparison(int dimension) {
    Comparison test = Comparison.withDefaults().withRange(RangeOptions.range(this, dimension));
    String statistic = values.get("test");
    test = statistic == null ? test : test.withTest(ComparisonStatistic.parse(statistic));
    test = isSet("normalization") ? test.withNormalization() : test;
    return isSet("mergeBins") ? test.withMergedBins() : test;
  }

  /** Returns data as the option {@code as} says to take them. */
  public Data interpret(Data data) {
    String meaning = oneOf("as", "counts", "weighted", "density", "points", "subtracted");
    if (meaning == null || (data instanceof Points && meaning.equals("points"))) {
      return data;
    }
    if (!(data instanceof Histogram)) {
      throw new BadInputException(
          "as=" + meaning + " is for histograms, not for " + data + "; leave it out");
    }
    return ((Histogram) data).as(DataKind.valueOf(meaning.toUpperCase(Locale.ROOT)));
  }

  public @Nullable String value(String key) {
    return values.get(key);
  }

  public boolean isSet(String key) {
    return "true".equals(oneOf(key, "true", "false"));
  }

  public double number(String key, double ifMissing) {
    String text = values.get(key);
    if (text != null && !NUMBER.matcher(text).matches()) {
      throw new BadInputException(key + "=" + text + " is not a number; give one");
    }
    return text == null ? ifMissing : Double.parseDouble(text);
  }

  public long whole(String key, long ifMissing) {
    String text = values.get(key);
    if (text != null && !text.matches("-?\\d{1,18}")) {
      throw new BadInputException(key + "=" + text + " is not a whole number; give one");
    }
    return text == null ? ifMissing : Long.parseLong(text);
  }

  private @Nullable String oneOf(String key, String... choices) {
    String value = values.get(key);
    return value == null ? null : spelled("value of " + key, value, Arrays.asList(choices));
  }

  /** Returns the known name that was typed, in any case or as its flag: mergeBins or merge-bins. */
  static String spelled(String kind, String typed, List<String> known) {
    return known.contains(typed)
        ? typed
        : known.stream()
            .filter(name -> Spelling.folded(name).equals(Spelling.folded(typed)))
            .findFirst()
            .orElseThrow(() -> Spelling.unknown(kind, typed, known));
  }
}
