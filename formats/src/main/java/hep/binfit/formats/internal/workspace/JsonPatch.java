package hep.binfit.formats.internal.workspace;

import hep.binfit.formats.internal.Document;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The six operations of RFC 6902, on a tree of maps and lists. */
public final class JsonPatch {
  /** A few dozen operations that each copy the whole would otherwise fill any memory. */
  private static final int MOST_COPIED = 1_000_000;

  private static final List<String> OPERATIONS =
      Arrays.asList("add", "remove", "replace", "move", "copy", "test");

  /** Holds the tree as its one item, so that the whole tree has a parent too. */
  private final List<@Nullable Object> holder = new ArrayList<>();

  private long copied;

  private JsonPatch() {}

  /** Returns a patched copy. A refusal gives the operation's place in its file. */
  public static Document apply(Document patch, Document target) {
    JsonPatch work = new JsonPatch();
    work.holder.add(copyOf(target.value()));
    for (Document operation : patch.items()) {
      String name = operation.get("op").text();
      String path = operation.get("path").text();
      try {
        work.perform(name, path, operation);
      } catch (BadInputException e) {
        throw new BadInputException(
            "at " + operation.place() + " (" + name + " " + path + "): " + e.getMessage(), e);
      }
    }
    // The copy checks the depth, which operations can add to without end.
    return new Document(copyOf(work.holder.get(0)));
  }

  private void perform(String name, String path, Document operation) {
    switch (name) {
      case "add":
        add(path, valueOf(operation));
        break;
      case "remove":
        if (path.isEmpty()) {
          throw new BadInputException("this would remove the whole workspace; give a path");
        }
        remove(path);
        break;
      case "replace":
        remove(path);
        add(path, valueOf(operation));
        break;
      case "move":
        String from = operation.get("from").text();
        if (path.startsWith(from + "/")) {
          throw new BadInputException("a value cannot move into itself; give another path");
        }
        add(path, remove(from));
        break;
      case "copy":
        Object copy = copyOf(at(steps(operation.get("from").text())));
        copied += sizeOf(copy);
        if (copied > MOST_COPIED) {
          throw new BadInputException(
              "the patch is past the limit of " + MOST_COPIED + " copied values; copy less");
        }
        add(path, copy);
        break;
      case "test":
        if (!CanonicalJson.same(copyOf(at(steps(path))), valueOf(operation))) {
          throw new BadInputException(
              "the workspace has another value there; check that the patch is for it");
        }
        break;
      default:
        throw Spelling.unknown("operation", name, OPERATIONS);
    }
  }

  private static @Nullable Object valueOf(Document operation) {
    if (!operation.keys().contains("value")) {
      throw new BadInputException("the operation has no value; give one");
    }
    return copyOf(operation.get("value").value());
  }

  @SuppressWarnings("unchecked") // copyOf made every list and map.
  private void add(String path, @Nullable Object value) {
    List<String> steps = steps(path);
    String last = steps.remove(steps.size() - 1);
    Object parent = at(steps);
    if (path.isEmpty()) {
      holder.clear();
      holder.add(value);
    } else if (parent instanceof Map) {
      ((Map<String, @Nullable Object>) parent).put(last, value);
    } else if (parent instanceof List) {
      List<@Nullable Object> list = (List<@Nullable Object>) parent;
      list.add(last.equals("-") ? list.size() : index(last, list.size() + 1, list), value);
    } else {
      throw missing(last);
    }
  }

  private @Nullable Object remove(String path) {
    List<String> steps = steps(path);
    String last = steps.remove(steps.size() - 1);
    Object parent = at(steps);
    Object value = child(parent, last);
    if (parent instanceof Map) {
      ((Map<?, ?>) parent).remove(last);
    } else if (parent instanceof List) {
      ((List<?>) parent).remove(Integer.parseInt(last));
    }
    return value;
  }

  private @Nullable Object at(List<String> steps) {
    Object value = holder;
    for (String step : steps) {
      value = child(value, step);
    }
    return value;
  }

  /** Returns the steps of an RFC 6901 pointer, from the holder on. */
  private static List<String> steps(String pointer) {
    if (!pointer.isEmpty() && !pointer.startsWith("/")) {
      throw new BadInputException("'" + pointer + "' is no path; start it with a slash");
    }
    return Arrays.stream(("0" + pointer).split("/", -1))
        .map(step -> step.replace("~1", "/").replace("~0", "~"))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static @Nullable Object child(@Nullable Object parent, String step) {
    if (parent instanceof List) {
      List<?> list = (List<?>) parent;
      return list.get(index(step, list.size(), list));
    }
    if (parent instanceof Map && ((Map<?, ?>) parent).containsKey(step)) {
      return ((Map<?, ?>) parent).get(step);
    }
    throw missing(step);
  }

  private static int index(String step, int end, List<?> list) {
    if (!step.matches("0|[1-9]\\d{0,8}") || Integer.parseInt(step) >= end) {
      throw new BadInputException(
          "'"
              + step
              + "' is no place in a list of "
              + Numbers.counted(list.size(), "item")
              + "; check that the patch is for this workspace");
    }
    return Integer.parseInt(step);
  }

  private static BadInputException missing(String step) {
    return new BadInputException(
        "there is no '" + step + "' on that path; check that the patch is for this workspace");
  }

  private static @Nullable Object copyOf(@Nullable Object value) {
    return new Document(value).replacing(text -> text).value();
  }

  private static long sizeOf(@Nullable Object value) {
    Collection<?> parts =
        value instanceof Map
            ? ((Map<?, ?>) value).values()
            : value instanceof List ? (List<?>) value : Collections.emptyList();
    return 1 + parts.stream().mapToLong(JsonPatch::sizeOf).sum();
  }
}
