package hep.binfit.formats.internal.shard;

import hep.binfit.formats.Reading;
import hep.binfit.formats.WorkspaceFile;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Traces;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Turns data into bytes without loss, for {@link Unpacker}. A text or an array is its length as an
 * int, then UTF-8 or big-endian doubles. The digest covers the arrays, so titles do not change it.
 */
final class Packer {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final MessageDigest digest = Digests.start();

  byte[] bytes() {
    return bytes.toByteArray();
  }

  String digest() {
    return Digests.finish(digest);
  }

  Packer matrix(double[][] rows) {
    count(rows.length);
    Arrays.stream(rows).forEach(this::numbers);
    return this;
  }

  Packer reading(Reading reading) {
    text(reading.object().path());
    text(reading.object().kind().name());
    text(reading.object().type());
    warnings(reading.warnings());
    data(reading.data());
    reading
        .cutCounts()
        .ifPresent(
            cut -> numbers((double) cut.events(), (double) cut.passed(), (double) cut.values()));
    return this;
  }

  Packer workspace(WorkspaceFile file) {
    String json = file.toJson();
    digest.update(json.getBytes(StandardCharsets.UTF_8));
    warnings(file.warnings());
    text(file.toString());
    text(json);
    return this;
  }

  private void warnings(List<Warning> warnings) {
    count(warnings.size());
    for (Warning warning : warnings) {
      text(warning.code());
      text(warning.message());
    }
  }

  private void data(Data data) {
    text(data.titles().title());
    texts(
        IntStream.rangeClosed(0, data.dimension())
            .mapToObj(data.titles()::axis)
            .toArray(String[]::new));
    if (data instanceof Histogram) {
      text("histogram");
      histogram((Histogram) data);
    } else if (data instanceof Efficiency) {
      text("efficiency");
      histogram(((Efficiency) data).passed());
      histogram(((Efficiency) data).trials());
    } else if (data instanceof Points && ((Points) data).histogram().isPresent()) {
      text("histogram as points");
      histogram(((Points) data).histogram().get());
    } else if (data instanceof Points) {
      text("points");
      points((Points) data);
    } else {
      text("sample");
      sample((Sample) data);
    }
  }

  private void histogram(Histogram histogram) {
    binning(histogram.binning());
    numbers(histogram.contents());
    numbers(
        histogram.hasSumsOfSquaredWeights() ? histogram.size() : 0, histogram::sumOfSquaredWeights);
    numbers(histogram.hasBinEntries() ? histogram.size() : 0, histogram::binEntries);
    Traces traces = histogram.traces();
    DoubleStream.Builder facts =
        DoubleStream.builder()
            .add(histogram.entries().orElse(Double.NaN))
            .add(histogram.isWeighted() ? 1 : 0);
    facts.add(histogram.declaredKind().map(Unpacker.KINDS::indexOf).orElse(-1));
    Arrays.stream(traces.fillSums()).forEach(facts);
    for (int d = 0; d < histogram.dimension(); d++) {
      Interval zoom = traces.zoom().intervals(d).stream().findFirst().orElse(Interval.ALL);
      facts.add(traces.gridPoint(d)).add(traces.gridStep(d)).add(zoom.lower()).add(zoom.upper());
    }
    numbers(facts.build().toArray());
    numbers(Arrays.stream(histogram.gaps()).asDoubleStream().toArray());
    List<Outflow> outflows = histogram.outflows();
    count(outflows.size());
    for (Outflow outflow : outflows) {
      numbers(Arrays.stream(outflow.indices()).asDoubleStream().toArray());
      numbers(outflow.content(), outflow.sumOfSquaredWeights(), outflow.entries());
    }
  }

  private void points(Points points) {
    count(points.dimension());
    IntStream.range(0, points.dimension())
        .forEach(d -> numbers(points.size(), i -> points.coordinate(i, d)));
    numbers(points.size(), points::value);
    numbers(points.size(), points::errorBelow);
    numbers(points.size(), points::errorAbove);
    for (int d = 0; d < points.dimension(); d++) {
      int axis = d;
      numbers(points.size(), i -> points.coordinateErrorBelow(i, axis));
      numbers(points.size(), i -> points.coordinateErrorAbove(i, axis));
    }
    count(points.binning().isPresent() ? 1 : 0);
    points.binning().ifPresent(this::binning);
  }

  private void sample(Sample sample) {
    count(sample.dimension());
    IntStream.range(0, sample.dimension()).forEach(d -> numbers(sample.coordinates(d)));
    numbers(sample.isWeighted() ? sample.size() : 0, sample::weight);
  }

  private void binning(Binning binning) {
    count(binning.dimension());
    for (int d = 0; d < binning.dimension(); d++) {
      numbers(binning.axis(d).edges());
      texts(binning.axis(d).labels().toArray(new String[0]));
    }
  }

  private void numbers(double... values) {
    numbers(values.length, i -> values[i]);
  }

  private void numbers(int size, IntToDoubleFunction value) {
    ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * size).putInt(size);
    for (int i = 0; i < size; i++) {
      // Unlike putDouble, this gives every NaN the same bits.
      buffer.putLong(Double.doubleToLongBits(value.applyAsDouble(i)));
    }
    digest.update(buffer.array());
    write(buffer.array());
  }

  private void texts(String[] texts) {
    count(texts.length);
    Arrays.stream(texts).forEach(this::text);
  }

  private void text(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    count(encoded.length);
    write(encoded);
  }

  private void count(int count) {
    write(ByteBuffer.allocate(Integer.BYTES).putInt(count).array());
  }

  private void write(byte[] more) {
    bytes.write(more, 0, more.length);
  }
}
