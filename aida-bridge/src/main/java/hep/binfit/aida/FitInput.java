package hep.binfit.aida;

import hep.aida.IBaseHistogram;
import hep.aida.ICloud;
import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import hep.aida.IHistogram;
import hep.aida.IManagedObject;
import hep.aida.IRangeSet;
import hep.aida.dev.IDevFitData;
import hep.aida.dev.IDevFitDataIterator;
import hep.aida.dev.IDevFitter;
import hep.binfit.aida.internal.Options;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.XErrors;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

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
  final Range range;
  final String description;
  final List<Warning> warnings = new ArrayList<>();

  private FitInput(Data given, Options options, Range range, String description) {
    this.range = range;
    this.description = description;
    data = options.interpret(given);
    warnings.addAll(options.warnings);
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

  static FitInput of(Object source, Options options) {
    if (source instanceof IBaseHistogram) {
      IBaseHistogram histogram = (IBaseHistogram) source;
      return direct(
          FromAida.data(histogram, FromAida.sameOrder(histogram.dimension())), options, source);
    }
    if (source instanceof IDataPointSet) {
      return direct(FromAida.points((IDataPointSet) source), options, source);
    }
    if (source instanceof IFitData) {
      return connected((IFitData) source, options);
    }
    throw new BadInputException(
        "the data to fit are null; give a histogram, a cloud, a profile, a point set or an IFitData");
  }

  private static FitInput direct(Data data, Options options, Object source) {
    options.weightColumn(0);
    return new FitInput(data, options, options.range(data.dimension()), describe(source));
  }

  private static FitInput connected(IFitData source, Options options) {
    if (source.dimension() < 1) {
      throw new BadInputException(
          "the IFitData is connected to nothing; call one of its create...Connection methods first");
    }
    Data data = SourceCopy.keptBy(source);
    boolean tuple = source.dataDescription().startsWith("ITuple");
    int weights = options.weightColumn(tuple ? source.dimension() : 0);
    int[] columns = IntStream.range(0, source.dimension()).filter(c -> c != weights).toArray();
    Range range = updatedRange(source, columns, options);
    if (data == null
        && !tuple
        && options.xErrors().filter(meaning -> meaning != XErrors.IGNORE).isPresent()) {
      throw new BadInputException(
          "this IFitData is the host's own, which has lost the errors in x; fit the point set itself");
    }
    if (data == null) {
      data = tuple ? events(rows(source), columns, weights) : points(source);
    }
    return new FitInput(data, options, range, source.dataDescription());
  }

  /** As with the host's fitter, a range option stays in the data, where a later scan finds it. */
  private static Range updatedRange(IFitData source, int[] columns, Options options) {
    Range given = options.range(columns.length);
    Range range = Range.ALL;
    for (int axis = 0; axis < columns.length; axis++) {
      IRangeSet set = source.range(columns[axis]);
      if (options.hasRange(axis)) {
        set.excludeAll();
        given.intervals(axis).forEach(interval -> set.include(interval.lower(), interval.upper()));
      }
      if (set.size() == 0) {
        throw new BadInputException(
            "the IFitData's range " + columns[axis] + " is empty; include an interval in it");
      }
      for (int i = 0; i < set.size(); i++) {
        Interval interval = Options.interval(set.lowerBounds()[i], set.upperBounds()[i]);
        range = interval.equals(Interval.ALL) ? range : range.with(axis, interval);
      }
    }
    return range;
  }

  /** Returns the host's copy, by column: the coordinates, the value, and its two errors. */
  private static double[][] rows(IFitData source) {
    IDevFitDataIterator cursor = ((IDevFitData) source).dataIterator();
    int dimension = source.dimension();
    boolean valued = ((IDevFitData) source).fitType() == IDevFitter.BINNED_FIT;
    double[][] columns = new double[dimension + (valued ? 3 : 0)][cursor.entries()];
    cursor.start();
    for (int i = 0; cursor.next(); i++) {
      double[] x = cursor.vars();
      for (int d = 0; d < dimension; d++) {
        columns[d][i] = x[d];
      }
      if (valued) {
        columns[dimension][i] = cursor.value();
        columns[dimension + 1][i] = FromAida.errorBelow(cursor.minusError(), cursor.error());
        columns[dimension + 2][i] = cursor.error();
      }
    }
    return columns;
  }

  private static Sample events(double[][] all, int[] columns, int weights) {
    Sample sample =
        Sample.ofColumns(IntStream.of(columns).mapToObj(c -> all[c]).toArray(double[][]::new));
    return weights < 0 ? sample : sample.withWeights(all[weights]);
  }

  private static Points points(IFitData source) {
    if (!source.dataDescription().startsWith("IDataPointSet")) {
      throw new BadInputException(
          "this IFitData ("
              + source.dataDescription()
              + ") is the host's own, which has lost the empty bins, the edges and the weights; make it with createFitData() of the factory that made the fitter");
    }
    double[][] all = rows(source);
    int n = source.dimension();
    return Points.of(Arrays.copyOf(all, n), all[n], all[n + 2]).withErrors(all[n + 1], all[n + 2]);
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
