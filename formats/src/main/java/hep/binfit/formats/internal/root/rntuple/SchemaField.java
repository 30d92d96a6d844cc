package hep.binfit.formats.internal.root.rntuple;

import hep.binfit.formats.internal.root.container.Cursor;
import java.util.ArrayList;
import java.util.List;

/** A node of an RNTuple's schema: a number, a record, a collection or a fixed array. */
final class SchemaField {
  static final int PLAIN = 0;
  static final int COLLECTION = 1;
  static final int RECORD = 2;

  private static final int REPEATED = 1;

  final int parent;
  final int role;
  final String name;
  final String type;

  /** The length of a fixed array or a bitset, or -1 for any other field. */
  final long repetitions;

  final List<SchemaField> children = new ArrayList<>();

  /** Its own physical columns, or for a projected field those of its source. */
  final List<PhysicalColumn> columns = new ArrayList<>();

  SchemaField(Cursor in) {
    in.skip(8); // the versions of the field and of its type
    parent = in.int32();
    role = in.uint16();
    int flags = in.uint16();
    name = Frames.string(in);
    type = Frames.string(in);
    Frames.string(in); // the type's alias
    Frames.string(in); // the description
    repetitions = (flags & REPEATED) == 0 ? -1 : Math.max(0, in.int64());
  }

  /** Tells whether each representation is one column of a known type. A string has two. */
  boolean hasOneColumn() {
    return !columns.isEmpty()
        && columns.stream().allMatch(column -> column.element != PhysicalColumn.Element.UNKNOWN)
        && columns.stream().map(column -> column.representation).distinct().count()
            == columns.size();
  }

  boolean hasOffsets() {
    return hasOneColumn()
        && columns.stream().allMatch(column -> column.element == PhysicalColumn.Element.OFFSET);
  }

  /** Tells whether the field only wraps or repeats its one child, which then shares its name. */
  boolean isWrapper() {
    return children.size() == 1
        && repetitions != 0
        && (role == COLLECTION ? hasOffsets() : role == PLAIN && columns.isEmpty());
  }

  /** A base class is a record called :_0, :_1 and so on, whose members count as the heir's. */
  boolean isBase() {
    return name.startsWith(":");
  }

  boolean isNumber() {
    return role == PLAIN && children.isEmpty() && repetitions != 0 && hasOneColumn();
  }

  /** Tells whether it is a string, each representation of which has offsets and characters. */
  boolean isString() {
    return type.equals("std::string")
        && role == PLAIN
        && !columns.isEmpty()
        && 2 * columns(true).size() == columns.size()
        && columns(false).stream().allMatch(column -> column.bits == Byte.SIZE);
  }

  /** Returns the columns of offsets, or the others. */
  List<PhysicalColumn> columns(boolean offsets) {
    List<PhysicalColumn> chosen = new ArrayList<>(columns);
    chosen.removeIf(column -> (column.element == PhysicalColumn.Element.OFFSET) != offsets);
    return chosen;
  }

  /** Tells whether the field gives any other count than one element for each of its own. */
  boolean multiplies() {
    return role == COLLECTION || repetitions >= 0;
  }
}
