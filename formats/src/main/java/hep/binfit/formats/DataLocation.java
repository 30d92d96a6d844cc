package hep.binfit.formats;

import hep.binfit.stats.BadInputException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;

/** A file and a path inside it, written {@code FILE} or {@code FILE:PATH}. */
public final class DataLocation {
  private final Path file;
  private final String path;

  private DataLocation(Path file, String path) {
    this.file = file;
    this.path = path;
  }

  /** Splits a text after its longest part that is an existing file. Both parts may hold colons. */
  public static DataLocation parse(String text) {
    for (int end = text.length(); end > 0; end = text.lastIndexOf(':', end - 1)) {
      if (exists(text.substring(0, end))) {
        String path = text.substring(Math.min(end + 1, text.length()));
        return new DataLocation(Paths.get(text.substring(0, end)), path);
      }
    }
    if (text.isEmpty()) {
      throw new BadInputException("the file's name is empty; give FILE or FILE:PATH");
    }
    if (text.equals("-")) {
      throw new BadInputException("there is no file '-'; to read a pipe, give /dev/stdin");
    }
    // A colon in the second place follows a drive letter.
    int colon = text.indexOf(':', 2);
    throw Refusals.missingFile(colon < 0 || text.contains("://") ? text : text.substring(0, colon));
  }

  /** Returns the file. */
  public Path file() {
    return file;
  }

  /** Returns the path inside the file, which is empty if none was given. */
  public String path() {
    return path;
  }

  /** Opens the file, reads the object and closes the file. */
  public Reading read(ReadOptions options) {
    try (DataFile opened = DataFile.open(file, options)) {
      return opened.read(path, options);
    }
  }

  @Override
  public String toString() {
    return path.isEmpty() ? file.toString() : file + ":" + path;
  }

  private static boolean exists(String name) {
    try {
      return Files.exists(Paths.get(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
