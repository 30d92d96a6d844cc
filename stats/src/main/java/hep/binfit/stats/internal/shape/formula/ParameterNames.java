package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.text.Limits;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Names a model's parameters as its text is read. */
final class ParameterNames {
  private final Set<String> typed;
  private final Set<String> names = new LinkedHashSet<>();

  /** The names that bare shapes brought. */
  final Set<String> brought = new HashSet<>();

  /** ROOT's numbered parameters. */
  private final Set<String> numbered = new HashSet<>();

  /** Takes the names that the text spells out, which no shape may bring. */
  ParameterNames(Set<String> typed) {
    this.typed = typed;
  }

  Node typed(String name) {
    names.add(name);
    Limits.PARAMETERS.check(names.size());
    return Node.parameter(name);
  }

  Node bracketed(String name) {
    if (name.matches("p\\d{1,9}")) {
      numbered.add(name);
    }
    return typed(name);
  }

  /**
   * Returns a new parameter for a bare shape. A name that is taken gets the shape's index as a
   * suffix.
   */
  Node broughtBy(int shape, String name) {
    String unique = name;
    while (names.contains(unique) || typed.contains(unique)) {
      unique += "_" + shape;
    }
    brought.add(unique);
    return typed(unique);
  }

  /**
   * Returns the names as they first appear, but ROOT's numbered ones among each other by their
   * numbers.
   */
  List<String> inOrder() {
    Iterator<String> sorted =
        numbered.stream()
            .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
            .iterator();
    return names.stream()
        .map(name -> numbered.contains(name) ? sorted.next() : name)
        .collect(Collectors.toList());
  }
}
