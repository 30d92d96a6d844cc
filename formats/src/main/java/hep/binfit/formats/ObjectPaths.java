package hep.binfit.formats;

import hep.binfit.formats.internal.FormatReader;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what a path or a pattern names in a file. */
final class ObjectPaths {
  private static final int MOST_LISTED = 12;

  private ObjectPaths() {}

  static ObjectSelection find(FormatReader reader, String path) throws IOException {
    ObjectSelection found =
        path.isEmpty()
            ? new ObjectSelection(reader, only(reader.objects()), "")
            : named(reader, path);
    if (found == null) {
      throw unknown(reader, path);
    }
    return found;
  }

  private static @Nullable ObjectSelection named(FormatReader reader, String path)
      throws IOException {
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
    return null;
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
      // An index, as in Jet_pt[0], or a product looks like a pattern.
      ObjectSelection expression = named(reader, pattern);
      if (expression == null || !expression.hasColumns()) {
        throw new BadInputException(
            "no object or column matches the pattern '"
                + pattern
                + "'; the file holds "
                + listed(objects));
      }
      paths.add(pattern);
    }
    return paths;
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

  static List<StoredObject> readable(List<StoredObject> objects) {
    List<StoredObject> readable = new ArrayList<>(objects);
    readable.removeIf(object -> !object.kind().isReadable());
    return readable;
  }

  static String listed(List<StoredObject> objects) {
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
