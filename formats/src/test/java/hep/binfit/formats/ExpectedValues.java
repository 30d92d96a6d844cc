package hep.binfit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.formats.internal.Document;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Compares an open file with its entry in the corpus's expected.json. */
final class ExpectedValues {
  private static final double SINGLE = 1e-12;
  private static final double SUM = 1e-9;

  private final DataFile file;
  private String path = "";

  ExpectedValues(DataFile file) {
    this.file = file;
  }

  void check(Document expected) {
    List<Document> objects = expected.get("objects").items();
    assertThat(
            file.objects().stream()
                .map(o -> o.path().replaceAll("[;#]\\d+(?=/|$)", "") + " " + o.type()))
        .containsAll(
            objects.stream().map(o -> o.get("path").text() + " " + o.get("class").text()).toList());
    assertThat(file.objects().size()).isGreaterThanOrEqualTo(objects.size());
    for (Document value : items(expected.get("values"))) {
      path = pathOf(value, objects);
      StoredObject object =
          file.objects().stream()
              .filter(o -> o.path().equals(path) || path.startsWith(o.path() + ";"))
              .findFirst()
              .orElseThrow();
      assertThat(object.kind()).as(path).hasToString(value.get("kind").text());
      if (object.kind() == Kind.TREE) {
        value.get("branches").items().forEach(this::branch);
        continue;
      }
      Data data = file.read(path).data();
      if (value.get("title").exists()) {
        assertThat(data.titles().title()).as(path).isEqualTo(value.get("title").text());
      }
      switch (object.kind()) {
        case HISTOGRAM -> histogram((Histogram) data, value);
        case PROFILE -> profile((Points) data, value);
        case POINTS -> points((Points) data, value);
        case EFFICIENCY -> {
          histogram(((Efficiency) data).passed(), value.get("passed"));
          histogram(((Efficiency) data).trials(), value.get("total"));
        }
        default -> close(((Histogram) data).total(), value.get("value"), SINGLE);
      }
    }
  }

  /** A ROOT cycle follows a semicolon, and a repeated name in a container gets #2, #3 and so on. */
  private static String pathOf(Document value, List<Document> objects) {
    String path = value.get("path").text();
    if (!value.get("position").exists()) {
      return value.get("cycle").exists() ? path + ";" + value.get("cycle").text() : path;
    }
    long earlier =
        objects.stream()
            .filter(
                o ->
                    o.get("path").text().equals(path)
                        && o.get("position").number() < value.get("position").number())
            .count();
    return earlier == 0 ? path : path + "#" + (earlier + 1);
  }

  private void histogram(Histogram histogram, Document expected) {
    axes(histogram.binning(), expected, histogram.gaps().length);
    int[] measured =
        IntStream.range(0, histogram.size()).filter(i -> !histogram.isGap(i)).toArray();
    close(histogram.total(), expected.get("sum"), SUM);
    close(Arrays.stream(histogram.sumsOfSquaredWeights()).sum(), expected.get("sumSumw2"), SUM);
    close(histogram.entries().orElse(Double.NaN), expected.get("entries"), SUM);
    close(histogram.underflow(), expected.get("underflow"), SINGLE);
    close(histogram.overflow(), expected.get("overflow"), SINGLE);
    close(
        histogram.outflows().stream().mapToDouble(Outflow::content).sum(),
        expected.get("outside"),
        SUM);
    close(
        Arrays.stream(measured).filter(i -> histogram.content(i) == 0).count(),
        expected.get("emptyBins"),
        0);
    close(
        Arrays.stream(measured).filter(i -> histogram.content(i) < 0).count(),
        expected.get("negativeBins"),
        0);
    close(
        Arrays.stream(measured).mapToDouble(histogram::binEntries).sum(),
        expected.get("entriesInRange"),
        0);
    assertThat(histogram.hasSumsOfSquaredWeights())
        .as(path)
        .isEqualTo(expected.get("sumw2Stored").isTrue());
    for (Document cell : expected.get("bins").items()) {
      int bin = measured[bin(histogram.binning(), cell)];
      close(histogram.content(bin), cell.get("content"), SINGLE);
      close(histogram.sumOfSquaredWeights(bin), cell.get("sumw2"), SINGLE);
    }
  }

