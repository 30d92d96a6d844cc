package hep.binfit.formats.internal.report;

import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The fields of {@code binfit show}. */
final class DataFields {
  private DataFields() {}

  static JsonObject of(Data data) {
    if (data instanceof Histogram) {
      return head("histogram", data).withAll(ofHistogram((Histogram) data));
    } else if (data instanceof Efficiency) {
      return head("efficiency", data).withAll(ofEfficiency((Efficiency) data));
    } else if (data instanceof Points) {
      return head("points", data).withAll(ofPoints((Points) data));
    }
    return head("sample", data).withAll(ofSample((Sample) data));
  }

  static JsonObject ofErrors(Points points) {
    return JsonObject.EMPTY
        .with("errorsBelow", column(points.size(), points::errorBelow))
        .with("errorsAbove", column(points.size(), points::errorAbove));
  }

  private static JsonObject head(String kind, Data data) {
    List<String> axes =
        IntStream.rangeClosed(0, data.dimension())
            .mapToObj(data.titles()::axis)
            .collect(Collectors.toList());
    return JsonObject.EMPTY
        .with("kind", kind)
        .with("title", data.titles().title())
        .withTexts("axisTitles", axes);
  }

  private static JsonObject ofHistogram(Histogram histogram) {
    JsonObject fields =
        ofBinning(histogram.binning())
            .with("contents", histogram.contents())
            .with("sumw2", histogram.sumsOfSquaredWeights())
            .with("sumw2Stored", histogram.hasSumsOfSquaredWeights())
            .with("weighted", histogram.isWeighted())
            .with("gaps", histogram.gaps())
            .with("entries", histogram.entries().orElse(Double.NaN));
    return histogram.dimension() > 1
        ? fields
        : fields.with("underflow", histogram.underflow()).with("overflow", histogram.overflow());
  }

  private static JsonObject ofEfficiency(Efficiency efficiency) {
    Histogram passed = efficiency.passed();
    Histogram trials = efficiency.trials();
    return ofBinning(efficiency.binning())
        .with("contents", column(passed.size(), i -> passed.content(i) / trials.content(i)))
        .with("passed", passed.contents())
        .with("trials", trials.contents())
        .with("weighted", passed.isWeighted() || trials.isWeighted())
        .with("entries", trials.entries().orElse(Double.NaN));
  }

  private static JsonObject ofPoints(Points points) {
    return points
        .binning()
        .map(DataFields::ofBinning)
        .orElse(JsonObject.EMPTY)
        .with(
            "coordinates",
            perAxis(points.dimension(), d -> column(points.size(), i -> points.coordinate(i, d))))
        .with("contents", column(points.size(), points::value))
        .withAll(ofErrors(points));
  }

  private static JsonObject ofSample(Sample sample) {
    JsonObject fields =
        JsonObject.EMPTY
            .with("coordinates", perAxis(sample.dimension(), sample::coordinates))
            .with("weighted", sample.isWeighted())
            .with("entries", sample.size());
    return sample.isWeighted()
        ? fields.with("weights", column(sample.size(), sample::weight))
        : fields;
  }

  private static JsonObject ofBinning(Binning binning) {
    JsonObject labels = JsonObject.EMPTY;
    boolean labelled = false;
    for (int d = 0; d < binning.dimension(); d++) {
      if (!binning.axis(d).labels().isEmpty()) {
        labels = labels.withTexts("xyz".substring(d, d + 1), binning.axis(d).labels());
        labelled = true;
      }
    }
    JsonObject edges = JsonObject.EMPTY.with("edges", edges(binning));
    return labelled ? edges.with("labels", labels) : edges;
  }

  /** Returns an array of edges for each axis. */
  static double[][] edges(Binning binning) {
    return perAxis(binning.dimension(), d -> binning.axis(d).edges());
  }

  private static double[] column(int size, IntToDoubleFunction value) {
    return IntStream.range(0, size).mapToDouble(value).toArray();
  }

  private static double[][] perAxis(int dimension, IntFunction<double[]> values) {
    return IntStream.range(0, dimension).mapToObj(values).toArray(double[][]::new);
  }
}
