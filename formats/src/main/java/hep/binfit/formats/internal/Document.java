package hep.binfit.formats.internal;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value in a JSON or YAML file, which knows its place there for messages. */
public final class Document {
  private final @Nullable Object value;
  private final String place;

  /**
   * Wraps a file's top value.
   *
   * @param value null, a String, Double, BigInteger or Boolean, a double[], or a List or Map of
   *     such values
   */
  public Document(@Nullable Object value) {
    this(value, "");
  }

  private Document(@Nullable Object value, String place) {
    this.value = value;
    this.place = place;
  }

  /** Tells whether there is a value, other than null. */
  public boolean exists() {
    return value != null;
  }

  /** Returns the value as it is held. */
  public @Nullable Object value() {
    return value;
  }

  /** Returns the place in the file, such as {@code patches[0].patch}. */
  public String place() {
    return place;
  }

  /** Tells whether the value has keys. */
  public boolean isMap() {
    return value instanceof Map;
  }

  /** Tells whether the value is a list. */
  public boolean isList() {
    return value instanceof List || value instanceof double[];
  }

  /** Tells whether the value is text. */
  public boolean isText() {
    return value instanceof String;
  }

  /** Returns the value under a key, which need not exist. */
  public Document get(String key) {
    Object member = value instanceof Map ? ((Map<?, ?>) value).get(key) : null;
    return new Document(member, place.isEmpty() ? key : place + "." + key);
  }

  /** Returns a copy in which each text, however deep, is replaced by some value. */
  public Document replacing(Function<String, Object> replacement) {
    return new Document(replaced(value, replacement, 1), place);
  }

  private static @Nullable Object replaced(
      @Nullable Object value, Function<String, Object> by, int depth) {
    Limits.NESTING.check(depth);
    if (value instanceof Map) {
      Map<Object, @Nullable Object> members = new LinkedHashMap<>();
      ((Map<?, ?>) value)
          .forEach((key, member) -> members.put(key, replaced(member, by, depth + 1)));
      return members;
    }
    if (value instanceof List) {
      List<@Nullable Object> items = new ArrayList<>();
      ((List<?>) value).forEach(item -> items.add(replaced(item, by, depth + 1)));
      return items;
    }
    return value instanceof String ? by.apply((String) value) : value;
  }

  /** Returns the keys; none, if there is no value. */
  public List<String> keys() {
    if (value == null) {
      return Collections.emptyList();
    }
    if (!isMap()) {
      throw refusal("an object with keys");
    }
    return ((Map<?, ?>) value).keySet().stream().map(String::valueOf).collect(Collectors.toList());
  }

  /** Returns the items of a list. */
  public List<Document> items() {
    if (value == null || !isList()) {
      throw refusal("a list");
    }
    List<?> list =
        value instanceof List
            ? (List<?>) value
            : Arrays.stream((double[]) value).boxed().collect(Collectors.toList());
    List<Document> items = new ArrayList<>();
    for (Object item : list) {
      items.add(new Document(item, place + "[" + items.size() + "]"));
    }
    return items;
  }

  /** Returns a list of numbers. */
  public double[] numbers() {
    return value instanceof double[]
        ? ((double[]) value).clone()
        : items().stream().mapToDouble(Document::number).toArray();
  }

  /** Returns a number, which may be stored as text. */
  public double number() {
    return value instanceof Double
        ? (Double) value
        : new Decimals().require(text("a number"), place);
  }

  /** Returns a whole number. */
  public long integer() {
    if (!Decimals.isWhole(number())) {
      throw refusal("a whole number");
    }
    return (long) number();
  }

  /** Returns true or false. */
  public boolean isTrue() {
    String text = text("true or false").trim();
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw refusal("true or false");
    }
    return text.equalsIgnoreCase("true");
  }

  /** Returns a single value as text. */
  public String text() {
    return text("text");
  }

  /** Returns a single value as text, or the empty text if there is none. */
  public String textOrEmpty() {
    return value == null ? "" : text();
  }

  /** Returns the refusal of this value, given what it should be. */
  public BadInputException refusal(String expected) {
    String found = isMap() ? "an object" : isList() ? "a list" : "missing";
    if (value != null && !isMap() && !isList()) {
      found = Decimals.quoted(text());
    }
    return new BadInputException(
        (place.isEmpty() ? "the top level" : place) + " is " + found + ", but must be " + expected);
  }

  private String text(String expected) {
    if (value == null || isMap() || isList()) {
      throw refusal(expected);
    }
    return value instanceof Double ? Decimals.text((Double) value) : value.toString();
  }
}
