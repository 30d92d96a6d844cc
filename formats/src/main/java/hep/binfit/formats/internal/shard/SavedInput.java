package hep.binfit.formats.internal.shard;

import hep.binfit.formats.Reading;
import hep.binfit.formats.WorkspaceFile;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Something that a command read: where it was, a digest of its numbers, and perhaps itself. */
public final class SavedInput {
  /** JSON parsers limit the length of one string. */
  private static final int PIECE = 1 << 20;

  final String location;
  final String digest;

  /** Base64, in pieces; none if the content was left out. */
  final List<String> content;

  SavedInput(String location, String digest, List<String> content) {
    this.location = location;
    this.digest = digest;
    this.content = content;
  }

  /** Saves data. */
  public static SavedInput of(String location, Reading reading) {
    return of(location, new Packer().reading(reading));
  }

  /** Saves a matrix. */
  public static SavedInput of(String location, double[][] matrix) {
    return of(location, new Packer().matrix(matrix));
  }

  /** Saves a workspace with its patches applied. */
  public static SavedInput of(String location, WorkspaceFile workspace) {
    return of(location, new Packer().workspace(workspace));
  }

  private static SavedInput of(String location, Packer packed) {
    String text = Base64.getEncoder().encodeToString(packed.bytes());
    List<String> pieces = new ArrayList<>();
    for (int from = 0; from < text.length(); from += PIECE) {
      pieces.add(text.substring(from, Math.min(text.length(), from + PIECE)));
    }
    return new SavedInput(location, packed.digest(), pieces);
  }

  /** Returns the location as the command line gave it. */
  public String location() {
    return location;
  }

  /** Returns the saved data. */
  public Reading reading() {
    return unpack(Unpacker::reading);
  }

  /** Returns the saved matrix. */
  public double[][] matrix() {
    return unpack(Unpacker::matrix);
  }

  /** Returns the saved workspace, and hands over the doubts about its patches. */
  public WorkspaceFile workspace(Consumer<Warning> doubts) {
    return unpack(bytes -> bytes.workspace(doubts));
  }

  SavedInput withoutContent() {
    return new SavedInput(location, digest, Collections.emptyList());
  }

  private <T> T unpack(Function<Unpacker, T> part) {
    try {
      return part.apply(new Unpacker(Base64.getDecoder().decode(String.join("", content))));
    } catch (IllegalArgumentException | BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new BadInputException(
          "the copy of " + location + " in shard 1 is damaged; run that shard again", e);
    }
  }
}
