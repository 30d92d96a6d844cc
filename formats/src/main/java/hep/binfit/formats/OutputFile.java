package hep.binfit.formats;

import hep.binfit.stats.BadInputException;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is written whole or not at all, and replaces another only when told to.
 *
 * <pre>{@code
 * OutputFile file = OutputFile.of(Paths.get("result.txt"), false);
 * file.write(out -> out.write("converged".getBytes(StandardCharsets.UTF_8)));
 * }</pre>
 */
public final class OutputFile {
  /** Writes a file's bytes. */
  public interface Content {
    /** Writes everything to the stream, which it need not close. */
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path path;
  private final boolean overwrite;

  private OutputFile(Path path, boolean overwrite) {
    this.path = path;
    this.overwrite = overwrite;
  }

  /**
   * Claims a path. It refuses at once if the file could not be written, so call it before long
   * work.
   *
   * @param overwrite whether a file that is there may be replaced: {@code --force}
   */
  public static OutputFile of(Path path, boolean overwrite) {
    if (Files.isDirectory(path)) {
      throw new BadInputException(path + " is a folder; name a file to write");
    }
    if (!overwrite && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw exists(path);
    }
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new BadInputException(path + " is a device or a pipe; name an ordinary file");
    }
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new BadInputException(
          "cannot write " + path + ": its folder does not exist; create the folder first");
    }
    if (!Files.isWritable(folder)) {
      throw new BadInputException(
          "cannot write " + path + ": its folder is read-only; choose another");
    }
    return new OutputFile(path, overwrite);
  }

  /** Returns the path. */
  public Path path() {
    return path;
  }

  /** Writes a temporary file beside this one, and gives it this name once it is complete. */
  public void write(Content content) {
    try {
      // Through a link, it is the file linked to that is replaced.
      Path target = overwrite && Files.exists(path) ? path.toRealPath() : path;
      long tag = ThreadLocalRandom.current().nextLong();
      Path partial = target.resolveSibling(".binfit-" + Long.toHexString(tag) + ".part");
      // An interrupted program does not reach the "finally" below.
      new File(partial.toString()).deleteOnExit();
      try {
        try (OutputStream out =
            new BufferedOutputStream(
                Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW), 1 << 16)) {
          content.writeTo(out);
        }
        if (overwrite) {
          Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } else {
          Files.move(partial, target);
        }
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (FileAlreadyExistsException e) {
      throw exists(path);
    } catch (IOException e) {
      throw new BadInputException("cannot write " + path + ": " + Refusals.cause(e), e);
    }
  }

  @Override
  public String toString() {
    return path.toString();
  }

  private static BadInputException exists(Path path) {
    return new BadInputException(
        path + " exists already; choose another name, or give --force to replace it");
  }
}
