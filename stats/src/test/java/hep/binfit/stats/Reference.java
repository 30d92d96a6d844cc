package hep.binfit.stats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** The expected values in the resource folder "reference", from an independent Python program. */
public final class Reference {
  private Reference() {}

  /** Returns a whole file, such as "fits.json". The extension may be left off. */
  public static JsonNode file(String name) {
    String resource = "/reference/" + name + (name.endsWith(".json") ? "" : ".json");
    try (InputStream in = Reference.class.getResourceAsStream(resource)) {
      return new ObjectMapper().readTree(Objects.requireNonNull(in, resource + " is missing"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a file's cases under their names, for a parameterised test. */
  public static Stream<Named<JsonNode>> cases(String name) {
    return file(name).get("cases").valueStream().map(c -> Named.of(c.path("name").asText(), c));
  }

  /**
   * Returns an array's numbers, with null as NaN. Nested arrays are flattened, the last fastest.
   */
  public static double[] doubles(JsonNode array) {
    return leaves(array).mapToDouble(Reference::number).toArray();
  }

  /** Returns a number, with null as NaN. */
  public static double number(JsonNode node) {
    return node.isNull() ? Double.NaN : node.asDouble();
  }

  private static Stream<JsonNode> leaves(JsonNode node) {
    return node.isArray() ? node.valueStream().flatMap(Reference::leaves) : Stream.of(node);
  }
}
