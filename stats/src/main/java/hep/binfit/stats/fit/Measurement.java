package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.meaning.Aliasing;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.meaning.Zoom;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The data in a fit's range, as its method sees them. One subclass for each kind. Immutable. */
abstract class Measurement {
  final Data data;
  final FitMethod method;

  final Fitter fitter;

  /** What is doubtful about the data, whatever the fit. Only constructors add to it. */
  final List<Warning> doubts = new ArrayList<>();

  Measurement(Data data, Fitter fitter, FitMethod method) {
    this.data = data;
    this.fitter = fitter;
    this.method = method;
  }

  /** Takes the data in the fitter's range, without the bins that the model has no value for. */
  static Measurement of(Data data, Fitter fitter, IntPredicate modelled) {
    Histogram histogram =
        data instanceof Histogram
            ? (Histogram) data
            : data instanceof Points ? ((Points) data).histogram().orElse(null) : null;
    if (histogram != null) {
      Recognition contents = Recognition.of(histogram);
      boolean overruled =
          !histogram.declaredKind().isPresent()
              && fitter.method() != FitMethod.AUTO
              && !PointMeasurement.METHODS.contains(fitter.method());
      Measurement bins =
          contents.isMeasured() && !overruled
              ? new PointMeasurement(data, Points.of(histogram), contents, fitter, modelled)
              : new CountMeasurement(data, contents, fitter, modelled);
      bins.doubts.addAll(Zoom.warnings(histogram, fitter.range()));
      bins.doubts.addAll(new Aliasing(histogram, bins.bins()).warnings());
      return bins;
    }
    if (data instanceof Efficiency) {
      return new EfficiencyMeasurement((Efficiency) data, fitter, modelled);
    }
    if (data instanceof Points) {
      return new PointMeasurement(data, (Points) data, null, fitter, modelled);
    }
    if (data instanceof Sample) {
      return new SampleMeasurement((Sample) data, fitter);
    }
    throw new BadInputException("cannot fit " + data + "; give one of binfit's four kinds of data");
  }

  /** Returns where the model is evaluated. */
  abstract Cells cells();

  /** Returns the cells' places among all the data's bins or points. */
  abstract int[] bins();

  /** Returns how many bins or points the data have, in the range or not. */
  abstract int size();

  /** Returns the method's cost. For iterated least squares it is the likelihood. */
  abstract Cost cost();

  /** Returns a cost of the cells alone that is robust far from the minimum. */
  abstract Cost likelihood();

  /** Returns the sampling that is in effect. */
  abstract Sampling sampling();

  /** Returns the ends of the first axis. */
  abstract Interval span();

  /** Returns a cell's place, for a message. */
  abstract String describe(int cell);

  /** Returns what the numbers are taken as. */
  abstract DataKind kind();

  /** Returns the range that the cells cover. */
  abstract Range rangeUsed();

  /**
   * Adds what is doubtful about the data or the method, given the fitted expectations.
   *
   * @param model gives the fitted model's expectations in any other cells
   */
  void warn(double[] mu, Function<Cells, double[]> model, List<Warning> warnings) {}

  /** Returns what the rules made of a histogram; null for other data. */
  @Nullable Recognition contents() {
    return null;
  }

  /** Returns the range that was asked for, with the ends that the data had to supply. */
  Range range() {
    return fitter.range();
  }

  /** Returns a cell's expectation in the units of the stored data. */
  double asStored(int cell, double mu) {
    return mu;
  }

  /** Counts the cells that the model and the data both rule out. */
  int ruledOut(double[] mu) {
    return 0;
  }

  /** Returns the events behind one unit of a cell's content, or 0 if strays cannot pull the fit. */
  double eventsPerContent() {
    return 0;
  }

  /** Returns the data without what lies in some cells, if {@link #eventsPerContent} is positive. */
  Data without(int[] cells) {
    return data;
  }

  /** Returns the terms beside that of the cells. */
  List<CellTerm> furtherTerms(List<Shape> shapes) {
    return Collections.emptyList();
  }

  /** Returns how many bins, points or events count. */
  int counted() {
    return bins().length;
  }

  /** Tells whether the cost is of weighted events, so that its Hessian is not the information. */
  boolean isWeightedLikelihood() {
    return false;
  }

  /** Returns the factor by which the cost exceeds the statistic that is reported. */
  double costScale() {
    return 1;
  }

  /** Returns the events in a cell for each unit of its expectation; none if there are no events. */
  double[] eventsPerUnit() {
    double[] ones = new double[cells().size()];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Returns the width to which the model's value refers, or NaN. */
  double referenceWidth() {
    return Double.NaN;
  }

  /** Returns the signed root of a cell's likelihood term, which is nearly a unit Gaussian. */
  double pull(int cell, double mu) {
    Cost cost = likelihood();
    return Math.copySign(Math.sqrt(Math.max(0, cost.term(cell, mu))), cost.observed(cell) - mu);
  }

  /** Returns the method to use, refusing one that does not suit the data. */
  static FitMethod resolve(Fitter fitter, String kind, String mend, FitMethod... suitable) {
    FitMethod method = fitter.method();
    if (method == FitMethod.AUTO) {
      boolean iterates = fitter.hasSystematics() && suitable[0] == FitMethod.BAKER_COUSINS;
      return iterates ? FitMethod.IWLS : suitable[0];
    }
    if (!Arrays.asList(suitable).contains(method)) {
      throw new BadInputException(method + " cannot fit " + kind + "; " + mend);
    }
    return method;
  }

  static Interval spanOf(Binning binning) {
    return Interval.of(binning.axis(0).lower(), binning.axis(0).upper());
  }

  /** Returns the bins in a range, refusing a range that holds none. */
  static int[] binsIn(Range range, Binning binning) {
    int[] bins = range.bins(binning);
    if (bins.length == 0) {
      throw new BadInputException(
          "the range, " + range + ", holds no bin's centre; choose one within the " + binning);
    }
    return bins;
  }

  static BadInputException unusable(String place, String what, double value, String mend) {
    return new BadInputException(
        place
            + " has the "
            + what
            + " "
            + Numbers.text(value)
            + "; "
            + mend
            + ", or leave it out of the range");
  }
}
