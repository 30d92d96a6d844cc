package hep.binfit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the rows, an apostrophe stands for a double quote. */
class WorkspaceFileTest {
  private static final Path SAMPLE =
      Path.of(System.getProperty("binfit.root"), "samples/workspace/background.json");
  private static final String START = "{'channels': [], 'x': ";

  @TempDir Path folder;

  /** Each result follows from the definitions in RFC 6902, section 4, and RFC 6901. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      [1, 3]         | {'op': 'add', 'path': '/x/1', 'value': 2}        | [1, 2, 3]
      [1]            | {'op': 'add', 'path': '/x/-', 'value': [2]}      | [1, [2]]
      [1]            | {'op': 'add', 'path': '/x/1', 'value': null}     | [1, null]
      {'a': 1}       | {'op': 'add', 'path': '/x/a', 'value': 2}        | {'a': 2}
      {}             | {'op': 'add', 'path': '/x/a~1b~01', 'value': 2}  | {'a/b~1': 2}
      [1, 2, 3]      | {'op': 'remove', 'path': '/x/1'}                 | [1, 3]
      [1, 2, 3]      | {'op': 'replace', 'path': '/x/2', 'value': 'c'}  | [1, 2, 'c']
      1              | {'op': 'replace', 'path': '', 'value': {'channels': [], 'x': 2}} | 2
      [1, 2, 3]      | {'op': 'move', 'from': '/x/0', 'path': '/x/2'}   | [2, 3, 1]
      {'a': [1]}     | {'op': 'copy', 'from': '/x/a', 'path': '/x/b'}, {'op': 'remove', 'path': '/x/a/0'} | {'a': [], 'b': [1]}
      {'a': 1, 'b': 2} | {'op': 'test', 'path': '/x', 'value': {'b': 2.0, 'a': 1}} | {'a': 1, 'b': 2}
      """)
  void theSixOperations(String before, String operations, String after) throws IOException {
    WorkspaceFile original = holding(before);
    assertThat(original.withPatch(file("[" + operations + "]")).toJson())
        .isEqualTo(json(START + after + "}"));
    assertThat(original.toJson()).isEqualTo(json(START + before + "}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      [{'op': 'add', 'path': '/x/2', 'value': 2}]       | at [0] (add /x/2): '2' is no place in a list of 1 item
      [{'op': 'remove', 'path': '/x/00'}]               | no place
      [{'op': 'replace', 'path': '/y', 'value': 2}]     | there is no 'y'
      [{'op': 'add', 'path': '/x/0/a', 'value': 2}]     | there is no 'a'
      [{'op': 'add', 'path': 'x', 'value': 2}]          | start it with a slash
      [{'op': 'add', 'path': '/x'}]                     | has no value
      [{'op': 'remove', 'path': ''}]                    | the whole workspace
      [{'op': 'move', 'from': '/x', 'path': '/x/0'}]    | into itself
      [{'op': 'test', 'path': '/x/0', 'value': '1'}]    | another value
      [{'op': 'ad', 'path': '/x'}]                      | did you mean 'add'
      [{'path': '/x'}]                                  | [0].op is missing
      {'op': 'remove', 'path': '/x'}                    | a list of operations
      {'patches': [{'patch': []}]}                      | patches[0].metadata.name is missing
      """)
  void aBadPatchIsRefusedWithItsPlace(String patch, String message) throws IOException {
    Path file = file(patch);
    assertThatThrownBy(() -> holding("[1]").withPatch(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file.toString(), message);
  }

  @ParameterizedTest
  @CsvSource({"/x,/x/-,40,copied values", "/x,/x/0,1000,past the limit"})
  void aPatchCannotGrowWithoutEnd(String from, String path, int times, String message)
      throws IOException {
    Path file =
        file(
            "["
                + ("{'op': 'copy', 'from': '" + from + "', 'path': '" + path + "'},").repeat(times)
                + "]");
    assertThatThrownBy(() -> holding("[1]").withPatch(file)).hasMessageContaining(message);
  }

  @Test
  void aPatchCannotNestWithoutEnd() throws IOException {
    String wrap =
        "{'op': 'add', 'path': '/y', 'value': []}, {'op': 'move', 'from': '/x', 'path': '/y/0'}, {'op': 'move', 'from': '/y', 'path': '/x'},";
    Path file = file("[" + wrap.repeat(200) + "]");
    assertThatThrownBy(() -> holding("[1]").withPatch(file))
        .hasMessageContaining("levels of nesting");
  }

  /**
   * The expected text is what Python 3's json.dumps writes with sort_keys and without ensure_ascii.
   */
  @Test
  void theDigestedTextIsPythons() {
    String given =
        "{'z': [1,1.00,-0.0,0.00001,1e-4,1e15,1e16,15e299,2e23,0.10,123456789012345678901234,null,true], 'a': 'µ\\'\\n\\u001f\\/', 'B': {}}";
    String python =
        "{'B': {}, 'a': 'µ\\'\\n\\u001f/', 'z': [1, 1.0, -0.0, 1e-05, 0.0001, 1000000000000000.0, 1e+16, 1.5e+300, 2e+23, 0.1, 123456789012345678901234, null, true]}";
    assertThat(holding(given).toJson()).isEqualTo(json(START + python + "}"));
  }

