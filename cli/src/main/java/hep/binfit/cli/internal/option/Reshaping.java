package hep.binfit.cli.internal.option;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change a histogram's bins: first the projection, then the joining of bins. */
final class Reshaping {
  private static final String AXES = "xyz";

  @Option(
      names = "--project",
      paramLabel = "AXES",
      order = 906,
      description =
          "Keep these axes and sum over the others (x), or over a slice of them (x:y=LO:HI).")
  @Nullable String projection;

  @Option(
      names = "--rebin",
      paramLabel = "N|EDGES",
      order = 907,
      description =
          "Join each N bins, or join bins to the edges E0,E1,... For another axis than x: y=N. Repeatable.")
  List<String> rebinnings = new ArrayList<>();

  /** Returns the data with their new bins. */
  Data apply(Data stored) {
    Data data = stored;
    if (projection != null) {
      OptionValue value = OptionValue.of("--project", "x, or --project x:y=LO:HI", projection);
      data = change(data, value, histogram -> projected(histogram, value));
    }
    for (String text : rebinnings) {
      OptionValue value = OptionValue.of("--rebin", "N, or --rebin E0,E1,...", text);
      data = change(data, value, histogram -> rebinned(histogram, value));
    }
    return data;
  }

  /** Changes a histogram, a density, or both histograms of an efficiency, for an option. */
  static Data change(Data data, OptionValue option, UnaryOperator<Histogram> change) {
    if (data instanceof Histogram) {
      return change.apply((Histogram) data);
    } else if (data instanceof Efficiency) {
      Efficiency both = (Efficiency) data;
      return Efficiency.of(change.apply(both.passed()), change.apply(both.trials()));
    } else if (data instanceof Points && ((Points) data).histogram().isPresent()) {
      return Points.of(change.apply(((Points) data).histogram().get()));
    }
    throw option.refusal(
        "this is for histograms, not these data ("
            + data
            + "); "
            + (data instanceof Sample
                ? "bin them with --bins N:LO:HI"
                : "if they are numbers of events, say so with --as"));
  }

  /** Returns the bins of data that {@link #change} takes. */
  static Binning binning(Data data) {
    return data instanceof Efficiency
        ? ((Efficiency) data).binning()
        : DataOptions.histogram(data, "DATA").binning();
  }

  /** Returns the axis that a letter names. */
  static int axis(OptionValue option, String letter, int dimension) {
    if (!letter.matches("[xyz]")) {
      throw option.malformed("the axes are called x, y and z");
    }
    if (AXES.indexOf(letter) >= dimension) {
      throw option.refusal(
          "the data have no axis " + letter + ", only " + (dimension == 1 ? "x" : "x and y"));
    }
    return AXES.indexOf(letter);
  }

  private static Histogram projected(Histogram histogram, OptionValue value) {
    String[] parts = value.text().split(":", 2);
    int[] kept =
        Arrays.stream(parts[0].trim().split(",|(?<=[xyz])(?=[xyz])", -1))
            .mapToInt(letter -> axis(value, letter, histogram.dimension()))
            .toArray();
    Range slice = parts.length == 1 ? Range.ALL : slice(value, parts[1], histogram.dimension());
    return value.quoting(() -> histogram.projected(slice, kept));
  }

  private static Range slice(OptionValue value, String text, int dimension) {
    Range slice = Range.ALL;
    for (OptionValue item : value.part(text).split(',')) {
      slice = slice.with(axis(value, item.name(), dimension), item.value().interval());
    }
    return slice;
  }

  private static Histogram rebinned(Histogram histogram, OptionValue value) {
    int axis = value.hasName() ? axis(value, value.name(), histogram.dimension()) : 0;
    List<OptionValue> items = value.value().split(',');
    if (items.size() == 1) {
      int factor = items.get(0).count();
      return value.quoting(() -> histogram.rebinned(axis, factor));
    }
    double[] edges = items.stream().mapToDouble(OptionValue::number).toArray();
    return value.quoting(() -> histogram.rebinned(axis, Axis.of(edges)));
  }
}
