package hep.binfit.formats.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Tells apart the names that a file lets repeat: {@code Graph}, {@code Graph#2}, and so on. */
public final class UniqueNames {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  /** Returns the name, with a suffix if it is taken. */
  public String claim(String name) {
    String unique = name;
    while (!taken.add(unique)) {
      unique = name + '#' + (repeats.merge(name, 1, Integer::sum) + 1);
    }
    return unique;
  }
}
