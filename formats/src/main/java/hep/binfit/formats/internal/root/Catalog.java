package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.UniqueNames;
import hep.binfit.formats.internal.root.container.Container;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.formats.internal.root.container.Key;
import hep.binfit.formats.internal.root.streamed.StreamedObject;
import hep.binfit.formats.internal.root.streamed.Streamers;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives every object a path, and finds one by opening only the folders on the way to it. */
final class Catalog {
  /** An object that has been found but perhaps not read. */
  private static final class Found {
    final String className;
    final Supplier<StreamedObject> object;

    Found(String className, Supplier<StreamedObject> object) {
      this.className = className;
      this.object = object;
    }
  }

  /** The keys of one directory. The latest cycle of a name goes by the bare name. */
  private final class Directory {
    private final Map<String, Key> keys = new LinkedHashMap<>();
    private final Map<String, Key> byCycle = new HashMap<>();
    private final Map<Key, Directory> children = new HashMap<>();
    private final int depth;

    Directory(List<Key> all, int depth) {
      this.depth = Limits.NESTING.check(depth);
      Map<String, Integer> latest = new HashMap<>();
      all.forEach(key -> latest.merge(key.name(), key.cycle(), Math::max));
      UniqueNames names = new UniqueNames();
      for (Key key : all) {
        String name = key.name().isEmpty() ? key.className() : key.name();
        String withCycle = name + ';' + key.cycle();
        boolean isLatest = key.cycle() == latest.getOrDefault(key.name(), 0);
        keys.put(names.claim(isLatest ? name : withCycle), key);
        byCycle.putIfAbsent(withCycle, key);
      }
    }

    @Nullable Key key(String name) {
      return keys.containsKey(name) ? keys.get(name) : byCycle.get(name);
    }

    Directory child(Key key) {
      Directory child = children.get(key);
      if (child == null) {
        child = new Directory(file.keys(key), depth + 1);
        if (!opened.add(key.position())) {
          throw new Damage("the directory '" + key.name() + "' is listed in two places");
        }
        children.put(key, child);
      }
      return child;
    }
  }

  private final Container file;
  private final Set<Long> opened = new HashSet<>();
  private @Nullable Directory top;
  private @Nullable Streamers streamers;
  private @Nullable Key lastContainer;
  private @Nullable Contents lastContents;

  Catalog(Container file) {
    this.file = file;
  }

  /** Lists every object. A folder that cannot be opened adds a warning and stops nothing else. */
  List<StoredObject> list(Collection<Warning> warnings) {
    Map<String, StoredObject> objects = new LinkedHashMap<>();
    list(top(), "", objects, warnings);
    return new ArrayList<>(objects.values());
  }

  Optional<StoredObject> find(String path) {
    try {
      return Optional.ofNullable(find(top(), path)).map(found -> described(path, found.className));
    } catch (BadInputException e) {
      throw new BadInputException("'" + path + "' cannot be reached: " + e.getMessage(), e);
    }
  }

  /** Returns the object with a path that was listed or found. */
  StreamedObject decode(String path) {
    Found found = find(top(), path);
    if (found == null) {
      throw new BadInputException("there is no object '" + path + "' in this file");
    }
    return found.object.get();
  }

  Streamers streamers() {
    if (streamers == null) {
      streamers = Streamers.of(file);
    }
    return streamers;
  }

  private void list(
      Directory directory,
      String prefix,
      Map<String, StoredObject> objects,
      Collection<Warning> warnings) {
    directory.keys.forEach(
        (name, key) -> {
          String path = prefix + name;
          // A name with a slash can spell another object's path. It wins here as it does in find.
          objects.put(path, described(path, key.className()));
          try {
            if (key.isDirectory()) {
              Map<String, StoredObject> inside = new LinkedHashMap<>();
              list(directory.child(key), path + '/', inside, warnings);
              inside.forEach(objects::putIfAbsent);
            } else if (isFolder(key)) {
              listContents(contents(key), path + '/', objects, warnings);
            }
          } catch (BadInputException e) {
            warnings.add(unlisted(path, e));
          }
        });
  }

  private static void listContents(
      Contents contents,
      String prefix,
      Map<String, StoredObject> objects,
      Collection<Warning> warnings) {
    contents.objects.forEach(
        (path, item) ->
            objects.putIfAbsent(prefix + path, described(prefix + path, item.className())));
    contents.failures.forEach((path, e) -> warnings.add(unlisted(prefix + path, e)));
  }

  private @Nullable Found find(Directory directory, String path) {
    Key exact = directory.key(path);
    if (exact != null) {
      return new Found(exact.className(), () -> decode(exact));
    }
    Found found = null;
    for (int slash = path.indexOf('/');
        slash >= 0 && found == null;
        slash = path.indexOf('/', slash + 1)) {
      Key folder = directory.key(path.substring(0, slash));
      if (folder != null && isFolder(folder)) {
        String rest = path.substring(slash + 1);
        found =
            folder.isDirectory()
                ? find(directory.child(folder), rest)
                : find(contents(folder), rest);
      }
    }
    return found;
  }

  private static @Nullable Found find(Contents contents, String path) {
    StreamedObject item = contents.objects.get(path);
    if (item != null) {
      return new Found(item.className(), () -> item);
    }
    contents.failures.forEach(
        (folder, failure) -> {
          if (path.startsWith(folder + '/')) {
            throw failure;
          }
        });
    return null;
  }

  private Directory top() {
    if (top == null) {
      top = new Directory(file.keys(), 0);
    }
    return top;
  }

  /** Keeps one container only, so that a file of many canvases is listed in little memory. */
  private Contents contents(Key key) {
    if (lastContents == null || !key.equals(lastContainer)) {
      lastContents = new Contents(decode(key));
      lastContainer = key;
    }
    return lastContents;
  }

  private StreamedObject decode(Key key) {
    return streamers().decode(file.record(key));
  }

  private static boolean isFolder(Key key) {
    return Classes.kindOf(key.className()) == Kind.DIRECTORY;
  }

  private static StoredObject described(String path, String className) {
    return new StoredObject(path, Classes.kindOf(className), className);
  }

  private static Warning unlisted(String path, BadInputException cause) {
    return Doubt.UNLISTED_OBJECTS.because(
        "what '" + path + "' holds cannot be listed: " + cause.getMessage());
  }
}
