package hep.binfit.aida;

import hep.aida.IBaseHistogram;
import hep.aida.ICloud;
import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import hep.aida.IHistogram;
import hep.aida.IManagedObject;
import hep.binfit.aida.internal.Options;
import hep.binfit.aida.internal.RangeOptions;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The data argument of a {@code fit} call, as binfit's data and range. */
final class FitInput {
  private static final Set<FitMethod> FOR_BINS =
      EnumSet.of(
          FitMethod.BAKER_COUSINS,
          FitMethod.ALMEIDA,
          FitMethod.PEARSON,
          FitMethod.BOHM_ZECH,
          FitMethod.QUASI,
          FitMethod.BARLOW_BEESTON,
          FitMethod.DA,
          FitMethod.GAGUNASHVILI);

  final Data data;
  final String description;
  final List<Warning> warnings = new ArrayList<>();
  private final Options options;
  private final Supplier<Range> range;

  private FitInput(Data given, Options options, Supplier<Range> range, Object source) {
    this.options = options;
    this.range = range;
    description = describe(source);
    data = options.interpret(given);
    warnings.addAll(options.warnings);
    if (data instanceof Sample && options.sampling().isPresent()) {
      ignored("sampling", "on unbinned events", "fit their histogram, or leave it out");
    }
  }

  /**
   * Returns the range.
   *
   * @throws UnfittableException if an end is NaN, as one computed from an empty histogram is
   */
  Range range() {
    return range.get();
  }

  /** Warns of the options that did nothing in these data's part of a fit. */
  void noteIgnored(FitResult part, Estimates whole) {
    if (data instanceof Points
        && options.sampling().filter(asked -> asked != part.sampling()).isPresent()) {
      ignored(
          "sampling", "on points without bins", "if their errors in x are bins, give xErrors=bins");
    }
    if (data instanceof Sample && options.pValue().isPresent()) {
      ignored("pValue", "with unbinned events, which have no p-value", "fit their histogram");
    } else if (options.pValue().filter(asked -> asked != whole.pValueMethod()).isPresent()) {
      ignored("pValue", "on points with errors", "their test is the chi-square");
    }
    if (options.asksForSandwich() && whole.fitter().hasSystematics()) {
      ignored(
          "errors",
          "with a systematic covariance, which takes the variances as known",
          "give one of them");
    }
  }

  private void ignored(String key, String where, String remedy) {
    warnings.add(
        Doubt.OPTION_IGNORED.because(
            key + "=" + options.value(key) + " has no effect " + where, remedy));
  }

  /**
   * Returns the method for these data. A script fits its points with the same fitter as its counts.
   */
  FitMethod methodFor(FitMethod asked) {
    Histogram bins = data instanceof Histogram ? (Histogram) data : null;
    if (!FOR_BINS.contains(asked)
        || !(bins == null ? data instanceof Points : Recognition.of(bins).isMeasured())) {
      return asked;
    }
    warnings.add(
        Doubt.LEAST_SQUARES.because(
            asked + " is for counts, so these points with errors were fitted by least squares"));
    return FitMethod.NEYMAN;
  }

  /**
   * Refuses a fit to fewer entries than free parameters, as stats does for events. Empty bins make
   * up the degrees of freedom, so a peak can converge on a single entry.
   */
  void checkEntries(FitResult fit) {
    if (!(data instanceof Histogram) || fit.takenAs() == DataKind.POINTS || !fit.isValid()) {
      return;
    }
    Histogram histogram = (Histogram) data;
    int[] used = fit.binsUsed() == histogram.size() ? null : fit.bins();
    int free = fit.binsUsed() - fit.ndf();
    double entries = 0;
    for (int i = 0; i < (used == null ? histogram.size() : used.length) && entries < free; i++) {
      entries += entriesIn(histogram, used == null ? i : used[i]);
    }
    if (entries < free) {
      throw new UnfittableException(
          "the model has "
              + Numbers.counted(free, "free parameter")
              + ", but the entries in the range number only "
              + Numbers.text(entries, 3)
              + "; fix some parameters, or widen the range");
    }
  }

  /** A histogram that was set and not filled may lack entries, but its errors tell of them. */
  private static double entriesIn(Histogram histogram, int bin) {
    double content = histogram.content(bin);
    return content == 0
        ? 0
        : Math.max(
            histogram.binEntries(bin), content * content / histogram.sumOfSquaredWeights(bin));
  }

  static FitInput of(@Nullable Object source, Options options) {
    if (source instanceof IFitData) {
      ConnectedData connected = new ConnectedData((IFitData) source, options);
      return new FitInput(connected.data(), options, connected::range, source);
    }
    if (!(source instanceof IBaseHistogram || source instanceof IDataPointSet)) {
      throw new BadInputException(
          "the data to fit are "
              + (source == null ? "null" : "a " + source.getClass().getName())
              + "; give one of AIDA's histograms, clouds, profiles or point sets, or an IFitData");
    }
    ConnectedData.weightColumn(options, 0);
    Data data =
        source instanceof IBaseHistogram
            ? FromAida.data((IBaseHistogram) source)
            : FromAida.points((IDataPointSet) source);
    return new FitInput(data, options, () -> RangeOptions.range(options, data.dimension()), source);
  }

  static String describe(Object source) {
    if (source instanceof IFitData) {
      return ((IFitData) source).dataDescription();
    }
    if (source instanceof IDataPointSet) {
      return "IDataPointSet" + nameOf(source);
    }
    String type =
        source instanceof IHistogram
            ? "IHistogram"
            : source instanceof ICloud ? "ICloud" : "IProfile";
    return type + ((IBaseHistogram) source).dimension() + "D" + nameOf(source);
  }

  static String nameOf(Object source) {
    return source instanceof IManagedObject ? " " + ((IManagedObject) source).name() : "";
  }
}
