package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.internal.cost.Cost;
import hep.binfit.stats.fit.internal.solver.CellTerm;
import hep.binfit.stats.internal.Numbers;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.model.internal.Cells;
import hep.binfit.stats.model.internal.Shape;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The data in a fit's range, as its method sees them. One subclass for each kind. Immutable. */
abstract class Measurement {
  final Data data;
  final FitMethod method;

  Measurement(Data data, FitMethod method) {
    this.data = data;
    this.method = method;
  }

  static Measurement of(Data data, Fitter fitter) {
    if (data instanceof Histogram) {
      return new CountMeasurement((Histogram) data, fitter);
    }
    if (data instanceof Efficiency) {
      return new EfficiencyMeasurement((Efficiency) data, fitter);
    }
    if (data instanceof Points) {
      return new PointMeasurement((Points) data, fitter);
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

  /** Adds what is doubtful about the data or the method, given the fitted expectations. */
  abstract void warn(double[] mu, boolean sandwich, List<Warning> warnings);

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
