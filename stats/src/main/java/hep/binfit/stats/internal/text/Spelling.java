package hep.binfit.stats.internal.text;

import hep.binfit.stats.BadInputException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Refusals of mistyped names, with the nearest valid one. */
public final class Spelling {
  private static final int MOST_LISTED = 30;
  private static final int LONGEST_COMPARED = 200;

  private Spelling() {}

  /** Returns the refusal "unknown KIND 'name'; did you mean ...? Known: ...". */
  public static BadInputException unknown(String kind, String name, Collection<String> known) {

    return new BadInputException(
        "unknown "
            + kind
            + " '"
            + name
            + "'"
            + nearest(name, known).map(near -> "; did you mean '" + near + "'?").orElse(".")
            + (known.isEmpty() ? " There are none." : " Known: " + listed(known)));
  }

  /** Returns the place of a name among the known ones, or refuses it. */
  public static int indexOf(String kind, String name, List<String> known) {
    int index = known.indexOf(name);
    if (index < 0) {
      throw unknown(kind, name, known);
    }
    return index;
  }

  /** Returns names with commas between them, cut short if there are many. */
  public static String listed(Collection<String> names) {
    return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? ", ..." : "");
  }

  /** Returns the choice whose {@code toString} is this name once it is folded, or refuses it. */
  public static <T> T choice(String kind, String name, T[] choices) {
    List<String> known = Arrays.stream(choices).map(Object::toString).collect(Collectors.toList());
    int index = known.indexOf(folded(name));
    if (index < 0) {
      throw unknown(kind, name, known);
    }
    return choices[index];
  }

  /** Returns a name as it is compared: in lower case, without hyphens and underscores. */
  public static String folded(String name) {
    return name.trim().toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
  }

  /** Returns the known name that this one is most likely a slip for, if any is close. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    if (name.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    String typed = folded(name);
    String best = null;
    double least = Math.max(1, typed.length() / 3) + 0.75;
    for (String candidate : known) {
      String other = folded(candidate);
      double distance = edits(typed, other);
      if (typed.length() >= 3 && other.startsWith(typed)) {
        distance = Math.min(distance, 1.5);
      }
      if (distance < least) {
        least = distance;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The edit distance, in which swapping two neighbours is one edit. */
  private static int edits(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
