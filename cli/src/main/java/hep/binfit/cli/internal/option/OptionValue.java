package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.search.Scan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The value of an option, or a part of it, such as {@code 1:2} in {@code --limit a=1:2,b=0:}. Its
 * refusals quote the whole option and show the form that it should have.
 */
public final class OptionValue {
  public static final String SCAN = "NAME=LO:HI:POINTS[:log]";

  /** The group is atomic, so that a long word is refused without backtracking. */
  private static final Pattern NUMBER = Pattern.compile("[-+]?(?>" + Numbers.UNSIGNED + ")");

  private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?inf(inity)?");
  private static final char MINUS_SIGN = 0x2212;

  private final String option;
  private final String form;
  private final String text;

  private OptionValue(String option, String form, String text) {
    this.option = option;
    this.form = form;
    this.text = text;
  }

  /** Returns the whole value of a flag, which should have the form: "LO:HI", say. */
  public static OptionValue of(String flag, String form, String text) {
    return new OptionValue(flag + " " + (text.isEmpty() ? "''" : text), flag + " " + form, text);
  }

  /** Returns the comma-separated items of a flag that may be repeated. */
  public static List<OptionValue> items(String flag, String form, List<String> texts) {
    List<OptionValue> items = new ArrayList<>();
    texts.forEach(text -> items.addAll(of(flag, form, text).split(',')));
    return items;
  }

  /** Returns the values of items NAME=VALUE by name, refusing a name that comes twice. */
  public static Map<String, OptionValue> byName(List<OptionValue> items) {
    Map<String, OptionValue> values = new LinkedHashMap<>();
    for (OptionValue item : items) {
      if (values.put(item.name(), item.value()) != null) {
        throw new UsageException(item.option + ": '" + item.name() + "' comes twice; give it once");
      }
    }
    return values;
  }

  public String text() {
    return text;
  }

  public List<OptionValue> split(char separator) {
    List<OptionValue> parts = new ArrayList<>();
    for (String part : text.split(Pattern.quote(String.valueOf(separator)), -1)) {
      parts.add(part(part.trim()));
    }
    return parts;
  }

  /** Returns so many parts between colons. */
  List<OptionValue> fields(int count) {
    List<OptionValue> fields = split(':');
    if (fields.size() != count) {
      throw malformed("'" + text + "' is not " + count + " values between colons");
    }
    return fields;
  }

  public boolean hasName() {
    return text.contains("=");
  }

  /** Returns what stands before the first equals sign. */
  public String name() {
    String name = hasName() ? text.substring(0, text.indexOf('=')).trim() : "";
    if (name.isEmpty()) {
      throw malformed("'" + text + "' is not a name, an equals sign and a value");
    }
    return part(name).parameter();
  }

  /** Returns a parameter's name. ROOT's [1] is p1, and its [tau] is tau, as in a model. */
  public String parameter() {
    return text.trim().replaceFirst("^\\[(\\d+)]$", "p$1").replaceFirst("^\\[(\\w+)]$", "$1");
  }

  /** Returns what stands after the first equals sign, or all if there is none. */
  public OptionValue value() {
    return part(text.substring(text.indexOf('=') + 1));
  }

  /** Returns a finite number. Java's own parser would also take "NaN", "1d" and hexadecimals. */
  public double number() {
    if (!NUMBER.matcher(digits()).matches()) {
      throw malformed(text.isEmpty() ? "a number is missing" : "'" + text + "' is not a number");
    }
    double number = Double.parseDouble(digits());
    if (Double.isInfinite(number)) {
      throw refusal(text + " is too large for a double; use other units");
    }
    return number;
  }

  /** Returns a whole number, which may be written as 1e4. */
  public int count() {
    double number = number();
    if (number != Math.rint(number)) {
      throw malformed("'" + text + "' is not a whole number");
    }
    if (Math.abs(number) > Integer.MAX_VALUE) {
      throw refusal(text + " is past the limit of " + Integer.MAX_VALUE + "; give fewer");
    }
    return (int) number;
  }

  /** Returns LO:HI, in which an empty end is infinite. */
  Interval interval() {
    List<OptionValue> ends = fields(2);
    double lower = ends.get(0).end(Double.NEGATIVE_INFINITY);
    double upper = ends.get(1).end(Double.POSITIVE_INFINITY);
    return quoting(() -> Interval.of(lower, upper));
  }

  /** Returns N:LO:HI. */
  public Axis axis() {
    List<OptionValue> fields = fields(3);
    int bins = fields.get(0).count();
    double lower = fields.get(1).number();
    double upper = fields.get(2).number();
    return quoting(() -> Axis.uniform(bins, lower, upper));
  }

  /** Returns a value of the form {@link #SCAN}. */
  public Scan scan() {
    String name = name();
    List<OptionValue> fields = value().split(':');
    boolean logarithmic = fields.size() == 4 && fields.get(3).text().equalsIgnoreCase("log");
    if (fields.size() != 3 && !logarithmic) {
      throw malformed("'" + value().text() + "' is not two ends and a number of points");
    }
    double lower = fields.get(0).number();
    double upper = fields.get(1).number();
    int points = fields.get(2).count();
    return quoting(
        () ->
            logarithmic
                ? Scan.logarithmic(name, lower, upper, points)
                : Scan.linear(name, lower, upper, points));
  }

  /** Does a step, and puts this option in front of its refusal. */
  public <T> T quoting(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw new BadInputException(option + ": " + e.getMessage(), e);
    }
  }

  /** Returns the refusal of a value that has the right form but cannot be used. */
  public BadInputException refusal(String causeAndMend) {
    return new BadInputException(option + ": " + causeAndMend);
  }

  /** Returns the refusal of a value that has the wrong form. */
  public UsageException malformed(String cause) {
    boolean decimalComma = Pattern.compile("\\d,\\d").matcher(option).find();
    return new UsageException(
        option + ": " + cause + "; write " + form + (decimalComma ? ", with decimal points" : ""));
  }

  private double end(double ifEmpty) {
    if (INFINITY.matcher(digits()).matches()) {
      return digits().startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return text.isEmpty() ? ifEmpty : number();
  }

  /** A number pasted from a paper has a typographer's minus. */
  private String digits() {
    return text.trim().replace(MINUS_SIGN, '-');
  }

  OptionValue part(String part) {
    return new OptionValue(option, form, part);
  }
}
