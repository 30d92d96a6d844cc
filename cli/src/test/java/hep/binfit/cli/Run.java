package hep.binfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.StreamSupport;

/** What one command did. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("binfit.root")).toAbsolutePath().normalize();

  private static final JsonMapper STRICT =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  /** Runs a command. A word may be a path or a number. */
  static Run binfit(Object... words) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Main.run(Arrays.stream(words).map(Object::toString).toArray(String[]::new), out, err);
    return new Run(status, out.toString(), err.toString());
  }

  /** Returns a file of samples/data. */
  static Path sample(String name) {
    return ROOT.resolve("samples/data").resolve(name);
  }

  static double[] numbers(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false)
        .mapToDouble(JsonNode::doubleValue)
        .toArray();
  }

  /** Returns the one JSON object of a command that succeeded. */
  JsonNode json() {
    return json(0);
  }

  /** Returns the one JSON object of a command that ended with this status. */
  JsonNode json(int expectedStatus) {
    assertThat(status).as(err + out).isEqualTo(expectedStatus);
    try {
      return STRICT.readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not strict JSON: " + out, e);
    }
  }

  /** Returns the text of a command that succeeded. */
  String text() {
    assertThat(status).as(err + out).isZero();
    return out;
  }

  /**
   * Asserts a refusal: the status, no result, and a message with these parts and no stack trace.
   */
  void refuses(int expectedStatus, String... parts) {
    assertThat(err).contains("binfit: ").contains(parts).doesNotContain("Exception", "\tat ");
    assertThat(status).as(err).isEqualTo(expectedStatus);
    assertThat(out).isEmpty();
  }
}
