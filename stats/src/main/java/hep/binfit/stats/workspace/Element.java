package hep.binfit.stats.workspace;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value in a workspace's tree of maps and lists, with its place for messages. */
final class Element {
  private final @Nullable Object value;
  private final @Nullable Element parent;
  private final Object key;

  Element(@Nullable Object root) {
    this(root, null, "");
  }

  private Element(@Nullable Object value, @Nullable Element parent, Object key) {
    this.value = value;
    this.parent = parent;
    this.key = key;
  }

  boolean isGiven() {
    return value != null;
  }

  /** Returns a field, which may be missing. */
  Element get(String field) {
    return new Element(as(Map.class, "an object").get(field), this, field);
  }

  /** Refuses any other field, since it may be a mistyped one. */
  Element only(String... fields) {
    for (Object field : as(Map.class, "an object").keySet()) {
      if (!Arrays.asList(fields).contains(String.valueOf(field))) {
        throw refusal(
            String.valueOf(
                Spelling.unknown("field", String.valueOf(field), Arrays.asList(fields))
                    .getMessage()));
      }
    }
    return this;
  }

  List<Element> items() {
    List<Element> items = new ArrayList<>();
    for (Object item : as(List.class, "a list")) {
      items.add(new Element(item, this, items.size()));
    }
    return items;
  }

  /** Returns the items, of which there must be so many. */
  List<Element> items(int count, String each) {
    List<Element> items = items();
    if (items.size() != count) {
      throw refusal(
          "there "
              + (items.size() == 1 ? "is " : "are ")
              + Numbers.counted(items.size(), "value")
              + "; give "
              + count
              + ", one for each "
              + each);
    }
    return items;
  }

  double[] numbers(int count, String each) {
    return items(count, each).stream().mapToDouble(Element::number).toArray();
  }

  double number() {
    double number = as(Number.class, "a number").doubleValue();
    if (!Double.isFinite(number)) {
      throw refusal("the number is not finite; mend it");
    }
    return number;
  }

  double positive() {
    if (!(number() > 0)) {
      throw refusal(Numbers.text(number()) + " is not positive; mend it");
    }
    return number();
  }

  String text() {
    return as(String.class, "a text");
  }

  boolean flag() {
    return as(Boolean.class, "true or false");
  }

  BadInputException refusal(String cause) {
    return new BadInputException(
        "in the workspace at " + (parent == null ? "/" : pointer()) + ": " + cause);
  }

  /** Returns the place as a patch would name it. */
  private String pointer() {
    return parent == null ? "" : parent.pointer() + "/" + key;
  }

  private <T> T as(Class<T> type, String what) {
    if (!type.isInstance(value)) {
      throw refusal(
          (value == null ? "this is missing" : "this is of another type") + "; give " + what);
    }
    return type.cast(value);
  }
}
