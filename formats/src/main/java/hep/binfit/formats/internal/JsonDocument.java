package hep.binfit.formats.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses JSON, allowing comments, trailing commas and the bare NaN that Python writes. */
public final class JsonDocument {
  private JsonDocument() {}

  /** Returns a file's one value. */
  public static Document read(Text text) throws IOException {
    return read(text, false);
  }

  /**
   * Returns the same with every array as a list, and numbers written without a point as
   * BigIntegers.
   */
  public static Document readAsWritten(Text text) throws IOException {
    return read(text, true);
  }

  private static Document read(Text text, boolean asWritten) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();
    try (Reader in = text.head().contains("```") ? new StringReader(text.whole()) : text.open();
        JsonParser json = factory.createParser(in)) {
      json.nextToken();
      Document document = new Document(value(json, 1, asWritten));
      if (json.nextToken() != null) {
        throw new BadInputException(
            "a second JSON value starts at line "
                + json.currentLocation().getLineNr()
                + "; keep one in each file");
      }
      return document;
    } catch (JsonProcessingException e) {
      String cause = e.getOriginalMessage().replaceAll("(?s)\\s*[(:][^(:]*(\\[Source|`).*", "");
      throw new BadInputException(
          "the JSON is malformed or truncated"
              + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr())
              + ": "
              + cause.replaceAll("\\p{Cc}", " "),
          e);
    }
  }

  private static @Nullable Object value(JsonParser json, int depth, boolean asWritten)
      throws IOException {
    Limits.NESTING.check(depth);
    JsonToken token = json.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        json.nextToken();
        members.put(key, value(json, depth + 1, asWritten));
      }
      return members;
    }
    if (token == JsonToken.START_ARRAY) {
      return array(json, depth, asWritten);
    }
    if (token == null || token == JsonToken.VALUE_NULL) {
      return null;
    }
    if (asWritten && token == JsonToken.VALUE_NUMBER_INT) {
      return json.getBigIntegerValue();
    }
    if (token.isNumeric()) {
      return json.getDoubleValue();
    }
    return token.isBoolean() ? (Object) json.getBooleanValue() : json.getText();
  }

  /** An array of numbers alone is kept unboxed. */
  private static Object array(JsonParser json, int depth, boolean asWritten) throws IOException {
    Doubles numbers = new Doubles();
    JsonToken token = json.nextToken();
    for (; !asWritten && token.isNumeric(); token = json.nextToken()) {
      numbers.add(json.getDoubleValue());
    }
    if (!asWritten && token == JsonToken.END_ARRAY) {
      return numbers.toArray();
    }
    List<@Nullable Object> items = new ArrayList<>();
    Arrays.stream(numbers.toArray()).forEach(items::add);
    for (; token != JsonToken.END_ARRAY; token = json.nextToken()) {
      items.add(value(json, depth + 1, asWritten));
    }
    return items;
  }
}
