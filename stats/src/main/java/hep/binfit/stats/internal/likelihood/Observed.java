package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.bins.Tiling;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.calibrate.Calibrated;
import hep.binfit.stats.internal.calibrate.Fitted;
import hep.binfit.stats.internal.calibrate.WeightScale;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.curve.Components;
import hep.binfit.stats.internal.curve.Curve;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.meaning.UsableBins;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.smooth.Template;
import hep.binfit.stats.internal.simulate.Simulation;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.model.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Checked data in a range. There is one subclass for each kind, and nothing else asks for the kind.
 * Immutable.
 */
public abstract class Observed {
  private static final int POINT_TILES = 40;

  public final Data data;
  public final DataKind kind;

  /** The range that was asked for, with the ends that the data had to supply. */
  public final Range range;

  /** Where the model is evaluated. */
  public final Cells cells;

  /** The cells' places among all the data's bins or points. */
  public final int[] bins;

  /** What is doubtful about the data, whatever the fit. Only constructors add to it. */
  public final List<Warning> doubts = new ArrayList<>();

  Observed(Data data, DataKind kind, Range range, Cells cells, int[] bins) {
    this.data = data;
    this.kind = kind;
    this.range = range;
    this.cells = cells;
    this.bins = bins;
  }

  /** Takes the data in a range, for a model's shapes, whose templates may have gaps. */
  public static Observed of(Data data, DataChoices choices, List<Shape> shapes) {
    IntPredicate modelled = Template.measuredBy(shapes);
    Range range = choices.range;
    Recognition contents = Recognition.ofAny(data);
    if (choices.xErrors != null && (contents != null || !(data instanceof Points))) {
      throw new BadInputException(
          "only points have errors in x, and these data are " + data + "; leave that option out");
    }
    if (contents != null) {
      Observed bins =
          contents.isMeasured() && (!choices.asEvents || contents.stored.declaredKind().isPresent())
              ? new ObservedPoints(data, Points.of(contents.stored), contents, choices, modelled)
              : ObservedCounts.of(data, contents, choices, modelled);
      bins.doubts.addAll(UsableBins.traces(contents.stored, bins.bins, range));
      return bins;
    }
    if (data instanceof Efficiency) {
      return ObservedEfficiency.of((Efficiency) data, range, choices.sampling, modelled);
    }
    if (data instanceof Points) {
      return new ObservedPoints(data, (Points) data, null, choices, modelled);
    }
    if (data instanceof Sample) {
      return ObservedEvents.of((Sample) data, range);
    }
    throw new BadInputException("cannot fit " + data + "; give one of binfit's four kinds of data");
  }

  /** Returns the trait of the statistics that suit these data. */
  public abstract Statistic.Trait family();

  /** Says what the data are and what to do instead, for the refusal of another statistic. */
  public abstract String advice();

  /** Returns a cost of the cells alone that is robust far from the minimum. */
  public abstract Cost robustCost();

  /** Returns a statistic's cost of the cells; if correlated, beside a systematic covariance. */
  abstract Cost cost(Statistic statistic, boolean correlated);

  /** Returns the cost of other data about some expectations of {@link #cellsOfToys}. */
  abstract Cost costAbout(Statistic statistic, double[] mu, Fluctuation by);

  /** Returns the cells in which such data are drawn. */
  public Cells cellsOfToys() {
    return cells;
  }

  /** Returns the points' errors if their coordinates have some; null otherwise. */
  @Nullable PointErrors coordinateErrors() {
    return null;
  }

  /** Returns the one error of points that came without any, or NaN. */
  public double scatter() {
    return Double.NaN;
  }

  /** Returns such points with another error. */
  Observed withScatter(double error) {
    return this;
  }

  /** Adds what is doubtful about these data beside a systematic covariance. */
  void warnOfCovariance(List<Warning> warnings) {}

  /** Returns what was recognised in the data, a sentence each. */
  public List<String> notes() {
    Recognition contents = contents();
    return contents == null || contents.kind != kind ? Collections.emptyList() : contents.notes();
  }

