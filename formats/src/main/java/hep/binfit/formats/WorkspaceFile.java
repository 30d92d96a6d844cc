package hep.binfit.formats;

import hep.binfit.formats.internal.Document;
import hep.binfit.formats.internal.JsonDocument;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.formats.internal.workspace.CanonicalJson;
import hep.binfit.formats.internal.workspace.JsonPatch;
import hep.binfit.formats.internal.workspace.PatchSet;
import hep.binfit.formats.internal.workspace.WorkspaceReader;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A HistFactory workspace in pyhf's JSON, perhaps gzipped, with the patches applied so far.
 * Immutable.
 *
 * <pre>{@code
 * WorkspaceFile background = WorkspaceFile.read(Paths.get("BkgOnly.json"));
 * Workspace model = background.withPatch(Paths.get("patchset.json"), "mass_500").workspace();
 * }</pre>
 *
 * <p>Every failure is a {@link BadInputException} that names the file and the place in it.
 */
public final class WorkspaceFile {
  private final String name;
  private final Document original;
  private final Document patched;
  private final List<Warning> warnings;

  private WorkspaceFile(String name, Document original, Document patched, List<Warning> warnings) {
    this.name = name;
    this.original = original;
    this.patched = patched;
    this.warnings = Collections.unmodifiableList(warnings);
  }

  /** Reads a workspace. */
  public static WorkspaceFile read(Path file) {
    return find(file).orElseThrow(() -> other(file.toString()));
  }

  /** Reads a workspace that is in memory. Messages call it by the name. */
  public static WorkspaceFile read(String name, byte[] bytes) {
    return find(name, Source.of(bytes)).orElseThrow(() -> other(name));
  }

  static Optional<WorkspaceFile> find(Path file) {
    return find(file.toString(), Refusals.existing(file));
  }

  private static Optional<WorkspaceFile> find(String name, Source source) {
    return Refusals.naming(
        name,
        () -> {
          Text text = textOf(source);
          Document top =
              text.opensWith("{") ? JsonDocument.readAsWritten(text) : new Document(null);
          if (PatchSet.recognises(top)) {
            throw new BadInputException(
                "this is a patch set; give its workspace, and this with --patch");
          }
          return Optional.of(top)
              .filter(WorkspaceReader::recognises)
              .map(json -> new WorkspaceFile(name, json, json, new ArrayList<>()));
        });
  }

  /** Returns this workspace with a JSON Patch (RFC 6902), or with the only patch of a patch set. */
  public WorkspaceFile withPatch(Path file) {
    return withPatch(file, "");
  }

  /**
   * Returns this workspace with one patch of a patch set.
   *
   * @param patch its name, or its values between commas
   */
  public WorkspaceFile withPatch(Path file, String patch) {
    Source source = Refusals.existing(file);
    List<Warning> doubts = new ArrayList<>(warnings);
    Document next =
        Refusals.naming(
            file.toString(),
            () -> {
              Document top = JsonDocument.readAsWritten(textOf(source));
              return JsonPatch.apply(operations(top, patch, file, doubts), patched);
            });
    return new WorkspaceFile(
        name + " with " + file + (patch.isEmpty() ? "" : ":" + patch), original, next, doubts);
  }

  /** Returns the model, with the first measurement. */
  public Workspace workspace() {
    return Refusals.naming(name, () -> WorkspaceReader.model(patched));
  }

  /** Returns the doubts about the patches. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** Returns the patched workspace as JSON, with sorted keys. */
  public String toJson() {
    return CanonicalJson.of(patched);
  }

  /** Returns the names of the file and of its patches. */
  @Override
  public String toString() {
    return name;
  }

  private Document operations(Document top, String patch, Path file, List<Warning> doubts) {
    if (PatchSet.recognises(top)) {
      PatchSet set = new PatchSet(top);
      if (!set.isFor(original)) {
        doubts.add(
            Doubt.OTHER_WORKSPACE.because(
                "the digest in "
                    + file
                    + " is not this workspace's, so its patches were made for another, or for another version"));
      }
      return set.operations(patch);
    } else if (!top.isList()) {
      throw top.refusal("a list of operations, or a patch set with a list of patches");
    } else if (!patch.isEmpty()) {
      throw new BadInputException(
          "this is a single patch, and has no '" + patch + "'; leave out the name");
    }
    return top;
  }

  private static Text textOf(Source source) throws IOException {
    return new Text(Formats.withoutGzip(source), TextOptions.NONE);
  }

  private static BadInputException other(String name) {
    return new BadInputException(
        name + " is no workspace; give JSON with channels, observations and measurements");
  }
}
