package hep.binfit.formats;

import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.FormatReader;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a path names: an object, and perhaps some of its columns. */
final class ObjectSelection {
  private static final int MOST_LISTED = 12;

  private final FormatReader reader;
  private final StoredObject object;
  private final String columns;

  private ObjectSelection(FormatReader reader, StoredObject object, String columns) {
    this.reader = reader;
    this.object = object;
    this.columns = columns;
  }

  static ObjectSelection find(FormatReader reader, String path) throws IOException {
    if (path.isEmpty()) {
      return new ObjectSelection(reader, only(reader.objects()), "");
    }
    Optional<StoredObject> whole = lookUp(reader, path);
    if (whole.isPresent()) {
      return new ObjectSelection(reader, whole.get(), "");
    }
    for (int slash = path.lastIndexOf('/'); slash > 0; slash = path.lastIndexOf('/', slash - 1)) {
      Optional<StoredObject> tree = lookUp(reader, path.substring(0, slash));
      if (tree.isPresent() && takesColumns(reader, tree.get())) {
        return new ObjectSelection(reader, tree.get(), path.substring(slash + 1));
      }
    }
    List<StoredObject> readable = readable(reader.objects());
    if (readable.size() == 1 && !path.contains("/") && takesColumns(reader, readable.get(0))) {
      return new ObjectSelection(reader, readable.get(0), path);
    }
    throw unknown(reader, path);
  }

  static List<String> matching(FormatReader reader, String pattern) throws IOException {
    if (!pattern.isEmpty()
        && (!NamePattern.isPattern(pattern) || lookUp(reader, pattern).isPresent())) {
      find(reader, pattern);
      return new ArrayList<>(Collections.singletonList(pattern));
    }
    NamePattern wanted = new NamePattern(pattern.replaceFirst("^/", ""));
    Predicate<String> matches =
        path ->
            pattern.isEmpty() || wanted.matches(path.startsWith("/") ? path.substring(1) : path);
    List<StoredObject> objects = readable(reader.objects());
    List<String> paths =
        objects.stream()
            .map(StoredObject::path)
            .filter(matches)
            .collect(Collectors.toCollection(ArrayList::new));
    for (StoredObject tree : paths.isEmpty() ? objects : Collections.<StoredObject>emptyList()) {
      for (Column column : reader.columns(tree)) {
        String path = tree.path() + "/" + column.name();
        if (column.isReadable()
            && (matches.test(path) || (objects.size() == 1 && matches.test(column.name())))) {
          paths.add(path);
        }
      }
    }
    if (paths.isEmpty()) {
      throw new BadInputException(
          "no object or column matches the pattern '"
              + pattern
              + "'; the file holds "
              + listed(objects));
    }
    return paths;
  }

  Reading read(ReadOptions options) throws IOException {
    if (object.kind() == Kind.DIRECTORY) {
      List<StoredObject> inside = readable(reader.objects());
      inside.removeIf(other -> !other.path().startsWith(object.path() + "/"));
      throw new BadInputException(
          "this " + object.type() + " is a folder; name an object in it: " + listed(inside));
    }
    if (!object.kind().isReadable()) {
      throw new BadInputException(
          "binfit cannot read objects of type "
              + object.type()
              + "; it reads histograms, profiles, efficiencies, graphs, flat trees and RNTuples");
    }
    Meaning meaning = options.meaning().orElse(null);
    if (options.bins().isPresent() && (meaning == Meaning.DENSITY || meaning == Meaning.POINTS)) {
      throw new BadInputException(
          "binned events are counts or sums of weights; leave out --as or --bins");
    }
    List<Warning> warnings = new ArrayList<>();
    Data data = isWhole(options) ? reader.read(object, warnings) : null;
    CutCounts counts = null;
    if (data == null || isOverruled(data, options)) {
      warnings.clear();
      ColumnSelection selection = new ColumnSelection(reader, object, columns, options);
      data = selection.read(warnings);
      counts = selection.counts().orElse(null);
    } else if (options.bins().isPresent()) {
      data = Interpretation.binned(data, options.bins().get(), warnings);
    }
    // Values that are binned as they are read have been taken as values already.
    if (meaning != null && !(meaning == Meaning.VALUES && options.bins().isPresent())) {
      boolean typed = !reader.formatOf(object).has(Format.Trait.UNTYPED);
      data = Interpretation.apply(data, meaning, object.kind(), typed, warnings);
    }
    warnings.addAll(0, reader.warnings());
    return new Reading(object, data, warnings, counts);
  }

