package hep.binfit.aida.internal;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.XErrors;
import hep.binfit.stats.fit.Fitter;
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

  private static final List<String> RANGES = Arrays.asList("range", "rangeY", "rangeZ");

  /** A key, then perhaps a value: in quotes, in brackets, or up to the next separator. */
  private static final Pattern OPTION =
      Pattern.compile(
          "([^=,;\"()]++)(?:=\\s*+(?:\"([^\"]*+)\"|(\\([^=;]*\\)|[^,;\"]*+)))?\\s*+(?:[,;]|$)\\s*+");

  private static final Pattern HAS_RANGE = Pattern.compile("range\\s*+=");

  private static final Pattern INTERVAL =
      Pattern.compile("\\s*+\\(([^(),]*+),([^(),]*+)\\)\\s*+,?");

  private static final String HEXADECIMAL =
      "0[xX](?:\\p{XDigit}+\\.?|\\p{XDigit}*\\.\\p{XDigit}+)[pP][-+]?\\d+";

  /** A script may also paste in a double as Java prints it, or as it is written in Java. */
  private static final Pattern NUMBER =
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
      String key = option.group(1).trim().replace("x-errors", "xErrors");
      if (lenient && isForeign(key)) {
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

  public Fitter applyTo(Fitter fitter) {
    Fitter sampled = sampling().map(fitter::withSampling).orElse(fitter);
    sampled = xErrors().map(sampled::withXErrors).orElse(sampled);
    sampled = values.containsKey("core") ? sampled.withCore(number("core", 0)) : sampled;
    String pValue = values.get("pValue");
    sampled = pValue == null ? sampled : sampled.withPValue(PValueMethod.parse(pValue));
    return "sandwich".equals(oneOf("errors", "default", "sandwich"))
        ? sampled.withSandwichErrors()
        : sampled;
  }

  public Optional<Sampling> sampling() {
    return Optional.ofNullable(values.get("sampling")).map(Sampling::parse);
  }

  public Optional<XErrors> xErrors() {
    return Optional.ofNullable(values.get("xErrors")).map(XErrors::parse);
  }

  /** Returns the comparison that the options test, range, normalization and mergeBins ask for. */
  public Comparison comparison(int dimension) {
    Comparison test = Comparison.withDefaults().withRange(range(dimension));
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

  /** Returns a message with the command line's options spelled as a script gives them. */
  public static String inScriptTerms(String message) {
    if (!message.contains("--")) {
      return message;
    }
    return message
        .replaceAll("--(as|core|sampling) (?=\\w)", "$1=")
        .replaceAll("--range ([^\\s:=]+):(\\S+)", "range=\"($1,$2)\"")
        .replace("--x-errors ", "xErrors=")
        .replaceAll("give --method (\\w+)", "use the method $1")
        .replaceAll("--(at|toys)\\b", "the option $1")
        .replace("--trials", "Binfit.efficiency(passed, trials)");
  }

  /** Returns which of so many connected columns holds the weights, or -1. */
  public int weightColumn(int columns) {
    String text = values.get("weight");
    if (text == null) {
      return -1;
    }
    if (!text.matches("\\d") || Integer.parseInt(text) >= columns || columns < 2) {
      throw new BadInputException(
          "weight="
              + text
              + " names no column; connect a tuple's coordinates and weights to an IFitData, and give the weights' place among them, counted from 0");
    }
    return Integer.parseInt(text);
  }

  public Range range(int dimension) {
    Range range = Range.ALL;
    for (int axis = 0; axis < RANGES.size() && !values.isEmpty(); axis++) {
      String text = values.get(RANGES.get(axis));
      if (text == null) {
        continue;
      }
      if (axis >= dimension) {
        throw new BadInputException(
            "the data have "
                + Numbers.counted(dimension, "coordinate")
                + ", so "
                + RANGES.get(axis)
                + " cannot apply; leave it out");
      }
      for (Interval interval : intervals(text)) {
        range = range.with(axis, interval);
      }
    }
    return range;
  }

  public boolean hasRange(int axis) {
    return axis < RANGES.size() && values.containsKey(RANGES.get(axis));
  }

  private static List<Interval> intervals(String text) {
    List<Interval> intervals = new ArrayList<>();
    Matcher interval = INTERVAL.matcher(text);
    for (int at = 0; at < text.length() || intervals.isEmpty(); at = interval.end()) {
      if (!interval.region(at, text.length()).lookingAt()) {
        throw new BadInputException(
            "invalid range '" + text + "'; write it as (-1,1), (0,) or (-3,-1)(1,3)");
      }
      intervals.add(
          interval(
              end(interval.group(1), Double.NEGATIVE_INFINITY),
              end(interval.group(2), Double.POSITIVE_INFINITY)));
    }
    return intervals;
  }

  /** Returns a range's interval, whose ends a script may have computed from an empty histogram. */
  public static Interval interval(double lower, double upper) {
    if (Double.isNaN(lower) || Double.isNaN(upper)) {
      throw new UnfittableException("an end of the range is NaN; give two numbers");
    }
    return Interval.of(lower, upper);
  }

  private static double end(String text, double open) {
    if (text.trim().isEmpty()) {
      return open;
    }
    if (!NUMBER.matcher(text.trim()).matches()) {
      throw new BadInputException(
          "the range's end '" + text + "' is not a number; give one, or nothing for an open end");
    }
    return Double.parseDouble(text);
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

  public @Nullable String oneOf(String key, String... choices) {
    String value = values.get(key);
    return value == null ? null : spelled("value of " + key, value, Arrays.asList(choices));
  }

  private static String spelled(String kind, String typed, List<String> known) {
    return known.stream()
        .filter(typed::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> Spelling.unknown(kind, typed, known));
  }
}
