package hep.binfit.formats.listing;

/** A branch of a tree, or a column of a tuple or a table. */
public final class Column {
  /** What a column holds for each entry. */
  public enum Shape {
    /** One number. */
    NUMBER,
    /** Any count of numbers. */
    ARRAY,
    /** Text or an object, which binfit does not read. */
    OTHER
  }

  private final String name;
  private final String type;
  private final Shape shape;

  /** Describes a column by its name, the file's name for its type, and its shape. */
  public Column(String name, String type, Shape shape) {
    this.name = name;
    this.type = type;
    this.shape = shape;
  }

  /** Returns the name. The column is read under the path {@code TREE/NAME}. */
  public String name() {
    return name;
  }

  /** Returns the file's name for the type, such as {@code float}. */
  public String type() {
    return type;
  }

  /** Returns what the column holds for each entry. */
  public Shape shape() {
    return shape;
  }

  /** Tells whether the column holds numbers that binfit reads. */
  public boolean isReadable() {
    return shape != Shape.OTHER;
  }

  @Override
  public String toString() {
    return name + " (" + type + ")";
  }
}
