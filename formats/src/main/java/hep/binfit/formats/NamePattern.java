package hep.binfit.formats;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A name with wildcards: {@code *}, {@code ?}, and sets such as {@code [0-4]} or {@code [!0-4]}.
 * None matches a slash.
 */
final class NamePattern {
  private static final Pattern SET = Pattern.compile("\\[[^\\]/]+]");
  private static final Pattern WILDCARD = Pattern.compile("[*?]|" + SET);
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int PADDED_DIGITS = 20;

  /** Each is a wildcard, or one character. */
  private final List<String> parts = new ArrayList<>();

  NamePattern(String text) {
    Matcher set = SET.matcher(text);
    for (int i = 0; i < text.length(); i += parts.get(parts.size() - 1).length()) {
      parts.add(set.region(i, text.length()).lookingAt() ? set.group() : text.substring(i, i + 1));
    }
  }

  static boolean isPattern(String text) {
    return WILDCARD.matcher(text).find();
  }

  /**
   * Returns the files that match, with run2 before run10. As in a shell, hidden ones do not, and a
   * broken link does, so that its events are not missed in silence.
   */
  static List<Path> files(String pattern) {
    List<String> found = Collections.singletonList("");
    for (String part : pattern.replace(File.separatorChar, '/').split("(?<=/)", -1)) {
      List<String> next = new ArrayList<>();
      for (String folder : found) {
        next.addAll(inFolder(folder, part));
      }
      found = next;
    }
    return found.stream()
        .map(File::new)
        .filter(file -> file.isFile() || isBrokenLink(file))
        .map(File::toPath)
        .collect(Collectors.toList());
  }

  /** Follows all ways through the pattern at once, so no name takes long. */
  boolean matches(String name) {
    boolean[] reached = new boolean[name.length() + 1];
    reached[0] = true;
    for (String part : parts) {
      if (part.equals("*")) {
        for (int i = 0; i < name.length(); i++) {
          reached[i + 1] |= reached[i] && name.charAt(i) != '/';
        }
      } else {
        for (int i = name.length(); i > 0; i--) {
          reached[i] = reached[i - 1] && accepts(part, name.charAt(i - 1));
        }
        reached[0] = false;
      }
    }
    return reached[name.length()];
  }

  static boolean isBrokenLink(File file) {
    try {
      return !file.exists() && Files.isSymbolicLink(file.toPath());
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static boolean accepts(String part, char c) {
    if (part.length() == 1) {
      return part.equals("?") ? c != '/' : c == part.charAt(0);
    }
    boolean negated = part.charAt(1) == '!' || part.charAt(1) == '^';
    boolean inside = false;
    for (int i = negated ? 2 : 1, end = part.length() - 1; i < end; i++) {
      char first = part.charAt(i);
      i += i + 2 < end && part.charAt(i + 1) == '-' ? 2 : 0;
      inside |= c >= first && c <= part.charAt(i);
    }
    return c != '/' && inside != negated;
  }

  private static List<String> inFolder(String folder, String part) {
    if (!isPattern(part) || new File(folder + part).exists()) {
      return Collections.singletonList(folder + part);
    }
    String slash = part.endsWith("/") ? "/" : "";
    String[] names = new File(folder + ".").list();
    NamePattern pattern = new NamePattern(part);
    return Arrays.stream(names == null ? new String[0] : names)
        .filter(
            name ->
                pattern.matches(name + slash) && (part.startsWith(".") || !name.startsWith(".")))
        .sorted(Comparator.comparing(NamePattern::padded).thenComparing(Comparator.naturalOrder()))
        .map(name -> folder + name + slash)
        .collect(Collectors.toList());
  }

  private static String padded(String name) {
    StringBuilder padded = new StringBuilder();
    int done = 0;
    for (Matcher digits = DIGITS.matcher(name); digits.find(); done = digits.start()) {
      padded.append(name, done, digits.start());
      for (int i = digits.group().length(); i < PADDED_DIGITS; i++) {
        padded.append('0');
      }
    }
    return padded.append(name, done, name.length()).toString();
  }
}