  /** Tells whether the data are a histogram of unweighted events. */
  public final boolean isCounts() {
    return weights() != null && !isWeighted();
  }

  /** Returns how to draw such data, perhaps with the observed number of events. */
  public abstract Simulation simulation(boolean fixesTotal);

  /**
   * Adds what is doubtful about a statistic on these data, given the fitted expectations.
   *
   * @param model gives the fitted model's expectations in any other cells
   */
  public void warn(
      Statistic statistic,
      boolean sandwich,
      double[] mu,
      Function<Cells, double[]> model,
      List<Warning> warnings) {}

  /** Returns the terms beside that of the cells. */
  List<CellTerm> furtherTerms(Curve curve) {
    return Collections.emptyList();
  }

  /** Returns the reasons to doubt that a statistic of these data follows a chi-square. */
  public List<Warning> doubtsOfChiSquare(Statistic statistic, double[] mu) {
    return Collections.emptyList();
  }

  /** Tells whether these data have a calibrated test. */
  public boolean canCalibrate() {
    return false;
  }

  /** Returns that test of a fit by maximum likelihood, or for weights by the quasi-likelihood. */
  public Calibrated calibrated(double deviance, Fitted fit) {
    throw new IllegalStateException("these data have no calibrated test");
  }

  /** Returns the smoothed scale of a weighted histogram's weights; null for other data. */
  public @Nullable WeightScale weightScale() {
    return null;
  }

  /**
   * Returns the term of the range beyond the cells, where a sample has no event, if there is one.
   */
  @Nullable CellTerm beyond(Curve curve) {
    return null;
  }

  /** Tells whether the data had to supply an end of the range. */
  public boolean hasGuessedEnds() {
    return false;
  }

  /** Returns a sample with other ends, or these very data if nothing changes. */
  Observed withEnds(UnaryOperator<SampleEnds> change) {
    return this;
  }

  /**
   * Returns a model's shapes as a curve in the units of these data, given their parameters' places.
   */
  public final Curve curveOf(Components model, IntUnaryOperator place) {
    return model
        .inUnitsOf(kind, !Double.isNaN(referenceWidth()))
        .normalisedOver(this::tiles)
        .curve(place);
  }

  /**
   * Returns the cells in which a pdf is one event. If the model is no density of events, they
   * integrate over the range.
   */
  public final List<Cells> tiles() {
    return countsEvents() ? eventCells() : Collections.singletonList(integralsOver(Range.ALL));
  }

  /** Returns cells that together expect all events in the range. */
  public List<Cells> eventCells() {
    double[] events = eventsPerUnit();
    return Collections.singletonList(cells.times(i -> events[i]));
  }

  /** Tells whether the model is a density of events. */
  boolean countsEvents() {
    return true;
  }

  /**
   * Returns cells that together expect the events in a window. Where it leaves an axis open, the
   * range holds.
   */
  public final Cells window(Range window) {
    if (!countsEvents() || (sampling() == Sampling.HEIGHT && !binning().isUniform())) {
      throw new BadInputException(
          countsEvents()
              ? "height sampling on unequal bins gives no yield in a window; use the integral"
              : "these data are no events, so a window has no yield; leave it out");
    }
    double density = eventsPerUnit()[0] * cells.exposure(0) / binning().volume(cells.bins()[0]);
    return integralsOver(window).times(i -> density);
  }

