package hep.binfit.formats.internal.root.rntuple;

import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.formats.internal.ColumnSet;
import hep.binfit.formats.internal.UniqueNames;
import hep.binfit.formats.internal.root.container.Container;
import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.formats.listing.Column;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The columns of an RNTuple: the leaves of its fields, with the members of records as A.B. */
public final class Rntuple implements ColumnSet {
  private final Anchor anchor;
  private final List<Cursor> clusterGroups;
  private final List<SchemaField> fields = new ArrayList<>();
  private final List<PhysicalColumn> physical = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final UniqueNames names = new UniqueNames();

  /** The fields from the top down to each leaf of numbers. */
  private final Map<String, List<SchemaField>> lineages = new HashMap<>();

  private final Map<String, SchemaField> strings = new HashMap<>();

  /** Reads the schema that the object under an RNTuple's key leads to. */
  public Rntuple(Cursor object, Container file) {
    anchor = new Anchor(object, file);
    describe(anchor.schema);
    Cursor extension = Frames.record(anchor.footer);
    if (extension.remaining() > 0) {
      describe(extension);
    }
    clusterGroups = Frames.records(anchor.footer);
    for (int id = 0; id < fields.size(); id++) {
      SchemaField field = fields.get(id);
      if (field.parent == id) {
        list(Collections.singletonList(field), field.name, field.type);
      }
    }
  }

  @Override
  public List<Column> columns() {
    return new ArrayList<>(columns);
  }

  @Override
  public long entries() {
    return new Clusters(anchor, clusterGroups).declaredEntries();
  }

  @Override
  public ColumnReader open(String name) {
    List<SchemaField> lineage = lineages.get(name);
    if (lineage == null) {
      throw new BadInputException("the RNTuple has no field of numbers called '" + name + "'");
    }
    return new FieldReader(lineage, new Clusters(anchor, clusterGroups));
  }

  @Override
  public Optional<ColumnReader> openText(String name, ToDoubleFunction<String> code) {
    return Optional.ofNullable(strings.get(name))
        .map(field -> new FieldReader(field, new Clusters(anchor, clusterGroups), code));
  }

  private void describe(Cursor schema) {
    for (Cursor record : Frames.records(schema)) {
      SchemaField field = new SchemaField(record);
      if (field.parent != fields.size()) {
        item(fields, field.parent).children.add(field);
      }
      fields.add(field);
    }
    for (Cursor record : Frames.records(schema)) {
      PhysicalColumn column = new PhysicalColumn(physical.size(), record);
      item(fields, column.field).columns.add(column);
      physical.add(column);
    }
    for (Cursor alias : Frames.records(schema)) {
      PhysicalColumn source = item(physical, alias.int32());
      item(fields, alias.int32()).columns.add(source);
    }
  }

  private void list(List<SchemaField> lineage, String name, String type) {
    SchemaField field = lineage.get(Limits.NESTING.check(lineage.size()) - 1);
    boolean array = lineage.stream().anyMatch(SchemaField::multiplies);
    boolean record =
        field.role == SchemaField.RECORD && (field.isBase() || !field.children.isEmpty());
    if (!record && !field.isWrapper()) {
      String unique = names.claim(name);
      Column.Shape shape = array ? Column.Shape.ARRAY : Column.Shape.NUMBER;
      columns.add(new Column(unique, type, field.isNumber() ? shape : Column.Shape.OTHER));
      if (field.isNumber()) {
        lineages.put(unique, lineage);
      } else if (field.isString() && !array) {
        strings.put(unique, field);
      }
      return;
    }
    for (SchemaField child : field.children) {
      List<SchemaField> longer = new ArrayList<>(lineage);
      longer.add(child);
      boolean named = record && !child.isBase();
      list(
          longer,
          named ? name + "." + child.name : name,
          named || type.isEmpty() ? child.type + (array ? "[]" : "") : type);
    }
  }

  private static <T> T item(List<T> earlier, int id) {
    if (id < 0 || id >= earlier.size()) {
      throw new Damage("the RNTuple's schema refers to a field or column that it lacks");
    }
    return earlier.get(id);
  }
}
