package hep.binfit.formats.internal.aida;

import hep.binfit.formats.internal.ColumnBlock;
import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.formats.internal.Doubles;
import hep.binfit.formats.internal.ParsedFile;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A column of an AIDA tuple. The columns of a tuple inside a tuple are read as arrays. */
final class AidaTuple {
  private static final List<String> NUMERIC =
      Arrays.asList("double", "float", "long", "int", "short", "byte", "boolean", "bool");

  private final String name;
  private final String type;
  private final List<AidaTuple> children = new ArrayList<>();
  private final Doubles values = new Doubles();

  /** In an inner column: how many values there are up to the end of each outermost row. */
  private final Doubles ends = new Doubles();

  private final boolean numeric;

  private AidaTuple(String name, String type) {
    this.name = name;
    this.type = type;
    numeric = NUMERIC.contains(type.toLowerCase(Locale.ROOT));
  }

  /** Reads the tuple that the XML is at. One that is made of tuples is their folder. */
  static void read(Elements xml, Heading heading, ParsedFile file) {
    AidaTuple top = new AidaTuple("", "ITuple");
    List<AidaTuple> inner = new ArrayList<>();
    boolean isFolder = false;
    for (int depth = xml.depth(); heading.nextChild(xml, depth); ) {
      if (xml.name().equals("tuple")) {
        if (!isFolder) {
          file.add(heading.path(), Kind.DIRECTORY, heading.type());
        }
        isFolder = true;
        read(xml, new Heading(xml, heading.path()), file);
      } else if (xml.name().equals("columns")) {
        top.readColumns(xml);
        top.children.forEach(child -> child.collectDescendants(inner));
      } else if (xml.name().equals("rows")) {
        while (xml.nextChild(depth + 1)) {
          top.readRow(xml);
          inner.forEach(column -> column.ends.add(column.values.size()));
        }
      }
    }
    if (isFolder && top.children.isEmpty()) {
      return;
    }
    StoredObject tuple = file.add(heading.path(), Kind.TREE, heading.type());
    for (AidaTuple column : top.children) {
      file.addColumn(tuple, column.listed(Column.Shape.NUMBER), column.values::reader);
    }
    for (AidaTuple column : inner) {
      file.addColumn(tuple, column.listed(Column.Shape.ARRAY), column::arrays);
    }
  }

  private Column listed(Column.Shape shape) {
    return new Column(name, type, numeric ? shape : Column.Shape.OTHER);
  }

  private void collectDescendants(List<AidaTuple> found) {
    for (AidaTuple child : children) {
      found.add(child);
      child.collectDescendants(found);
    }
  }

  /** A column's name may carry its default value, as in "px=0.". */
  private void readColumns(Elements xml) {
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      String own = xml.text("name").split("=", -1)[0].trim();
      AidaTuple column =
          new AidaTuple(
              name.isEmpty() ? own : name + "." + own,
              xml.has("type") ? xml.text("type") : "double");
      children.add(column);
      while (xml.nextChild(depth + 1)) {
        column.readColumns(xml);
      }
    }
  }

  private void readRow(Elements xml) {
    int count = 0;
    for (int depth = xml.depth(); xml.nextChild(depth); count++) {
      if (count == children.size()) {
        throw xml.refusal("is one more than the tuple's " + Numbers.counted(count, "column"));
      }
      AidaTuple column = children.get(count);
      if (column.numeric) {
        column.values.add(value(xml));
      } else if (!column.children.isEmpty()) {
        while (xml.nextChild(depth + 1)) {
          column.readRow(xml);
        }
      }
    }
    if (count < children.size()) {
      throw new BadInputException(
          "a row has " + count + " of the tuple's " + children.size() + " columns");
    }
  }

  private static double value(Elements xml) {
    double value = xml.numberOrNaN("value");
    if (!Double.isNaN(value)) {
      return value;
    }
    String text = xml.text("value");
    return text.equals("true") ? 1 : text.equals("false") ? 0 : xml.number("value");
  }

  private ColumnReader arrays() {
    return new ColumnReader() {
      private int row;
      private int done;

      @Override
      public int read(int entries, ColumnBlock block) {
        int count = Math.min(entries, ends.size() - row);
        for (int last = row + count; row < last; row++) {
          while (done < ends.get(row)) {
            block.add(values.get(done++));
          }
          block.endArray();
        }
        return count;
      }
    };
  }
}
