package hep.binfit.formats.internal.uhi;

import hep.binfit.formats.internal.BinGrid;
import hep.binfit.formats.internal.BinMeans;
import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Document;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.ParsedFile;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.numpy.NpyArray;
import hep.binfit.formats.listing.Kind;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.text.Doubt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the Unified Histogram Interface, schema 1: JSON, or in a zip archive JSON and arrays. */
public final class UhiReader {
  /** Any JSON, so that other JSON is refused as such. */
  public static final Format FORMAT =
      new Format.OfText("UHI JSON", (line, text) -> text.opensWith("{"), UhiReader::read);

  // The schema has no place for these, so they go in the metadata.
  static final String TITLE = "title";
  static final String CONTENT_TITLE = "content_label";
  static final String ENTRIES = "entries";
  static final String DENSITY = "binfit_density";

  /** Whether boost-histogram may take plain contents for their own variances. */
  static final String VARIANCE_KNOWN = "_variance_known";

  private static final List<String> STORAGES =
      Arrays.asList("int", "double", "weighted", "mean", "weighted_mean");

  private UhiReader() {}

  /** Reads a map of names to histograms, or one histogram with no name around it. */
  private static void read(Text text, ParsedFile file) throws IOException {
    Document top = text.json().replacing(name -> arrayOrText(name, text.source()));
    if (top.get("axes").isList()
        || top.get("uhi_schema").exists()
        || top.get("storage").get("type").isText()) {
      add(file, "histogram", top);
      return;
    }
    for (String name : top.keys()) {
      if (top.get(name).isMap()
          && !Collections.disjoint(
              top.get(name).keys(), Arrays.asList("axes", "storage", "uhi_schema"))) {
        add(file, name, top.get(name));
      } else {
        file.add(name, Kind.OTHER, "JSON value");
      }
    }
    if (file.objects().stream().allMatch(object -> object.type().equals("JSON value"))) {
      throw new BadInputException(
          "the file is JSON but holds no UHI histogram, which has the keys axes and storage");
    }
  }

