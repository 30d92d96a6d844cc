package hep.binfit.formats.internal.aida;

import hep.binfit.stats.data.Titles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What every AIDA object has: a place in the tree, a title and annotations. */
final class Heading {
  /** The annotations from which JAS3 takes the titles of a plot's axes. */
  static final List<String> AXIS_TITLES = Arrays.asList("xAxisLabel", "yAxisLabel", "zAxisLabel");

  private final String path;
  private final String type;
  private final String title;
  private final Map<String, String> annotations = new HashMap<>();

  /** Takes the attributes of the object's start tag. */
  Heading(Elements xml) {
    this(xml, xml.text("path"));
  }

  /** Takes those of an object that lies inside another. */
  Heading(Elements xml, String folder) {
    path =
        (folder.startsWith("/") ? "" : "/")
            + folder
            + (folder.isEmpty() || folder.endsWith("/") ? "" : "/")
            + xml.text("name");
    type = xml.name();
    title = xml.text(xml.has("title") ? "title" : "label");
  }

  String path() {
    return path;
  }

  String type() {
    return type;
  }

  /** Returns the dimension in a name such as histogram2d. */
  int dimension() {
    return type.charAt(type.length() - 2) - '0';
  }

  Map<String, String> annotations() {
    return annotations;
  }

  Titles titles() {
    return Titles.of(
        title,
        AXIS_TITLES.stream().map(key -> annotations.getOrDefault(key, "")).toArray(String[]::new));
  }

  /** Moves to the object's next child, taking in any annotation on the way. */
  boolean nextChild(Elements xml, int depth) {
    while (xml.nextChild(depth)) {
      if (!xml.name().equals("annotation")) {
        return true;
      }
      while (xml.nextChild(depth + 1)) {
        annotations.put(xml.text("key"), xml.text("value"));
      }
    }
    return false;
  }
}
