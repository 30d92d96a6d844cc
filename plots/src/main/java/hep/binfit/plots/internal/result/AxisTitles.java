package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The titles of axes: the file's own, unless they would misstate what is drawn. */
final class AxisTitles {
  /** A unit at the end of a title, as in "m [GeV]", "m (GeV)" or "m / GeV". */
  private static final Pattern UNIT =
      Pattern.compile(
          ".*(?:\\[([^\\[\\]]+)\\]|\\s\\((?:in )?([^()\\s]+)\\)|(?:/|\\sin\\s)\\s*([kMGT]?eV))\\s*");

  private static final Pattern PER_BIN = Pattern.compile("(?i)(.*?)\\s*(/|\\bper\\b).*");
  private static final Pattern COUNTED =
      Pattern.compile("(?i)[\\w #.]*(events|entries|counts|candidates)");

  private AxisTitles() {}

  static String ofCoordinate(Data data, int axis, boolean named) {
    String title = data.titles().axis(axis).trim();
    return title.isEmpty() && !named ? "xyz".substring(axis, axis + 1) : title;
  }

  static String ofValues(Display display) {
    Data data = display.data;
    String given = data.titles().axis(data.dimension()).trim();
    boolean asked = display.settings.axis(data.dimension()).isPresent();
    if (asked
        && (given.isEmpty()
            || !display.isRescaled()
            || statedWidth(data, display.settings).isPresent())) {
      return given;
    } else if (data instanceof Efficiency) {
      // A ratio made of two histograms inherits a title that counts events.
      return given.matches("(?i).*(eff|epsilon|rate|fraction|prob|ratio).*") ? given : "Efficiency";
    } else if (data instanceof Points) {
      return given.isEmpty() ? "Value" : given;
    }
    Histogram histogram = (Histogram) data;
    if (!given.isEmpty() && histogram.binning().isUniform()) {
      return given;
    }
    Matcher perBin = PER_BIN.matcher(given);
    String noun = perBin.matches() ? perBin.group(1) : given;
    if (noun.isEmpty() || (!asked && perBin.matches() && !COUNTED.matcher(noun).matches())) {
      noun = histogram.isWeighted() ? "Weighted events" : "Events";
    }
    boolean perWidth = display.isRescaled() || histogram.binning().isUniform();
    return noun + " / " + (perWidth ? referenceSize(display) : "bin");
  }

  /** Returns the width that a given title of the contents ends in, as "Events / 10 GeV" does. */
  static OptionalDouble statedWidth(Data data, PlotSettings settings) {
    Matcher width =
        Pattern.compile(
                ".*/\\s*\\(?(\\d*\\.?\\d+)?\\s*" + Pattern.quote(unit(data, 0).trim()) + "\\)?\\s*")
            .matcher(Label.marked(settings.axis(1).orElse("")).toString());
    if (data.dimension() > 1 || !width.matches()) {
      return OptionalDouble.empty();
    }
    double stated = width.group(1) == null ? 1 : Double.parseDouble(width.group(1));
    return stated > 0 ? OptionalDouble.of(stated) : OptionalDouble.empty();
  }

  private static String referenceSize(Display display) {
    Histogram histogram = (Histogram) display.data;
    Binning binning = histogram.binning();
    boolean bare = unit(histogram, 0).isEmpty();
    if (binning.isUniform()
        && (bare || binning.dimension() > 1 || !binning.axis(0).labels().isEmpty())) {
      return "bin";
    }
    String size =
        IntStream.range(0, binning.dimension())
            .mapToObj(d -> width(display.unit(d)) + unit(histogram, d))
            .collect(Collectors.joining(" × "));
    if (bare) {
      return (binning.dimension() == 1 ? "bin of width " : "bin of size ") + size;
    }
    return binning.dimension() > 1 || size.contains("/") ? "(" + size + ")" : size;
  }

  /** Equal bins keep their counts, so their width may be no round number. */
  private static String width(double width) {
    String exact = Captions.number(width, 4);
    return exact.equals(Captions.number(width, 9)) ? exact : Captions.number(width, 3);
  }

  private static String unit(Data data, int axis) {
    // Reading the markup first keeps a unit whole that lies between dollar signs.
    Matcher unit = UNIT.matcher(Label.marked(data.titles().axis(axis)).toString());
    return unit.matches()
        ? " "
            + Stream.of(unit.group(1), unit.group(2), unit.group(3))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("")
        : "";
  }
}
