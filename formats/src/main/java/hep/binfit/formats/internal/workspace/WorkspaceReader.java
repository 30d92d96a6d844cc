package hep.binfit.formats.internal.workspace;

import hep.binfit.formats.internal.Document;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.JsonDocument;
import hep.binfit.formats.internal.ParsedFile;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.listing.Kind;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.workspace.Workspace;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lists a workspace. Its observations and its samples' nominal rates can be read as histograms. */
public final class WorkspaceReader {
  /** JSON with a list of channels. */
  public static final Format FORMAT =
      new Format.OfText(
          "pyhf workspace",
          (line, text) -> text.opensWith("{") && recognises(text.json()),
          WorkspaceReader::list);

  private WorkspaceReader() {}

  /** Tells whether a file's top value is meant as a workspace, sound or not. */
  public static boolean recognises(Document top) {
    return Stream.of("channels", "observations", "measurements")
            .anyMatch(key -> top.get(key).isList())
        && top.keys().stream().noneMatch(key -> top.get(key).get("axes").exists())
        && !top.get("axes").exists();
  }

  /** Returns the model of a document that was read as written. */
  @SuppressWarnings("unchecked") // JSON's keys are texts.
  public static Workspace model(Document top) {
    Object value = top.value();
    if (!(value instanceof Map)) {
      throw top.refusal("an object with channels, observations and measurements");
    }
    return Workspace.of((Map<String, ?>) value);
  }

  private static void list(Text text, ParsedFile file) throws IOException {
    Document top = text.json();
    try {
      model(JsonDocument.readAsWritten(text)).dataSets().parameterNames();
    } catch (BadInputException e) {
      file.warn(Doubt.DAMAGED_OBJECT.because("the workspace cannot be fitted: " + e.getMessage()));
    }
    Map<String, Document> observations = new HashMap<>();
    top.get("observations").items().forEach(one -> observations.put(one.get("name").text(), one));
    Map<String, Set<String>> modifiers = new TreeMap<>();
    for (Document channel : top.get("channels").items()) {
      String name = channel.get("name").text();
      Document observed = observations.get(name);
      if (observed != null) {
        file.add(name, Kind.HISTOGRAM, "observation", doubts -> histogram(observed).asCounts());
      }
      for (Document sample : channel.get("samples").items()) {
        file.add(
            name + "/" + sample.get("name").text(),
            Kind.HISTOGRAM,
            "sample",
            doubts -> histogram(sample));
        for (Document modifier : sample.get("modifiers").items()) {
          modifiers
              .computeIfAbsent(modifier.get("name").text(), key -> new TreeSet<>())
              .add(modifier.get("type").text());
        }
      }
    }
    modifiers.forEach(
        (name, types) -> file.add("modifiers/" + name, Kind.OTHER, String.join(", ", types)));
    for (Document measurement : top.get("measurements").items()) {
      file.add(
          "measurements/" + measurement.get("name").textOrEmpty(),
          Kind.OTHER,
          "measurement of " + measurement.get("config").get("poi").textOrEmpty());
    }
  }

  private static Histogram histogram(Document named) {
    double[] contents = named.get("data").numbers();
    return Histogram.of(Axis.uniform(contents.length, 0, contents.length), contents)
        .withTitles(Titles.of(named.get("name").text(), "bin"));
  }
}
