package hep.binfit.formats.internal.shard;

import hep.binfit.formats.internal.Document;
import hep.binfit.formats.internal.JsonDocument;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.formats.internal.report.JsonObject;
import hep.binfit.formats.internal.report.JsonReport;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.toys.Shard;
import hep.binfit.stats.toys.Tally;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One shard's tallies and its set-up. Shard 1 also holds the data, so a merge needs no more. */
public final class ShardFile {
  private static final String FORMAT = "binfit-shard";

  final RunSetup setup;
  final Shard shard;
  final List<Tally> tallies;

  /** Describes a shard, with a tally for each of the run's experiments. */
  public ShardFile(RunSetup setup, Shard shard, List<Tally> tallies) {
    this.setup = shard.number() == 1 ? setup : setup.withoutContents();
    this.shard = shard;
    this.tallies = tallies;
  }

  /** Reads a file, or refuses it by name. */
  static ShardFile read(Path file) throws IOException {
    try {
      if (Files.isDirectory(file)) {
        throw new BadInputException("this is a folder; name the shards in it");
      }
      if (Files.isRegularFile(file) && Files.size(file) == 0) {
        throw new BadInputException("the file is empty; its job is running or has failed");
      }
      Text text = new Text(Source.of(file), TextOptions.NONE);
      if (!text.head().trim().startsWith("{")) {
        throw new BadInputException(
            "it is not the JSON that --shard I/N prints, on standard output, when the data give a valid result; see its job's messages");
      }
      return of(JsonDocument.read(text));
    } catch (BadInputException e) {
      throw new BadInputException(file + " is not a usable shard: " + e.getMessage(), e);
    }
  }

  /** Returns the file's content. */
  public JsonReport report() {
    return JsonReport.of(
        "shard",
        JsonObject.EMPTY
            .with("version", setup.version)
            .with("shard", shard.number())
            .with("shards", shard.total())
            .with("setup", setup.identity())
            .with("binfit", setup.program)
            .with("command", setup.command)
            .withTexts("arguments", setup.arguments)
            .with("tallies", tallies, ShardFile::fieldsOf)
            .with("inputs", setup.inputs, ShardFile::fieldsOf)
            .with("checksum", checksum()));
  }

  private static ShardFile of(Document json) {
    if (!json.get("format").isText() || !json.get("format").text().equals(FORMAT)) {
      throw new BadInputException(
          "its format is not " + FORMAT + "; give what a command with --shard I/N printed");
    }
    long version = json.get("version").integer();
    if (version < 1 || version > RunSetup.VERSION) {
      throw new BadInputException("a later binfit wrote it; merge it with that one");
    }
    RunSetup setup =
        new RunSetup(
            (int) version,
            json.get("binfit").text(),
            json.get("command").text(),
            each(json.get("arguments"), Document::text),
            each(json.get("inputs"), ShardFile::inputOf));
    ShardFile file =
        new ShardFile(
            setup,
            Shard.of((int) json.get("shard").integer(), (int) json.get("shards").integer()),
            each(json.get("tallies"), ShardFile::tallyOf));
    if (!file.checksum().equals(json.get("checksum").text())) {
      throw new BadInputException("it was edited or damaged; run that shard again");
    }
    return file;
  }

  private String checksum() {
    List<String> parts = new ArrayList<>(Arrays.asList(setup.identity(), shard.toString()));
    for (Tally tally : tallies) {
      tally.encoded().forEach((key, value) -> parts.addAll(Arrays.asList(key, value)));
    }
    setup.inputs.forEach(input -> parts.addAll(input.content));
    return Digests.of(parts);
  }

  private static JsonObject fieldsOf(Tally tally) {
    JsonObject fields = JsonObject.EMPTY;
    for (Map.Entry<String, String> entry : tally.encoded().entrySet()) {
      fields = fields.with(entry.getKey(), entry.getValue());
    }
    return fields;
  }

  private static JsonObject fieldsOf(SavedInput input) {
    return JsonObject.EMPTY
        .with("location", input.location)
        .with("digest", input.digest)
        .withTexts("content", input.content);
  }

  private static Tally tallyOf(Document json) {
    Map<String, String> entries = new TreeMap<>();
    json.keys().forEach(key -> entries.put(key, json.get(key).text()));
    return Tally.decode(entries);
  }

  private static SavedInput inputOf(Document json) {
    return new SavedInput(
        json.get("location").text(),
        json.get("digest").text(),
        each(json.get("content"), Document::text));
  }

  private static <T> List<T> each(Document list, Function<Document, T> read) {
    return list.items().stream().map(read).collect(Collectors.toList());
  }
}
