package hep.binfit.stats.toys;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import java.util.List;

/**
 * A binned model counts events per bin, and an unbinned one events per unit of x. This converts the
 * parameters that scale the model, so that a study shows both methods in the same units.
 */
final class EventUnits {
  /** For each parameter, its unbinned value over its binned one. */
  final double[] factors;

  private final List<String> names;

  EventUnits(Model model, double[] values, Binning binning) {
    names = model.parameterNames();
    factors = new double[values.length];
    double factor = 1 / binning.smallestVolume();
    Cells cells = Cells.ofContents(binning, Range.ALL.bins(binning), Sampling.INTEGRAL);
    int k = 0;
    for (Shape shape : ModelAccess.shapesOf(model)) {
      boolean[] scales = new boolean[shape.parameters().size()];
      for (int j = 0; j < scales.length; j++) {
        scales[j] = true;
        scales[j] = shape.isLinearIn(scales, cells);
        factors[k++] = scales[j] ? factor : 1;
      }
    }
    double[] binned = model.expected(binning, Sampling.INTEGRAL, values);
    double[] unbinned = model.expected(binning, Sampling.INTEGRAL, converted(values));
    double largest = Arrays.stream(binned).filter(Double::isFinite).max().orElse(0);
    for (int i = 0; i < binned.length; i++) {
      if (Math.abs(unbinned[i] / factor - binned[i]) > 1e-7 * largest) {
        throw new BadInputException(
            "no parameters of "
                + model
                + " multiply all of it, so an unbinned fit would be in other units; "
                + "give each term an amplitude, or use bins of width 1");
      }
    }
  }

  double[] converted(double[] values) {
    double[] converted = new double[values.length];
    Arrays.setAll(converted, k -> factors[k] * values[k]);
    return converted;
  }

  ParameterSettings converted(ParameterSettings given) {
    ParameterSettings settings = given;
    for (int k = 0; k < factors.length; k++) {
      String name = names.get(k);
      double factor = factors[k];
      Double start = given.starts().get(name);
      settings = start == null ? settings : settings.withStart(name, factor * start);
      Double fixed = given.fixed().get(name);
      settings = fixed == null ? settings : settings.withFixed(name, factor * fixed);
      Interval limit = given.limits().get(name);
      if (limit != null) {
        settings = settings.withLimit(name, factor * limit.lower(), factor * limit.upper());
      }
      ParameterSettings.Constraint known = given.constraints().get(name);
      if (known != null) {
        settings = settings.withConstraint(name, factor * known.value(), factor * known.sigma());
      }
    }
    return settings;
  }
}
