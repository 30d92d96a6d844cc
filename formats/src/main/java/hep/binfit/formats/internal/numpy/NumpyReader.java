package hep.binfit.formats.internal.numpy;

import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.FormatReader;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.UniqueNames;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One array or several, as one object: a histogram if that is what they are, or else columns. */
public final class NumpyReader implements FormatReader {
  /** A single array. */
  public static final Format FORMAT =
      new Format.OfBytes("NumPy", NpyArray.MAGIC, NumpyReader::open);

  /** One array of integers may as well be counts per channel. */
  private static final Format INTEGERS =
      new Format.OfBytes("NumPy", NpyArray.MAGIC, NumpyReader::open, Format.Trait.UNTYPED);

  /** A matrix with more columns is a picture, or has its events along the other axis. */
  private static final int MOST_COLUMNS = 1000;

  private interface Opener {
    ItemReader open() throws IOException;
  }

  private final @Nullable ArrayHistogram histogram;
  private final StoredObject object;
  private final boolean integers;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Column, Opener> openers = new HashMap<>();
  private final UniqueNames names = new UniqueNames();
  private final List<ItemReader> opened = new ArrayList<>();

  private NumpyReader(Map<String, NpyArray> arrays) {
    histogram = ArrayHistogram.of(arrays);
    if (histogram == null) {
      object = new StoredObject("table", Kind.TREE, "arrays");
      arrays.forEach(this::add);
    } else {
      object = new StoredObject(histogram.name, Kind.HISTOGRAM, "arrays");
    }
    integers =
        arrays.values().stream()
            .flatMap(array -> array.fields.stream())
            .allMatch(ItemField::isWhole);
  }

  /** Opens the files of an archive, each of which is an array with a name that ends in .npy. */
  public static FormatReader open(Map<String, Source> files) throws IOException {
    Map<String, NpyArray> arrays = new LinkedHashMap<>();
    for (Map.Entry<String, Source> file : files.entrySet()) {
      try {
        arrays.put(file.getKey().replaceAll("\\.npy$", ""), new NpyArray(file.getValue()));
      } catch (BadInputException e) {
        throw new BadInputException("in '" + file.getKey() + "', " + e.getMessage(), e);
      }
    }
    return new NumpyReader(arrays);
  }

  private static FormatReader open(Source source) throws IOException {
    return new NumpyReader(Collections.singletonMap("", new NpyArray(source)));
  }

  @Override
  public Set<Format> formats() {
    return Collections.singleton(FORMAT);
  }

  @Override
  public Format formatOf(StoredObject unused) {
    return integers ? INTEGERS : FORMAT;
  }

  @Override
  public List<StoredObject> objects() {
    return Collections.singletonList(object);
  }

  @Override
  public Data read(StoredObject unused, List<Warning> warnings) throws IOException {
    return Objects.requireNonNull(histogram).read();
  }

  @Override
  public List<Column> columns(StoredObject unused) {
    return new ArrayList<>(columns);
  }

  @Override
  public ColumnReader open(StoredObject unused, Column column) throws IOException {
    opened.removeIf(ItemReader::isClosed);
    ItemReader reader = Objects.requireNonNull(openers.get(column)).open();
    opened.add(reader);
    return reader;
  }

  @Override
  public void close() throws IOException {
    for (ItemReader reader : opened) {
      reader.close();
    }
  }

  private void add(String name, NpyArray array) {
    int[] shape = array.shape;
    if (shape.length == 1) {
      for (ItemField field : array.fields) {
        add(joined(name, field.name), field, () -> array.reader(field, 0, 1, shape[0]));
      }
    } else if (shape.length == 2 && shape[1] <= MOST_COLUMNS && array.isPlain()) {
      ItemField field = array.fields.get(0);
      for (int c = 0; c < shape[1]; c++) {
        long first = array.fortranOrder ? (long) c * shape[0] : c;
        int step = array.fortranOrder ? 1 : shape[1];
        add(
            joined(name, "column" + (c + 1)),
            field,
            () -> array.reader(field, first, step, shape[0]));
      }
    } else {
      String type = shape.length == 0 ? "single value" : "array of shape " + Arrays.toString(shape);
      columns.add(new Column(names.claim(joined(name, "")), type, Column.Shape.OTHER));
    }
  }

  private void add(String name, ItemField field, Opener opener) {
    boolean single = field.count == 1;
    Column.Shape shape = single ? Column.Shape.NUMBER : Column.Shape.ARRAY;
    Column column =
        new Column(
            names.claim(name),
            field.type + (single ? "" : "[" + field.count + "]"),
            field.isNumber() ? shape : Column.Shape.OTHER);
    columns.add(column);
    openers.put(column, opener);
  }

  private static String joined(String array, String part) {
    if (array.isEmpty()) {
      return part.isEmpty() ? "value" : part;
    }
    return part.isEmpty() ? array : array + "." + part;
  }
}
