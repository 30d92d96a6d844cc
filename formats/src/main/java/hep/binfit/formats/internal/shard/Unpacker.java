package hep.binfit.formats.internal.shard;

import hep.binfit.formats.Reading;
import hep.binfit.formats.WorkspaceFile;
import hep.binfit.formats.internal.FileAccess;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.data.Traces;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reads what a {@link Packer} wrote. No length is believed beyond the bytes that are left. */
final class Unpacker {
  /** A kind is stored as its place here. */
  static final List<DataKind> KINDS =
      Collections.unmodifiableList(
          Arrays.asList(
              DataKind.COUNTS,
              DataKind.WEIGHTED,
              DataKind.DENSITY,
              DataKind.POINTS,
              DataKind.SUBTRACTED));

  private final ByteBuffer bytes;

  Unpacker(byte[] bytes) {
    this.bytes = ByteBuffer.wrap(bytes);
  }

  double[][] matrix() {
    return list(this::numbers).toArray(new double[0][]);
  }

  Reading reading() {
    StoredObject object = new StoredObject(text(), Kind.valueOf(text()), text());
    List<Warning> warnings = warnings();
    Titles titles = Titles.of(text(), list(this::text).toArray(new String[0]));
    Data data = data().withTitles(titles);
    if (!bytes.hasRemaining()) {
      return new Reading(object, data, warnings);
    }
    double[] cut = numbers();
    FileAccess access = FileAccess.get();
    return access.reading(
        object, data, warnings, access.cutCounts((long) cut[0], (long) cut[1], (long) cut[2]));
  }

  WorkspaceFile workspace(Consumer<Warning> doubts) {
    warnings().forEach(doubts);
    return WorkspaceFile.read(text(), text().getBytes(StandardCharsets.UTF_8));
  }

  private List<Warning> warnings() {
    return list(() -> new Warning(text(), text()));
  }

  private Data data() {
    switch (text()) {
      case "histogram":
        return histogram();
      case "histogram as points":
        return Points.of(histogram());
      case "efficiency":
        return Efficiency.of(histogram(), histogram());
      case "points":
        return points();
      default:
        Sample sample = Sample.ofColumns(matrix());
        double[] weights = numbers();
        return weights.length == 0 ? sample : sample.withWeights(weights);
    }
  }

  private Histogram histogram() {
    Histogram histogram = Histogram.of(binning(), numbers());
    double[] squares = numbers();
    histogram = squares.length == 0 ? histogram : histogram.withSumsOfSquaredWeights(squares);
    double[] entries = numbers();
    histogram = entries.length == 0 ? histogram : histogram.withBinEntries(entries);
    double[] facts = numbers();
    return withFacts(histogram, facts)
        .withEntries(facts[0])
        .withGaps(indices())
        .withOutflows(list(this::outflow));
  }

  /**
   * The facts are the entries, whether it is weighted, the kind, the fill sums, and each axis's
   * grid and zoom. Version 0.1.0 wrote the first two, and recognised nothing.
   */
  private static Histogram withFacts(Histogram histogram, double[] facts) {
    if (facts.length == 2) {
      return facts[1] == 0 ? histogram : histogram.asWeighted();
    }
    Traces traces = Traces.NONE.withFillSums(facts[3], facts[4], facts[5]);
    for (int d = 0, at = 6; d < histogram.dimension(); d++, at += 4) {
      traces = traces.withGrid(d, facts[at], facts[at + 1]);
      traces =
          Double.isInfinite(facts[at + 2])
              ? traces
              : traces.withZoom(traces.zoom().with(d, Interval.of(facts[at + 2], facts[at + 3])));
    }
    return (facts[2] < 0 ? histogram : histogram.as(KINDS.get((int) facts[2]))).withTraces(traces);
  }

  private Outflow outflow() {
    int[] indices = indices();
    double[] sums = numbers();
    return new Outflow(indices, sums[0], sums[1], sums[2]);
  }

  private Points points() {
    double[][] coordinates = matrix();
    double[] values = numbers();
    double[] below = numbers();
    Points points = Points.of(coordinates, values, below).withErrors(below, numbers());
    for (int d = 0; d < coordinates.length; d++) {
      points = points.withCoordinateErrors(d, numbers(), numbers());
    }
    List<Binning> bins = list(this::binning);
    return bins.isEmpty() ? points : points.withBinning(bins.get(0));
  }

  private Binning binning() {
    return Binning.of(list(this::axis).toArray(new Axis[0]));
  }

  private Axis axis() {
    Axis axis = Axis.of(numbers());
    List<String> labels = list(this::text);
    return labels.isEmpty() ? axis : axis.withLabels(labels);
  }

  private int[] indices() {
    return Arrays.stream(numbers()).mapToInt(index -> (int) index).toArray();
  }

  private double[] numbers() {
    double[] numbers = new double[count(Double.BYTES)];
    Arrays.setAll(numbers, i -> bytes.getDouble());
    return numbers;
  }

  private String text() {
    byte[] encoded = new byte[count(1)];
    bytes.get(encoded);
    return new String(encoded, StandardCharsets.UTF_8);
  }

  private <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = count(Integer.BYTES); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }

  private int count(int leastBytesEach) {
    int count = bytes.getInt();
    if (count < 0 || count > bytes.remaining() / leastBytesEach) {
      throw new BufferUnderflowException();
    }
    return count;
  }
}