  private void axes(Binning binning, Document expected, int gaps) {
    List<Document> axes = expected.get("axes").items();
    assertThat(binning.dimension()).as(path).isEqualTo(axes.size());
    for (int d = 0; d < axes.size(); d++) {
      Axis axis = binning.axis(d);
      close(axis.bins() - gaps, axes.get(d).get("bins"), 0);
      close(axis.lower(), axes.get(d).get("low"), SINGLE);
      close(axis.upper(), axes.get(d).get("high"), SINGLE);
      close(
          axis.labels().stream().filter(label -> !label.isEmpty()).count(),
          axes.get(d).get("labelCount"),
          0);
      if (axes.get(d).get("variable").exists()) {
        assertThat(axis.isUniform()).as(path).isNotEqualTo(axes.get(d).get("variable").isTrue());
      }
      List<Document> edges = items(axes.get(d).get("edges"));
      IntStream.range(0, edges.size()).forEach(i -> close(axis.edge(i), edges.get(i), SINGLE));
      for (Document label : items(axes.get(d).get("labels"))) {
        assertThat(axis.labels().get((int) label.get("index").integer()))
            .isEqualTo(label.get("text").text());
      }
    }
  }

  private void profile(Points points, Document expected) {
    axes(points.binning().orElseThrow(), expected, 0);
    for (Document cell : expected.get("bins").items()) {
      int bin = bin(points.binning().orElseThrow(), cell);
      close(points.value(bin), cell.get("mean"), SINGLE);
      close(points.error(bin), cell.get("errorOfMean"), SUM);
      if (cell.get("rms").exists() && cell.get("entries").number() > 1) {
        close(points.error(bin) * Math.sqrt(cell.get("entries").number()), cell.get("rms"), SINGLE);
      }
    }
  }

  private void points(Points points, Document expected) {
    if (expected.get("axes").exists()) {
      axes(points.binning().orElseThrow(), expected, 0);
    }
    close(points.size(), expected.get("points"), 0);
    close(
        IntStream.range(0, points.size()).mapToDouble(i -> points.coordinate(i, 0)).sum(),
        expected.get("sumX"),
        SUM);
    close(
        IntStream.range(0, points.size()).mapToDouble(points::value).sum(),
        expected.get("sumY"),
        SUM);
    for (Document sample : expected.get("samples").items()) {
      int i = (int) sample.get("index").integer();
      close(points.coordinate(i, 0), sample.get("x"), SINGLE);
      close(points.coordinateErrorBelow(i, 0), sample.get("xErrLow"), SINGLE);
      close(points.coordinateErrorAbove(i, 0), sample.get("xErrHigh"), SINGLE);
      close(
          points.binning().map(bins -> bins.axis(0).edge(i)).orElse(Double.NaN),
          sample.get("xLow"),
          SINGLE);
      close(
          points.binning().map(bins -> bins.axis(0).edge(i + 1)).orElse(Double.NaN),
          sample.get("xHigh"),
          SINGLE);
      close(points.value(i), sample.get("y"), SINGLE);
      close(points.errorBelow(i), sample.get("yErrLow"), SINGLE);
      close(points.errorAbove(i), sample.get("yErrHigh"), SINGLE);
      if (sample.get("errors").exists()) {
        close(points.errorBelow(i), inQuadrature(sample.get("errors"), 0), SINGLE);
        close(points.errorAbove(i), inQuadrature(sample.get("errors"), 1), SINGLE);
      }
    }
  }

  private static Document inQuadrature(Document errors, int side) {
    return new Document(
        errors.keys().stream()
            .mapToDouble(key -> errors.get(key).numbers()[side])
            .reduce(0, Math::hypot));
  }

  private void branch(Document expected) {
    double[] values =
        ((Sample) file.read(path + "/" + expected.get("name").text()).data()).coordinates(0);
    close(values.length, expected.get("values"), 0);
    close(Arrays.stream(values).sum(), expected.get("sum"), SUM);
    close(Arrays.stream(values).min().orElse(Double.NaN), expected.get("min"), SINGLE);
    close(Arrays.stream(values).max().orElse(Double.NaN), expected.get("max"), SINGLE);
    List<Document> first = items(expected.get("first"));
    IntStream.range(0, first.size()).forEach(i -> close(values[i], first.get(i), SINGLE));
  }

  private static int bin(Binning binning, Document cell) {
    Document index = cell.get("index");
    return index.isList()
        ? binning.bin(Arrays.stream(index.numbers()).mapToInt(i -> (int) i).toArray())
        : (int) index.integer();
  }

  private static List<Document> items(Document list) {
    return list.exists() ? list.items() : List.of();
  }

  /** Compares with a value if the entry gives one, to a relative tolerance. */
  private void close(double actual, Document expected, double tolerance) {
    if (expected.exists() && Double.compare(actual, expected.number()) != 0) {
      assertThat(actual)
          .as("%s: %s", path, expected.refusal("matched").getMessage())
          .isCloseTo(expected.number(), within(tolerance * Math.abs(expected.number())));
    }
  }
}