  /** The cells end at the data's edges too, so that a template is flat in each. */
  private Cells integralsOver(Range window) {
    window.checkDimension(cells.dimension());
    Range covered = Range.ALL;
    Axis[] axes = new Axis[cells.dimension()];
    for (int d = 0; d < axes.length; d++) {
      List<Interval> parts = (window.intervals(d).isEmpty() ? finiteRange() : window).intervals(d);
      for (Interval part : parts) {
        if (!(part.upper() - part.lower() > 0 && Double.isFinite(part.upper() - part.lower()))) {
          throw new BadInputException("the window " + part + " needs two finite ends; give both");
        }
        covered = covered.with(d, part);
      }
      double[] edges =
          cells.areBins() ? binning().axis(d).edges() : Tiling.equal(parts, POINT_TILES).edges();
      axes[d] =
          Axis.of(
              DoubleStream.concat(
                      Arrays.stream(edges),
                      parts.stream()
                          .flatMapToDouble(part -> DoubleStream.of(part.lower(), part.upper())))
                  .map(edge -> edge + 0.0)
                  .sorted()
                  .distinct()
                  .toArray());
    }
    Binning tiling = Binning.of(axes);
    return Cells.ofIntegrals(tiling, covered.bins(tiling));
  }

  /** Returns the range that the cells cover, without a sample's open ends. */
  Range finiteRange() {
    return rangeUsed();
  }

  /** Returns the sampling that is in effect. */
  public Sampling sampling() {
    return cells.isIntegrated() ? Sampling.INTEGRAL : Sampling.CENTER;
  }

  /**
   * Returns the width to which the model's value refers, or NaN if the contents do not grow with
   * it.
   */
  public double referenceWidth() {
    return Double.NaN;
  }

  /** Returns how many bins or points the data have, in the range or not. */
  public int size() {
    return binning().size();
  }

  /** Returns the ends of the first axis. */
  public Interval span() {
    return Interval.of(binning().axis(0).lower(), binning().axis(0).upper());
  }

  /** Returns the range that the cells cover. */
  public Range rangeUsed() {
    return Range.covering(binning(), cells.bins());
  }

  /** Returns a cell's place, for a message. */
  public String describe(int cell) {
    return binning().describe(bins[cell]);
  }

  /** Returns how many bins, points or events count. */
  int counted(Statistic statistic) {
    return bins.length;
  }

  /** Counts the cells that the model and the data both rule out. */
  int ruledOut(Statistic statistic, double[] mu) {
    return 0;
  }

  /** Returns the events in a cell for each unit of its expectation; none if there are no events. */
  public double[] eventsPerUnit() {
    return Vectors.filled(cells.size(), 1);
  }

  /** Returns a cell's expectation in the units of the stored data. */
  public double asStored(int cell, double mu) {
    return mu;
  }

  /** Returns the signed root of a cell's likelihood term, which is nearly a unit Gaussian. */
  public double pull(int cell, double mu) {
    return Math.copySign(
        Math.sqrt(Math.max(0, robustCost().term(cell, mu))), robustCost().observed(cell) - mu);
  }

  /** Returns what the rules made of a histogram; null for other data. */
  public @Nullable Recognition contents() {
    return null;
  }

  /** Returns the bins of a histogram of events; null for other data. */
  public @Nullable WeightedBins weights() {
    return null;
  }

  /**
   * Tells whether the data are weighted events, whose likelihood's Hessian is not the information.
   */
  boolean isWeighted() {
    return false;
  }

  /** Returns the sum of weights over that of their squares, or 0 if the data are no events. */
  public double eventsPerContent() {
    return 0;
  }

  /** Returns the data without the events in some cells. */
  public Data without(int[] strays) {
    return data;
  }

  final Binning binning() {
    return Objects.requireNonNull(cells.binning());
  }

  /** Returns the usable bins in a range, refusing a range that holds no bin. */
  static int[] binsIn(Histogram histogram, Range range, IntPredicate filter) {
    int[] bins = UsableBins.in(histogram, range, filter);
    if (bins.length == 0 && range.bins(histogram.binning()).length == 0) {
      throw new UnfittableException(
          "the range, "
              + range
              + ", holds no bin's centre; choose one within the "
              + histogram.binning());
    }
    return bins;
  }

  static double[] clipped(double[] expected, double most) {
    return Arrays.stream(expected).map(mu -> Math.max(0, Math.min(most, mu))).toArray();
  }
}
