package hep.binfit.stats.toys;

import hep.binfit.stats.data.Axis;
import java.math.BigDecimal;
import java.math.MathContext;

/** A parameter or a yield that a study follows, and the names under which it is tallied. */
final class StudyQuantity {
  /** Relative to the true value. */
  private static final double LEAST_ERROR = 1e-12;

  private static final double LARGEST_ERROR = 1e100;

  static final Axis PULLS = Axis.uniform(50, -5, 5);

  private static final int BINS = 80;
  private static final double REACH = 8;

  final String name;
  final boolean isYield;

  /** The place among a fit's parameters or yields. */
  final int place;

  final double truth;
  final Axis axis;
  final String values;
  final String errors;
  final String pulls;
  final String covered;

  StudyQuantity(String name, boolean isYield, int place, double truth, double expectedError) {
    this.name = name;
    this.isYield = isYield;
    this.place = place;
    this.truth = truth;
    double size = truth == 0 ? 1 : Math.abs(truth);
    double reach =
        expectedError > LEAST_ERROR * size && expectedError < LARGEST_ERROR
            ? REACH * expectedError
            : size;
    // Rounded, so that shards from machines whose last digits differ have the same bins.
    reach = new BigDecimal(reach).round(new MathContext(2)).doubleValue();
    axis = Axis.uniform(BINS, truth - reach, truth + reach);
    String key = (isYield ? "yield " : "parameter ") + name;
    values = key + " value";
    errors = key + " error";
    pulls = key + " pull";
    covered = key + " covered";
  }

  /** Records one fit. Without a positive error, as on a limit, it has no pull. */
  void record(Toy toy, double value, double error, boolean covers) {
    toy.add(values, value);
    toy.fill(values, axis, value);
    toy.count(covered, covers);
    double pull = (value - truth) / error;
    if (Double.isFinite(pull) && Double.isFinite(error)) {
      toy.add(errors, error);
      toy.add(pulls, pull);
      toy.fill(pulls, PULLS, pull);
    }
  }
}