  /** In UHI's zip archives the name of another file stands for the array in it. */
  private static Object arrayOrText(String name, Source json) {
    Source array = name.endsWith(".npy") ? json.neighbour(name) : null;
    try {
      return array == null ? name : new NpyArray(array).nested();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String type(Document parent) {
    return parent.get("type").text().trim().toLowerCase(Locale.ROOT);
  }

  /** Returns an array that is in the file, refusing the name of one that is stored elsewhere. */
  static Document inline(Document array) {
    if (array.isText()) {
      throw array.refusal(
          "a list: arrays stored apart must lie in one zip archive with the JSON, or save with uhi.io.json");
    }
    return array;
  }

  private static void add(ParsedFile file, String name, Document histogram) {
    try {
      validate(histogram);
    } catch (BadInputException e) {
      throw new BadInputException("the file is not valid UHI: " + e.getMessage(), e);
    }
    String type = type(histogram.get("storage"));
    int dimension = histogram.get("axes").items().size();
    if (dimension > 3) {
      file.add(name, Kind.OTHER, type + " with " + dimension + " axes");
      return;
    }
    Kind binned =
        type.endsWith("mean")
            ? Kind.PROFILE
            : histogram.get("metadata").get(DENSITY).exists() ? Kind.POINTS : Kind.HISTOGRAM;
    file.add(
        name,
        dimension == 0 ? Kind.SCALAR : binned,
        type,
        warnings -> decode(histogram, binned, warnings));
  }

  private static void validate(Document histogram) {
    Document schema = histogram.get("uhi_schema");
    if (schema.exists() && schema.number() != 1) {
      throw schema.refusal("1, the only schema that binfit knows");
    }
    if (!histogram.get("storage").isMap()) {
      throw histogram.get("storage").refusal("an object with a type");
    }
    if (!STORAGES.contains(type(histogram.get("storage")))) {
      throw histogram.get("storage").get("type").refusal("one of " + String.join(", ", STORAGES));
    }
    if (!histogram.get("axes").isList()) {
      throw histogram.get("axes").refusal("a list with one item for each axis");
    }
    for (String key : histogram.get("metadata").keys()) {
      Document value = histogram.get("metadata").get(key);
      if (value.isMap() || value.isList()) {
        throw value.refusal("text, a number, true or false: metadata cannot be nested");
      }
    }
  }

  private static Data decode(Document histogram, Kind kind, List<Warning> warnings) {
    List<UhiAxis> axes =
        histogram.get("axes").items().stream()
            .map(axis -> UhiAxis.of(axis, warnings))
            .collect(Collectors.toList());
    Binning binning =
        axes.isEmpty()
            ? Binning.of(Axis.of(0, 1))
            : Binning.of(axes.stream().map(UhiAxis::axis).toArray(Axis[]::new));
    UhiStorage storage = new UhiStorage(histogram.get("storage"), axes);
    String type = type(histogram.get("storage"));
    Document metadata = histogram.get("metadata");
    Data data =
        kind == Kind.HISTOGRAM
            ? histogram(binning, storage, type.equals("weighted"), metadata, warnings)
                .withGaps(gaps(binning, axes))
            : means(binning, storage, type);
    String title = metadata.get(metadata.get(TITLE).exists() ? TITLE : "label").textOrEmpty();
    Stream<String> titles =
        Stream.concat(
            axes.stream().map(UhiAxis::title),
            Stream.of(metadata.get(CONTENT_TITLE).textOrEmpty()));
    return data.withTitles(Titles.of(title, titles.toArray(String[]::new)));
  }

  private static int[] gaps(Binning binning, List<UhiAxis> axes) {
    return IntStream.range(0, binning.size())
        .filter(
            bin ->
                IntStream.range(0, axes.size())
                    .anyMatch(d -> axes.get(d).isGap(binning.index(bin, d))))
        .toArray();
  }

  private static Histogram histogram(
      Binning binning,
      UhiStorage storage,
      boolean weighted,
      Document metadata,
      List<Warning> warnings) {
    double[] values = storage.array("values");
    double[] variances = weighted ? storage.array("variances") : values;
    BinGrid cells = new BinGrid(binning);
    for (int i = 0; i < storage.size(); i++) {
      cells.put(storage.indices(i), values[i], variances[i], Double.NaN);
    }
    if (!weighted && metadata.get(VARIANCE_KNOWN).textOrEmpty().equals("false")) {
      warnings.add(
          Doubt.AMBIGUOUS_CONTENTS.because(
              "the histogram was weighted or scaled without keeping variances, yet is taken as counts",
              "fill it with Weight storage, or give --as counts"));
    }
    return cells
        .toHistogram(weighted, false)
        .withEntries(new Decimals().parse(metadata.get(ENTRIES).textOrEmpty()));
  }

  /** The variances of the mean storages are those of the sample, not of its mean. */
  private static Points means(Binning binning, UhiStorage storage, String type) {
    double[] values = storage.array("values");
    double[] variances = storage.array("variances");
    double[] fills = type.equals("mean") ? storage.array("counts") : null;
    if (type.equals("weighted_mean")) {
      double[] weights = storage.array("sum_of_weights");
      double[] squares = storage.array("sum_of_weights_squared");
      fills =
          IntStream.range(0, weights.length)
              .mapToDouble(i -> weights[i] * weights[i] / squares[i])
              .toArray();
    }
    BinMeans means = new BinMeans(binning, 0);
    for (int i = 0; i < storage.size(); i++) {
      if (fills == null) {
        means.put(storage.indices(i), values[i], Math.sqrt(variances[i]), Math.sqrt(variances[i]));
      } else {
        means.putMean(storage.indices(i), values[i], variances[i], fills[i]);
      }
    }
    return means.toPoints();
  }
}
