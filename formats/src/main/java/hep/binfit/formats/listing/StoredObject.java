package hep.binfit.formats.listing;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One line of a file's table of contents. */
public final class StoredObject {
  private final String path;
  private final Kind kind;
  private final String type;

  /** Describes an object by its path, which is unique in its file, its kind and its own type. */
  public StoredObject(String path, Kind kind, String type) {
    this.path = path;
    this.kind = kind;
    this.type = type;
  }

  /** Returns the path under which the object is read. */
  public String path() {
    return path;
  }

  /** Returns what the object is. */
  public Kind kind() {
    return kind;
  }

  /** Returns the file's own name for the object's class, such as {@code TH1D}. */
  public String type() {
    return type;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof StoredObject)) {
      return false;
    }
    StoredObject that = (StoredObject) other;
    return path.equals(that.path) && kind == that.kind && type.equals(that.type);
  }

  @Override
  public int hashCode() {
    return Objects.hash(path, type);
  }

  @Override
  public String toString() {
    return path + " (" + kind + ", " + type + ")";
  }
}
