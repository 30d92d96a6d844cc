package hep.binfit.formats.internal.workspace;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Document;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.ParsedFile;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.shard.Digests;
import hep.binfit.formats.listing.Kind;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Spelling;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** pyhf's collection of patches, each with a name and the values of its signal's parameters. */
public final class PatchSet {
  /** Its patches can be listed, but hold no data. */
  public static final Format FORMAT =
      new Format.OfText(
          "pyhf patch set",
          (line, text) ->
              text.opensWith("{") && recognises(text.json()) && text.json().get("metadata").isMap(),
          PatchSet::list);

  private final Document top;

  /** Wraps a file's top value. */
  public PatchSet(Document top) {
    this.top = top;
  }

  /** Tells whether a file's top value is a patch set. */
  public static boolean recognises(Document top) {
    return top.get("patches").isList();
  }

  /**
   * Returns the operations of the patch with this name, or with these values between commas. The
   * empty name chooses the only patch.
   */
  public Document operations(String name) {
    List<Document> patches = top.get("patches").items();
    List<String> names = patches.stream().map(PatchSet::nameOf).collect(Collectors.toList());
    List<Document> chosen =
        patches.stream()
            .filter(
                patch ->
                    name.isEmpty()
                        || (names.contains(name)
                            ? nameOf(patch).equals(name)
                            : hasValues(patch, name)))
            .collect(Collectors.toList());
    if (chosen.isEmpty()) {
      throw Spelling.unknown("patch", name, names);
    } else if (chosen.size() > 1) {
      throw new BadInputException(
          (name.isEmpty()
                  ? "the set has " + chosen.size() + " patches"
                  : "'" + name + "' fits " + chosen.size() + " patches")
              + "; name one as FILE:NAME, out of "
              + Spelling.listed(names));
    }
    return chosen.get(0).get("patch");
  }

  /** Tells whether the set's SHA-256 or MD5 digests, if it has any, are those of a workspace. */
  public boolean isFor(Document workspace) {
    Document digests = top.get("metadata").get("digests");
    for (String algorithm : Arrays.asList("SHA-256", "MD5")) {
      Document digest = digests.get(Spelling.folded(algorithm));
      if (digest.exists()) {
        return digest.text().equalsIgnoreCase(Digests.of(algorithm, CanonicalJson.of(workspace)));
      }
    }
    return true;
  }

  private static void list(Text text, ParsedFile file) throws IOException {
    for (Document patch : text.json().get("patches").items()) {
      String values = valuesOf(patch).stream().map(Document::text).collect(Collectors.joining(","));
      file.add(nameOf(patch), Kind.OTHER, values.isEmpty() ? "patch" : "patch at " + values);
    }
  }

  private static String nameOf(Document patch) {
    return patch.get("metadata").get("name").text();
  }

  private static List<Document> valuesOf(Document patch) {
    Document values = patch.get("metadata").get("values");
    return values.exists() ? values.items() : Collections.emptyList();
  }

  private static boolean hasValues(Document patch, String text) {
    String[] words = text.split(",", -1);
    List<Document> values = valuesOf(patch);
    return words.length == values.size()
        && IntStream.range(0, words.length).allMatch(i -> isValue(values.get(i), words[i].trim()));
  }

  private static boolean isValue(Document value, String word) {
    return value.value() instanceof Number
        ? value.number() == new Decimals().parse(word)
        : value.text().equals(word);
  }
}
