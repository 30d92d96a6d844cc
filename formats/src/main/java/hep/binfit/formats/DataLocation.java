package hep.binfit.formats;

import hep.binfit.formats.internal.JoinedReadings;
import hep.binfit.formats.internal.OrderedWork;
import hep.binfit.stats.BadInputException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * A file and a path inside it, written {@code FILE} or {@code FILE:PATH}. A pattern such as {@code
 * run*.root} stands for several files, unless a file has that very name.
 *
 * <pre>{@code
 * Reading runs = DataLocation.parse("run*.root:mass").read(ReadOptions.NONE);
 * Histogram sum = (Histogram) runs.data();
 * }</pre>
 */
public final class DataLocation {
  private final String name;
  private final List<Path> files;
  private final String path;

  private DataLocation(String name, List<Path> files, String path) {
    this.name = name;
    this.files = Collections.unmodifiableList(files);
    this.path = path;
  }

  /** Splits a text after its longest part that is an existing file. Both parts may hold colons. */
  public static DataLocation parse(String text) {
    for (int end = text.length(); end > 0; end = text.lastIndexOf(':', end - 1)) {
      if (exists(text.substring(0, end))) {
        Path file = Paths.get(text.substring(0, end));
        return new DataLocation(file.toString(), Collections.singletonList(file), after(text, end));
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
    String name = colon < 0 || text.contains("://") ? text : text.substring(0, colon);
    if (!NamePattern.isPattern(name) || name.contains("://")) {
      throw Refusals.missingFile(name);
    }
    List<Path> files = NamePattern.files(name);
    if (files.isEmpty()) {
      throw new BadInputException(
          "no file matches the pattern '" + name + "'; check it and the working folder");
    }
    return new DataLocation(name, files, after(text, name.length()));
  }

  /** Returns the file, or the first that the pattern matches. */
  public Path file() {
    return files.get(0);
  }

  /** Returns all files, in the order of their names, with run2 before run10. */
  public List<Path> files() {
    return files;
  }

  /** Returns the path inside the file, which is empty if none was given. */
  public String path() {
    return path;
  }

  /**
   * Opens the file, reads the object and closes the file. Several files are read at once, and then
   * their events are joined or their histograms added, always in the order of {@link #files}.
   */
  public Reading read(ReadOptions options) {
    if (files.size() == 1) {
      return read(file(), options);
    }
    JoinedReadings joined = new JoinedReadings();
    Iterator<Path> names = files.iterator();
    SharedProgress progress = new SharedProgress(files.size(), options.progress());
    OrderedWork.run(
        files.size(),
        options.threads(),
        index -> {
          Reading reading =
              read(files.get(index), options.withProgress(share -> progress.set(index, share)));
          progress.set(index, 1);
          return reading;
        },
        reading -> joined.add(names.next().toString(), reading));
    return Refusals.naming(toString(), joined::joined);
  }

  @Override
  public String toString() {
    return path.isEmpty() ? name : name + ":" + path;
  }

  private Reading read(Path file, ReadOptions options) {
    try (DataFile opened = DataFile.open(file, options)) {
      return opened.read(path, options);
    }
  }

  /** The mean of the shares that are read of each file. */
  private static final class SharedProgress {
    private final double[] shares;
    private final DoubleConsumer listener;
    private double sum;

    SharedProgress(int files, DoubleConsumer listener) {
      shares = new double[files];
      this.listener = listener;
    }

    synchronized void set(int file, double share) {
      sum += share - shares[file];
      shares[file] = share;
      listener.accept(Math.min(1, sum / shares.length));
    }
  }

  private static String after(String text, int colon) {
    return text.substring(Math.min(colon + 1, text.length()));
  }

  private static boolean exists(String name) {
    try {
      return Files.exists(Paths.get(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
