package hep.binfit.formats.internal.uhi;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Document;
import hep.binfit.formats.internal.Doubles;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arrays of a UHI histogram, dense or sparse, as one list of cells. */
final class UhiStorage {
  private final Document storage;
  private final List<UhiAxis> axes;
  private final double @Nullable [][] positions;
  private final int size;

  UhiStorage(Document storage, List<UhiAxis> axes) {
    this.storage = storage;
    this.axes = axes;
    Document index = storage.get("index");
    if (index.exists()) {
      positions =
          UhiReader.inline(index).items().stream().map(Document::numbers).toArray(double[][]::new);
      size = positions.length == 0 ? 0 : positions[0].length;
      checkSparse(index, positions);
    } else {
      positions = null;
      boolean hasData = storage.keys().size() > 1;
      size = hasData ? axes.stream().mapToInt(UhiAxis::extent).reduce(1, (a, b) -> a * b) : 0;
    }
  }

  /** Returns how many cells are stored. */
  int size() {
    return size;
  }

  /** Returns a cell's bin along each axis. Without axes there is one bin. */
  int[] indices(int cell) {
    int[] indices = new int[Math.max(1, axes.size())];
    for (int d = axes.size() - 1, rest = cell; d >= 0; rest /= axes.get(d--).extent()) {
      UhiAxis axis = axes.get(d);
      indices[d] = axis.index(positions == null ? rest % axis.extent() : (int) positions[d][cell]);
    }
    return indices;
  }

  /** Returns an array, with one number for each cell. */
  double[] array(String name) {
    Document array = UhiReader.inline(storage.get(name));
    Doubles numbers = new Doubles();
    if (positions != null || axes.size() <= 1) {
      if (array.isList() || !axes.isEmpty()) {
        addRow(size == 0 && !array.exists() ? new Document(new double[0]) : array, size, numbers);
      } else if (size > 0) {
        numbers.add(array.number());
      }
    } else if (size > 0) {
      addNested(array, 0, numbers);
    }
    return numbers.toArray();
  }

  private void addNested(Document array, int axis, Doubles numbers) {
    int extent = axes.get(axis).extent();
    if (axis == axes.size() - 1) {
      addRow(array, extent, numbers);
      return;
    }
    List<Document> items = array.items();
    checkLength(array, items.size(), extent);
    items.forEach(item -> addNested(item, axis + 1, numbers));
  }

  private static void addRow(Document array, int length, Doubles numbers) {
    double[] row = array.numbers();
    checkLength(array, row.length, length);
    Arrays.stream(row).forEach(numbers::add);
  }

  private static void checkLength(Document array, int found, int expected) {
    if (found != expected) {
      throw array.refusal("one of " + expected + " items, outflows included, not of " + found);
    }
  }

  private void checkSparse(Document index, double[][] lists) {
    boolean fits = lists.length == axes.size();
    for (int d = 0; fits && d < lists.length; d++) {
      int extent = axes.get(d).extent();
      fits =
          lists[d].length == size
              && Arrays.stream(lists[d]).allMatch(p -> Decimals.isWhole(p) && p >= 0 && p < extent);
    }
    if (!fits) {
      throw index.refusal("one that has, for each axis, an equally long list of positions on it");
    }
  }
}
