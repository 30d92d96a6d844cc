package hep.binfit.formats.internal;

import hep.binfit.formats.StoredFunction;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * An open file of one format.
 *
 * <p>A reader refuses with a {@link BadInputException} that gives the cause. Its caller adds the
 * names of the file and the object, applies the user's options, and combines and bins columns.
 */
public interface FormatReader extends Closeable {
  /** Returns the file's one format, or those of an archive's files. */
  Set<Format> formats();

  /** Returns the name of the file's format, for people. */
  default String name() {
    return formats().iterator().next().name();
  }

  /** Returns the format that an object is stored in. */
  default Format formatOf(StoredObject object) {
    return formats().iterator().next();
  }

  /** Returns every object, in the file's order, under paths that are all different. */
  List<StoredObject> objects() throws IOException;

  /** Returns the object with this path. A reader may know a quicker way, or further spellings. */
  default Optional<StoredObject> find(String path) throws IOException {
    for (StoredObject object : objects()) {
      if (object.path().equals(path)) {
        return Optional.of(object);
      }
    }
    return Optional.empty();
  }

  /**
   * Reads a whole object of a readable kind, adding any doubts to the warnings. It is called for a
   * tree only if {@link #isReadWhole} says so.
   */
  Data read(StoredObject object, List<Warning> warnings) throws IOException;

  /** Tells whether a tree means something with no column named, as a cloud does. */
  default boolean isReadWhole(StoredObject tree) {
    return false;
  }

  /** Returns an object's columns, or nothing if it has none. */
  default List<Column> columns(StoredObject object) throws IOException {
    return Collections.emptyList();
  }

  /** Returns the size and title of an object of a readable kind, if need be by reading it. */
  default Summary summary(StoredObject object) throws IOException {
    if (object.kind() != Kind.TREE) {
      return Summary.of(read(object, new ArrayList<>()));
    }
    Optional<Column> column = columns(object).stream().filter(Column::isReadable).findFirst();
    return column.isPresent()
        ? Summary.ofEntries(open(object, column.get()).count(), "")
        : Summary.NONE;
  }

  /** Returns the functions that are kept with an object, or the one that it is. */
  default List<StoredFunction> functions(StoredObject object) {
    return Collections.emptyList();
  }

  /** Starts on a readable column. Several may be open at once, and are advanced in step. */
  default ColumnReader open(StoredObject object, Column column) throws IOException {
    throw new BadInputException("a " + object.type() + " has no columns");
  }

  /** Starts on a column, if it has one text for each entry. A function turns each into a number. */
  default Optional<ColumnReader> openText(
      StoredObject object, Column column, ToDoubleFunction<String> code) throws IOException {
    return Optional.empty();
  }

  /** Returns doubts about the file as a whole. They go with everything that is read from it. */
  default List<Warning> warnings() {
    return Collections.emptyList();
  }

  @Override
  default void close() throws IOException {}
}
