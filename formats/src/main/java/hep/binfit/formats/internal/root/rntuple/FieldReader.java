package hep.binfit.formats.internal.root.rntuple;

import hep.binfit.formats.internal.ColumnBlock;
import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.stats.internal.text.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Reads a leaf's entries. Each has all the elements of the collections and arrays around it. */
final class FieldReader implements ColumnReader {
  private final Clusters clusters;

  /** The collections and fixed arrays, from the outside in. */
  private final SchemaField[] levels;

  /** The sizes of each of the collections, and last the leaf's numbers. */
  private final List<FieldValues> values = new ArrayList<>();

  private final FieldValues leaf;
  private final ColumnBlock characters = new ColumnBlock();
  private final @Nullable ToDoubleFunction<String> code;
  private long left;

  /** Reads a string that is in no collection, as the number that a function gives for it. */
  FieldReader(SchemaField string, Clusters clusters, ToDoubleFunction<String> code) {
    this.clusters = clusters;
    this.code = code;
    levels = new SchemaField[0];
    leaf = new FieldValues(string, string.columns(false));
    values.add(new FieldValues(string, string.columns(true)));
    values.add(leaf);
  }

  FieldReader(List<SchemaField> lineage, Clusters clusters) {
    code = null;
    this.clusters = clusters;
    levels = lineage.stream().filter(SchemaField::multiplies).toArray(SchemaField[]::new);
    Arrays.stream(levels)
        .filter(level -> level.role == SchemaField.COLLECTION)
        .forEach(level -> values.add(new FieldValues(level)));
    leaf = new FieldValues(lineage.get(lineage.size() - 1));
    values.add(leaf);
  }

  @Override
  public int read(int entries, ColumnBlock block) {
    int done = 0;
    while (done < entries && left >= 0) {
      if (left == 0) {
        values.forEach(FieldValues::finish);
        left = clusters.next();
        if (left >= 0) {
          values.forEach(field -> field.start(clusters));
        }
      } else {
        int count = (int) Math.min(entries - done, left);
        add(count, block);
        left -= count;
        done += count;
      }
    }
    return done;
  }

  @Override
  public long entries() {
    return clusters.declaredEntries();
  }

  @Override
  public long leastValues() {
    double least = (double) clusters.declaredEntries();
    for (SchemaField level : levels) {
      least *= (double) Math.max(0, level.repetitions);
    }
    return (long) least;
  }

  private String nextString() {
    characters.clear();
    leaf.addTo(characters, Limits.VALUES.check((long) values.get(0).sum(1)));
    byte[] bytes = new byte[characters.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) characters.values()[i];
    }
    return new Cursor(bytes).text(bytes.length);
  }

  private void add(int entries, ColumnBlock block) {
    if (code != null) {
      for (int entry = 0; entry < entries; entry++) {
        block.add(code.applyAsDouble(nextString()));
      }
      return;
    }
    if (levels.length == 0) {
      leaf.addTo(block, entries);
      return;
    }
    for (int entry = 0; entry < entries; entry++) {
      int count = 1;
      int collections = 0;
      for (SchemaField level : levels) {
        double inner =
            level.role == SchemaField.COLLECTION
                ? values.get(collections++).sum(count)
                : count * (double) level.repetitions;
        count = Limits.VALUES.check((long) inner);
      }
      leaf.addTo(block, count);
      block.endArray();
    }
  }
}
