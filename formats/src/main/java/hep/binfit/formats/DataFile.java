package hep.binfit.formats;

import hep.binfit.formats.internal.FileAccess;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.FormatReader;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.Summary;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.text.Doubt;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * An open file of any format that binfit reads, recognised by its first bytes.
 *
 * <pre>{@code
 * try (DataFile file = DataFile.open(Paths.get("events.root"))) {
 *   Data mass = file.read("events/M", ReadOptions.NONE.withBins(Axis.uniform(60, 60, 120))).data();
 * }
 * }</pre>
 *
 * <p>Every failure is a {@link BadInputException} that names the file, the object and the cause.
 * Threads that share a file take turns.
 */
public final class DataFile implements AutoCloseable {
  static {
    FileAccess.grant(new GrantedAccess());
  }

  private final String name;
  private final TextOptions text;
  private final FormatReader reader;

  private DataFile(String name, Source source, ReadOptions options) {
    this.name = name;
    text = options.text();
    reader = Refusals.naming(name, () -> Formats.open(source, text));
  }

  /** Opens a file, unpacking gzip, zip and tar. */
  public static DataFile open(Path file) {
    return open(file, ReadOptions.NONE);
  }

  /** Opens a file with the options' encoding and decimal mark. */
  public static DataFile open(Path file, ReadOptions options) {
    return new DataFile(file.toString(), Refusals.existing(file), options);
  }

  /** Opens a file that is in memory. Messages call it by the name. */
  public static DataFile open(String name, byte[] bytes) {
    return new DataFile(name, Source.of(bytes.clone()), ReadOptions.NONE);
  }

  /** Returns the format's name for people, such as "AIDA XML". */
  public String format() {
    return reader.name();
  }

  /** Returns every object, readable or not, in the file's order. */
  public synchronized List<StoredObject> objects() {
    return Collections.unmodifiableList(Refusals.naming(name, reader::objects));
  }

  /** Returns the branches of a tree or the columns of a table; nothing for other objects. */
  public synchronized List<Column> columns(StoredObject object) {
    return Collections.unmodifiableList(
        Refusals.naming(name + ":" + object.path(), () -> reader.columns(object)));
  }

  /** Returns the functions that were fitted to an object and saved with it, or the one it is. */
  public synchronized List<StoredFunction> functions(StoredObject object) {
    return Collections.unmodifiableList(
        Refusals.naming(name + ":" + object.path(), () -> reader.functions(object)));
  }

  /** Returns doubts about the file as a whole. Each {@link Reading} carries them too. */
  public synchronized List<Warning> warnings() {
    return Collections.unmodifiableList(reader.warnings());
  }

  /**
   * Returns the paths that match a pattern such as {@code adc_*}, in the file's order: those of
   * readable objects, or if none does, of columns. A path that something bears stands for itself,
   * as does an expression that matches nothing, and an empty one for all objects.
   */
  public synchronized List<String> paths(String pattern) {
    return Refusals.naming(name, () -> ObjectPaths.matching(reader, pattern));
  }

  /** Reads an object as the file gives it. */
  public Reading read(String path) {
    return read(path, ReadOptions.NONE);
  }

  /**
   * Reads an object.
   *
   * @param path an object's path; {@code TREE/BRANCH} or {@code TREE/X,Y} for a sample of one to
   *     three columns or expressions; or empty, if the file holds only one readable object
   */
  public synchronized Reading read(String path, ReadOptions options) {
    ObjectSelection selection = Refusals.naming(name, () -> ObjectPaths.find(reader, path));
    Reading reading =
        Refusals.naming(path.isEmpty() ? name : name + ":" + path, () -> selection.read(options));
    return text.includes(options.text())
        ? reading
        : reading.with(
            Doubt.OPTION_IGNORED.because(
                "the encoding and the decimal mark are settled when a file is opened",
                "give them to DataFile.open"));
  }

  @Override
  public synchronized void close() {
    Refusals.naming(
        name,
        () -> {
          reader.close();
          return this;
        });
  }

  @Override
  public String toString() {
    return name + " (" + format() + ")";
  }

  synchronized Summary summary(StoredObject object) {
    try {
      return object.kind().isReadable()
          ? Refusals.naming(name, () -> reader.summary(object))
          : Summary.NONE;
    } catch (BadInputException unreadable) {
      // The object is listed all the same, and whoever reads it is told the cause.
      return Summary.NONE;
    }
  }

  Set<Format> formats() {
    return reader.formats();
  }
}