  @Test
  void aPatchOfASetIsFoundByNameOrByValues() throws IOException {
    Path set =
        file(
            """
        {'metadata': {'digests': {'md5': '0'}}, 'patches': [
          {'metadata': {'name': 'a', 'values': [300, 0.5]}, 'patch': [{'op': 'add', 'path': '/x', 'value': 1}]},
          {'metadata': {'name': 'b', 'values': [300, 'high']}, 'patch': [{'op': 'add', 'path': '/x', 'value': 2}]}]}
        """);
    Map.of("a", 1, "3e2, .50", 1, "b", 2, "300,high", 2)
        .forEach(
            (name, x) ->
                assertThat(holding("0").withPatch(set, name).toJson())
                    .isEqualTo(json(START + x + "}")));
    assertThat(holding("0").withPatch(set, "a").warnings())
        .extracting(Warning::code)
        .containsExactly("other-workspace");
    assertThatThrownBy(() -> holding("0").withPatch(set, "300"))
        .hasMessageContaining("unknown patch '300'");
  }

  /** The sample's digest is from Python's hashlib. */
  @Test
  void aGzippedWorkspaceHasTheSameDigest() throws IOException {
    Path packed = folder.resolve("packed");
    try (var out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(SAMPLE, out);
    }
    WorkspaceFile patched =
        WorkspaceFile.read(packed).withPatch(SAMPLE.resolveSibling("signals.json"), "300");
    assertThat(patched.warnings()).isEmpty();
    assertThat(patched.workspace().parameterOfInterest()).isEqualTo("mu");
  }

  @Test
  void observationsAndSamplesAreHistograms() {
    try (DataFile file = DataFile.open(SAMPLE)) {
      assertThat(file.format()).isEqualTo("pyhf workspace");
      assertThat(((Histogram) file.read("control").data()).contents())
          .containsExactly(431, 214, 102);
      assertThat(((Histogram) file.read("signal_region/background").data()).contents())
          .containsExactly(52, 27, 12);
    }
  }

  @Test
  void anUnknownModifierIsRefusedWithItsPlaceAndStillListed() throws IOException {
    byte[] bytes =
        Files.readString(SAMPLE).replace("normsys", "normsis").getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> WorkspaceFile.read("w.json", bytes).workspace())
        .hasMessageContainingAll("w.json", "/channels/1/samples/0/modifiers/1", "normsis");
    try (DataFile file = DataFile.open("w.json", bytes)) {
      assertThat(file.warnings())
          .singleElement()
          .asString()
          .contains("/channels/1/samples/0/modifiers/1");
    }
  }

  private static WorkspaceFile holding(String value) {
    return WorkspaceFile.read("made", json(START + value + "}").getBytes(StandardCharsets.UTF_8));
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("patch.json"), json(text));
  }

  private static String json(String text) {
    return text.replace('\'', '"');
  }
}
