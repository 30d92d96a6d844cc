package hep.binfit.formats.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Named values in order, for a {@link JsonReport}. NaN and infinities are written as null. */
public final class JsonObject {
  /** The object without fields. */
  public static final JsonObject EMPTY = new JsonObject(Collections.emptyMap());

  private interface Value {
    void write(JsonGenerator json) throws IOException;
  }

  private final Map<String, Value> fields;

  private JsonObject(Map<String, Value> fields) {
    this.fields = fields;
  }

  /** Returns this object with a text. */
  public JsonObject with(String name, String text) {
    return withValue(name, json -> json.writeString(text));
  }

  /** Returns this object with true or false. */
  public JsonObject with(String name, boolean truth) {
    return withValue(name, json -> json.writeBoolean(truth));
  }

  /** Returns this object with a whole number. */
  public JsonObject with(String name, long count) {
    return withValue(name, json -> json.writeNumber(count));
  }

  /** Returns this object with a number. */
  public JsonObject with(String name, double number) {
    return withValue(name, json -> writeNumber(json, number));
  }

  /** Returns this object with an array of numbers. */
  public JsonObject with(String name, double[] numbers) {
    return withValue(name, arrayOf(numbers));
  }

  /** Returns this object with an array of whole numbers. */
  public JsonObject with(String name, int[] counts) {
    int[] copy = counts.clone();
    return withValue(name, json -> json.writeArray(copy, 0, copy.length));
  }

  /** Returns this object with an array of arrays of numbers. */
  public JsonObject with(String name, double[][] rows) {
    return withValue(name, arrayOf(Arrays.asList(rows), JsonObject::arrayOf));
  }

  /** Returns this object with another one inside it. */
  public JsonObject with(String name, JsonObject object) {
    return withValue(name, object::write);
  }

  /** Returns this object with an array that has one object for each item. */
  public <T> JsonObject with(
      String name, List<? extends T> items, Function<? super T, JsonObject> fieldsOf) {
    return withValue(name, arrayOf(items, item -> fieldsOf.apply(item)::write));
  }

  /** Returns this object with an array of texts. */
  public JsonObject withTexts(String name, List<String> texts) {
    return withValue(name, arrayOf(texts, text -> json -> json.writeString(text)));
  }

  /** Returns this object with all fields of another, which replace those of the same name. */
  public JsonObject withAll(JsonObject other) {
    Map<String, Value> next = new LinkedHashMap<>(fields);
    next.putAll(other.fields);
    return new JsonObject(next);
  }

  void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, Value> field : fields.entrySet()) {
      json.writeFieldName(field.getKey());
      field.getValue().write(json);
    }
    json.writeEndObject();
  }

  private JsonObject withValue(String name, Value value) {
    return withAll(new JsonObject(Collections.singletonMap(name, value)));
  }

  private static <T> Value arrayOf(List<T> items, Function<T, Value> valueOf) {
    List<Value> values = items.stream().map(valueOf).collect(Collectors.toList());
    return json -> {
      json.writeStartArray();
      for (Value value : values) {
        value.write(json);
      }
      json.writeEndArray();
    };
  }

  private static Value arrayOf(double[] numbers) {
    double[] copy = numbers.clone();
    return json -> {
      json.writeStartArray();
      for (double number : copy) {
        writeNumber(json, number);
      }
      json.writeEndArray();
    };
  }

  private static void writeNumber(JsonGenerator json, double number) throws IOException {
    if (Double.isFinite(number)) {
      json.writeNumber(number);
    } else {
      json.writeNull();
    }
  }
}