  /** What a header suggests for bare columns gives way to what the user says that they are. */
  private boolean isOverruled(Data whole, ReadOptions options) throws IOException {
    Meaning meaning = options.meaning().orElse(null);
    if (whole instanceof Sample) {
      return meaning == Meaning.COUNTS
          && !options.bins().isPresent()
          && reader.columns(object).size() == 1;
    }
    return object.kind() == Kind.TREE && (meaning == Meaning.VALUES || options.bins().isPresent());
  }

  private boolean isWhole(ReadOptions options) throws IOException {
    if (!columns.isEmpty()) {
      return false;
    }
    Optional<String> flag = options.columnOption();
    if (object.kind() == Kind.TREE) {
      return reader.isReadWhole(object) && !flag.isPresent();
    }
    if (flag.isPresent()) {
      List<Column> own = reader.columns(object);
      throw new BadInputException(
          "only a branch or a column takes "
              + flag.get()
              + ", and this is of the kind "
              + object.kind()
              + (object.kind() != Kind.HISTOGRAM && !own.isEmpty()
                  ? "; name one, as in FILE:" + object.path() + "/" + own.get(0).name()
                  : ""));
    }
    return true;
  }

  private static boolean takesColumns(FormatReader reader, StoredObject object) throws IOException {
    return object.kind() == Kind.TREE || !reader.columns(object).isEmpty();
  }

  /** Formats differ on whether a path starts with a slash, so users need not care. */
  private static Optional<StoredObject> lookUp(FormatReader reader, String path)
      throws IOException {
    Optional<StoredObject> exact = reader.find(path);
    return exact.isPresent()
        ? exact
        : reader.find(path.startsWith("/") ? path.substring(1) : "/" + path);
  }

  private static StoredObject only(List<StoredObject> objects) {
    List<StoredObject> readable = readable(objects);
    if (readable.size() == 1 || objects.size() == 1) {
      return (readable.isEmpty() ? objects : readable).get(0);
    }
    if (readable.isEmpty()) {
      throw new BadInputException(
          objects.isEmpty()
              ? "the file holds no objects"
              : "the file holds nothing that binfit can read, only " + listed(objects));
    }
    throw new BadInputException(
        "the file holds "
            + readable.size()
            + " objects; name one as FILE:PATH, out of "
            + listed(readable));
  }

  private static BadInputException unknown(FormatReader reader, String path) throws IOException {
    List<StoredObject> objects = reader.objects();
    List<String> paths = objects.stream().map(StoredObject::path).collect(Collectors.toList());
    int slash = path.lastIndexOf('/');
    Optional<String> near = paths.stream().filter(p -> p.endsWith("/" + path)).findFirst();
    if (!near.isPresent()) {
      near = Spelling.nearest(path, paths);
    }
    for (int i = 0; i < objects.size() && !near.isPresent(); i++) {
      if (objects.get(i).kind() == Kind.TREE) {
        String tree = paths.get(i);
        near =
            reader.columns(objects.get(i)).stream()
                .map(Column::name)
                .filter(path.substring(slash + 1)::equals)
                .findFirst()
                .map(name -> tree + "/" + name);
      }
    }
    return new BadInputException(
        "there is no object '"
            + path
            + "'; "
            + (NamePattern.isPattern(path) ? "a pattern of objects is for fit --each; " : "")
            + near.map(name -> "did you mean '" + name + "'?")
                .orElse("the file holds " + listed(objects)));
  }

  private static List<StoredObject> readable(List<StoredObject> objects) {
    List<StoredObject> readable = new ArrayList<>(objects);
    readable.removeIf(object -> !object.kind().isReadable());
    return readable;
  }

  private static String listed(List<StoredObject> objects) {
    if (objects.isEmpty()) {
      return "nothing";
    }
    return objects.stream()
            .limit(MOST_LISTED)
            .map(object -> "'" + object.path() + "'")
            .collect(Collectors.joining(", "))
        + (objects.size() > MOST_LISTED ? ", ... (ls lists them all)" : "");
  }
}
