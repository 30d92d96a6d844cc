package hep.binfit.stats.data;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The title of some data and the titles of its axes. A missing title is empty. */
public final class Titles {
  /** No titles at all. */
  public static final Titles NONE = of("");

  private final String title;
  private final List<String> axes;

  private Titles(String title, List<String> axes) {
    this.title = title;
    this.axes = axes;
  }

  /** Returns a title with those of the coordinates, in order, and then that of the contents. */
  public static Titles of(String title, String... axes) {
    int given = axes.length;
    while (given > 0 && axes[given - 1].isEmpty()) {
      given--;
    }
    return new Titles(title, Arrays.asList(Arrays.copyOf(axes, given)));
  }

  /** Returns the title of the whole. */
  public String title() {
    return title;
  }

  /** Returns the title of a coordinate; the one after the last is that of the contents. */
  public String axis(int axis) {
    return axis < axes.size() ? axes.get(axis) : "";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Titles
        && title.equals(((Titles) other).title)
        && axes.equals(((Titles) other).axes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(title, axes);
  }

  @Override
  public String toString() {
    return title + " " + axes;
  }
}
